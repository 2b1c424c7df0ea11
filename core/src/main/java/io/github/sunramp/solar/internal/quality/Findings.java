package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.FriendAccess;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.quality.Thresholds.Step;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is wrong with a record in one use, as typed facts. The library acts on these, and never on a notice's code. */
public record Findings(RecordScan.Result scan, IntendedUse use) {
    /** The way from a check to its findings. */
    public static final FriendAccess<RecordCheck, Findings> OF_CHECK = new FriendAccess<>();

    /** The findings behind a check. */
    public static Findings of(RecordCheck check) {
        return OF_CHECK.of(check);
    }

    /** The findings of a whole series. */
    public static Findings of(TimeSeries series, @Nullable Site site, IntendedUse use) {
        return new Findings(RecordScan.of(series, site), use);
    }

    /** Refuses irradiance with much light at night that a slip in the site or zone explains: both cannot be right. */
    public void requireSite() {
        nightLight().filter(light -> light.gross() && light.explained()).ifPresent(light -> {
            throw Refusals.of(light.notice());
        });
    }

    /** Every notice, gravest first. */
    public List<Notice> notices() {
        return Notices.join(recordNotices(), sampleNotices(), RecordNotices.ofGaps(this), RecordNotices.ofOrigin(this));
    }

    /** The notices that no screening or filling answers: of the quantity, the clock and the site. */
    public List<Notice> recordNotices() {
        return RecordNotices.ofRecord(this);
    }

    /** The notices of the samples that screening leaves out. */
    public List<Notice> sampleNotices() {
        return RecordNotices.ofSamples(this);
    }

    /** How the record differs from the quantity or the unit that it is used as, if it does. */
    public Optional<QuantityMismatch> mismatch() {
        return QuantityMismatch.of(this);
    }

    /** How late the stamps are, if they are off by one amount throughout; negative if they are early. */
    public Optional<Duration> clockError() {
        List<ClockFit.Period> clock = clock();
        return clock.size() == 1
                ? Optional.of(Duration.ofSeconds(Math.round(clock.get(0).late())))
                : Optional.empty();
    }

    /** The share of the daylight that has samples; NaN if the record spans none. */
    public double daylightCoverage() {
        return coverage().share();
    }

    /** The suspect stretches in order of time, at most a thousand of each fault. */
    public List<Fault.Stretch> stretches() {
        return logs().values().stream()
                .flatMap(log -> log.first().stream())
                .sorted(Comparator.comparingLong(Fault.Stretch::from))
                .toList();
    }

    /** The stamp of a sample. */
    public Instant time(long index) {
        return scan.first().start().plus(scan.first().step().multipliedBy(index));
    }

    /** The stretches of each fault that counts in this use. */
    Map<Fault, StretchLog> logs() {
        Map<Fault, StretchLog> relevant = new EnumMap<>(scan.logs());
        boolean bySun = scan.sun() != null && clock().isEmpty();
        relevant.keySet().retainAll(use.faults(scan.quantity(), bySun, scan.isCounter()));
        return relevant;
    }

    /** The periods of a clock that is off or jumps; none if it is right, or the sun cannot tell. */
    List<ClockFit.Period> clock() {
        SunScan.Result sun = scan.sun();
        if (sun == null || scan.isCounter() || scan.quantity() == Quantity.OTHER) {
            return List.of();
        }
        return use.isLevelIrradiance(scan.quantity()) ? sun.levelClock() : sun.clock();
    }

    /** Where the sun stays low, or is low at a cut, the record's own light has to say what daylight is. */
    Coverage coverage() {
        SunScan.Result sun = scan.sun();
        Coverage byLight = scan.coverage();
        boolean sunTells = clock().isEmpty() && Grids.seconds(scan.first().step()) <= Step.TIME_OF_DAY;
        if (sun == null || !sunTells || Double.isNaN(sun.coverage().share())) {
            return byLight;
        }
        return byLight.cut() && byLight.isPoor() && !sun.coverage().isPoor() ? byLight : sun.coverage();
    }

    /** Light while the sun is down, if there is a site and such light. */
    Optional<NightLight.Finding> nightLight() {
        return Optional.ofNullable(scan.sun()).flatMap(SunScan.Result::nightLight);
    }
}
