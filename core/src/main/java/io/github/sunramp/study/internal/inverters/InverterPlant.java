package io.github.sunramp.study.internal.inverters;

import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.internal.statistics.Sums;
import io.github.sunramp.plant.internal.Fallbacks;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.LocalWork;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.series.internal.Windows;
import io.github.sunramp.series.internal.Windows.Window;
import io.github.sunramp.smoothing.internal.OutlierGuard;
import io.github.sunramp.smoothing.internal.index.ClearReference;
import io.github.sunramp.smoothing.internal.index.WindowIndex;
import io.github.sunramp.solar.internal.SunTrack;
import io.github.sunramp.study.internal.simulation.Electrics;
import io.github.sunramp.study.internal.simulation.LitSpan;
import io.github.sunramp.study.internal.simulation.ModuleWindow;
import io.github.sunramp.study.internal.simulation.Modules;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plant whose inverters each have their own light and clip on their own. The work is cut into stretches of time and
 * groups of inverters at fixed places, so the power does not depend on the threads or on how it is asked for.
 *
 * @param reference the clear sky; null to take the values as they are
 * @param fallbacks counts the samples at which measured light could not be used
 */
public record InverterPlant(
        InverterLight light,
        @Nullable ClearReference reference,
        Modules modules,
        Electrics electrics,
        Fallbacks fallbacks) {
    /** A task's inverters share the index, the smoothing and the sun, so there are many in each. */
    private static final int TASK_VALUES = 1 << 21;
    /** A task holds each block's light with the margins of its smoothing. */
    private static final int MOST_SMOOTHED = 32;

    private static final int USUAL_ROWS = 1 << 15;

    /** A stretch of all inverters grows to this many values, 64 MiB, where their smoothing reads far. */
    private static final int MOST_VALUES = 1 << 23;

    /** Some inverters over a stretch: their summed power, and each one's if that is wanted. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Group(double[] sum, List<TimeSeries> each) {}

    /** The plant's power under a whole record. */
    public TimeSeries total(TimeSeries sensor, Execution execution) {
        return Chunks.collect(
                sensor,
                reference == null ? 1 : LitSpan.SHARE_OF_PAGES,
                totals -> runWhole(sensor, false, execution, (total, none) -> totals.accept(total)));
    }

    /** Each inverter's power under a whole record. */
    public TimeSeriesTable table(TimeSeries sensor, Execution execution) {
        return light.plan()
                .wholeTable(
                        sensor, "kW", sink -> runWhole(sensor, true, execution, (total, each) -> sink.accept(each)));
    }

    /** Windows for a record with this step that arrives in pieces, which hand on the plant's power. */
    public Windows totals(Duration step, Execution execution, Consumer<TimeSeries> sink) {
        return Windows.each(shape(step), window -> run(window, false, execution, (total, none) -> sink.accept(total)));
    }

    /** Windows for a record with this step that arrives in pieces, which hand on the plant's power and each inverter's. */
    public Windows tables(Duration step, Execution execution, BiConsumer<TimeSeries, TimeSeriesTable> sink) {
        return Windows.each(
                shape(step),
                window -> run(
                        window,
                        true,
                        execution,
                        (total, each) -> sink.accept(total, light.plan().table(each, "kW"))));
    }

    private void runWhole(
            TimeSeries sensor, boolean withEach, Execution execution, BiConsumer<TimeSeries, List<TimeSeries>> sink) {
        for (Window window : Windows.of(sensor, shape(sensor.step()))) {
            run(window, withEach, window.stage(execution, sensor.size()), sink);
        }
    }

    private Windows.Shape shape(Duration step) {
        return LocalWork.shape(
                lightMargin(step) + (reference == null ? ModuleWindow.margin(modules, step) : reference.margin(step)));
    }

    private long lightMargin(Duration step) {
        return light.plan().reach(step) + light.smoothingMargin(step);
    }

    /** A whole window of every inverter may not fit in memory, so it is cut into shorter stretches. */
    private void run(
            Window whole, boolean withEach, Execution execution, BiConsumer<TimeSeries, List<TimeSeries>> sink) {
        OutlierGuard.check(whole.samples());
        Duration step = whole.samples().step();
        long margin = lightMargin(step);
        int count = light.plan().points().size();
        int rows = Math.max(Math.min(USUAL_ROWS, light.plan().blockRows()), (int)
                Long.highestOneBit(Math.min(8 * light.smoothingMargin(step), MOST_VALUES / count)));
        int perGroup = Math.max(1, Math.min(TASK_VALUES / rows, light.filters().isEmpty() ? count : MOST_SMOOTHED));
        int groups = (count + perGroup - 1) / perGroup;
        SunTrack sun =
                reference == null ? null : SunTrack.byDailyOrbit(reference.sky().site());
        ModuleWindow onModules = new ModuleWindow(modules, whole.samples(), whole.from(), whole.to(), sun).workOutAll();
        fallbacks.add(onModules.fallbacks());
        Gatherer gatherer = new Gatherer(whole, groups, sink);
        Tasks.run(
                execution,
                (whole.to() - whole.from() + rows - 1) / rows * groups,
                task -> {
                    int from = whole.from() + task / groups * rows;
                    int first = task % groups * perGroup;
                    Window part = new Window(whole.samples(), whole.origin(), from, Math.min(whole.to(), from + rows));
                    return power(part, onModules, margin, first, Math.min(count, first + perGroup), withEach);
                },
                gatherer::add);
    }

    /** The power of inverters {@code first} to {@code end}, which share the work on the record and the sun. */
    private Group power(Window stretch, ModuleWindow onModules, long margin, int first, int end, boolean withEach) {
        TimeSeries window = stretch.samples();
        InverterSum sum = new InverterSum(window, stretch.from(), stretch.to(), withEach, electrics);
        List<Electrics.Output> outputs = IntStream.range(first, end)
                .mapToObj(inverter -> sum.outputOf(light.blocks().partOf(electrics.capacityKw(), inverter)))
                .toList();
        if (reference == null) {
            light.into(
                    window,
                    stretch.from(),
                    stretch.to(),
                    first,
                    outputs.stream().map(onModules.sinks(null)).toList());
        } else {
            WindowIndex index = new WindowIndex(window, reference, true);
            Function<Electrics.Output, Sink> onPlane = onModules.sinks(index.sun());
            for (LitSpan day : LitSpan.within(window, stretch.from(), stretch.to(), index.sun(), 2 * margin)) {
                outputs.forEach(output -> output.addDarkUntil(day.from()));
                int start = (int) Math.max(0, day.from() - margin);
                light.into(
                        index.index(start, (int) Math.min(window.size(), day.to() + margin)),
                        day.from() - start,
                        day.to() - start,
                        first,
                        outputs.stream()
                                .map(output -> index.turningBack(day.from(), onPlane.apply(output)))
                                .toList());
            }
            outputs.forEach(output -> output.addDarkUntil(stretch.to()));
        }
        List<TimeSeries> each = sum.finish(outputs);
        return new Group(sum.kw(), each);
    }

    /** Takes the groups in order, and hands on each stretch once all its groups are in. */
    private final class Gatherer {
        private final TimeSeries window;
        private final int groups;
        private final BiConsumer<TimeSeries, List<TimeSeries>> sink;
        private final List<TimeSeries> each = new ArrayList<>();
        private double[] sum = {};
        private int from;
        private int taken;

        Gatherer(Window whole, int groups, BiConsumer<TimeSeries, List<TimeSeries>> sink) {
            this.window = whole.samples();
            this.from = whole.from();
            this.groups = groups;
            this.sink = sink;
        }

        void add(Group group) {
            if (taken++ == 0) {
                sum = group.sum;
            } else {
                Sums.addTo(sum, group.sum);
            }
            each.addAll(group.each);
            if (taken == groups) {
                Arrays.setAll(sum, i -> electrics.ofInverters(sum[i]));
                sink.accept(
                        Chunks.builderAt(window, from).add(sum, 0, sum.length).build(), List.copyOf(each));
                from += sum.length;
                taken = 0;
                each.clear();
            }
        }
    }
}
