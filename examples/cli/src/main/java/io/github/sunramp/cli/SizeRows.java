package io.github.sunramp.cli;

import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.BatteryTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The table of {@code size}: as CSV with every digit, or rounded and aligned for a person. */
final class SizeRows {
    private static final List<String> COLUMNS = List.of(
            "strategy",
            "duration_s",
            "power_kw",
            "energy_kwh",
            "power_low_kw",
            "power_high_kw",
            "compliance",
            "bound_by",
            "plant_kwh",
            "curtailed_kwh",
            "loss_kwh",
            "cycles",
            "largest_step_kw");
    private static final List<String> HEADINGS = List.of(
            "strategy",
            "duration",
            "kW",
            "kWh",
            "low kW",
            "high kW",
            "compliance",
            "bound by",
            "curtailed",
            "lost",
            "cycles",
            "step kW");
    private static final String NO_BATTERY = "no battery complies";

    private final BatteryTable table;

    SizeRows(BatteryTable table) {
        this.table = table;
    }

    String csv() {
        return Rows.of(COLUMNS, table.rows().stream().map(this::cells).toList()).toString();
    }

    /** A column with nothing in it is left out. */
    String aligned() {
        List<List<String>> lines = new ArrayList<>(List.of(HEADINGS));
        table.rows().forEach(row -> lines.add(rounded(row)));
        int[] widths = new int[HEADINGS.size()];
        for (List<String> line : lines.subList(1, lines.size())) {
            Arrays.setAll(
                    widths,
                    i -> line.get(i).isEmpty()
                            ? widths[i]
                            : Math.max(
                                    widths[i],
                                    Math.max(
                                            line.get(i).length(),
                                            HEADINGS.get(i).length())));
        }
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            text.append(IntStream.range(0, widths.length)
                            .filter(i -> widths[i] > 0)
                            .mapToObj(i -> {
                                String room = " ".repeat(widths[i] - line.get(i).length());
                                return i == 0 ? line.get(i) + room : room + line.get(i);
                            })
                            .collect(Collectors.joining("  "))
                            .stripTrailing())
                    .append('\n');
        }
        return text.toString();
    }

    private List<Object> cells(BatteryTable.Row row) {
        return List.of(
                row.strategy().toString(),
                row.duration(),
                figure(row, run -> run.battery().powerKw()),
                figure(row, run -> run.battery().energyKwh()),
                row.powerLowKw().orElse(Double.NaN),
                row.powerHighKw().orElse(Double.NaN),
                figure(row, BatteryDispatch::compliance),
                row.run().map(StorageRow::boundBy).orElse(NO_BATTERY),
                figure(row, BatteryDispatch::plantKwh),
                figure(row, BatteryDispatch::curtailedKwh),
                figure(row, BatteryDispatch::lossKwh),
                figure(row, BatteryDispatch::equivalentFullCycles),
                figure(row, BatteryDispatch::largestStepKw));
    }

    /** A size is rounded up and a compliance down, so that neither promises more than was found. */
    private static List<String> rounded(BatteryTable.Row row) {
        return List.of(
                row.strategy().toString(),
                Words.duration(row.duration()),
                number(figure(row, run -> run.battery().powerKw()), RoundingMode.UP),
                number(figure(row, run -> run.battery().energyKwh()), RoundingMode.UP),
                number(row.powerLowKw().orElse(Double.NaN), RoundingMode.HALF_UP),
                number(row.powerHighKw().orElse(Double.NaN), RoundingMode.HALF_UP),
                percent(figure(row, BatteryDispatch::compliance), RoundingMode.DOWN),
                row.run().map(StorageRow::boundBy).orElse(NO_BATTERY),
                percent(figure(row, run -> run.curtailedKwh() / run.plantKwh()), RoundingMode.HALF_UP),
                percent(figure(row, run -> run.lossKwh() / run.plantKwh()), RoundingMode.HALF_UP),
                number(figure(row, BatteryDispatch::equivalentFullCycles), RoundingMode.HALF_UP),
                number(figure(row, BatteryDispatch::largestStepKw), RoundingMode.HALF_UP));
    }

    private static double figure(BatteryTable.Row row, ToDoubleFunction<BatteryDispatch> of) {
        return row.run().map(of::applyAsDouble).orElse(Double.NaN);
    }

    private static String number(double value, RoundingMode mode) {
        return Double.isNaN(value)
                ? ""
                : Words.exactly(BigDecimal.valueOf(value)
                        .round(new MathContext(3, mode))
                        .doubleValue());
    }

    private static String percent(double share, RoundingMode mode) {
        return Double.isFinite(share)
                ? BigDecimal.valueOf(share).movePointRight(2).setScale(2, mode) + "%"
                : "";
    }
}
