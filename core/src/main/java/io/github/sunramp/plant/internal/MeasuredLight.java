package io.github.sunramp.plant.internal;

import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.solar.internal.SunTrack;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Measured direct normal and diffuse horizontal irradiance in W/m², either or both, which tell a GHI's diffuse part. */
public record MeasuredLight(
        @Nullable Companion dni, @Nullable Companion dhi) {
    /** Nothing was measured but the GHI. */
    public static final MeasuredLight NONE = new MeasuredLight(null, null);

    // Sound sensors agree within this share of the GHI, or within so many W/m².
    private static final double CLOSURE_SHARE = 0.12;
    private static final double CLOSURE = 30;

    /** Even the clearest air scatters more of the GHI than this. */
    private static final double LEAST_DIFFUSE_SHARE = 0.02;

    // A sun tracker that has lost the sun reads no beam, and all light as diffuse, so its sensors still agree.
    // It is known by a GHI of at least 85% of a plain clear sky, 0.78·I0·cos(zenith)^1.15, with next to no beam.
    private static final double CLEAR = 0.78;
    private static final double BRIGHT = 0.85;
    private static final double BRIGHT_EXPONENT = 1.15;
    private static final double LEAST_BRIGHT = 150;
    private static final double NO_DNI = 4;
    private static final double ALL_DIFFUSE = 0.95;

    /**
     * For so many seconds after a whole clear sky's GHI with no beam, a dim sky with none is doubted too. Bright overcast
     * can reach 85%, so that is too little. A window's warm-up must be longer than this.
     */
    private static final double LOST_FOR = 3 * 3600;

    // The names of a file's other light, which passes the test of agreement but gives a wrong power.
    private static final Pattern NOT_DNI = Pattern.compile(
            "(?i)(?<![a-z])(dhi|bhi|fdir)(?![a-z])|diffuse|(beam|direct)[ _]horizontal|^direct_radiation");
    private static final Pattern NOT_DHI = Pattern.compile("(?i)(?<![a-z])(dni|bni|bhi|fdir)(?![a-z])|direct|beam");
    private static final Pattern SAYS_DNI = Pattern.compile("(?i)[db]ni|normal");
    private static final Pattern SAYS_DHI = Pattern.compile("(?i)dhi|dif");

    /** The seconds within which sensors differ by their response times, and over which a fall-back fades in and out. */
    private static final double SETTLING = 60;

    /** This with a measured beam. */
    public MeasuredLight withDni(TimeSeries series) {
        requireName("direct normal", series, SAYS_DNI, NOT_DNI);
        return new MeasuredLight(irradiance("the DNI", series), dhi);
    }

    /** This with measured diffuse light. */
    public MeasuredLight withDhi(TimeSeries series) {
        requireName("diffuse horizontal", series, SAYS_DHI, NOT_DHI);
        return new MeasuredLight(dni, irradiance("the DHI", series));
    }

    /** The one or two series, or none. */
    public List<Companion> given() {
        return Stream.of(dni, dhi).filter(Objects::nonNull).toList();
    }

    /** Refuses a record, or a piece of one, that this light does not go with. */
    public void check(TimeSeries record) {
        for (Companion light : given()) {
            light.requireCovers(record);
            if (light.isCoarserThan(record) && light.series().step().compareTo(Duration.ofHours(1)) > 0) {
                throw Transposition.intervalTooLong(light.series().step());
            }
        }
        if (dni != null
                && dhi != null
                && !dni.series().step().equals(dhi.series().step())) {
            throw Refusals.of(Grids.differ(dni.series(), dhi.series()));
        }
    }

    /** A cursor along a window that has passed the {@link #check}; null if nothing was measured. */
    public @Nullable Cursor along(TimeSeries window, SunTrack sun, Fallbacks count) {
        return equals(NONE) ? null : new Cursor(this, window, sun, count);
    }

    private static void requireName(String kind, TimeSeries series, Pattern own, Pattern other) {
        String label = series.name().orElse("");
        if (other.matcher(label).find() && !own.matcher(label).find()) {
            throw Refusals.of(
                    "measured-light-of-other-kind",
                    "\"{label}\" is given as the {kind} irradiance, but its name says that it is other light",
                    "give the right column, or rename this one",
                    label,
                    kind);
        }
    }

    private static Companion irradiance(String name, TimeSeries series) {
        String unit = series.unit().orElse("");
        if (!Quantity.of(series).mayBeIrradiance()
                || (!unit.isEmpty() && !Quantity.of("", unit).isIrradiance())) {
            throw Refusals.of(
                    "measured-light-not-irradiance",
                    "{name} is labelled \"{label}\", which is no irradiance",
                    "give a series in W/m2",
                    name,
                    (series.name().orElse("") + " " + unit).strip());
        }
        double scale = Quantity.scale(series);
        return new Companion(name, scale == 1 ? series : series.times(scale));
    }

    /** Whether a GHI and its parts can all be true. A part that was not measured is NaN, which fails no comparison. */
    private static boolean agree(double ghi, double dni, double dhi, double cosZenith, double extraterrestrial) {
        double slack = Math.max(CLOSURE, CLOSURE_SHARE * ghi);
        double beam = dni * cosZenith;
        boolean impossible = dni < -CLOSURE
                || dni > extraterrestrial
                || beam > ghi + slack
                || dhi > ghi + slack
                || dhi < (ghi > LEAST_BRIGHT ? LEAST_DIFFUSE_SHARE * ghi : -CLOSURE)
                || Math.abs(ghi - beam - dhi) > slack;
        return !impossible && !(showsNoBeam(ghi, dni, dhi) && isOver(BRIGHT, ghi, cosZenith, extraterrestrial));
    }

    private static boolean showsNoBeam(double ghi, double dni, double dhi) {
        return Double.isNaN(dni) ? dhi > ALL_DIFFUSE * ghi : dni < NO_DNI;
    }

    /** Whether a GHI is over a share of the plain clear sky's. */
    private static boolean isOver(double share, double ghi, double cosZenith, double extraterrestrial) {
        return ghi > LEAST_BRIGHT && ghi > share * CLEAR * extraterrestrial * Math.pow(cosZenith, BRIGHT_EXPONENT);
    }

    /** The measured light along one window. Not thread-safe. */
    public static final class Cursor {
        /** The sun is looked at this often in a coarse interval. */
        private static final int PROBES = 12;

        private final MeasuredLight light;
        private final SunTrack sun;
        private final Fallbacks count;
        private final double firstSeconds;
        private final double stepSeconds;

        /** Where the window's first sample lies in each series, and how many of their steps one of its own is. */
        private final double dniPlace;

        private final double dhiPlace;
        private final double pace;

        /** For each coarse interval of the window, the diffuse light over that above the atmosphere; empty on one grid. */
        private final double[] coarseShares;

        /** Where the window's first sample lies among those intervals. */
        private final double coarsePlace;

        /** The measurement's weight against the split's, from 0 to 1; NaN before the first sample. */
        private double trust = Double.NaN;

        /** How far the last sound measurement was over the split. */
        private double excess;

        /** The time in epoch seconds until which the sun tracker counts as lost. */
        private double lostUntil = Double.NEGATIVE_INFINITY;

        private Cursor(MeasuredLight light, TimeSeries window, SunTrack sun, Fallbacks count) {
            this.light = light;
            this.sun = sun;
            this.count = count;
            firstSeconds = Grids.epochSeconds(Grids.centre(window, 0));
            stepSeconds = Grids.seconds(window.step());
            dniPlace = light.dni == null ? 0 : light.dni.placeOf(window, 0);
            dhiPlace = light.dhi == null ? 0 : light.dhi.placeOf(window, 0);
            Companion either = light.given().get(0);
            pace = stepSeconds / Grids.seconds(either.series().step());
            double place = either.placeOf(window, 0);
            coarsePlace = place - Math.round(place);
            int intervals = (int) Math.round(coarsePlace + (window.size() - 1) * pace) + 1;
            coarseShares = new double[either.isCoarserThan(window) ? intervals : 0];
            Arrays.setAll(coarseShares, interval -> coarseShare(interval, window));
        }

        /** The diffuse light at a sample in daylight: as measured, or else that of the split, which may be NaN. */
        double next(long index, double ghi, double split) {
            double time = firstSeconds + (double) index * stepSeconds;
            double cosZenith = sun.moveTo(time).cosZenith();
            double extraterrestrial = sun.extraterrestrial();
            double measured;
            if (coarseShares.length > 0) {
                measured = coarseShareAt(index) * extraterrestrial * cosZenith;
            } else {
                watchTracker(index, time, ghi, cosZenith, extraterrestrial);
                measured = time < lostUntil ? Double.NaN : diffuse(index, ghi, cosZenith, extraterrestrial);
            }
            boolean sound = !Double.isNaN(measured);
            if (sound) {
                count.countUsed();
            } else {
                count.countUnused(isMissing(index), time);
            }
            if (Double.isNaN(split)) {
                return measured;
            }
            // A sudden switch would be a step in the whole plant's power, which no footprint smooths.
            double change = Double.isNaN(trust) ? 1 : stepSeconds / SETTLING;
            trust = Double.isNaN(trust) ? 0 : trust;
            trust = Math.max(0, Math.min(1, sound ? trust + change : trust - change));
            excess = sound ? measured - split : excess;
            return Math.max(0, split + trust * excess);
        }

        void set(Cursor other) {
            trust = other.trust;
            excess = other.excess;
            lostUntil = other.lostUntil;
            count.clear();
            count.add(other.count);
        }

        void transfer(Checkpoint checkpoint) {
            trust = checkpoint.of(trust);
            excess = checkpoint.of(excess);
            lostUntil = checkpoint.of(lostUntil);
            count.transfer(checkpoint);
        }

        /**
         * A tracker stays lost until it sees a beam. Believing it again in each shadow would turn the beam off and on,
         * and make larger ramps than the split does.
         */
        private void watchTracker(long index, double time, double ghi, double cosZenith, double extraterrestrial) {
            if (isMissing(index)) {
                return;
            }
            if (!showsNoBeam(ghi, valueAt(light.dni, dniPlace, index), valueAt(light.dhi, dhiPlace, index))) {
                lostUntil = Double.NEGATIVE_INFINITY;
            } else if (isOver(1, ghi, cosZenith, extraterrestrial)) {
                // It ends between two samples, so that rounding cannot decide.
                lostUntil = time + LOST_FOR - stepSeconds / 2;
            }
        }

        /** The diffuse part of a GHI by the measurements nearest a sample; NaN if they are missing or at odds with it. */
        private double diffuse(long index, double ghi, double cosZenith, double extraterrestrial) {
            double dni = valueAt(light.dni, dniPlace, index);
            double dhi = valueAt(light.dhi, dhiPlace, index);
            if (isMissing(index) || !agree(ghi, dni, dhi, cosZenith, extraterrestrial)) {
                return Double.NaN;
            }
            // The beam matters most on a tilted plane. But at seconds, the GHI less the beam is mostly two sensors'
            // lags.
            boolean byDhi = light.dni == null || (light.dhi != null && stepSeconds / pace < SETTLING);
            return Math.max(0, byDhi ? dhi : ghi - Math.max(0, dni) * cosZenith);
        }

        private boolean isMissing(long index) {
            return (light.dni != null && Double.isNaN(valueAt(light.dni, dniPlace, index)))
                    || (light.dhi != null && Double.isNaN(valueAt(light.dhi, dhiPlace, index)));
        }

        private double valueAt(@Nullable Companion measured, double place, long index) {
            if (measured == null) {
                return Double.NaN;
            }
            long nearest = Math.round(place + (double) index * pace);
            return measured.series().value((int)
                    Math.max(0, Math.min(measured.series().size() - 1, nearest)));
        }

        /** Downscaling keeps each interval's mean, so the mean of the fine samples is the GHI that was measured. */
        private double coarseShare(int interval, TimeSeries window) {
            int from = (int) Math.max(0, Math.ceil((interval - 0.5 - coarsePlace) / pace - 1e-6));
            int to = (int) Math.min(window.size(), Math.ceil((interval + 0.5 - coarsePlace) / pace - 1e-6));
            if (from >= to) {
                return Double.NaN;
            }
            double cosZenith = 0;
            for (int probe = 0; probe < PROBES; probe++) {
                double index = from - 0.5 + (to - from) * (probe + 0.5) / PROBES;
                cosZenith += Math.max(
                                0,
                                sun.moveTo(firstSeconds + index * stepSeconds).cosZenith())
                        / PROBES;
            }
            double ghi = window.slice(from, to).mean();
            return cosZenith == 0 || Double.isNaN(ghi)
                    ? Double.NaN
                    : diffuse((from + to) / 2, ghi, cosZenith, sun.extraterrestrial())
                            / (sun.extraterrestrial() * cosZenith);
        }

        /** The share runs straight from one interval's centre to the next, so the coarse grid leaves no steps. */
        private double coarseShareAt(long index) {
            double place = coarsePlace + (double) index * pace;
            int own = (int) Math.min(coarseShares.length - 1, Math.round(place));
            int other = place < own ? own - 1 : own + 1;
            return other < 0 || other == coarseShares.length || Double.isNaN(coarseShares[other])
                    ? coarseShares[own]
                    : coarseShares[own] + Math.abs(place - own) * (coarseShares[other] - coarseShares[own]);
        }
    }
}
