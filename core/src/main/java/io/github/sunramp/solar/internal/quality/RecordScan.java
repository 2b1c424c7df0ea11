package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Feeds;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.series.internal.SeriesMemo;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.quality.Thresholds.Bsrn;
import io.github.sunramp.solar.internal.quality.Thresholds.Step;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one pass over a record: every rule sees each span in turn. Not thread-safe. */
public final class RecordScan implements Feed<TimeSeries, RecordScan.Result> {
    /**
     * What the pass found, whatever the record is used as. Small, and never changed after the pass.
     *
     * @param first the record's first sample, with its grid and labels
     * @param highestJump the greatest value to which the record jumps without being suspect
     * @param coverage by the record's own light
     * @param sun null without a site
     */
    public record Result(
            TimeSeries first,
            long count,
            Quantity quantity,
            double peak,
            double trough,
            double highestJump,
            boolean hasCourse,
            boolean isCounter,
            Coverage coverage,
            Optional<GapsOnRamps.Finding> gapOnRamp,
            Optional<GapsInVariableSky.Finding> gapsInVariableSky,
            Map<Fault, StretchLog> logs,
            SunScan.@Nullable Result sun,
            Optional<Screen.Mistakes> screeningMistakes) {}

    /** Where screened spans go, and which faults they lose by what a pass has seen so far. */
    private record Screening(Consumer<? super TimeSeries> sink, Function<RecordScan, Screen.Outlook> outlook) {}

    private record MemoKey(Optional<Site> site) {}

    private final TimeSeries first;
    private final Quantity quantity;
    private final @Nullable Screen screen;
    private final Function<RecordScan, Screen.Outlook> outlook;
    private final Map<Fault, StretchLog> logs = new EnumMap<>(Fault.class);
    private final Levels levels;
    private final Window window;
    private final JumpScan jumps;
    private final FrozenScan frozen;
    private final CounterScan counter;
    private final CoverageByLight byLight;
    private final GapsOnRamps onRamps = new GapsOnRamps();
    private final GapsInVariableSky inVariableSky;
    private final GapWalk gaps;
    private final @Nullable SunScan sun;

    private RecordScan(TimeSeries start, @Nullable Site site, @Nullable Screening screening) {
        // A copy, since a slice would hold on to the whole of a page of values.
        this.first = labelled(start, 0, start.value(0));
        this.quantity = Quantity.of(start);
        this.screen = screening == null
                ? null
                : new Screen((values, index) -> screening.sink().accept(labelled(first, index, values)));
        this.outlook = screening == null ? scan -> Screen.Outlook.certain(Set.of()) : screening.outlook();
        this.levels = new Levels(quantity, Quantity.isSunDriven(start));
        this.window = new Window(Grids.seconds(start.step()), logs);
        this.jumps = new JumpScan(window, levels, quantity);
        this.frozen = new FrozenScan(window, levels, quantity);
        this.counter = new CounterScan(window);
        this.byLight = new CoverageByLight(window, levels, Grids.epochSeconds(start.start()));
        this.sun = site == null ? null : new SunScan(site, start, window, levels, quantity);
        this.inVariableSky = new GapsInVariableSky(window, levels);
        this.gaps = new GapWalk(this::gap);
    }

    /** Checks a record that arrives in pieces. */
    public static Feed<TimeSeries, Result> feed(@Nullable Site site) {
        return feed(site, null);
    }

    /** Checks a record that arrives in pieces, and hands it on without its bad samples. */
    public static Feed<TimeSeries, Result> screening(
            @Nullable Site site, IntendedUse use, Consumer<? super TimeSeries> sink) {
        return feed(site, new Screening(sink, scan -> scan.outlook(use)));
    }

    /** A whole series without its bad samples: a feed of one piece, which knows from the start which faults count. */
    public static TimeSeries screened(TimeSeries series, @Nullable Site site, IntendedUse use) {
        Set<Fault> faults = Findings.of(series, site, use).logs().keySet();
        if (faults.isEmpty()) {
            return series;
        }
        Heap.require("the screened record", (long) series.size() * Double.BYTES);
        TimeSeries.Builder kept =
                TimeSeries.builder(series.start(), series.step()).stamp(series.stamp());
        whole(series, feed(site, new Screening(kept::add, scan -> Screen.Outlook.certain(faults))));
        return kept.build();
    }

