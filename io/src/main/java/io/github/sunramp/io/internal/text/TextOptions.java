package io.github.sunramp.io.internal.text;

import io.github.sunramp.internal.Refusals;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the caller has settled about a file's text; null leaves a matter to the reader. */
public record TextOptions(
        @Nullable Charset charset,
        @Nullable Character separator,
        @Nullable Character decimalMark) {
    /** Leaves everything to the file. */
    public static final TextOptions OPEN = new TextOptions(null, null, null);

    /** These options with an encoding. */
    public TextOptions withCharset(Charset named) {
        return new TextOptions(Objects.requireNonNull(named, "charset"), separator, decimalMark);
    }

    /** These options with a separator, which must be no part of a number or a word. */
    public TextOptions withSeparator(char mark) {
        if (mark > '~' || Character.isLetterOrDigit(mark) || "\"\r\n.+-".indexOf(mark) >= 0) {
            throw Refusals.of(
                    "separator-invalid",
                    "the separator is '{separator}'",
                    "give one such as ',', ';', '|', a tab or a space",
                    mark);
        }
        return new TextOptions(charset, mark, decimalMark);
    }

    /** These options with a point or a comma as the decimal mark. */
    public TextOptions withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw Refusals.of("decimal-mark-invalid", "the decimal mark is '{mark}'", "give '.' or ','", mark);
        }
        return new TextOptions(charset, separator, mark);
    }
}
