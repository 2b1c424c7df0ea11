package io.github.sunramp.solar.internal.clear;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.QualityControl;
import io.github.sunramp.solar.Site;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * The Linke turbidity that one day's clear periods show. Detection needs a turbidity and the turbidity needs detection,
 * so the two alternate until they agree.
 */
public final class DayFit {
    /** The tests accept about 2 either side of a guess. The clearest comes first: thin cloud passes for thick haze. */
    private static final double[] GUESSES = {2, 4, 6, 8};

    private static final double LEAST_CLEAR_MINUTES = 30;
    private static final double SETTLED = 0.005;
    private static final int MAX_ROUNDS = 10;

    /** The logarithm of the clear sky is a straight line in the turbidity, so two values give every other. */
    private static final double LOW = 2;

    private static final double HIGH = 4;

    /**
     * A day's turbidity, which may lie outside the model's range.
     *
     * @param time the middle of the clear samples, in seconds since 1970
     * @param clearMinutes the time that the value rests on
     */
    record Estimate(double time, double turbidity, double clearMinutes) {}

    private final TimeSeries means;
    private final RenoHansen tests;
    private final double[] measured;
    private final double[] atLow;
    private final double[] dimming;

    /** For a day at the step that {@link RenoHansen#averagingStep} gives. */
    DayFit(Site site, TimeSeries means) {
        this.means = means;
        this.tests = new RenoHansen(means.step());
        this.measured =
                QualityControl.maskLowSun(tests.bridged(means), site).series().toArray();
        this.atLow = ClearSky.at(site).withLinkeTurbidity(LOW).ghi(means).toArray();
        double[] atHigh = ClearSky.at(site).withLinkeTurbidity(HIGH).ghi(means).toArray();
        this.dimming = new double[atLow.length];
        Arrays.setAll(dimming, i -> atHigh[i] > 0 ? Math.log(atLow[i] / atHigh[i]) / (HIGH - LOW) : 0);
    }

    Optional<Estimate> estimate() {
        return Arrays.stream(GUESSES)
                .mapToObj(this::settleFrom)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<Estimate> settleFrom(double guess) {
        double turbidity = guess;
        BitSet clear = new BitSet();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            clear = tests.detect(measured, clearSky(turbidity));
            if (clear.isEmpty()) {
                return Optional.empty();
            }
            double before = turbidity;
            turbidity = weightedMedian(clear);
            if (Math.abs(turbidity - before) < SETTLED) {
                break;
            }
        }
        double step = Grids.seconds(means.step());
        double minutes = clear.cardinality() * step / 60;
        double time = Grids.epochSeconds(Grids.centre(means, 0))
                + clear.stream().average().orElseThrow() * step;
        return minutes < LEAST_CLEAR_MINUTES ? Optional.empty() : Optional.of(new Estimate(time, turbidity, minutes));
    }

    private double[] clearSky(double turbidity) {
        double[] clear = new double[atLow.length];
        Arrays.setAll(clear, i -> Double.isNaN(measured[i]) ? 0 : atLow[i] * Math.exp((LOW - turbidity) * dimming[i]));
        return clear;
    }

    /** Weighted by irradiance, so that the fit is best where the energy is. */
    private double weightedMedian(BitSet clear) {
        return TurbidityFit.weightedMedian(
                clear.stream().boxed().toList(),
                i -> LOW + Math.log(atLow[i] / Math.max(1, measured[i])) / dimming[i],
                i -> atLow[i]);
    }
}
