package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.series.internal.Windows;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The work of downscaling one record: in spans of about five weeks, each with a margin of its neighbours, and a span in
 * blocks of about a day. Both are counted from the record's first sample, so the way in which it arrives changes nothing.
 *
 * @param first the record's first sample, with the labels of irradiance
 */
public record Downscaling(DownscaleSettings settings, DownscaleSteps steps, TimeSeries first) {
    private static final int BLOCK_CELLS = 1440;
    private static final int MOST_REACH = 16_384;

    /** The start of a record's first interval; an instant is taken as its middle. */
    public static Instant startOf(TimeSeries record) {
        return Grids.centre(record, 0).minus(record.step().dividedBy(2));
    }

    /** Where the spans lie. Their margins hold all that the local clear sky and the cut into minutes can read. */
    public Windows.Shape shape() {
        int hour = LocalSky.intervalsInHour(Grids.seconds(steps.coarse()));
        int margin = 2 * skyReach() + (2 * Refiner.REACH / hour + 8) * hour;
        return new Windows.Shape(6 * skyReach(), margin, margin);
    }

    /** Hands the blocks of one span to a sink, in order. */
    public void make(Windows.Window span, Execution execution, Consumer<? super TimeSeries> sink) {
        int cells = steps.cells();
        int count = span.to() - span.from();
        int lead = Math.min(span.from(), Refiner.REACH);
        Intervals coarse = LocalSky.over(
                        span.samples().toArray(),
                        timeOf(span.origin()),
                        steps.coarse(),
                        cells,
                        skyReach(),
                        settings.sky())
                .slice(span.from() - lead, span.to() + Refiner.REACH);
        Intervals minutes = cells == 1
                ? coarse
                : coarse.refined(settings.refiner(RefinementStage.MINUTES, coarse.step(), cells)
                        .refine(coarse));
        int block = Math.max(1, BLOCK_CELLS * RefinementStage.MINUTES.unit() / (int) Math.ceil(coarse.step()));
        long base = span.origin() + span.from();
        Tasks.run(
                execution,
                (count + block - 1) / block,
                i -> piece(
                        base + (long) i * block, block(minutes, lead + i * block, Math.min(block, count - i * block))),
                sink::accept);
    }

    /** The intervals on either side from which the clear sky is scaled: a whole number of hours. */
    private int skyReach() {
        double step = Grids.seconds(steps.coarse());
        int hour = LocalSky.intervalsInHour(step);
        return (int) Math.min(MOST_REACH, LocalSky.REACH / step) / hour * hour;
    }

    /** The fine values of some intervals, from the means of their cells. */
    private double[] block(Intervals minutes, int from, int count) {
        int cells = steps.cells();
        int samples = steps.samples();
        int lead = Math.min(from * cells, Refiner.REACH);
        Intervals part = minutes.slice(from * cells - lead, (from + count) * cells + Refiner.REACH);
        double[] made;
        if (samples == 1) {
            made = new double[part.size()];
            Arrays.setAll(made, part::mean);
        } else {
            made = settings.refiner(RefinementStage.SECONDS, part.step(), samples)
                    .refine(part);
        }
        double[] values = new double[count * steps.outputs()];
        DownscaleSteps.average(made, lead * samples, count * cells * samples, values, 0, values.length);
        return values;
    }

    private TimeSeries piece(long interval, double[] values) {
        return TimeSeries.of(timeOf(interval), steps.fine(), values)
                .withStamp(Stamp.INTERVAL_START)
                .withName(first.name().orElse(""))
                .withUnit(first.unit().orElse(""))
                .withDownscaledFrom(first.downscaledFrom().orElse(steps.coarse()));
    }

    private Instant timeOf(long interval) {
        return startOf(first).plus(steps.coarse().multipliedBy(interval));
    }
}
