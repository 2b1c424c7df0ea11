package io.github.sunramp.study.internal.storage;

import io.github.sunramp.Notice;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How much of each period a record covers, and which periods are therefore judged together. Two cloudy days are far
 * harder to pass than the week around them, so a period that is covered by under half joins its neighbour.
 */
final class PeriodCover {
    private static final double ENOUGH = 0.5;

    private final @Nullable Periods periods;
    private final double stepHours;
    private final Map<LocalDate, Long> samples = new HashMap<>();
    private final Map<LocalDate, Integer> daysWithValues = new HashMap<>();
    private LocalDate lastDayWithValues = LocalDate.MAX;

    /**
     * One period, or several that are judged as one.
     *
     * @param name the first day of the member that the record covers best
     * @param members the first day of each
     */
    record Judged(LocalDate name, List<LocalDate> members, long producingSteps) {}

    PeriodCover(StudyTerms terms) {
        periods = terms.period();
        stepHours = terms.stepHours();
    }

    void add(Stretch stretch, boolean hasValues) {
        samples.merge(stretch.period(), (long) stretch.to() - stretch.from(), Long::sum);
        if (hasValues && !stretch.day().equals(lastDayWithValues)) {
            lastDayWithValues = stretch.day();
            daysWithValues.merge(stretch.period(), 1, Integer::sum);
        }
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

    /** A night with no rows is covered, as it lies within the record and on a day with values. */
    private double share(LocalDate period) {
        if (periods == null) {
            return 1;
        }
        double days = (double) ChronoUnit.DAYS.between(period, periods.after(period));
        return Math.min(samples.getOrDefault(period, 0L) * stepHours / 24, daysWithValues.getOrDefault(period, 0))
                / days;
    }

    private boolean touch(@Nullable LocalDate earlier, @Nullable LocalDate later) {
        return periods != null && earlier != null && periods.after(earlier).equals(later);
    }
}
