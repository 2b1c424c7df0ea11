package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.io.ReadResult;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.PlantSimulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/**
 * The file's columns that go with its GHI: measured light and the air's temperature. The {@link Intake} of a command that
 * has these options reads them in the same pass and leaves them here, so the command's own record has only the GHI. It may
 * downscale that before it {@linkplain PowerOptions#placed places} the plant.
 */
final class WeatherOptions {
    private static final Pattern DNI = Pattern.compile("(?i)(?<![a-z])[db]ni(?![a-z])|direct[ _]normal|^gb\\(n\\)");
    private static final Pattern DHI = Pattern.compile("(?i)(?<![a-z])(dhi|sw_diff)(?![a-z])|diffuse|^gd\\(h\\)");
    private static final Pattern NOT_MEASURED = Pattern.compile("(?i)clear|clrsky|flag|qc|source|uncert|illum|std");

    @StandsFor("withMeasuredDni")
    @Option(
            names = "--dni-column",
            paramLabel = "NAME",
            description = "Measured direct normal irradiance, in place of a split.")
    @Nullable
    String dni;

    @StandsFor("withMeasuredDhi")
    @Option(
            names = "--dhi-column",
            paramLabel = "NAME",
            description = "Measured diffuse horizontal irradiance, in place of a split.")
    @Nullable
    String dhi;

    @StandsFor("withAirTemperature")
    @Option(
            names = "--temperature-column",
            paramLabel = "NAME",
            description = "The air in degrees Celsius, for the power that warm modules lose.")
    @Nullable
    String temperature;

    @Option(
            names = "--temperature-coefficient",
            paramLabel = "SHARE",
            description = "The change of power for each degree (default -0.0037).")
    @Nullable
    Double coefficient;

    /** The columns so far, by their names in the options. */
    private final Map<String, Stage<TimeSeries, TimeSeries>> read = new HashMap<>();

    /** The finished columns; a report places several plants under them. */
    private final Map<String, TimeSeries> whole = new HashMap<>();

    private List<String> unread = List.of();

    /** Those of a command; for one that has none, options that name no column. */
    static WeatherOptions of(CommandSpec command) {
        return among(command).findFirst().orElseGet(WeatherOptions::new);
    }

    private static Stream<WeatherOptions> among(CommandSpec options) {
        return options.userObject() instanceof WeatherOptions found
                ? Stream.of(found)
                : options.mixins().values().stream().flatMap(WeatherOptions::among);
    }

    /** The columns that the options name. */
    List<String> columns() {
        return Stream.of(dni, dhi, temperature).filter(Objects::nonNull).toList();
    }

    /** Refuses what is wrong whatever the file holds. */
    void check() {
        if (coefficient != null && temperature == null) {
            throw new IllegalArgumentException(
                    "--temperature-coefficient needs the air; give --temperature-column too");
        }
    }

    /** Forgets what was read, since the reader starts the file again. */
    void restart() {
        read.clear();
        whole.clear();
    }

    /** The columns of a piece of the file that are the command's own. */
    List<String> others(ReadResult piece, InputOptions.Columns wanted) {
        List<String> others = new ArrayList<>(piece.table().names());
        for (String column : columns()) {
            if (!others.remove(piece.column(column).name().orElse(column)) || others.isEmpty()) {
                throw new IllegalArgumentException(
                        "the column \"" + column
                                + "\" is given for two things; --column, --dni-column, --dhi-column and --temperature-column each need their own");
            }
        }
        if (wanted == InputOptions.Columns.ONE
                && others.size() > 1
                && !columns().isEmpty()) {
            throw new IllegalArgumentException("there are " + others.size()
                    + " other value columns; choose the GHI with --column: "
                    + String.join(", ", others.subList(0, Math.min(20, others.size()))));
        }
        return others;
    }

    /**
     * Keeps its columns of the next piece of the file.
     *
     * @param irradiance gives a column of the piece in W/m², as it gives the GHI
     * @param stamp that of the GHI, which became an interval's if it was converted from energy
     */
    void take(ReadResult piece, Function<String, TimeSeries> irradiance, Stamp stamp) {
        unread = piece.unreadColumns();
        for (String column : columns()) {
            TimeSeries values =
                    (column.equals(temperature) ? piece.column(column) : irradiance.apply(column)).withStamp(stamp);
            read.computeIfAbsent(column, first -> Stage.collecting(values)).accept(values);
        }
    }

    /** The plant under the columns, once the whole file is read. */
    PlantSimulation applyTo(PlantSimulation given) {
        PlantSimulation plant = dni == null ? given : given.withMeasuredDni(whole(dni));
        plant = dhi == null ? plant : plant.withMeasuredDhi(whole(dhi));
        if (temperature == null) {
            return plant;
        }
        return coefficient == null
                ? plant.withAirTemperature(whole(temperature))
                : plant.withAirTemperature(whole(temperature), coefficient);
    }

    /** The note that the file has measured light, if it has and none was asked for. */
    List<Notice> offer() {
        List<String> options = Stream.concat(
                        unreadLike(DNI).map(name -> "--dni-column " + name).stream(),
                        unreadLike(DHI).map(name -> "--dhi-column " + name).stream())
                .toList();
        return dni != null || dhi != null || options.isEmpty()
                ? List.of()
                : List.of(Notice.of(
                        "measured-light-offered",
                        "the GHI is split into beam and diffuse light by a model, but the file has columns for them",
                        "to use them, give {options}",
                        String.join(" ", options)));
    }

    /** The first such column, as a shell needs it written. */
    private Optional<String> unreadLike(Pattern light) {
        return unread.stream()
                .filter(name -> light.matcher(name).find()
                        && !NOT_MEASURED.matcher(name).find())
                .findFirst()
                .map(name -> name.matches("[\\w.-]+") ? name : '"' + name + '"');
    }

    private TimeSeries whole(String column) {
        return whole.computeIfAbsent(
                column, name -> Objects.requireNonNull(read.get(name)).finish());
    }
}