    /** The scan of a whole series, which is kept with it. */
    public static Result of(TimeSeries series, @Nullable Site site) {
        return SeriesMemo.get(
                series, new MemoKey(Optional.ofNullable(site)), Result.class, () -> whole(series, feed(site)));
    }

    private static Feed<TimeSeries, Result> feed(@Nullable Site site, @Nullable Screening screening) {
        return Feeds.inOrder(order -> new RecordScan(order.first(), site, screening));
    }

    private static Result whole(TimeSeries series, Feed<TimeSeries, Result> feed) {
        feed.accept(series);
        return feed.finish();
    }

    @Override
    public void accept(TimeSeries piece) {
        for (int done = 0; done < piece.size(); ) {
            done = window.take(piece, done);
            if (window.isFull()) {
                judge();
                if (screen != null) {
                    screen.add(window, outlook.apply(this));
                }
                window.advance();
            }
        }
    }

    @Override
    public Result finish() {
        window.to = window.filled;
        judge();
        gaps.gapAtEnd().ifPresent(this::gap);
        SunScan.Result bySun = sun == null ? null : sun.finish();
        return new Result(
                first,
                gaps.count(),
                quantity,
                levels.overallPeak(),
                levels.trough(),
                jumps.highestSound(),
                levels.hasCourse(),
                isCounter(),
                byLight.finish(),
                onRamps.finish(jumps, levels.overallPeak()),
                inVariableSky.finish(),
                logs,
                bySun,
                screen == null
                        ? Optional.empty()
                        : screen.finish(window, outlook.apply(this).likely()));
    }

    private Screen.Outlook outlook(IntendedUse use) {
        boolean bySun = sun != null
                && (isCounter()
                        || sun.clockSoFar(use.isLevelIrradiance(quantity)).isEmpty());
        Set<Set<Fault>> possible = new HashSet<>();
        for (boolean asCounter : List.of(false, !counter.isRuledOut())) {
            possible.add(use.faults(quantity, false, asCounter));
            possible.add(use.faults(quantity, sun != null, asCounter));
        }
        return new Screen.Outlook(use.faults(quantity, bySun, isCounter()), possible);
    }

    private boolean isCounter() {
        return counter.isCounter(quantity == Quantity.ENERGY);
    }

    private void judge() {
        Interrupts.check();
        double mostAhead = levels.freshMost();
        levels.add(window);
        jumps.scan();
        frozen.scan();
        counter.scan();
        byLight.scan();
        inVariableSky.scan();
        gaps.add(window.values, window.from, window.to, window.mayHaveGaps());
        if (sun != null) {
            sun.scan();
        }
        if (Math.max(jumps.most(), Math.max(mostAhead, levels.freshMost())) > Bsrn.BRIGHTEST_WATTS) {
            limitLight();
        }
    }

    /** A record that is often so high is in another unit, and has no such limit. */
    private void limitLight() {
        if (quantity.isIrradiance() || (quantity == Quantity.UNKNOWN && !levels.isOftenTooBright())) {
            for (int i = window.from; i < window.to; i++) {
                if (window.values[i] > Bsrn.BRIGHTEST_WATTS) {
                    window.flag(Fault.OVER_FULL_SUN, i, i + 1);
                }
            }
        }
    }

    private void gap(GapWalk.Gap gap) {
        byLight.gap(gap);
        if (levels.hasCourse() && window.step <= Step.MEDIUM && jumps.isClean(gap)) {
            onRamps.gap(gap);
            inVariableSky.gap(gap);
        }
        if (sun != null) {
            sun.coverage.gap(gap);
        }
    }

    /** Values on a record's grid from an index on, with its labels. */
    private static TimeSeries labelled(TimeSeries record, long index, double... values) {
        TimeSeries.Builder built = TimeSeries.builder(
                        record.start().plus(record.step().multipliedBy(index)), record.step())
                .stamp(record.stamp())
                .derivedFrom(record);
        return Chunks.labelledLike(record, built.add(values, 0, values.length).build());
    }
}
