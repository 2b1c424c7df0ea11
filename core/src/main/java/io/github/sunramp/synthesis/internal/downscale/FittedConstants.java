package io.github.sunramp.synthesis.internal.downscale;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;

/** All the fitted numbers of the model, and their form as text. Immutable. */
public record FittedConstants(StageConstants minutes, StageConstants seconds) {
    FittedConstants(Function<RefinementStage, StageConstants> each) {
        this(each.apply(RefinementStage.MINUTES), each.apply(RefinementStage.SECONDS));
    }

    /** Those that come with the library. */
    public static FittedConstants shipped() {
        try (InputStream in = FittedConstants.class.getResourceAsStream("constants.txt")) {
            return parse(new String(
                    Objects.requireNonNull(in, "the resource constants.txt").readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Round numbers that know no record. */
    public static FittedConstants neutral() {
        return new FittedConstants(StageConstants::neutral);
    }

    private static FittedConstants parse(String text) {
        Iterator<double[]> rows = text.lines()
                .map(line -> Arrays.stream(line.split(" "))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .iterator();
        return new FittedConstants(stage -> new StageConstants(rows.next(), rows.next(), rows.next(), rows.next()));
    }

    StageConstants of(RefinementStage stage) {
        return stage == RefinementStage.MINUTES ? minutes : seconds;
    }

    /** One table a line: its name, then its numbers. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (RefinementStage stage : RefinementStage.values()) {
            StageConstants numbers = of(stage);
            append(text, stage, "quantiles", numbers.quantiles());
            append(text, stage, "activities", numbers.activities());
            append(text, stage, "weights", numbers.weights());
            append(text, stage, "texture", numbers.texture());
        }
        return text.toString();
    }

    private static void append(StringBuilder text, RefinementStage stage, String name, double[] table) {
        text.append(stage.name().toLowerCase(Locale.ROOT)).append('.').append(name);
        for (double value : table) {
            text.append(String.format(Locale.ROOT, " %.3f", value));
        }
        text.append('\n');
    }
}
