package io.github.sunramp.study.internal.storage;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.internal.quality.GapWalk;
import io.github.sunramp.solar.internal.quality.Thresholds.Daylight;
import io.github.sunramp.solar.internal.quality.Thresholds.Loss;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The counts of a record that need no battery: its producing steps in each period, and what its gaps cost it. */
public final class RecordSurvey {

    /** Limits of 1 to 100% a minute allow the rating in 1 to 100 minutes; far outside that, a unit has slipped. */
    private static final double FEWEST_MINUTES = 0.1;

    private static final double MOST_MINUTES = 900;

    /** A gap of this length may be a night with no rows, which only the record's end can tell. */
    private static final Duration SHORTEST_NIGHT = Duration.ofHours(3);

    /** Stands for the whole record where periods are not told apart. */
    private static final LocalDate ANY_PERIOD = LocalDate.MIN;

    private final StudyTerms terms;
    private final boolean peakIsFinal;
    private final SortedMap<LocalDate, Long> producing = new TreeMap<>();
    private final OutputCount steps;
    private final OutputCount bridgedSamples = new OutputCount(6);
    private final OutputCount cuts = new OutputCount(6);

    private final GapWalk walk = new GapWalk(this::noteGap);
    private final List<GapWalk.Gap> longGaps = new ArrayList<>();
    private long inOutages;
    private List<PeriodCover.Judged> judged = List.of();
    private Optional<Notice> joined = Optional.empty();
    private double peakKw;
    private double last = Double.NaN;
    private long bridged;
    private double[] levels = {};

    /** If the peak is not final, {@link #raisePeak} must come before any block that goes over it. */
    RecordSurvey(StudyTerms terms, double peakKw, boolean peakIsFinal) {
        this.terms = terms;
        this.peakIsFinal = peakIsFinal;

        // A tally for each day must be small.
        this.steps = new OutputCount(terms.period() == null ? 12 : 6);
        raisePeak(peakKw);
    }

    /** The number of present samples. */
    public long presentCount() {
        return walk.presentCount() - bridged;
    }

    void raisePeak(double kw) {
        if (kw > peakKw) {
            peakKw = kw;
            List.of(steps, bridgedSamples, cuts).forEach(count -> count.raiseThreshold(darkKw()));
        }
    }

    /** The largest power so far, and at least 0. */
    public double peakKw() {
        return peakKw;
    }

    boolean isOutput(double kw) {
        return kw > darkKw();
    }

    /** Takes the record's next stretch. */
    void add(Stretch stretch) {
        PowerBlocks block = stretch.block();
        int from = stretch.from();
        int to = stretch.to();
        LocalDate period = stretch.period();

        double[] plantKw = block.plantKw;
        levels = levels.length < to - from ? new double[plantKw.length] : levels;
        walk.add(plantKw, from, to, block.hasGaps());

        if (block.hasGaps()) {
            countBridged(block, from, to);
        }
        if (peakIsFinal) {
            producing.merge(period, countProducing(plantKw, from, to), Long::sum);
        } else {
            addSteps(plantKw, from, to, period);
        }

        last = plantKw[to - 1];
    }

    /**
     * Ends a record that began as the origin does, and refuses one that has no ramp.
     *
     * @param zone that of its days; it may cost a pass, so it is asked for only if it matters
     */
    void finish(TimeSeries origin, Supplier<ZoneId> zone) {
        if (walk.presentCount() == 0) {
            throw Grids.allMissing("the power", walk.count());
        }
        if (walk.presentCount() == walk.runCount()) {
            throw Refusals.of(
                    "no-two-values-in-a-row",
                    "the power has no two values in a row ({present} of {size} samples are present), so it has no ramp",
                    "give a longer record, or bridge longer gaps with `withMaxGap`",
                    presentCount(),
                    walk.count());
        }
        producing.putAll(steps.byPeriod());
        longGaps.stream()
                .filter(gap -> !gap.isAtAnEnd() && !PeriodCover.isNight(gap, origin, zone.get()))
                .forEach(this::countCut);
        List<GapWalk.Gap> outages = Stream.concat(longGaps.stream(), walk.gapAtEnd().stream())
                .filter(gap -> PeriodCover.isOutage(gap, terms.step()))
                .toList();
        inOutages = outages.stream().mapToLong(GapWalk.Gap::length).sum();
        PeriodCover cover = new PeriodCover(
                terms.period(), terms.period() == null ? ZoneOffset.UTC : zone.get(), origin, walk.count(), outages);
        judged = cover.judged(producing);
        joined = cover.notice(judged);
    }

