package io.github.sunramp.io.internal.export;

import io.github.sunramp.io.internal.export.ExportFormat.FormatWriter;
import io.github.sunramp.io.internal.export.ExportSettings.Scale;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A GridLAB-D player file; or one for each column, and a model file that declares their players. */
final class GridLabDFormat implements FormatWriter {
    private static final DateTimeFormatter ZONE_NAME = DateTimeFormatter.ofPattern("zzz", Locale.US);

    private final OutgoingRecord export;
    private final ZoneId zone;
    private final boolean utc;
    private final List<Path> drafts = new ArrayList<>();
    private final @Nullable OutputBuffer single;

    GridLabDFormat(OutgoingRecord export) throws IOException {
        this.export = export;
        this.zone = export.settings().zone;
        this.utc = zone.normalized().equals(ZoneOffset.UTC);
        if (!utc && !ZONE_NAME.format(export.heldFrom(0).atZone(zone)).matches("[A-Z]{3,4}")) {
            throw export.refusal(
                    "export-zone-unnamed",
                    "GridLAB-D knows zones by names such as PST, and {zone} has none",
                    "give `withZone` the region of the model's clock, such as America/Los_Angeles, or UTC",
                    zone);
        }
        Destination destination = export.destination();
        boolean several = export.names().size() > 1;
        Optional<Path> folder = destination.folder(several);
        if (folder.isPresent()) {
            declarePlayers(folder.get().resolve("pv.glm"), "pv");
            single = null;
        } else if (several || destination.name().endsWith(".glm")) {
            Path given = destination.place().orElseThrow(() -> export.needsFolder(ExportFormat.GRIDLAB_D));
            String stem = SafeNames.stem(destination.name());
            declarePlayers(destination.name().endsWith(".glm") ? given : given.resolveSibling(stem + ".glm"), stem);
            single = null;
        } else {
            single = destination.open();
        }
        advise();
    }

    @Override
    public void write(double[][] columns, long firstRow, int count) throws IOException {
        if (single != null) {
            single.putRows(stamps(firstRow), columns[0], count);
        }
        export.files().appendEach(drafts, columns, (values, out) -> out.putRows(stamps(firstRow), values, count));
    }

    private StampPrinter stamps(long firstRow) {
        // The player takes GMT under any clock, but passes over rows marked UTC unless its clock has that name.
        return new StampPrinter(
                export.heldFrom(firstRow),
                export.grid().step(),
                zone,
                ' ',
                time -> utc ? " GMT" : " " + ZONE_NAME.format(time));
    }

    /** A player without a parent keeps its value in a property of its own, from which any object can take it. */
    private void declarePlayers(Path modelFile, String stem) throws IOException {
        Destination destination = export.destination();
        // An object's name starts with a letter, and a hyphen in it would be read as a minus.
        String prefix = (Character.isLetter(stem.charAt(0)) ? stem : "pv_" + stem).replace('-', '_');
        List<String> names = export.renamed(SafeNames.identifiers(
                export.names().stream().map(name -> name.replace('-', '_')).toList()));
        StringBuilder model = new StringBuilder("module tape;\nclass player { double value; }\n");
        for (String name : names) {
            String file = stem + "_" + name + ".player";
            drafts.add(destination.files().draft(modelFile.resolveSibling(file)));
            model.append("object player { name " + prefix + "_" + name + "; file \"" + file + "\"; }\n");
        }
        destination.files().append(destination.files().draft(modelFile), out -> out.put(model.toString()));
        destination.setResult(modelFile);
        export.note(
                "export-gridlabd-folder",
                "GridLAB-D opens the players of {model} from its working folder, and not from the folder of that file",
                "run it in that folder, or copy the .player files to the one where it runs",
                modelFile.toString());
    }

    private void advise() {
        if (!export.has(Scale.WATTS)
                && !export.has(Scale.PER_UNIT)
                && !export.units().equals(List.of("W"))) {
            export.note(
                    "export-gridlabd-watts",
                    "GridLAB-D takes powers in W, so values in kW play 1,000 times too small",
                    "write W with `withWatts`");
        }
        if (!export.isInWholeSeconds()) {
            export.note(
                    "export-gridlabd-fractions",
                    "GridLAB-D plays rows between whole seconds only in deltamode",
                    "turn that on, or write means over 1 s with `withMeansOver`");
        }
    }
}
