package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.solar.internal.quality.Thresholds.Days;
import io.github.sunramp.solar.internal.quality.Thresholds.Light;
import io.github.sunramp.solar.internal.quality.Thresholds.Scale;
import io.github.sunramp.solar.internal.quality.Thresholds.Step;
import java.util.Locale;
import java.util.Optional;

/** How a record is not the quantity, or not in the unit, that it is used as, and the notice that says so. */
public record QuantityMismatch(Kind kind, Notice notice) {
    /** What shows the mismatch. */
    public enum Kind {
        /** The values only rise or are reset. */
        ENERGY_COUNTER,
        /** The labels state the right quantity in another unit, or summed over each step. */
        OTHER_UNIT,
        /** The labels state another quantity. */
        OTHER_QUANTITY,
        /** The values go too high. */
        TOO_HIGH,
        /** The values stay too low, or go far below zero. */
        TOO_LOW
    }

    /** The one mismatch that explains most: a counter, then what the labels say, then what the values say. */
    static Optional<QuantityMismatch> of(Findings found) {
        RecordScan.Result scan = found.scan();
        IntendedUse use = found.use();
        if (scan.isCounter()) {
            return of(
                    Kind.ENERGY_COUNTER,
                    Notice.of(
                            "energy-counter",
                            "the record only rises or is reset, so it looks like an energy counter, whose changes are no ramps",
                            "use a column of power or irradiance, or the counter's differences over the step"));
        }
        if (use.quantity() == Quantity.UNKNOWN) {
            return Optional.empty();
        }
        boolean power = use.quantity() == Quantity.POWER;
        return byLabels(scan, power).or(() -> power ? asPower(scan, use.ratingKw()) : asIrradiance(scan));
    }

    private static Optional<QuantityMismatch> byLabels(RecordScan.Result scan, boolean power) {
        TimeSeries first = scan.first();
        Quantity held = scan.quantity();
        String needed = power ? "power in kW" : "irradiance in W/m2";
        String label = (first.name().orElse("")
                        + first.unit().map(unit -> " [" + unit + "]").orElse(""))
                .strip();
        boolean right = power ? held == Quantity.POWER : held.isIrradiance();
        if (held == Quantity.UNKNOWN || (right && Quantity.scale(first) == 1)) {
            return Optional.empty();
        }
        if (right) {
            return of(
                    Kind.OTHER_UNIT,
                    Notice.of(
                            "wrong-unit",
                            "the record '{label}' is in another unit, but is taken as {needed}",
                            "multiply it by {factor} with `times`",
                            label,
                            needed,
                            Quantity.scale(first)));
        }
        boolean summed = held == (power ? Quantity.ENERGY : Quantity.IRRADIATION);
        String remedy = summed
                ? "turn the energy of each step into its mean rate with `times`"
                : power && held.isIrradiance()
                        ? "use a column of power, or simulate the plant's power from this one first"
                        : "use a column of {needed}";
        return of(
                summed ? Kind.OTHER_UNIT : Kind.OTHER_QUANTITY,
                Notice.of(
                        summed ? "wrong-unit" : "wrong-quantity",
                        "the record '{label}' looks like {quantity}, but is taken as {needed}",
                        remedy,
                        label,
                        name(held),
                        needed));
    }

    private static String name(Quantity quantity) {
        return switch (quantity) {
            case INDEX -> "a ratio";
            case OTHER -> "neither light nor power";
            default -> quantity.isIrradiance() ? "irradiance" : quantity.name().toLowerCase(Locale.ROOT);
        };
    }

    private static Optional<QuantityMismatch> asIrradiance(RecordScan.Result scan) {
        boolean dim = scan.hasCourse()
                && new Findings(scan, IntendedUse.IRRADIANCE).coverage().present() >= Scale.LEAST_DAYLIGHT
                && scan.peak() < leastPeak(scan);
        boolean negative = scan.trough() <= Scale.LOWEST_TROUGH_WATTS;
        if (!dim && !negative && scan.peak() < Scale.MOST_WATTS) {
            return Optional.empty();
        }
        return of(
                dim || negative ? Kind.TOO_LOW : Kind.TOO_HIGH,
                Notice.of(
                        "implausible-irradiance",
                        "the record reaches about {reach:2}, which is unlike irradiance in W/m2",
                        "check the column, or convert its unit with `times`",
                        negative ? scan.trough() : scan.peak()));
    }

    /** The least peak that irradiance in W/m² has in so long a record, and under its sun if there is a site. */
    private static double leastPeak(RecordScan.Result scan) {
        SunScan.Result bySun = scan.sun();
        double days = days(scan);
        boolean daily = Grids.seconds(scan.first().step()) > Step.TIME_OF_DAY;
        if (bySun == null) {
            return days >= Days.YEAR && !daily ? Scale.LEAST_WATTS_IN_A_YEAR : Scale.LEAST_WATTS;
        }
        double sun = Light.FULL_SUN_WATTS * bySun.highest();
        double dullest = days >= Days.WEEKS
                ? Scale.DULLEST_WEEKS_SHARE
                : days >= Days.PART_OF_A_DAY ? Scale.DULLEST_DAY_SHARE : 0;
        return sun < Scale.LEAST_SUN_WATTS ? 0 : Math.max(Scale.LEAST_WATTS, daily ? 0 : sun * dullest);
    }

    private static Optional<QuantityMismatch> asPower(RecordScan.Result scan, double ratingKw) {
        if (scan.peak() > Scale.OVER_RATING_FACTOR * ratingKw) {
            return of(
                    Kind.TOO_HIGH,
                    Notice.of(
                            "over-rating",
                            "the record reaches about {reach:2}, far over the rating of {ratingKw} kW",
                            "check the rating, or convert the record to kW with `times`",
                            scan.peak(),
                            ratingKw));
        }
        if (scan.highestJump() > Scale.JUMP_RATING_FACTOR * ratingKw) {
            return of(
                    Kind.TOO_HIGH,
                    Notice.of(
                            "over-rating",
                            "the record jumps to {reach:4}, far over the rating of {ratingKw} kW, which can set the largest ramp",
                            "check the rating, and the record's highest samples",
                            scan.highestJump(),
                            ratingKw));
        }
        if (scan.peak()
                < ratingKw
                        * (days(scan) >= Days.YEAR ? Scale.UNDER_RATING_SHARE_IN_A_YEAR : Scale.UNDER_RATING_SHARE)) {
            return of(
                    Kind.TOO_LOW,
                    Notice.of(
                            "under-rating",
                            "the record reaches only about {reach:2} and never nears the rating of {ratingKw} kW, as if it were irradiance or in MW",
                            "unless its days were dull, check the column and the rating, or convert it to kW with `times`",
                            scan.peak(),
                            ratingKw));
        }
        return Optional.empty();
    }

    private static double days(RecordScan.Result scan) {
        return scan.count() * Grids.seconds(scan.first().step()) / Thresholds.DAY;
    }

    private static Optional<QuantityMismatch> of(Kind kind, Notice notice) {
        return Optional.of(new QuantityMismatch(kind, notice));
    }
}
