package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.Notice;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts a record's findings into words. */
public final class RecordNotices {
    private static final int NAMED = 3;
    private static final String SCREEN = "treat them as missing with `RecordCheck.screened`";
    private static final String SCREEN_IF_FALSE = "unless they are real, " + SCREEN;
    private static final String CHECK_CLOCK =
            "check the zone and summer time, the longitude, and whether a stamp marks an interval's start or end (`withStamp`)";

    /** Real clouds put up to about this share of a day's light over BSRN's limit for extremely rare values. */
    private static final double OFTEN_OVER_RARE = 0.02;

    private RecordNotices() {}

    /** The notices of a record in a use, gravest first. */
    public static List<Notice> of(Findings found, Use use) {
        List<Notice> notices = new ArrayList<>();
        Optional<Notice> quantity = QuantityNotices.of(found, use);
        quantity.ifPresent(notices::add);
        List<ClockFit.Period> clock = found.clock(use);
        if (!clock.isEmpty()) {
            notices.add(clock(clock));
        }
        if (use.isIrradiance(found.quantity) && (clock.isEmpty() || found.hasMuchNightLight())) {
            found.nightLight().ifPresent(notices::add);
        }
        if (notices.isEmpty() && use.isLevelIrradiance(found.quantity)) {
            brighterThanSun(found).ifPresent(notices::add);
        }
        for (Map.Entry<Fault, StretchLog> entry : found.logs(use).entrySet()) {
            notices.add(samples(found, entry.getKey(), entry.getValue()));
        }
        screeningMistakes(found).ifPresent(notices::add);
        Coverage coverage = found.coverage(use);
        if (coverage.isPoor()) {
            notices.add(Notice.of(
                    "daylight-gaps",
                    "{share:%} of the daylight is missing (gaps: {gaps}, the first at {first}), and gaps can hide the largest ramps",
                    "fill short ones with `fillGaps`",
                    1 - coverage.share(),
                    coverage.gaps(),
                    found.time(coverage.first())));
        } else {
            steepHole(found).or(() -> restlessHoles(found)).ifPresent(notices::add);
        }
        found.first
                .downscaledFrom()
                .ifPresent(step -> notices.add(Notice.of(
                        "downscaled-record",
                        "the record was downscaled from a step of {coarseStep}, so faster changes are modelled, not measured",
                        "",
                        step)));
        return List.copyOf(notices);
    }

    private static Optional<Notice> screeningMistakes(Findings found) {
        return found.screeningMistakes.map(mistakes -> Notice.of(
                "screened-too-early",
                "samples from {first} on were screened before the record showed whether its clock is right and whether it"
                        + " is an energy counter, so {lost} sound ones were left out and {kept} suspect ones were kept",
                "correct the clock or the column, and screen it again",
                found.time(mistakes.first()),
                mistakes.lost(),
                mistakes.kept()));
    }

    private static Optional<Notice> steepHole(Findings found) {
        return found.steepHole.map(hole -> Notice.of(
                "gap-on-ramp",
                "the record changes by {change:4} across a gap at {time}, which may hide the largest ramp",
                "bridge it with `fillGaps` to get the least that this ramp can be",
                hole.change(),
                found.time(hole.from())));
    }

    private static Optional<Notice> restlessHoles(Findings found) {
        return found.restlessHoles.map(holes -> Notice.of(
                "gaps-in-variable-sky",
                "{share:%} of the record's variability lies next to gaps, most of all at {time}, so they can change its ramps",
                "fill short ones with `fillGaps`",
                holes.share(),
                found.time(holes.worst())));
    }

    private static Notice clock(List<ClockFit.Period> periods) {
        double late = periods.get(0).late();
        if (periods.size() == 1) {
            return Notice.of(
                    "clock-off",
                    "going by the sun, the stamps are about {minutes} minutes {direction}",
                    CHECK_CLOCK,
                    Math.round(Math.abs(late) / 60),
                    late > 0 ? "late" : "early");
        }
        ClockFit.Period next = periods.get(1);
        return Notice.of(
                "clock-jumps",
                "going by the sun, the stamps jump about {minutes} minutes {direction} by {time} (jumps: {jumps})",
                CHECK_CLOCK,
                Math.round(Math.abs(next.late() - late) / 60),
                next.late() > late ? "ahead" : "back",
                Instant.ofEpochSecond((long) next.since()).truncatedTo(ChronoUnit.HOURS),
                periods.size() - 1);
    }

    private static Optional<Notice> brighterThanSun(Findings found) {
        return Optional.ofNullable(found.sun)
                .filter(sun -> sun.overRare() > OFTEN_OVER_RARE)
                .map(sun -> Notice.of(
                        "brighter-than-sun",
                        "{share:%} of the daylight samples are brighter than the sun allows at their time, which makes false ramps on tilted modules",
                        "check the clock (summer time, or stamps at an interval's end), and that the sensor is level",
                        sun.overRare()));
    }

    private static Notice samples(Findings found, Fault fault, StretchLog log) {
        Stretch first = log.first().get(0);
        List<Instant> times = log.first().stream()
                .limit(NAMED)
                .map(stretch -> found.time(stretch.from()))
                .toList();
        String where = " at {times}" + (log.stretches() > NAMED ? " and later" : "") + " (samples: {count})";
        return switch (fault) {
            case MARKER ->
                Notice.of(
                        "marker-samples",
                        "a logger's marker such as {value:9} stands for a value" + where,
                        SCREEN,
                        first.value(),
                        times,
                        log.samples());
            case ABSURD, OVER_FULL_SUN, TOO_BRIGHT, TOO_BRIGHT_FOR_ANY_PLANE ->
                Notice.of(
                        "impossible-samples",
                        "the record has impossible values such as {value}" + where,
                        SCREEN,
                        first.value(),
                        times,
                        log.samples());
            case DROPOUT ->
                Notice.of(
                        "dropout-samples",
                        "the record drops out to values such as {value}" + where + ", which can set the largest ramp",
                        SCREEN_IF_FALSE,
                        first.value(),
                        times,
                        log.samples());
            case SPIKE ->
                Notice.of(
                        "spike-samples",
                        "the record spikes to values such as {value}" + where + ", which can set the largest ramp",
                        SCREEN_IF_FALSE,
                        first.value(),
                        times,
                        log.samples());
            case FROZEN ->
                Notice.of(
                        "frozen-samples",
                        "the record is frozen at {value} from {from} to {to} (stretches: {stretches}, samples: {count}), which hides its ramps",
                        SCREEN_IF_FALSE,
                        first.value(),
                        found.time(first.from()),
                        found.time(first.to() - 1),
                        log.stretches(),
                        log.samples());
        };
    }
}
