package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Quantity;
import java.util.Locale;
import java.util.Optional;

/** Finds a record that is not the quantity, or not in the unit, that it is used as. */
final class QuantityNotices {
    private static final double DAY = 86_400;

    private QuantityNotices() {}

    /** The one notice that explains most: a counter, then what the labels say, then what the values say. */
    static Optional<Notice> of(Findings found, Use use) {
        if (found.counter) {
            return Optional.of(Notice.of(
                    "energy-counter",
                    "the record only rises or is reset, so it looks like an energy counter, whose changes are no ramps",
                    "use a column of power or irradiance, or the counter's differences over the step"));
        }
        if (use.quantity() == Quantity.UNKNOWN) {
            return Optional.empty();
        }
        boolean power = use.quantity() == Quantity.POWER;
        return byLabels(found, power).or(() -> power ? asPower(found, use.ratingKw()) : asIrradiance(found));
    }

    private static Optional<Notice> byLabels(Findings found, boolean power) {
        TimeSeries first = found.first;
        Quantity held = found.quantity;
        String needed = power ? "power in kW" : "irradiance in W/m2";
        String label = (first.name().orElse("")
                        + first.unit().map(unit -> " [" + unit + "]").orElse(""))
                .strip();
        boolean right = power ? held == Quantity.POWER : held.isIrradiance();
        if (held == Quantity.UNKNOWN || (right && Quantity.scale(first) == 1)) {
            return Optional.empty();
        }
        if (right) {
            return Optional.of(Notice.of(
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
        return Optional.of(Notice.of(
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

    private static Optional<Notice> asIrradiance(Findings found) {
        // With a site, even the dullest day has 1% of the sun's light and the dullest month 20%.
        double sun = found.sun == null ? 0 : 1000 * found.sun.highest();
        double days = days(found);
        double least = found.sun == null
                ? (days >= 300 ? 400 : 2.5)
                : sun < 100 ? 0 : Math.max(2.5, sun * (days >= 20 ? 0.2 : days >= 0.25 ? 0.01 : 0));
        boolean daily = Grids.seconds(found.first.step()) > 3 * 3600;
        boolean dim = found.hasCourse
                && found.coverage(Use.IRRADIANCE).present() >= 1800
                && found.peak < (daily ? Math.min(least, 2.5) : least);
        if (!dim && found.peak < 1800 && found.trough > -100) {
            return Optional.empty();
        }
        return Optional.of(Notice.of(
                "implausible-irradiance",
                "the record reaches about {reach:2}, which is unlike irradiance in W/m2",
                "check the column, or convert its unit with `times`",
                found.trough <= -100 ? found.trough : found.peak));
    }

    private static Optional<Notice> asPower(Findings found, double ratingKw) {
        if (found.peak > 1.5 * ratingKw) {
            return Optional.of(Notice.of(
                    "over-rating",
                    "the record reaches about {reach:2}, far over the rating of {ratingKw} kW",
                    "check the rating, or convert the record to kW with `times`",
                    found.peak,
                    ratingKw));
        }
        if (found.highestJump > 1.6 * ratingKw) {
            return Optional.of(Notice.of(
                    "over-rating",
                    "the record jumps to {reach:4}, far over the rating of {ratingKw} kW, which can set the largest ramp",
                    "check the rating, and the record's highest samples",
                    found.highestJump,
                    ratingKw));
        }
        if (found.peak < ratingKw * (days(found) >= 300 ? 0.4 : 0.15)) {
            return Optional.of(Notice.of(
                    "under-rating",
                    "the record reaches only about {reach:2} and never nears the rating of {ratingKw} kW, as if it were irradiance or in MW",
                    "unless its days were dull, check the column and the rating, or convert it to kW with `times`",
                    found.peak,
                    ratingKw));
        }
        return Optional.empty();
    }

    private static double days(Findings found) {
        return found.count * Grids.seconds(found.first.step()) / DAY;
    }
}
