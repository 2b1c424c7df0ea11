package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.FriendAccess;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.solar.RecordCheck;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one pass over a record found, whatever the record is used as. Small, and never changed after the pass. */
public final class Findings {
    /** The findings behind a check. */
    public static final FriendAccess<RecordCheck, Findings> OF_CHECK = new FriendAccess<>();

    /** The record's first sample, with its grid and labels. */
    final TimeSeries first;

    final long count;
    final Quantity quantity;
    final double peak;
    final double highestJump;
    final double trough;
    final boolean hasCourse;
    final boolean counter;
    final Optional<SteepHoles.Hole> steepHole;
    final Optional<RestlessHoles.Finding> restlessHoles;
    final SunScan.@Nullable Result sun;
    final Optional<Screen.Mistakes> screeningMistakes;
    private final Coverage coverage;
    private final Map<Fault, StretchLog> logs;

    Findings(
            TimeSeries first,
            long count,
            Levels levels,
            double highestJump,
            boolean counter,
            Coverage coverage,
            Optional<SteepHoles.Hole> steepHole,
            Optional<RestlessHoles.Finding> restlessHoles,
            Map<Fault, StretchLog> logs,
            SunScan.@Nullable Result sun,
            Optional<Screen.Mistakes> screeningMistakes) {
        this.first = first;
        this.count = count;
        this.quantity = Quantity.of(first);
        this.peak = levels.overallPeak();
        this.highestJump = highestJump;
        this.trough = levels.trough();
        this.hasCourse = levels.hasCourse();
        this.counter = counter;
        this.coverage = coverage;
        this.steepHole = steepHole;
        this.restlessHoles = restlessHoles;
        this.logs = logs;
        this.sun = sun;
        this.screeningMistakes = screeningMistakes;
    }

    /** The share of the daylight that has samples; NaN if the record spans none. */
    public double daylightCoverage(Use use) {
        return coverage(use).share();
    }

    /** The suspect stretches in order of time, at most a thousand of each fault. */
    public List<Stretch> stretches(Use use) {
        return logs(use).values().stream()
                .flatMap(log -> log.first().stream())
                .sorted(Comparator.comparingLong(Stretch::from))
                .toList();
    }

    /** The stamp of a sample. */
    public Instant time(long index) {
        return first.start().plus(first.step().multipliedBy(index));
    }

    /** The warning of light while the sun is down, if there is a site and such light. */
    Optional<Notice> nightLight() {
        return nightFinding().map(NightLight.Finding::notice);
    }

    boolean hasMuchNightLight() {
        return nightFinding().filter(NightLight.Finding::gross).isPresent();
    }

    /** Refuses irradiance with much light at night that a slip in the site or zone explains: both cannot be right. */
    public static RecordCheck requireSite(RecordCheck check) {
        OF_CHECK.of(check).requireSite();
        return check;
    }

    /** These findings, unless a slip in the site or zone explains much light at night. */
    public Findings requireSite() {
        if (nightFinding().filter(found -> found.gross() && found.explained()).isPresent()) {
            throw Refusals.of(nightLight().orElseThrow());
        }
        return this;
    }

    Map<Fault, StretchLog> logs(Use use) {
        Map<Fault, StretchLog> relevant = new EnumMap<>(logs);
        Set<Fault> faults = use.faults(quantity, sun != null && clock(use).isEmpty(), counter);
        relevant.keySet().retainAll(faults);
        return relevant;
    }

    List<ClockFit.Period> clock(Use use) {
        if (sun == null || counter || quantity == Quantity.OTHER) {
            return List.of();
        }
        return use.isLevelIrradiance(quantity) ? sun.levelClock() : sun.clock();
    }

    /** Where the sun stays low, or is low at a cut, the record's own light has to say what daylight is. */
    Coverage coverage(Use use) {
        boolean bySun = sun != null && clock(use).isEmpty() && first.step().compareTo(Duration.ofHours(3)) <= 0;
        if (sun == null || !bySun || Double.isNaN(sun.coverage().share())) {
            return coverage;
        }
        return coverage.cut() && coverage.isPoor() && !sun.coverage().isPoor() ? coverage : sun.coverage();
    }

    private Optional<NightLight.Finding> nightFinding() {
        return sun == null ? Optional.empty() : sun.nightLight();
    }
}
