package io.github.sunramp.study.internal.stepping;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.plant.internal.DiffuseLight;
import io.github.sunramp.plant.internal.Fallbacks;
import io.github.sunramp.plant.internal.ModuleHeat;
import io.github.sunramp.plant.internal.TrailingMean;
import io.github.sunramp.plant.internal.Transposition;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.internal.SunTrack;
import io.github.sunramp.study.internal.simulation.Modules;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The plane, the diffuse light and the modules' heat from one sample to the next, for one thread. */
final class LiveModules {
    private final Modules modules;
    private final TimeSeries origin;

    /** How many samples the measurements cover. */
    private final long covered;

    /** Null where the irradiance is in the modules' plane already. */
    private final @Nullable Tilt tilt;

    private final Fallbacks fallbacks = new Fallbacks();
    private final TrailingMean warmth;
    private final LongToDoubleFunction air;

    // What holds for all inverters in this step.
    private double diffuse;
    private double kept = 1;

    private record Tilt(Transposition.Cursor plane, DiffuseLight light) {}

    /** Modules before the first sample of the grid that begins as the origin does; the sun is null without a site. */
    LiveModules(Modules modules, TimeSeries origin, @Nullable SunTrack sun) {
        this.modules = modules;
        this.origin = origin;
        covered = modules.companions().stream()
                .mapToLong(measured -> measured.series().size() - measured.indexOf(origin))
                .min()
                .orElse(Long.MAX_VALUE);
        Transposition plane = modules.plane();
        tilt = plane == null || sun == null
                ? null
                : new Tilt(
                        plane.cursor(sun),
                        new DiffuseLight(
                                plane, origin.step(), modules.measured().along(origin, sun, fallbacks)));
        warmth = ModuleHeat.warmth(origin.step());
        air = modules.heat() == null ? index -> Double.NaN : modules.heat().airAlong(origin);
    }

    /** Refuses a sample past the end of the measurements. */
    void requireCovered(long number) {
        if (number >= covered) {
            modules.requireCovered(
                    TimeSeries.of(origin.start().plus(origin.step().multipliedBy(number)), origin.step(), 0));
        }
    }

    /** Takes the sensor's sample with this number, at a time in seconds since 1970. */
    void next(long number, double sensor, double time) {
        double onModules = sensor;
        if (tilt != null) {
            tilt.plane.moveTo(time);
            diffuse = tilt.plane.diffuse(tilt.light, number, sensor);
            onModules = modules.heat() == null ? sensor : tilt.plane.onPlane(sensor, diffuse);
        }
        if (modules.heat() != null) {
            kept = modules.heat().kept(warmth, onModules, air.applyAsDouble(number));
        }
    }

    /** Passes over a missing sample. */
    void miss() {
        if (tilt != null) {
            tilt.light.skip(1);
        }
        warmth.skip(1);
    }

    /** What the modules make use of in this step, in W/m², under some smoothed irradiance. */
    double effective(double irradiance) {
        return kept * (tilt == null ? irradiance : tilt.plane.onPlane(irradiance, diffuse));
    }

    List<Notice> notices() {
        return fallbacks.notices();
    }

    void set(LiveModules other) {
        if (tilt != null && other.tilt != null) {
            tilt.light.set(other.tilt.light);
        }
        warmth.set(other.warmth);
    }

    void transfer(Checkpoint checkpoint) {
        if (tilt != null) {
            tilt.light.transfer(checkpoint);
        }
        if (modules.heat() != null) {
            warmth.transfer(checkpoint);
        }
    }
}