    /** The periods with output, each with its steps that begin or end with output. */
    List<PeriodCover.Judged> periods() {
        return judged;
    }

    long producingSteps() {
        return producing.values().stream().mapToLong(Long::longValue).sum();
    }

    /** What is wrong with the record for any storage result. */
    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        long steps = producingSteps();
        long bridgedProducing = bridgedSamples.total();
        long cuts = this.cuts.total();
        double minutes = 60 * terms.stepHours() * peakKw / Math.min(terms.upKwPerStep(), terms.downKwPerStep());
        if (steps == 0) {
            notices.add(Notice.of(
                    "no-output",
                    "the plant has no output in this record",
                    "give its power in kW, positive when it produces"));
        } else if (minutes < FEWEST_MINUTES || minutes > MOST_MINUTES) {
            notices.add(Notice.of(
                    "limit-out-of-scale",
                    "the power peaks at {peak:4}, which the limit allows in {minutes:2} minutes",
                    "check that both are in kW, or convert the power with `times`",
                    peakKw,
                    minutes));
        }
        if (bridgedProducing > Loss.BRIDGED_SHARE * steps) {
            notices.add(Notice.of(
                    "storage-gaps-bridged",
                    "{bridged} of {producing} samples with output were bridged by straight lines, which hide ramps, so the"
                            + " need for storage may be understated",
                    "size it on a record with fewer gaps",
                    bridgedProducing,
                    steps));
        }
        if (cuts > 0) {
            notices.add(Notice.of(
                    "storage-gaps-cut-record",
                    "gaps of over {maxGap} steps cut the record while the plant produces ({gaps} of them), and ramps across"
                            + " them are not seen",
                    "bridge longer gaps with `withMaxGap`",
                    terms.maxGap(),
                    cuts));
        } else if (inOutages > walk.count() / 2) {
            notices.add(Notice.of(
                    "storage-few-samples",
                    "the result rests on only {samples} of {size} samples",
                    "give a record with fewer missing days",
                    walk.presentCount(),
                    walk.count()));
        }
        joined.ifPresent(notices::add);
        return notices;
    }

    private double darkKw() {
        return Daylight.OUTPUT_SHARE * peakKw;
    }

    private long countProducing(double[] plantKw, int from, int to) {
        double dark = darkKw();
        double before = last;
        int count = 0;
        for (int i = from; i < to; i++) {
            double kw = plantKw[i];
            if ((kw > dark || before > dark) && !Double.isNaN(kw + before)) {
                count++;
            }
            before = kw;
        }
        return count;
    }

    /** A step's level is that of its higher end. */
    private void addSteps(double[] plantKw, int from, int to, LocalDate period) {
        double before = last;
        for (int i = from; i < to; i++) {
            levels[i - from] = Math.max(before, plantKw[i]);
            before = plantKw[i];
        }
        steps.add(period, levels, to - from);
    }

    private void countCut(GapWalk.Gap gap) {

        cuts.add(ANY_PERIOD, new double[] {gap.brighterSide()}, 1);
    }

    private void noteGap(GapWalk.Gap gap) {
        if (terms.step().multipliedBy(gap.length()).compareTo(SHORTEST_NIGHT) < 0) {
            countCut(gap);
        } else {
            longGaps.add(gap);
        }
    }

    private void countBridged(PowerBlocks block, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            if (!Double.isNaN(block.plantKw[i]) && block.isMissing(i)) {
                levels[count++] = block.plantKw[i];
            }
        }
        bridged += count;
        bridgedSamples.add(ANY_PERIOD, levels, count);
    }
}
