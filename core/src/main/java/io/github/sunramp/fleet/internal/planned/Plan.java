package io.github.sunramp.fleet.internal.planned;

import io.github.sunramp.internal.footprint.Separations;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.solar.Site;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * The planned plants in the two forms that the work needs, neither of which grows with their number: districts that
 * share a sun, and a table of pairs by distance. Immutable.
 */
final class Plan {
    /** The side of a district: two minutes of solar time. */
    private static final double DISTRICT_DEGREES = 0.5;

    private final double[] capacitiesKw;
    private final double capacityKw;
    private final List<District> districts;
    private final Separations pairs;

    /** Plants near each other, at the centre of their capacity and with their share of the fleet's. */
    record District(Site site, double share) {
        private District with(District other) {
            double both = share + other.share;
            double toward = other.share / both;
            return new District(
                    Site.of(
                            site.latitude() + toward * (other.site.latitude() - site.latitude()),
                            site.longitude() + toward * (other.site.longitude() - site.longitude()),
                            0),
                    both);
        }
    }

    private record Square(double row, double column) {}

    Plan(PlantLayout layout) {
        List<Site> sites = layout.sites();
        this.capacitiesKw = layout.weights();
        this.capacityKw = Arrays.stream(capacitiesKw).sum();
        Map<Square, District> bySquare = new LinkedHashMap<>();
        for (int i = 0; i < capacitiesKw.length; i++) {
            Site site = sites.get(i);
            bySquare.merge(
                    new Square(
                            Math.floor(site.latitude() / DISTRICT_DEGREES),
                            Math.floor(site.longitude() / DISTRICT_DEGREES)),
                    new District(site, capacitiesKw[i] / capacityKw),
                    District::with);
        }
        this.districts = List.copyOf(bySquare.values());
        this.pairs = Separations.ofPointsForDecay(layout.east(), layout.north(), capacitiesKw);
    }

    double capacityKw() {
        return capacityKw;
    }

    List<District> districts() {
        return districts;
    }

    /** The mean over the fleet's capacity of a function of its plant's size in kW. */
    double mean(DoubleUnaryOperator ofSize) {
        return Arrays.stream(capacitiesKw)
                        .map(size -> size * ofSize.applyAsDouble(size))
                        .sum()
                / capacityKw;
    }

    /**
     * The variance of the fleet's clouds as a share of one point's. The modules of two plants at one place still lie
     * apart, so each distance is widened by the spread of a plant: the usual one in a pair, and its own for a plant alone.
     */
    double cloudVariance(CloudLaw law) {
        double usual = mean(CloudLaw::spread);
        return pairs.mean(meters -> law.at(Math.hypot(meters, usual)))
                + mean(size -> size / capacityKw * (law.ofPlant(size) - law.at(usual)));
    }
}
