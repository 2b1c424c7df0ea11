package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.io.DataFileException;
import io.github.sunramp.io.LayoutReader;
import io.github.sunramp.plant.PlantLayout;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The unit of a layout's coordinates, and the one place where commands read layouts. */
final class LayoutUnitOption {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @StandsFor("withCoordinateUnit")
    @Option(
            names = "--layout-unit",
            paramLabel = "m|km|ft|degrees",
            description = "Of a layout's x and y, or of one with no header; x is east.")
    @Nullable
    String unit;

    /** Reads a layout, with any ratings in kW, and tells what was passed over, renamed or in doubt. */
    PlantLayout read(Path file) {
        LayoutReader reader = LayoutReader.create().withWeightsInKw().withNotices(this::tell);
        try {
            return (unit == null ? reader : reader.withCoordinateUnit(unit)).read(file);
        } catch (DataFileException e) {
            throw SideFile.refusal(
                    e,
                    Map.of("withCoordinateUnit", "--layout-unit"),
                    "save the layout as CSV in UTF-8, with commas between its cells and points as decimal marks");
        }
    }

    private void tell(Notice notice) {
        if (notice.code().equals("layout-like-degrees")) {
            Main.terminalOf(command).warn(notice);
        } else {
            Main.terminalOf(command).inform(notice);
        }
    }
}
