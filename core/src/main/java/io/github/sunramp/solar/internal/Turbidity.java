package io.github.sunramp.solar.internal;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.FriendAccess;
import io.github.sunramp.solar.ClearSky;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;

/** Linke turbidity as a function of time: straight lines between knots, level beyond the first and last. */
@FunctionalInterface
public interface Turbidity {
    /** The turbidity of a clear sky. */
    FriendAccess<ClearSky, Turbidity> OF_SKY = new FriendAccess<>();

    double LEAST = 0.5;
    double MOST = 15;

    /** The value at a time in seconds since 1970. */
    double at(double epochSeconds);

    static double check(double value) {
        return Checks.within("the Linke turbidity", value, LEAST, MOST);
    }

    static Turbidity constant(double value) {
        check(value);
        return time -> value;
    }

    /** Each value holds at the middle of its month in UTC. */
    static Turbidity monthly(double[] januaryToDecember) {
        Checks.sameLength("turbidities", januaryToDecember.length, "months", 12);
        double[] values = Arrays.stream(januaryToDecember).map(Turbidity::check).toArray();
        return time -> {
            YearMonth month = YearMonth.from(LocalDate.ofEpochDay((long) Math.floor(time / 86_400)));
            YearMonth before = time < middle(month) ? month.minusMonths(1) : month;
            YearMonth after = before.plusMonths(1);
            double first = values[before.getMonthValue() - 1];
            double share = (time - middle(before)) / (middle(after) - middle(before));
            return first + share * (values[after.getMonthValue() - 1] - first);
        };
    }

    /** Knots at ascending times in seconds since 1970. The arrays are kept, not copied. */
    static Turbidity through(double[] times, double[] values) {
        return time -> {
            int found = Arrays.binarySearch(times, time);
            int after = found >= 0 ? found + 1 : -found - 1;
            if (after == 0 || after == times.length) {
                return values[Math.max(0, after - 1)];
            }
            double share = (time - times[after - 1]) / (times[after] - times[after - 1]);
            return values[after - 1] + share * (values[after] - values[after - 1]);
        };
    }

    private static double middle(YearMonth month) {
        return (month.atDay(1).toEpochDay() + month.lengthOfMonth() / 2.0) * 86_400;
    }
}
