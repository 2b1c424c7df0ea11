package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.time.StampText;
import org.jspecify.annotations.Nullable;

/** Stamps from the numbers in a format's cells, any of which may be NaN. */
final class NumericDates {
    private NumericDates() {}

    /** The start of a day; {@link ParsedStamp#INVALID} if there is none such. */
    static long of(double year, double month, double day) {
        return year % 1 == 0 && month % 1 == 0 && day % 1 == 0
                ? ParsedStamp.day((int) year, (int) month, (int) day)
                : ParsedStamp.INVALID;
    }

    /** The start of a day such as 20240613. */
    static long of(String cell) {
        double number = Numeral.decimal(cell);
        ParsedStamp day = StampText.parse(number % 1 == 0 ? Long.toString((long) number) : cell);
        return day == null || day.dayFirst() != day.monthFirst() ? ParsedStamp.INVALID : day.dayFirst();
    }

    /** The minutes of the day in a number such as 1205. */
    static double minutes(double hhmm) {
        return hhmm % 100 < 60 ? Math.floor(hhmm / 100) * 60 + hhmm % 100 : Double.NaN;
    }

    /** So many minutes into a day, up to its end; null if there is no such time. */
    static @Nullable ParsedStamp at(long day, double minutes) {
        return day != ParsedStamp.INVALID && minutes >= 0 && minutes <= 1440 && minutes % 1 == 0
                ? ParsedStamp.at(day, day, Math.round(minutes) * ParsedStamp.MINUTE, ParsedStamp.LOCAL)
                : null;
    }
}
