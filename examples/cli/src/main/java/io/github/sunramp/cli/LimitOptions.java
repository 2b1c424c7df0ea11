package io.github.sunramp.cli;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageStudy;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the grid allows the plant, and how that is judged. */
final class LimitOptions {
    private static final Map<String, ChronoUnit> PERIODS =
            Map.of("day", ChronoUnit.DAYS, "week", ChronoUnit.WEEKS, "month", ChronoUnit.MONTHS);

    @StandsFor(value = "ofPercentWithin", as = "--limit 60s:AMOUNT, such as --limit 60s:10%")
    @Option(
            names = "--limit",
            paramLabel = "WINDOW:AMOUNT[:up|down]",
            converter = WrittenRule.Reader.class,
            description = "A rule such as 60s:10%%, 10m:30MW:up or 2s:500kW. Repeat it for several.")
    List<WrittenRule> rules = new ArrayList<>();

    @Option(
            names = "--limit-percent-per-minute",
            paramLabel = "R",
            description = "In place of --limit: a limit from each sample to the next, in percent of the rating.")
    @Nullable
    Double percentPerMinute;

    @Option(
            names = "--limit-reading",
            paramLabel = "range|ends",
            description = "Compare a sample with all of its window, or with the first alone (default range).")
    String reading = "range";

    @Option(
            names = "--ramps",
            paramLabel = "both|down|up",
            description = "Which ramps are limited, where a rule does not say (default both).")
    String ramps = "both";

    @StandsFor("withExportCapKw")
    @Option(names = "--export-cap-kw", paramLabel = "P", description = "The most that the grid takes.")
    @Nullable
    Double exportCapKw;

    @Option(
            names = "--compliance-period",
            paramLabel = "day|week|month",
            description = "Judge each period apart; the worst one counts.")
    @Nullable
    String period;

    @Option(names = "--week-start", paramLabel = "DAY", description = "The first day of such a week (default monday).")
    @Nullable
    String weekStart;

    @Option(
            names = "--look-ahead",
            paramLabel = "DURATION",
            description = "Curtail ahead of a fall, with perfect foresight unless there is a --forecast.")
    Duration lookAhead = Duration.ZERO;

    @Mixin
    ForecastOptions forecast;

    /** Whether a rule was given. */
    boolean isGiven() {
        return !rules.isEmpty() || percentPerMinute != null;
    }

    /** Whether there is more to the limit than a percentage a minute. */
    boolean isContract() {
        return !rules.isEmpty() || exportCapKw != null || period != null || !lookAhead.isZero();
    }

    /** Whether any rule is in percent, and so needs a rating. */
    boolean needsRating() {
        return percentPerMinute != null || rules.stream().anyMatch(WrittenRule::inPercent);
    }

    /** Whether every rule is in percent, and so means the same for any rating. */
    boolean isAllInPercent() {
        return rules.stream().allMatch(WrittenRule::inPercent);
    }

    /** The period that is judged apart, if there is one. */
    Optional<ChronoUnit> periodUnit() {
        return Optional.ofNullable(period).map(word -> Spellings.choice("--compliance-period", word, PERIODS));
    }

    /** The study, with days cut at night. It refuses bad options, so call it before any long work. */
    StorageStudy study(@Nullable Double capacityKw) {
        return study(limit(capacityKw), capacityKw);
    }

    /** The study with the input's site, and its days cut in the zone that was asked for, if any. */
    StorageStudy study(@Nullable Double capacityKw, Input input) {
        return study(capacityKw, input, 1);
    }

    /** The study of an input, with each rule allowing so many times its amount. */
    StorageStudy study(@Nullable Double capacityKw, Input input, double factor) {
        StorageStudy study = study(limit(capacityKw).times(factor), capacityKw);
        Optional<TimeSeries> forecastKw = forecast.kwFor(input);
        study = forecastKw.isEmpty() ? study : study.withLookAhead(lookAhead, forecastKw.get());
        study = input.site().map(study::withSite).orElse(study);
        return input.zone().map(study::withZone).orElse(study);
    }

    private StorageStudy study(RampLimit written, @Nullable Double capacityKw) {
        RampLimit limit =
                Spellings.choice("--limit-reading", reading, Map.of("range", written, "ends", written.byEnds()));
        StorageStudy study = StorageStudy.of(exportCapKw == null ? limit : limit.withExportCapKw(exportCapKw))
                .withLookAhead(lookAhead);
        study = capacityKw == null ? study : study.withCapacityKw(capacityKw);
        forecast.check(lookAhead);
        ChronoUnit unit = periodUnit().orElse(null);
        if (weekStart != null && unit != ChronoUnit.WEEKS) {
            throw new IllegalArgumentException("--week-start has no effect alone; give --compliance-period week");
        }
        study = weekStart == null ? study : study.withWeekStart(day(weekStart));
        return unit == null ? study : study.withCompliancePeriod(unit);
    }

    /** A day by its English name, or the first three letters of that. */
    private static DayOfWeek day(String word) {
        Map<String, DayOfWeek> days = new HashMap<>();
        for (DayOfWeek day : DayOfWeek.values()) {
            String name = day.name().toLowerCase(Locale.ROOT);
            days.put(word.length() == 3 ? name.substring(0, 3) : name, day);
        }
        return Spellings.choice("--week-start", word, days);
    }

    private RampLimit limit(@Nullable Double capacityKw) {
        WrittenRule.Direction usual = Spellings.choice("--ramps", ramps, WrittenRule.Direction.WORDS);
        if (percentPerMinute == null) {
            return rules.stream()
                    .map(rule -> rule.limit(capacityKw, usual))
                    .reduce(RampLimit::and)
                    .orElseThrow(
                            () -> new IllegalArgumentException(
                                    "there is no ramp limit; give one, as in --limit-percent-per-minute 10 or --limit 60s:10%"));
        }
        if (!rules.isEmpty()) {
            throw new IllegalArgumentException(
                    "--limit takes the place of --limit-percent-per-minute; give only one of them");
        }
        return usual.applyTo(RampLimit.ofPercentPerMinute(percentPerMinute, WrittenRule.rating(capacityKw)));
    }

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
                "([^:]+):\\s*(\\d+\\.?\\d*|\\.\\d+)\\s*(%|kw|mw)\\s*(?::\\s*(up|down|both))?",
                Pattern.CASE_INSENSITIVE);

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

        RampLimit limit(@Nullable Double capacityKw, Direction usual) {
            RampLimit bothWays = inPercent
                    ? RampLimit.ofPercentWithin(amount, rating(capacityKw), window)
                    : RampLimit.ofKwWithin(amount, window);
            return (direction == null ? usual : direction).applyTo(bothWays);
        }
    }
}
