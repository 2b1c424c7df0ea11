package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.Network;
import io.github.sunramp.cli.report.page.Refusal;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.study.CloudMotionEstimate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The columns of a file that are points of a layout, for a report on a network. */
record ReportSensors(TimeSeriesTable table, PlantLayout layout) {
    private static final int NAMED = 5;

    /** Warns of the columns that have no point. */
    static ReportSensors of(TimeSeriesTable file, PlantLayout layout, Terminal terminal) {
        Set<String> ids = layout.ids().stream().map(ReportSensors::fold).collect(Collectors.toSet());
        Map<Boolean, List<String>> placed =
                file.names().stream().collect(Collectors.partitioningBy(name -> ids.contains(fold(name))));
        List<String> matched = placed.getOrDefault(true, List.of());
        List<String> strays = placed.getOrDefault(false, List.of());
        if (matched.size() < 2) {
            throw new IllegalArgumentException("the columns begin " + first(file.names()) + " and the layout's ids "
                    + first(layout.ids())
                    + "; a network needs two that match, so mend the ids, or choose one sensor with --column");
        }
        if (!strays.isEmpty()) {
            terminal.warn(Notice.of(
                    "columns-without-point",
                    "columns with no point in the layout are left out: {count}, beginning {columns}",
                    "",
                    strays.size(),
                    first(strays)));
        }
        return new ReportSensors(file.select(matched), layout);
    }

    private static List<String> first(List<String> names) {
        return names.stream().limit(NAMED).toList();
    }

    private static String fold(String id) {
        return id.strip().toLowerCase(Locale.ROOT);
    }

    /** The first of the columns with the fewest gaps. */
    String fullest() {
        return Collections.max(
                table.names(),
                Comparator.comparingInt(column -> table.column(column).presentCount()));
    }

    /** The network under the given clouds, or else under estimated ones; empty, with a warning, if there are none. */
    Optional<Network> under(Optional<CloudMotion> given, Terminal terminal) {
        if (given.isPresent()) {
            return Optional.of(new Network(table, layout, given.get(), Optional.empty()));
        }
        List<CloudMotionEstimate> made = new ArrayList<>();
        Optional<Notice> obstacle = Refusal.of(
                        () -> made.add(CloudMotionEstimate.of(table, layout, terminal.execution("estimating"))))
                .or(() -> made.get(0).obstacle());
        made.forEach(estimate -> terminal.warn(estimate.notices()));
        obstacle.ifPresent(reason -> terminal.warn(Notice.of(
                "models-not-compared",
                "the cloud motion cannot be estimated, so the models are not compared: {reason}",
                "",
                reason)));
        return made.stream()
                .findFirst()
                .flatMap(estimate ->
                        estimate.motion().map(motion -> new Network(table, layout, motion, Optional.of(estimate))));
    }
}
