package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.solar.internal.quality.Thresholds.Dawn;

/**
 * Finds noon on a day whose light falls as it rose. Clouds, shade and modules that face east or west all skew the
 * curve, so that its middle differs from level to level; a wrong clock moves it whole.
 */
final class SymmetricDay {
    private SymmetricDay() {}

    /** The seconds within which the centre is solar noon, at a step. */
    static double error(double step) {
        return Dawn.NOON_ERROR + step / Dawn.NOON_ERROR_STEP_PART;
    }

    /** The time about which a day's samples are symmetric, given the seconds for which its sun is up; NaN if there is none. */
    static double centre(double[] times, double[] values, int count, double step, double sunUp) {
        double top = 0;
        double path = 0;
        for (int i = 1; i < count; i++) {
            top = values[i] > top ? values[i] : top;
            path += Math.abs(values[i] - values[i - 1]);
        }
        double lowest = Dawn.SYMMETRY_SHARES.get(0);
        if (path > Dawn.SYMMETRY_PATH_FACTOR * top || Math.max(values[0], values[count - 1]) >= lowest * top) {
            return Double.NaN;
        }
        double earliest = Double.POSITIVE_INFINITY;
        double latest = Double.NEGATIVE_INFINITY;
        for (double level : Dawn.SYMMETRY_SHARES) {
            double up = crossing(times, values, 0, 1, level * top, step);
            double down = crossing(times, values, count - 1, -1, level * top, step);
            // A thinning of the overcast can be symmetric too, but does not last the day.
            if (level == lowest
                    && !(down - up > Math.max(Dawn.SYMMETRY_DAY_SHARE * sunUp, Dawn.SYMMETRY_STEPS * step))) {
                return Double.NaN;
            }
            earliest = Math.min(earliest, (up + down) / 2);
            latest = Math.max(latest, (up + down) / 2);
        }
        return latest - earliest <= Dawn.SYMMETRY_AGREEMENT ? (earliest + latest) / 2 : Double.NaN;
    }

    /** When the values first reach a level, coming from one end; NaN if that is within a gap. */
    private static double crossing(double[] times, double[] values, int end, int direction, double level, double step) {
        int i = end;
        while (values[i] < level) {
            i += direction;
        }
        double span = times[i] - times[i - direction];
        double beyond = (values[i] - level) / (values[i] - values[i - direction]);
        return Math.abs(span) <= step + Dawn.SYMMETRY_GAP ? times[i] - beyond * span : Double.NaN;
    }
}
