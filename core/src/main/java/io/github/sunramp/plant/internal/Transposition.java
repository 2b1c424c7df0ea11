package io.github.sunramp.plant.internal;

import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.internal.FriendAccess;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.block.KnotCurves;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.SunTrack;
import java.time.Duration;

/**
 * From horizontal irradiance to a tilted plane: the split into beam and diffuse light, then the Hay–Davies sky. Immutable.
 *
 * @param slowSplit whether the {@linkplain DiffuseLight diffuse light} changes slowly; otherwise Erbs splits each sample
 */
public record Transposition(Orientation orientation, double albedo, boolean slowSplit) {
    /** The transposition of a mounting. */
    public static final FriendAccess<Mounting, Transposition> OF_MOUNTING = new FriendAccess<>();

    private static final double FULL_BEAM = Math.cos(Math.toRadians(85));
    private static final double NO_BEAM = Math.cos(Math.toRadians(87));
    private static final double LEAST_COS_ZENITH = 0.065;

    // What depends on the sun alone, as places in an array.
    /** One over the level irradiance above the atmosphere. */
    static final int PER_EXTRATERRESTRIAL = 0;
    /** The share of the beam that is kept under a low sun. */
    static final int FADE = 1;
    /** The beam on the plane for each unit of level beam. */
    private static final int BEAM_GAIN = 2;
    /** The circumsolar share of the diffuse light for each unit of level beam. */
    private static final int CIRCUMSOLAR = 3;

    private static final int CIRCUMSOLAR_GAIN = 4;
    private static final int SKY_VIEW = 5;
    /** The level irradiance above the atmosphere, with no floor but that of the lowest beam. */
    static final int LEVEL = 6;

    private static final double[] SCALES = {1e-3, 1, 1, 1e-3, 1, 1, 1e3};

    /** Refuses interval means over which the sun moves too far to have one position. */
    public static void requireShortIntervals(TimeSeries grid) {
        if (grid.stamp() != Stamp.INSTANT && grid.step().compareTo(Duration.ofHours(1)) > 0) {
            throw intervalTooLong(grid.step());
        }
    }

    static IllegalArgumentException intervalTooLong(Duration step) {
        return Refusals.of(
                "interval-too-long-to-tilt",
                "means over {step} span too much of the sun's path to be turned to a tilted plane",
                "give means of an hour or less",
                step);
    }

