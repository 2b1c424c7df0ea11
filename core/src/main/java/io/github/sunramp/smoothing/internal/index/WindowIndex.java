package io.github.sunramp.smoothing.internal.index;

import io.github.sunramp.internal.block.KnotCurves;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.internal.OutlierGuard;
import io.github.sunramp.smoothing.internal.Smoothing;
import io.github.sunramp.solar.internal.IndexFloor;
import io.github.sunramp.solar.internal.SunTrack;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Takes stretches of a window to the clear-sky index and back. For one thread.
 *
 * <pre>index = (value + level · lift) / (clear + lift)</pre>
 *
 * <p>The {@linkplain IndexFloor#lift lift} keeps the index finite at night, and the {@linkplain NightLevel level} makes a
 * constant share of the clear sky a constant index at any hour.
 */
public final class WindowIndex {
    private static final double DIM = Math.sin(Math.toRadians(-2));
    /** The sine of the sun's elevation under which a plant gives nothing. */
    public static final double DARK = Math.sin(Math.toRadians(-6));

    private final TimeSeries window;
    private final boolean darkAtNight;
    private final double first;
    private final double step;
    private final SunTrack sun;
    private final KnotCurves clearSky;
    private final NightLevel night;
    private final double[] tile = new double[KnotCurves.TILE];
    /** The clear sky under the last index made, tile by tile. */
    private final List<double[]> clearTiles = new ArrayList<>();

    private int firstTileStart;

    // The dim samples that were last turned back, and how.
    private int dimFrom;
    private int dimTo;
    private final double[] dimGain = new double[KnotCurves.TILE];
    private final double[] dimLoss = new double[KnotCurves.TILE];
    private final double[] dimShare = new double[KnotCurves.TILE];

    /**
     * The index of a window.
     *
     * @param darkAtNight whether what is turned back fades to 0 as the sun sinks from 2° to 6° below the horizon
     */
    public WindowIndex(TimeSeries window, ClearReference reference, boolean darkAtNight) {
        OutlierGuard.check(window);
        this.window = window;
        this.darkAtNight = darkAtNight;
        this.first = Grids.epochSeconds(Grids.centre(window, 0));
        this.step = Grids.seconds(window.step());
        this.sun = SunTrack.byDailyOrbit(reference.sky().site());
        DoubleUnaryOperator clear = reference.along(window, sun);
        this.clearSky = new KnotCurves(
                (time, values) -> values[0] = clear.applyAsDouble(time),
                new double[] {IndexFloor.BRIGHT},
                first,
                step,
                window.size());
        this.night = new NightLevel(window, clear);
    }

    /** The cursor on the sun, to be shared so that the sun's orbit is worked out once. */
    public SunTrack sun() {
        return sun;
    }

    /** Hands the sink the irradiance for samples {@code from} to {@code to}, smoothed as an index. */
    public void smooth(Smoothing smoothing, int from, int to, Sink sink) {
        long margin = smoothing.margin(window.step());
        int start = (int) Math.max(0, from - margin);
        TimeSeries index = index(start, (int) Math.min(window.size(), to + margin));
        smoothing.into(index, from - start, to - start, turningBack(from, sink));
    }

    /** The index of samples {@code from} to {@code to}. */
    public TimeSeries index(int from, int to) {
        TimeSeries.Builder index = Chunks.builderAt(window, from);
        firstTileStart = from - clearSky.placeOf(from);
        for (int at = from, count = 0; at < to; count++) {
            int place = clearSky.placeOf(at);
            int end = Math.min(KnotCurves.TILE, place + to - at);
            if (count == clearTiles.size()) {
                clearTiles.add(new double[KnotCurves.TILE]);
            }
            double[] clear = clearTiles.get(count);
            System.arraycopy(clearSky.tileAt(at)[0], 0, clear, 0, KnotCurves.TILE);
            window.copyTo(at, tile, place, end - place);
            if (isBright(clear, place, end)) {
                divide(tile, clear, place, end);
            } else {
                for (int i = place; i < end; i++) {
                    double lift = IndexFloor.lift(clear[i]);
                    tile[i] = (tile[i] + night.at(at - place + i) * lift) / (clear[i] + lift);
                }
            }
            index.add(tile, place, end - place);
            at += end - place;
        }
        return index.build();
    }

    /**
     * A sink that takes an index from sample {@code from} on, within the last {@link #index} made, and passes on
     * irradiance: a tile at most at a time, each value at its place in the tile.
     */
    public Sink turningBack(int from, Sink sink) {
        int[] next = {from};
        return (values, offset, length) -> {
            for (int done = 0; done < length; ) {
                int place = clearSky.placeOf(next[0]);
                int count = Math.min(length - done, KnotCurves.TILE - place);
                System.arraycopy(values, offset + done, tile, place, count);
                turnBack(next[0] - place, place, place + count);
                sink.add(tile, place, count);
                done += count;
                next[0] += count;
            }
        };
    }

    private void turnBack(int tileStart, int from, int to) {
        double[] clear = clearTiles.get((tileStart - firstTileStart) / KnotCurves.TILE);
        if (isBright(clear, from, to)) {
            multiply(tile, clear, from, to);
            return;
        }
        if (tileStart + from != dimFrom || tileStart + to != dimTo) {
            workOutDim(clear, tileStart, from, to);
        }
        for (int i = from; i < to; i++) {
            tile[i] = (tile[i] * dimGain[i] - dimLoss[i]) * dimShare[i];
        }
    }

    /** Works out what turns dim samples back. Each of a plant's inverters asks for the same ones in turn. */
    private void workOutDim(double[] clear, int tileStart, int from, int to) {
        dimFrom = tileStart + from;
        dimTo = tileStart + to;
        for (int i = from; i < to; i++) {
            double lift = IndexFloor.lift(clear[i]);
            dimGain[i] = clear[i] + lift;
            dimLoss[i] = night.at(tileStart + i) * lift;
            // Smoothing carries a trace of the day into the night.
            dimShare[i] = darkAtNight && clear[i] == 0
                    ? twilight(sun.moveTo(first + (tileStart + i) * step).cosZenith())
                    : 1;
        }
    }

    /** The share of the light that a plant gives under the horizon, by the sine of the sun's elevation. */
    static double twilight(double height) {
        return Math.max(0, Math.min(1, (height - DARK) / (DIM - DARK)));
    }

    /** Within minutes the clear sky cannot dip between two ends that are well over the limit. */
    private boolean isBright(double[] clear, int from, int to) {
        return (to - from) * step <= 1200 && Math.min(clear[from], clear[to - 1]) >= 1.2 * IndexFloor.BRIGHT;
    }

    private static void divide(double[] values, double[] by, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i] /= by[i];
        }
    }

    private static void multiply(double[] values, double[] by, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i] *= by[i];
        }
    }
}
