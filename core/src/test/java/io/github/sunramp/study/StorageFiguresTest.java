package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The manual's measured day. Each real battery is run again by a naive controller that shares no code with the library,
 * and judged by the {@link GridOperator}.
 */
class StorageFiguresTest {
    private static final GridOperator.Rule ANY_MINUTE = new GridOperator.Rule(60, 100, 100, false);
    private static final GridOperator.Rule PER_STEP = new GridOperator.Rule(1, 100.0 / 60, 100.0 / 60, false);

    @Test
    void eachBatteryInTheManualCompliesAndOneAPercentSmallerDoesNot() throws IOException {
        String manual = Files.readString(SharedData.projectRoot().resolve("docs/storage.md"));
        TimeSeries day = MeasuredDay.sensors().mean();
        double[] plant = day.toArray();
        for (GridOperator.Rule rule : List.of(ANY_MINUTE, PER_STEP)) {
            for (int percent : new int[] {99, 100}) {
                double kw = StorageStudy.of(rule.limit())
                        .smallestBattery(day, percent / 100.0)
                        .battery()
                        .powerKw();
                double[] grid = naiveExport(rule, plant, kw);
                assertThat(compliance(rule, plant, grid)).isGreaterThanOrEqualTo(percent / 100.0);
                assertThat(compliance(rule, plant, naiveExport(rule, plant, 0.99 * kw)))
                        .isLessThan(percent / 100.0);
                assertThat(manual)
                        .contains(Checks.text(
                                "%s, %d%% | %.0f | %.0f | %.1f%% |",
                                rule.equals(PER_STEP) ? "Per step" : "Any minute",
                                percent,
                                kw,
                                kw / 4,
                                100 * compliance(ANY_MINUTE, plant, grid)));
            }
        }
    }

    private static double compliance(GridOperator.Rule rule, double[] plantKw, double[] gridKw) {
        return GridOperator.compliance(GridOperator.breaking(List.of(rule), gridKw), GridOperator.producing(plantKw));
    }

    /** A battery of 15 minutes, 95% efficient each way, that recovers to half charge in 30 minutes. */
    private static double[] naiveExport(GridOperator.Rule rule, double[] plantKw, double batteryKw) {
        double full = batteryKw * 900;
        double stored = full / 2;
        double[] gridKw = new double[plantKw.length];
        for (int i = 0; i < plantKw.length; i++) {
            double lower = Double.NEGATIVE_INFINITY;
            double upper = Double.POSITIVE_INFINITY;
            for (double kw : rule.window(gridKw, i)) {
                lower = Math.max(lower, kw - rule.downKw());
                upper = Math.min(upper, kw + rule.upKw());
            }
            double surplus = (stored - full / 2) * (1 - Math.exp(-1.0 / 1800));
            double wish = plantKw[i] + (surplus > 0 ? surplus * 0.95 : Math.max(surplus / 0.95, -plantKw[i]));
            double aim = lower > upper ? (lower + upper) / 2 : Math.max(lower, Math.min(upper, wish));
            double given = Math.max(
                    -Math.min(batteryKw, (full - stored) / 0.95),
                    Math.min(Math.min(batteryKw, stored * 0.95), aim - plantKw[i]));
            stored -= given > 0 ? given / 0.95 : given * 0.95;
            gridKw[i] = plantKw[i] + given;
        }
        return gridKw;
    }
}
