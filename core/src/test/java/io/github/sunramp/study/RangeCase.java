package io.github.sunramp.study;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.internal.sizing.IdealSize;
import io.github.sunramp.study.internal.sizing.IdealSize.Dimension;
import io.github.sunramp.study.internal.sizing.Margins;
import io.github.sunramp.study.internal.sizing.Sensitivity;
import io.github.sunramp.synthesis.Downscaler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What one sensor says of a plant's need, beside the need that was measured. */
record RangeCase(String site, String file, Sensitivity sensitivity, IdealSize real) {
    static final StorageStudy PER_STEP = StorageStudy.of(RampLimit.ofKwPerMinute(100));
    static final StorageStudy WINDOW = StorageStudy.of(RampLimit.ofKwWithin(100, Duration.ofMinutes(1)));

    static Sensitivity sensitivity(PlantSimulation plant, StorageStudy study, TimeSeries sensor) {
        TimeSeries power = plant.run(sensor).powerKw();
        return new PlantSizing(plant, study, sensor)
                .sensitivity(power, PlantSizing.need(study.idealSize(power)), Execution.onCallerThread());
    }

    /** Each network under each rule, from about so many of its sensors. */
    static List<RangeCase> ofAll(List<MeasuredNetwork> networks, List<StorageStudy> rules, int inputs) {
        List<RangeCase> cases = new ArrayList<>();
        for (MeasuredNetwork network : networks) {
            PlantSimulation plant = network.plant();
            for (StorageStudy study : rules) {
                IdealSize real = network.realNeed(study);
                for (TimeSeries sensor : network.inputs(inputs)) {
                    cases.add(new RangeCase(network.site(), network.file(), sensitivity(plant, study, sensor), real));
                }
            }
        }
        return cases;
    }

    /** A record of seconds, averaged and made again. */
    static TimeSeries downscaled(TimeSeries seconds, Site site, Duration coarse, long seed) {
        return Downscaler.of(site, seconds.step())
                .withSeed(seed)
                .run(seconds.withStamp(Stamp.INTERVAL_START).blockMeans(coarse))
                .series();
    }

    double error(Dimension dimension) {
        return dimension.of(real) - sensitivity.size(dimension);
    }

    boolean isAboutAThird() {
        return Math.abs(sensitivity.need().powerKw() / sensitivity.fullSunKw() - 0.35) < 0.07;
    }

    boolean isUnder(Dimension dimension, Margins margins) {
        return dimension.unscaled(dimension.of(real)) < margins.low(sensitivity, dimension);
    }

    boolean isOver(Dimension dimension, Margins margins) {
        return dimension.unscaled(dimension.of(real)) > margins.high(sensitivity, dimension);
    }

    /** The share of the cases that pass a test, with each file weighing the same. */
    static double share(List<RangeCase> cases, Predicate<RangeCase> test) {
        return cases.stream()
                .collect(Collectors.groupingBy(
                        RangeCase::file, Collectors.averagingDouble(one -> test.test(one) ? 1 : 0)))
                .values()
                .stream()
                .collect(Collectors.averagingDouble(share -> share));
    }
}
