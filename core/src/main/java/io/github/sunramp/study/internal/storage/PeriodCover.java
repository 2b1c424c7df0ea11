package io.github.sunramp.study.internal.storage;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.internal.quality.GapWalk;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * How much of each period a record covers, and which periods are therefore judged together. Two cloudy days are far
 * harder to pass than the week around them, so a period that is covered by under half joins its neighbour.
 */
final class PeriodCover {
    private static final double ENOUGH = 0.5;

    /** A night may have no rows, so a gap counts only from this far within it. */
    private static final Duration NIGHT = Duration.ofHours(12);

    private final @Nullable Periods periods;
    private final ZoneId zone;
    private final Span record;
    private final List<Span> outages = new ArrayList<>();

    private record Span(Instant from, Instant to) {
        double secondsWithin(Span other) {
            Instant first = from.isAfter(other.from) ? from : other.from;
            Instant last = to.isBefore(other.to) ? to : other.to;
            return Math.max(0, Grids.seconds(Duration.between(first, last)));
        }
    }

    /**
     * One period, or several that are judged as one.
     *
     * @param name the first day of the member that the record covers best
     * @param members the first day of each
     */
    record Judged(LocalDate name, List<LocalDate> members, long producingSteps) {}

    /** For a record of so many samples that begins as the origin does, given its {@linkplain #isOutage outages}. */
    PeriodCover(@Nullable Periods periods, ZoneId zone, TimeSeries origin, long samples, List<GapWalk.Gap> gaps) {
        this.periods = periods;
        this.zone = zone;
        Instant start = Grids.centre(origin, 0).minus(origin.step().dividedBy(2));
        LongFunction<Instant> time = index -> start.plus(origin.step().multipliedBy(index));
        record = new Span(start, time.apply(samples));
        for (GapWalk.Gap gap : gaps) {
            outages.add(new Span(
                    gap.from() == 0 ? start : time.apply(gap.from()).plus(NIGHT),
                    gap.to() == samples ? record.to() : time.apply(gap.to()).minus(NIGHT)));
        }
    }

    /** Whether a gap holds a midnight and is no outage. A logger that sleeps at night leaves such gaps. */
    static boolean isNight(GapWalk.Gap gap, TimeSeries origin, ZoneId zone) {
        LongFunction<LocalDate> day =
                index -> LocalDate.ofInstant(origin.start().plus(origin.step().multipliedBy(index)), zone);
        return !isOutage(gap, origin.step()) && day.apply(gap.from() - 1).isBefore(day.apply(gap.to()));
    }

    /** Whether a gap is longer than any night. */
    static boolean isOutage(GapWalk.Gap gap, Duration step) {
        return step.multipliedBy(gap.length()).compareTo(NIGHT.multipliedBy(2)) > 0;
    }

    /** The periods with output, in order, with the thin ones joined. */
    List<Judged> judged(SortedMap<LocalDate, Long> producing) {
        NavigableMap<LocalDate, Long> withOutput = new TreeMap<>(producing);
        withOutput.values().removeIf(steps -> steps == 0);
        List<List<LocalDate>> groups = new ArrayList<>();
        double covered = 0;
        for (LocalDate period : withOutput.keySet()) {
            boolean fillsLast = !groups.isEmpty() && covered < ENOUGH;
            // Before an outage, the nearer neighbour is the earlier one.
            boolean endsRun = share(period) < ENOUGH
                    && touch(withOutput.lowerKey(period), period)
                    && !touch(period, withOutput.higherKey(period));
            if (!fillsLast && !endsRun) {
                groups.add(new ArrayList<>());
                covered = 0;
            }
            groups.get(groups.size() - 1).add(period);
            covered += share(period);
        }
        if (covered < ENOUGH && groups.size() > 1) {
            List<LocalDate> last = groups.remove(groups.size() - 1);
            groups.get(groups.size() - 1).addAll(last);
        }
        return groups.stream()
                .map(members -> new Judged(
                        Collections.max(members, Comparator.comparingDouble(this::share)),
                        members,
                        members.stream()
                                .mapToLong(member -> withOutput.getOrDefault(member, 0L))
                                .sum()))
                .toList();
    }

    /** Tells of the periods that joined another. */
    Optional<Notice> notice(List<Judged> judged) {
        List<LocalDate> joined = judged.stream()
                .flatMap(group -> group.members().stream().filter(member -> !member.equals(group.name())))
                .toList();
        return periods == null || joined.isEmpty()
                ? Optional.empty()
                : Optional.of(Notice.of(
                        "period-joined",
                        "a {period} that the record covers by under half is judged with its neighbour: here, from {firstDays}",
                        "",
                        periods.noun(),
                        joined));
    }

    private double share(LocalDate firstDay) {
        if (periods == null) {
            return 1;
        }
        Span period = new Span(
                firstDay.atStartOfDay(zone).toInstant(),
                periods.after(firstDay).atStartOfDay(zone).toInstant());
        double missing = outages.stream().mapToDouble(period::secondsWithin).sum();
        return (record.secondsWithin(period) - missing) / period.secondsWithin(period);
    }

    private boolean touch(@Nullable LocalDate earlier, @Nullable LocalDate later) {
        return periods != null && earlier != null && periods.after(earlier).equals(later);
    }
}
