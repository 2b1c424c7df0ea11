package io.github.sunramp.fleet.internal.planned;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.statistics.Interpolation;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.internal.ramps.Ramps;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * About a month of the measured plants, split in two: their usual share of capacity at each {@linkplain SolarDay phase}
 * of the day, which is the sun's course, and each plant's departures from it, which are its clouds. Immutable.
 */
final class Season {
    /** The day's phases at which the course is kept: about one every 5 minutes. */
    private static final int KNOTS = 288;

    /** Gaps up to this long are bridged for the course, where a plant that drops out would look like a ramp. */
    private static final Duration BRIDGED = Duration.ofHours(1);
    /** Up to this share of the daylight may borrow from the times beside it, as where loggers wake after sunrise. */
    private static final double MOST_BORROWED = 0.2;

    private final int[] days;
    private final SolarDay.Sun middle;
    private final double[] course;
    private final int slots;
    private final List<Departures> plants = new ArrayList<>();

    /** One plant's share of capacity less the course, from one of the season's days on. */
    private record Departures(Meter meter, int firstDay, TimeSeries series) {}

    /** Takes one ramp of a plant's clouds, with the slot of the day in which its middle lies. */
    @FunctionalInterface
    interface CloudRamps {
        void accept(int slot, double ramp);
    }

    /** The season of some days, in rising order, on each of which a plant was in service. */
    Season(List<Meter> meters, int[] days, SolarDay.Sun middle) {
        this.days = days;
        this.middle = middle;
        this.course = meanCourse(meters, days);
        for (Meter meter : meters) {
            int[] own = Arrays.stream(days).filter(meter::isInService).toArray();
            if (own.length > 0) {
                plants.add(new Departures(meter, own[0], departures(meter, own)));
            }
        }
        // A slot narrower than the step would hold the same few plants on every day. Half of the slots are daylight.
        double halfDay = plants.stream()
                .mapToDouble(plant -> middle.at(plant.meter().site()).halfDay())
                .min()
                .orElseThrow();
        this.slots = 4
                * (int) Interpolation.clamp(
                        halfDay / Grids.seconds(plants.get(0).series().step()), 1, KNOTS / 4.0);
    }

    int dayCount() {
        return days.length;
    }

    /** The sun of the middle day, which stands for them all. */
    SolarDay.Sun sun() {
        return middle;
    }

    /** The usual share of capacity at a phase. */
    double course(double phase) {
        return Interpolation.interpolate(course, phase * KNOTS);
    }

    /** The number of even slots of the day's phase, in each of which the clouds' ramps are pooled. */
    int slots() {
        return slots;
    }

    int slot(double phase) {
        return Math.min(slots - 1, (int) (phase * slots));
    }

    /** Hands over each ramp of each plant's clouds, scaled from that plant's size to a point's. */
    void forEachCloudRamp(Duration timescale, CloudRamps taker) {
        CloudLaw law = new CloudLaw(Grids.seconds(timescale));
        for (Departures plant : plants) {
            double toPoint = 1 / Math.sqrt(law.ofPlant(plant.meter().capacityKw()));
            double firstMiddle = Meter.startOf(plant.series()) + Grids.seconds(timescale) / 2;
            double step = Grids.seconds(plant.series().step());
            SolarDay[] suns = IntStream.rangeClosed(plant.firstDay(), days[days.length - 1])
                    .mapToObj(plant.meter()::sunOn)
                    .toArray(SolarDay[]::new);
            Ramps.of(plant.series(), timescale, RampKind.LAGGED).forEachBlock((from, ramps, starts, length) -> {
                for (int i = 0; i < length; i++) {
                    if (!Double.isNaN(ramps[i])) {
                        double time = firstMiddle + (from + i) * step;
                        double day = Math.rint((time - suns[0].noon()) / SolarDay.SECONDS);
                        SolarDay sun = suns[(int) Interpolation.clamp(day, 0, suns.length - 1)];
                        taker.accept(slot(sun.phase(time)), ramps[i] * toPoint);
                    }
                }
            });
        }
    }

    /**
     * For each even slot of the day, the nearest that has at least two samples: one alone is its own mean, and would
     * show no clouds.
     *
     * @param what names the samples in the refusal of a day with too few
     */
    static int[] nearestFilled(int[] counts, String what) {
        int[] filled =
                IntStream.range(0, counts.length).filter(i -> counts[i] >= 2).toArray();
        double lacking = IntStream.range(0, counts.length)
                .filter(i -> SolarDay.isDaylight((i + 0.5) / counts.length))
                .map(i -> counts[i] >= 2 ? 0 : 1)
                .average()
                .orElseThrow();
        if (lacking > MOST_BORROWED) {
            throw Refusals.of(
                    "daylight-not-covered",
                    "{share:%} of the hours from sunrise to sunset have under two {samples}, over all days and plants",
                    "give whole days, for weeks or more and far longer than the timescale; fill short gaps with `fillGaps`; and check the stamps' zone",
                    lacking,
                    what);
        }
        double[] places = Arrays.stream(filled).asDoubleStream().toArray();
        return IntStream.range(0, counts.length)
                .map(i -> filled[(int) Math.round(Interpolation.place(places, i))])
                .toArray();
    }

    private static double[] meanCourse(List<Meter> meters, int[] days) {
        double[] sums = new double[KNOTS + 1];
        int[] counts = new int[KNOTS + 1];
        for (Meter meter : meters) {
            for (int day : Arrays.stream(days).filter(meter::isInService).toArray()) {
                TimeSeries shares = meter.sharesOn(day);
                double[] bridged =
                        shares.fillGaps((int) BRIDGED.dividedBy(shares.step())).toArray();
                SolarDay sun = meter.sunOn(day);
                double start = Meter.startOf(shares);
                double step = Grids.seconds(shares.step());
                for (int knot = 0; knot <= KNOTS; knot++) {
                    double share = Interpolation.interpolate(bridged, (sun.time((double) knot / KNOTS) - start) / step);
                    if (!Double.isNaN(share)) {
                        sums[knot] += share;
                        counts[knot]++;
                    }
                }
            }
        }
        return joined(sums, counts);
    }

    /** The mean at each knot, with straight lines across the knots that have too few samples. */
    private static double[] joined(double[] sums, int[] counts) {
        int[] known =
                Arrays.stream(nearestFilled(counts, "measurements")).distinct().toArray();
        double[] places = Arrays.stream(known).asDoubleStream().toArray();
        double[] means = Arrays.stream(known)
                .mapToDouble(knot -> sums[knot] / counts[knot])
                .toArray();
        return IntStream.rangeClosed(0, KNOTS)
                .mapToDouble(knot -> Interpolation.interpolate(means, Interpolation.place(places, knot)))
                .toArray();
    }

    private TimeSeries departures(Meter meter, int[] own) {
        TimeSeries first = meter.sharesOn(own[0]);
        TimeSeries.Builder all = TimeSeries.builder(first.start(), first.step());
        double step = Grids.seconds(first.step());
        for (int day : own) {
            TimeSeries shares = meter.sharesOn(day);
            SolarDay sun = meter.sunOn(day);
            double start = Meter.startOf(shares);
            double[] values = new double[shares.size()];
            Arrays.setAll(values, i -> shares.value(i) - course(sun.phase(start + i * step)));
            all.addMissing((int) Duration.between(first.start(), shares.start()).dividedBy(first.step()) - all.size())
                    .add(values, 0, values.length);
        }
        return all.build();
    }
}
