package io.github.sunramp.cli;

import io.github.sunramp.study.RampLimit;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * A rule as {@code --limit} takes it, such as {@code 10m:30MW:up}.
 *
 * @param amount in percent of the rating, or else in kW
 * @param direction null if it names none
 */
record WrittenRule(
        Duration window,
        double amount,
        boolean inPercent,
        @Nullable Direction direction) {
    private static final Pattern RULE = Pattern.compile(
            "([^:]+):\\s*(\\d+\\.?\\d*|\\.\\d+)\\s*(%|kw|mw)\\s*(?::\\s*(up|down|both))?", Pattern.CASE_INSENSITIVE);

    /** The ramps that a rule limits. */
    enum Direction {
        BOTH,
        UP,
        DOWN;

        static final Map<String, Direction> WORDS = Map.of("both", BOTH, "up", UP, "down", DOWN);

        RampLimit applyTo(RampLimit bothWays) {
            return this == BOTH ? bothWays : this == UP ? bothWays.upOnly() : bothWays.downOnly();
        }
    }

    static final class Reader implements CommandLine.ITypeConverter<WrittenRule> {
        @Override
        public WrittenRule convert(String text) {
            Matcher match = RULE.matcher(text.strip());
            if (!match.matches()) {
                throw new CommandLine.TypeConversionException("'" + text
                        + "' is not a rule; write a window and an amount in %, kW or MW, as in 60s:10%, 10m:30MW:up or"
                        + " 2s:500kW");
            }
            String unit = match.group(3).toLowerCase(Locale.ROOT);
            return new WrittenRule(
                    Spellings.duration(match.group(1)),
                    new BigDecimal(match.group(2))
                            .movePointRight(unit.equals("mw") ? 3 : 0)
                            .doubleValue(),
                    unit.equals("%"),
                    match.group(4) == null ? null : Spellings.choice("--limit", match.group(4), Direction.WORDS));
        }
    }

    static double rating(@Nullable Double capacityKw) {
        if (capacityKw == null) {
            throw new IllegalArgumentException("a limit in percent needs the plant's rating; give --capacity-kw");
        }
        return capacityKw;
    }

    WrittenRule times(double factor) {
        return new WrittenRule(window, amount * factor, inPercent, direction);
    }

    RampLimit limit(@Nullable Double capacityKw, Direction usual) {
        RampLimit bothWays = inPercent
                ? RampLimit.ofPercentWithin(amount, rating(capacityKw), window)
                : RampLimit.ofKwWithin(amount, window);
        return (direction == null ? usual : direction).applyTo(bothWays);
    }
}
