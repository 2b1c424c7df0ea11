package io.github.sunramp.io.internal.export;

import io.github.sunramp.io.internal.export.ExportFormat.FormatWriter;
import io.github.sunramp.series.internal.LabelText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** SIMONA's primary data: a file of active power; or, in a folder, one for each column and their mapping. */
final class SimonaFormat implements FormatWriter {
    private static final String HEADER = "time,p\n";
    private static final Pattern UUID_TEXT = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** The file that tells SIMONA which participant each series belongs to. */
    private static final String MAPPING_FILE = "time_series_mapping.csv";

    private static final List<String> MAPPING_HEADER = List.of("asset", "time_series");

    private final OutgoingRecord export;
    private final DraftFiles files;
    private final @Nullable Path folder;
    private final List<Path> drafts = new ArrayList<>();
    private final @Nullable OutputBuffer single;

    SimonaFormat(OutgoingRecord export) throws IOException {
        if (!export.isInWholeSeconds()) {
            throw export.refusal(
                    "export-needs-whole-seconds",
                    "SIMONA steps in whole seconds, but the record starts at {start} with a step of {step}",
                    "start on a whole second, and write means over whole seconds with `withMeansOver`",
                    export.grid().start(),
                    export.grid().step());
        }
        this.export = export;
        this.files = export.files();
        boolean several = export.names().size() > 1;
        this.folder = export.destination().folder(several).orElse(null);
        if (folder == null) {
            if (several) {
                throw export.needsFolder(ExportFormat.SIMONA);
            }
            single = export.destination().open();
            single.put(HEADER);
        } else {
            single = null;
            for (String name : export.names()) {
                drafts.add(files.draft(file(folder, uuid(name))));
            }
        }
        advise();
    }

    @Override
    public void write(double[][] columns, long firstRow, int count) throws IOException {
        if (single != null) {
            putRows(columns[0], firstRow, count, single);
        }
        files.appendEach(drafts, columns, (values, out) -> {
            out.put(firstRow == 0 ? HEADER : "");
            putRows(values, firstRow, count, out);
        });
    }

    @Override
    public void finish(long rows) throws IOException {
        if (folder == null) {
            return;
        }
        Map<String, String> seriesByAsset = new LinkedHashMap<>();
        List<String> taken = new ArrayList<>();
        List<String> madeUp = new ArrayList<>();
        for (int c = 0; c < drafts.size(); c++) {
            String name = export.names().get(c);
            // Only a participant's UUID shows that an earlier file is of the same plant.
            boolean participant = UUID_TEXT.matcher(name).matches();
            String series = participant ? uuid(name) : freeUuid(folder, name, drafts.get(c));
            files.retarget(drafts.get(c), file(folder, series));
            seriesByAsset.put(participant ? name.toLowerCase(Locale.ROOT) : uuid("asset " + series), series);
            if (!participant) {
                madeUp.add(name);
            }
            if (!series.equals(uuid(name))) {
                taken.add(name);
            }
            export.destination().setResult(drafts.size() == 1 ? file(folder, series) : folder);
        }
        updateMapping(folder, seriesByAsset);
        adviseOnNames(taken, madeUp);
    }

    private void putRows(double[] values, long firstRow, int count, OutputBuffer out) throws IOException {
        for (int row = 0; row < count; row++) {
            // Feed-in is negative; subtracting keeps 0 from becoming -0.
            values[row] = 0 - values[row];
        }
        // SIMONA's default pattern takes no offset but Z.
        out.putRows(StampPrinter.iso(export.heldFrom(firstRow), export.grid().step(), ZoneOffset.UTC), values, count);
    }

    /** The first of a name's UUIDs whose file is absent or holds this very series. */
    private static String freeUuid(Path folder, String name, Path draft) throws IOException {
        String series = uuid(name);
        while (Files.exists(file(folder, series)) && Files.mismatch(file(folder, series), draft) >= 0) {
            series = uuid("after " + series);
        }
        return series;
    }

    private static String uuid(String name) {
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
    }

    private static Path file(Path folder, String series) {
        return folder.resolve("its_p_" + series + ".csv");
    }

    private void advise() {
        export.note(
                "export-simona-start",
                "SIMONA needs a row at the start of its simulation",
                "start that at {start}, or a multiple of {step} later",
                export.heldFrom(0),
                export.grid().step());
        if (folder == null) {
            export.note(
                    "export-simona-unmapped",
                    "SIMONA finds a series only by the name its_p_UUID.csv and a row in " + MAPPING_FILE,
                    "write to a folder to get both");
        }
    }

    private void adviseOnNames(List<String> taken, List<String> madeUp) {
        if (!taken.isEmpty()) {
            export.note(
                    "export-simona-name-taken",
                    "the folder holds other series named {names}, which are kept beside the new ones",
                    "to replace a series, name it by its participant's UUID, or delete its file first",
                    LabelText.shortened(taken));
        }
        if (!madeUp.isEmpty()) {
            export.note(
                    "export-simona-assets-made-up",
                    "the rows for {names}, last in " + MAPPING_FILE + ", have made-up assets",
                    "put the participants' UUIDs there, or name the series by them",
                    LabelText.shortened(madeUp));
        }
    }

    /** Adds rows after those of other plants, in place of any for the same assets. */
    private void updateMapping(Path folder, Map<String, String> seriesByAsset) throws IOException {
        Path file = folder.resolve(MAPPING_FILE);
        List<String> lines = new ArrayList<>();
        if (Files.isRegularFile(file)) {
            new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .forEach(lines::add);
        }
        if (lines.isEmpty()) {
            lines.add(String.join(",", MAPPING_HEADER));
        }
        List<String> header = cells(lines.get(0));
        if (header.size() != 2 || !header.containsAll(MAPPING_HEADER)) {
            export.note(
                    "export-simona-mapping-kept",
                    MAPPING_FILE + " has other columns than asset,time_series, so it is left as it was",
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
        files.append(files.draft(file), out -> out.put(String.join("\n", lines) + "\n"));
    }

    private static List<String> cells(String line) {
        return List.of(
                line.replaceAll("[\"\\s\ufeff]", "").toLowerCase(Locale.ROOT).split(",", -1));
    }
}
