package io.github.sunramp.study.internal.simulation;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.internal.Companion;
import io.github.sunramp.plant.internal.MeasuredLight;
import io.github.sunramp.plant.internal.ModuleHeat;
import io.github.sunramp.plant.internal.Transposition;
import io.github.sunramp.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a simulation was told of its modules: all that lies between the smoothed irradiance and the electrics.
 *
 * @param heat null where the temperature is left to the power model
 */
public record Modules(
        Mounting mounting,
        boolean sensorInPlane,
        MeasuredLight measured,
        @Nullable ModuleHeat heat) {
    /** Level modules under a level sensor. */
    public static final Modules LEVEL = new Modules(Mounting.horizontal(), false, MeasuredLight.NONE, null);

    /** These modules on another mounting. */
    public Modules with(Mounting other) {
        return new Modules(other, sensorInPlane, measured, heat);
    }

    /** These modules under other measured light. */
    public Modules with(MeasuredLight other) {
        return new Modules(mounting, sensorInPlane, other, heat);
    }

    /** These modules with a loss to heat. */
    public Modules with(ModuleHeat other) {
        return new Modules(mounting, sensorInPlane, measured, other);
    }

    /** These modules with the sensor in their plane. */
    public Modules withSensorInPlane() {
        return new Modules(mounting, true, measured, heat);
    }

    /** How irradiance is turned to the modules' plane; null where it is in that plane already. */
    public @Nullable Transposition plane() {
        return sensorInPlane ? null : tilt();
    }

    /** How the sensor is tilted; null for a level one. */
    public @Nullable Transposition sensorPlane() {
        return sensorInPlane ? tilt() : null;
    }

    /** The measurements that go with the record. */
    public List<Companion> companions() {
        List<Companion> all = new ArrayList<>(measured.given());
        if (heat != null) {
            all.add(heat.air());
        }
        return all;
    }

    /** Refuses a grid on which the light cannot be turned to the modules, and one that the measurements do not cover. */
    public void check(TimeSeries grid, boolean hasSite) {
        if (!hasSite && plane() != null) {
            throw Refusals.of(
                    "mounting-needs-site",
                    "tilted or tracking modules need the sun's position",
                    "give the site with `withSite`");
        }
        if (hasSite && !mounting.isHorizontal()) {
            Transposition.requireShortIntervals(grid);
        }
        requireCovered(grid);
    }

    /** Refuses a record, or a piece of one, that the measurements do not cover. */
    public void requireCovered(TimeSeries record) {
        measured.check(record);
        if (heat != null) {
            heat.air().requireCovers(record);
        }
    }

    /** The warnings that hold whatever the record. */
    public List<Notice> doubts() {
        Notice unused = Notice.of(
                "measured-light-unused",
                "the measured DNI or DHI is not used, since the sensor already lies in the modules' plane",
                "leave it out, or give tilted or tracking modules and a level sensor");
        return Notices.join(
                plane() == null && !measured.given().isEmpty() ? List.of(unused) : List.of(),
                heat == null ? List.of() : heat.notices());
    }

    /** Adds all but the planes' geometry to a stepper's settings. The measurements may grow between checkpoints. */
    public void addTo(Checkpoint.Settings settings) {
        Transposition plane = plane();
        settings.withExactly("the split", plane != null && plane.slowSplit() ? 1 : 0)
                .withExactly("the measured light", measured.dni() == null ? 0 : 1, measured.dhi() == null ? 0 : 1)
                .with("the loss to heat", heat == null ? 1 : heat.coefficient());
    }

    private @Nullable Transposition tilt() {
        return mounting.isHorizontal() ? null : Transposition.OF_MOUNTING.of(mounting);
    }
}
