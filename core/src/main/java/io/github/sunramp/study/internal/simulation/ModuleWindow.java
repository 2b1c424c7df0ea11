package io.github.sunramp.study.internal.simulation;

import static io.github.sunramp.internal.block.KnotCurves.TILE;

import io.github.sunramp.internal.block.KnotCurves;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.plant.internal.DiffuseLight;
import io.github.sunramp.plant.internal.Fallbacks;
import io.github.sunramp.plant.internal.ModuleHeat;
import io.github.sunramp.plant.internal.TrailingMean;
import io.github.sunramp.plant.internal.Transposition;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.internal.SunTrack;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a window's smoothed irradiance to the modules. The diffuse light and the modules' heat change too slowly to differ
 * across a plant, so they are worked out once, from the sensor's record, and all inverters share them.
 *
 * <p>Both remember earlier samples, and are warmed up on the window's margin. Windows lie at fixed places, so neither a
 * feed's cuts nor the threads change them.
 *
 * <p>One thread either takes the one {@link #sinkInto sink}, which works them out as it goes, or {@linkplain #workOutAll
 * works all out} first, after which any thread may take {@link #sinks}.
 */
public final class ModuleWindow {
    /** The diffuse light of a tile in which Erbs splits each value on its own, or the sun is too low for a beam. */
    private static final double[] UNSPLIT =
            DoubleStream.generate(() -> Double.NaN).limit(TILE).toArray();

    private final Modules modules;
    private final TimeSeries window;
    private final int from;
    private final int to;
    private final @Nullable SunTrack sun;
    private final Fallbacks fallbacks = new Fallbacks();

    /** Null where the irradiance is in the modules' plane already. */
    private final @Nullable Plane plane;

    /** Null where there is no plane, or Erbs splits each value. */
    private final @Nullable DiffuseLight light;

    private final TrailingMean warmth;
    private final LongToDoubleFunction air;

    /** The place in its tile of the window's first sample. */
    private final int phase;

    // The tile that was last worked out.
    private final double[] sensor = new double[TILE];
    private final double[] diffuse = UNSPLIT.clone();

    /** The diffuse light in each tile, once all is worked out. Nights have none. */
    private final double[] @Nullable [] diffuseTiles;

    /** The share of the power that the heat leaves, from sample {@code from} on; empty without a loss. */
    private final double[] kept;

    /** The first sample that is not yet worked out. */
    private int next;

    /** The modules' plane along the window, for one thread. */
    private record Plane(Transposition.Cursor cursor, KnotCurves geometry) {
        void turn(double[] tile, double[] diffuse, int index, int length) {
            int place = geometry.placeOf(index);
            cursor.onPlane(tile, diffuse, place, place + length, geometry.tileAt(index));
        }
    }

    /** The modules over samples {@code from} (included) to {@code to} (excluded); the sun is null without a site. */
    public ModuleWindow(Modules modules, TimeSeries window, int from, int to, @Nullable SunTrack sun) {
        modules.requireCovered(window);
        this.modules = modules;
        this.window = window;
        this.from = from;
        this.to = to;
        this.sun = sun;
        Duration step = window.step();
        plane = planeUnder(sun);
        Transposition tilt = modules.plane();
        light = tilt != null
                        && sun != null
                        && (DiffuseLight.isSlow(tilt, step)
                                || !modules.measured().given().isEmpty())
                ? new DiffuseLight(tilt, step, modules.measured().along(window, sun, fallbacks))
                : null;
        warmth = ModuleHeat.warmth(step);
        air = modules.heat() == null ? index -> Double.NaN : modules.heat().airAlong(window);
        phase = KnotCurves.phaseOf(Grids.epochSeconds(Grids.centre(window, 0)), Grids.seconds(step));
        diffuseTiles = new double[(phase + window.size()) / TILE + 1][];
        kept = new double[modules.heat() == null ? 0 : to - from];

        next = (int) Math.max(0, from - (light == null ? margin(modules, step) : DiffuseLight.WARM_UP.dividedBy(step)));
        workOutUntil(from, false);
        fallbacks.clear();
    }

    /** How many earlier samples a window should hold for a plant with no site. One with a site reads further anyway. */
    public static long margin(Modules modules, Duration step) {
        return modules.heat() == null ? 0 : ModuleHeat.WARM_UP.dividedBy(step);
    }

    /**
     * The sink of a plant at a site that clips as one. It takes a tile at most at a time, each value at its place in the
     * tile. Working as it goes, it needs the sun's geometry only once.
     */
    public Sink sinkInto(Electrics.Output output) {
        return (tile, place, length) -> {
            workOut(output.next(), length);
            handOn(tile, place, length, plane, diffuse, output);
        };
    }

    /** Works out the whole window, and returns it. */
    public ModuleWindow workOutAll() {
        workOutUntil(to, true);
        return this;
    }

    /** For any number of outputs in turn on one thread, their sinks. With a sun they take tiles, as the one sink does. */
    public Function<Electrics.Output, Sink> sinks(@Nullable SunTrack ownSun) {
        Plane own = planeUnder(ownSun);
        return output -> (values, offset, length) -> {
            double[] tile = diffuseTiles[(phase + output.next()) / TILE];
            handOn(values, offset, length, own, tile == null ? UNSPLIT : tile, output);
        };
    }

    /** How often measured light could not be used in the samples that are worked out. */
    public Fallbacks fallbacks() {
        return fallbacks;
    }

    private void handOn(
            double[] values, int offset, int length, @Nullable Plane own, double[] skyLight, Electrics.Output output) {
        if (own != null) {
            own.turn(values, skyLight, output.next(), length);
        }
        if (kept.length > 0) {
            int shift = output.next() - from - offset;
            for (int i = offset; i < offset + length; i++) {
                values[i] *= kept[shift + i];
            }
        }
        output.add(values, offset, length);
    }

    private void workOutUntil(int end, boolean keepingTiles) {
        if (light == null && modules.heat() == null) {
            return;
        }
        List<LitSpan> days = sun == null ? List.of(new LitSpan(next, end)) : LitSpan.within(window, next, end, sun, 0);
        for (LitSpan day : days) {
            for (int at = day.from(); at < day.to(); at = next) {
                int place = (phase + at) % TILE;
                int length = Math.min(TILE - place, day.to() - at);
                workOut(at, length);
                if (keepingTiles && light != null) {
                    int number = (phase + at) / TILE;
                    double[] tile = diffuseTiles[number] == null ? UNSPLIT.clone() : diffuseTiles[number];
                    System.arraycopy(diffuse, place, tile, place, length);
                    diffuseTiles[number] = tile;
                }
            }
        }
    }

    /** Works out some samples within one tile. Those since the last were dark. */
    private void workOut(int index, int length) {
        ModuleHeat heat = modules.heat();
        int place = (phase + index) % TILE;
        if (light != null || heat != null) {
            window.copyTo(index, sensor, place, length);
        }
        if (light != null && plane != null) {
            light.skip(index - next);
            light.next(index - place, sensor, plane.geometry.tileAt(index), diffuse, place, place + length);
        }
        if (heat != null) {
            if (plane != null) {
                plane.turn(sensor, diffuse, index, length);
            }
            warmth.skip(index - next);
            for (int i = 0; i < length; i++) {
                double share = heat.kept(warmth, sensor[place + i], air.applyAsDouble(index + i));
                if (index + i >= from) {
                    kept[index + i - from] = share;
                }
            }
        }
        next = index + length;
    }

    private @Nullable Plane planeUnder(@Nullable SunTrack track) {
        Transposition tilt = modules.plane();
        if (tilt == null || track == null) {
            return null;
        }
        Transposition.Cursor cursor = tilt.cursor(track);
        return new Plane(cursor, cursor.along(window));
    }
}
