package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.series.Stamp;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An OpenDSS script with one LoadShape for each column. */
final class OpenDssFormat {
    private OpenDssFormat() {}

    /** The script alone, with the values in it. */
    static WholeFiles.Content inline(Export export) {
        List<String> names = shapeNames(export);
        return out -> {
            out.put(comment(export));
            for (int c = 0; c < names.size(); c++) {
                out.put(definition(export, names.get(c)));
                export.part(c).forEachRow((columns, row) -> {
                    out.putNumber(columns[0][row]);
                    out.put(' ');
                });
                out.put(")\n");
            }
        };
    }

    /** A file of values for each column, then the script that names them. */
    static Map<Path, WholeFiles.Content> files(Export export, Path script, boolean binary) {
        String stem = safe(String.valueOf(script.getFileName()).replaceFirst("\\.[^.]*$", ""));
        List<String> names = shapeNames(export);
        Map<Path, WholeFiles.Content> files = new LinkedHashMap<>();
        StringBuilder text = new StringBuilder(comment(export));
        for (int c = 0; c < names.size(); c++) {
            Export part = export.part(c);
            String file = stem + "_" + names.get(c) + (binary ? ".dbl" : ".csv");
            text.append(definition(export, names.get(c)))
                    .append(binary ? "dblfile=" : "file=")
                    .append(file)
                    .append(")\n");
            files.put(
                    script.resolveSibling(file),
                    out -> part.forEachRow((columns, row) -> {
                        if (binary) {
                            out.putBinary(columns[0][row]);
                        } else {
                            out.putNumber(columns[0][row]);
                            out.put('\n');
                        }
                    }));
        }
        files.put(script, out -> out.put(text.toString()));
        return files;
    }

    private static String comment(Export export) {
        Instant zero = export.grid()
                .start()
                .minus(export.grid().step())
                .plus(
                        export.grid().stamp() == Stamp.INTERVAL_START
                                ? export.grid().step()
                                : Duration.ZERO);
        return "! t = 0 is " + DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(zero.atZone(export.zone()))
                + "; the first value belongs to t = one interval\n";
    }

    private static String definition(Export export, String name) {
        return "New LoadShape." + name + " npts=" + export.grid().size() + " sinterval="
                + DoubleText.of(export.grid().step().toNanos() / 1e9) + " mult=(";
    }

    /** OpenDSS ignores letter case, so names must differ in more than that. */
    private static List<String> shapeNames(Export export) {
        export.requireNoGaps("OpenDSS");
        return HeaderWords.distinct(export.table().names().stream()
                .map(name -> safe(name).toLowerCase(Locale.ROOT))
                .toList());
    }

    private static String safe(String name) {
        return name.isEmpty() ? "shape" : name.replaceAll("[^A-Za-z0-9_-]", "_");
    }
}
