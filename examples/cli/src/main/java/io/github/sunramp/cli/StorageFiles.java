package io.github.sunramp.cli;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.RampCompliance;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files in which {@code storage} gives more than its one row. */
final class StorageFiles {
    @Option(names = "--series", paramLabel = "FILE", description = "Write the real battery's run, step by step.")
    @Nullable
    Path series;

    @Option(names = "--periods", paramLabel = "FILE", description = "Write the compliance of each period.")
    @Nullable
    Path periods;

    @Option(names = "--wear", paramLabel = "FILE", description = "Write the real battery's cycles by depth.")
    @Nullable
    Path wear;

    /** Refuses, before any long work, a file that would have nothing in it. */
    void check(boolean realBattery, boolean byPeriod) {
        if (!realBattery && (series != null || wear != null)) {
            throw new IllegalArgumentException((series != null ? "--series" : "--wear")
                    + " writes a real battery's run; give --compliance, or --battery-kw and --battery-kwh");
        }
        if (periods != null && !byPeriod) {
            throw new IllegalArgumentException(
                    "--periods writes each period's compliance; say which, as in --compliance-period week");
        }
    }

    void write(RampCompliance alone, Optional<BatteryDispatch> real, @Nullable Double target, Terminal terminal) {
        if (series != null) {
            terminal.interruption().beforeDraft();
            TimeSeriesWriter.csv()
                    .withProgress(terminal.progress("writing"))
                    .write(real.orElseThrow().table(), series);
        }
        if (periods != null) {
            WholeFile.write(periods, byPeriod(alone, real, target).toString(), terminal);
        }
        if (wear != null) {
            Rows rows = new Rows("depth,cycles");
            real.orElseThrow().cyclesByDepth().forEach(rows::add);
            WholeFile.write(wear, rows.toString(), terminal);
        }
    }

    /** With no real battery, the plant alone is what is judged. */
    private static Rows byPeriod(RampCompliance alone, Optional<BatteryDispatch> real, @Nullable Double target) {
        RampCompliance judged = real.map(BatteryDispatch::withBattery).orElse(alone);
        Map<LocalDate, Long> producing = judged.producingStepsByPeriod();
        Map<LocalDate, Long> violations = judged.violationsByPeriod();
        Map<LocalDate, Double> without = alone.byPeriod();
        Rows rows = new Rows("period,producing_steps,violations,compliance,passes,compliance_without_storage");
        judged.byPeriod()
                .forEach((day, share) -> rows.add(
                        day,
                        producing.getOrDefault(day, 0L),
                        violations.getOrDefault(day, 0L),
                        share,
                        target == null ? "" : share >= target,
                        without.getOrDefault(day, Double.NaN)));
        return rows;
    }
}
