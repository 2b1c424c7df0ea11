package io.github.sunramp.io.internal.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The file that tells SIMONA which participant each series belongs to. */
final class SimonaMapping {
    static final String FILE = "time_series_mapping.csv";

    private static final List<String> HEADER = List.of("asset", "time_series");

    private SimonaMapping() {}

    /** Adds rows after those of other plants, in place of any for the same assets. */
    static void update(Path folder, Map<String, String> seriesByAsset, OutgoingRecord export) throws IOException {
        Path file = folder.resolve(FILE);
        List<String> lines = new ArrayList<>();
        if (Files.isRegularFile(file)) {
            new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .forEach(lines::add);
        }
        if (lines.isEmpty()) {
            lines.add(String.join(",", HEADER));
        }
        List<String> header = cells(lines.get(0));
        if (header.size() != 2 || !header.containsAll(HEADER)) {
            export.note(
                    "export-simona-mapping-kept",
                    FILE + " has other columns than asset,time_series, so it is left as it was",
                    "add rows for the series {series}",
                    seriesByAsset.values());
            return;
        }
        int asset = header.indexOf("asset");
        lines.removeIf(line ->
                cells(line).size() == 2 && seriesByAsset.containsKey(cells(line).get(asset)));
        // A row that the user has already given its true asset stays.
        Set<String> mapped = new HashSet<>();
        lines.forEach(line -> mapped.addAll(cells(line)));
        seriesByAsset.forEach((participant, series) -> {
            if (!mapped.contains(series)) {
                lines.add(asset == 0 ? participant + "," + series : series + "," + participant);
            }
        });
        WholeFiles files = export.destination().files();
        files.append(files.draft(file), out -> out.put(String.join("\n", lines) + "\n"));
    }

    private static List<String> cells(String line) {
        return List.of(
                line.replaceAll("[\"\\s\ufeff]", "").toLowerCase(Locale.ROOT).split(",", -1));
    }
}
