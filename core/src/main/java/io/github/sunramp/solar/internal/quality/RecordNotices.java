package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.Notice;
import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.solar.internal.quality.Fault.Stretch;
import io.github.sunramp.solar.internal.quality.Thresholds.Sun;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts a record's findings into words. */
final class RecordNotices {
    private static final int NAMED = 3;
    private static final String SCREEN = "treat them as missing with `RecordCheck.screened`";
    private static final String SCREEN_IF_FALSE = "unless they are real, " + SCREEN;
    private static final String CHECK_CLOCK =
            "check the zone and summer time, the longitude, and whether a stamp marks an interval's start or end (`withStamp`)";

    private RecordNotices() {}

    static List<Notice> ofRecord(Findings found) {
        List<Notice> notices = new ArrayList<>();
        Quantity labelled = found.scan().quantity();
        found.mismatch().map(QuantityMismatch::notice).ifPresent(notices::add);
        List<ClockFit.Period> clock = found.clock();
        if (!clock.isEmpty()) {
            notices.add(clock(clock));
        }
        // A wrong clock explains a little light at night.
        found.nightLight()
                .filter(light -> found.use().isIrradiance(labelled) && (clock.isEmpty() || light.gross()))
                .ifPresent(light -> notices.add(light.notice()));
        if (notices.isEmpty() && found.use().isLevelIrradiance(labelled)) {
            brighterThanSun(found).ifPresent(notices::add);
        }
        // A sensor's name, such as CMP21, says nothing, and a series without a name is no user's column.
        if (labelled == Quantity.UNKNOWN
                && found.scan().first().unit().isEmpty()
                && found.use().quantity() == Quantity.UNKNOWN
                && found.scan().sun() != null
                && !found.scan().isCounter()
                && found.scan().logs().containsKey(Fault.TOO_BRIGHT)) {
            found.scan()
                    .first()
                    .name()
                    .ifPresent(name -> notices.add(Notice.of(
                            "quantity-unknown",
                            "the quantity of \"{column}\" is unknown, so values that sunlight cannot reach are not taken for faults",
                            "if it is irradiance, say so with `TimeSeries.withUnit` W/m2",
                            name)));
        }
        return notices;
    }

    static List<Notice> ofSamples(Findings found) {
        List<Notice> notices = new ArrayList<>();
        found.logs().forEach((fault, log) -> notices.add(samples(found, fault, log)));
        screeningMistakes(found).ifPresent(notices::add);
        return notices;
    }

    /** The gravest notice of gaps, if there is any. */
    static List<Notice> ofGaps(Findings found) {
        Coverage coverage = found.coverage();
        if (!coverage.isPoor()) {
            return gapOnRamp(found).or(() -> gapsInVariableSky(found)).stream().toList();
        }
        return List.of(Notice.of(
                "daylight-gaps",
                "{share:%} of the daylight is missing (gaps: {gaps}, the first at {first}), and gaps can hide the largest ramps",
                "fill short ones with `fillGaps`",
                1 - coverage.share(),
                coverage.gaps(),
                found.time(coverage.first())));
    }

    static List<Notice> ofOrigin(Findings found) {
        return found.scan().first().downscaledFrom().stream()
                .map(step -> Notice.of(
                        "downscaled-record",
                        "the record was downscaled from a step of {coarseStep}, so faster changes are modelled, not measured",
                        "",
                        step))
                .toList();
    }

    private static Optional<Notice> screeningMistakes(Findings found) {
        return found.scan()
                .screeningMistakes()
                .map(mistakes -> Notice.of(
                        "screened-too-early",
                        "samples from {first} on were screened before the record showed whether its clock is right and whether it"
                                + " is an energy counter, so {lost} sound ones were left out and {kept} suspect ones were kept",
                        "correct the clock or the column, and screen it again",
                        found.time(mistakes.first()),
                        mistakes.lost(),
                        mistakes.kept()));
    }

    private static Optional<Notice> gapOnRamp(Findings found) {
        return found.scan()
                .gapOnRamp()
                .map(gap -> Notice.of(
                        "gap-on-ramp",
                        "the record changes by {change:4} across a gap at {time}, which may hide the largest ramp",
                        "bridge it with `fillGaps` to get the least that this ramp can be",
                        gap.change(),
                        found.time(gap.from())));
    }

    private static Optional<Notice> gapsInVariableSky(Findings found) {
        return found.scan()
                .gapsInVariableSky()
                .map(gaps -> Notice.of(
                        "gaps-in-variable-sky",
                        "{share:%} of the record's variability lies next to gaps, most of all at {time}, so they can change its ramps",
                        "fill short ones with `fillGaps`",
                        gaps.share(),
                        found.time(gaps.worst())));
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
        return Optional.ofNullable(found.scan().sun())
                .filter(sun -> sun.overRare() > Sun.RARE_SHARE)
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