    /** The diffuse share of the GHI at a clearness index, by Erbs et al. (1982). */
    static double diffuseFraction(double k) {
        if (k <= 0.22) {
            return 1 - 0.09 * k;
        }
        return k > 0.8 ? 0.165 : 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336)));
    }

    /** Irradiance on the plane, with the sun worked out for each sample. */
    public TimeSeries of(TimeSeries ghi, Site site) {
        Cursor cursor = cursor(new SunTrack(site));
        DiffuseLight light = new DiffuseLight(this, ghi.step(), null);
        double step = Grids.seconds(ghi.step());
        // The pieces come in order, so the diffuse light carries over from each to the next.
        return Chunks.map(ghi, Execution.onCallerThread(), piece -> {
            double first = Grids.epochSeconds(Grids.centre(piece, 0));
            double[] values = piece.toArray();
            for (int i = 0; i < values.length; i++) {
                cursor.moveTo(first + i * step);
                values[i] = cursor.onPlane(values[i], cursor.diffuse(light, i, values[i]));
            }
            return piece.withValues(values);
        });
    }

    /** Adds the mounting to a stepper's settings. */
    public void addTo(Checkpoint.Settings settings) {
        if (orientation instanceof Orientation.Fixed fixed) {
            settings.with("the fixed mounting", fixed.tilt(), fixed.azimuth(), albedo);
        } else if (orientation instanceof Orientation.Tracker tracker) {
            settings.with("the trackers", tracker.maxAngle(), tracker.groundCover(), albedo);
        }
    }

    /** A cursor for one thread. */
    public Cursor cursor(SunTrack sun) {
        return new Cursor(sun, orientation.normal(), albedo);
    }

    /** The plane along the sun's path. Not thread-safe. */
    public static final class Cursor {
        private final SunTrack sun;
        private final Orientation.Normal aiming;
        private final double albedo;
        private final double[] normal = new double[3];
        private final double[] now = new double[SCALES.length];

        // Room for a tile's work, made once the geometry is put along a grid.
        private double[] beams = {};
        private double[] skyGains = {};

        private Cursor(SunTrack sun, Orientation.Normal aiming, double albedo) {
            this.sun = sun;
            this.aiming = aiming;
            this.albedo = albedo;
        }

        /** The irradiance on the plane under a steady sky, which Erbs splits, at a time in seconds since 1970. */
        public double underSteadySky(double ghi, double epochSeconds) {
            if (ghi > 0) {
                moveTo(epochSeconds);
            }
            return onPlane(ghi, Double.NaN);
        }

        /** Works out the geometry at a time in seconds since 1970, for any number of values. */
        public void moveTo(double epochSeconds) {
            geometry(epochSeconds, now);
        }

        /** Hands the sensor's GHI at the time last moved to, with its index, to the diffuse light, and gives that. */
        public double diffuse(DiffuseLight light, long index, double ghi) {
            return light.next(index, ghi, now[PER_EXTRATERRESTRIAL], now[FADE] > 0 ? now[LEVEL] : 0);
        }

        /**
         * The irradiance on the plane for a GHI at the time last {@linkplain #moveTo moved to}.
         *
         * @param diffuse the sky's diffuse light, of which the GHI holds as much as it can; NaN for Erbs' share of the GHI
         */
        public double onPlane(double ghi, double diffuse) {
            if (!(ghi > 0)) {
                return ghi < 0 ? 0 : ghi;
            }
            double beam = Double.isNaN(diffuse) ? erbsBeam(ghi, now[PER_EXTRATERRESTRIAL]) : beam(ghi, diffuse);
            double skyGain = skyGain(beam * now[CIRCUMSOLAR], now[CIRCUMSOLAR_GAIN], now[SKY_VIEW]);
            return total(ghi, beam, now[FADE], now[BEAM_GAIN], skyGain, now[SKY_VIEW], albedo);
        }

        /** The geometry on knots along a grid, for {@link #onPlane(double[], double[], int, int, double[][])}. */
        public KnotCurves along(TimeSeries grid) {
            beams = new double[KnotCurves.TILE];
            skyGains = new double[KnotCurves.TILE];
            return new KnotCurves(
                    this::geometry,
                    SCALES,
                    Grids.epochSeconds(Grids.centre(grid, 0)),
                    Grids.seconds(grid.step()),
                    grid.size());
        }

        /** Turns part of a tile of GHI to the plane, in place. The loops are kept apart so that the JIT vectorises them. */
        public void onPlane(double[] ghi, double[] diffuse, int from, int to, double[][] geometry) {
            double[] perExtraterrestrial = geometry[PER_EXTRATERRESTRIAL];
            double[] fade = geometry[FADE];
            double[] beamGain = geometry[BEAM_GAIN];
            double[] circumsolar = geometry[CIRCUMSOLAR];
            double[] circumsolarGain = geometry[CIRCUMSOLAR_GAIN];
            double[] skyView = geometry[SKY_VIEW];
            double[] beam = beams;
            double[] skyGain = skyGains;
            double ground = albedo;
            for (int i = from; i < to; i++) {
                ghi[i] = Math.max(0, ghi[i]);
                beam[i] = beam(ghi[i], diffuse[i]);
            }
            for (int i = from; i < to; i++) {
                if (Double.isNaN(beam[i])) {
                    beam[i] = erbsBeam(ghi[i], perExtraterrestrial[i]);
                }
            }
            for (int i = from; i < to; i++) {
                skyGain[i] = skyGain(beam[i] * circumsolar[i], circumsolarGain[i], skyView[i]);
            }
            for (int i = from; i < to; i++) {
                ghi[i] = total(ghi[i], beam[i], fade[i], beamGain[i], skyGain[i], skyView[i], ground);
            }
        }

        private void geometry(double epochSeconds, double[] values) {
            double east = sun.moveTo(epochSeconds).east();
            aiming.aim(east, sun.up(), normal);
            double incidence = Math.max(0, normal[0] * east + normal[1] * sun.north() + normal[2] * sun.up());
            double cosZenith = Math.max(NO_BEAM, sun.cosZenith());
            double fade = Math.min(1, (cosZenith - NO_BEAM) / (FULL_BEAM - NO_BEAM));
            values[PER_EXTRATERRESTRIAL] = 1 / (sun.extraterrestrial() * Math.max(cosZenith, LEAST_COS_ZENITH));
            values[FADE] = fade;
            values[BEAM_GAIN] = fade * incidence / cosZenith;
            values[CIRCUMSOLAR] = fade / (cosZenith * sun.extraterrestrial());
            values[CIRCUMSOLAR_GAIN] = incidence / Math.max(NO_BEAM, sun.up());
            values[SKY_VIEW] = (1 + normal[2]) / 2;
            values[LEVEL] = cosZenith * sun.extraterrestrial();
        }

        /** The beam on a level plane: what the diffuse light leaves of the GHI. */
        private static double beam(double ghi, double diffuse) {
            return Math.max(0, ghi - diffuse);
        }

        private static double erbsBeam(double ghi, double perExtraterrestrial) {
            return ghi * (1 - diffuseFraction(ghi * perExtraterrestrial));
        }

        /** The light on the plane for each unit of diffuse light, of which a share comes from around the sun. */
        private static double skyGain(double circumsolar, double circumsolarGain, double skyView) {
            return Math.max(0, 1 - circumsolar) * skyView + circumsolar * circumsolarGain;
        }

        /** The beam, the sky's light and the ground's. */
        private static double total(
                double ghi, double beam, double fade, double beamGain, double skyGain, double skyView, double albedo) {
            return beam * beamGain + (ghi - beam * fade) * skyGain + ghi * albedo * (1 - skyView);
        }
    }
}
