package io.github.sunramp.plant.internal.wind;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The units in which services give wind, with their spellings once a label is cut into words. */
public enum SpeedUnit {
    TENTHS_OF_METERS_PER_SECOND("0.1 m/s", 0.1, "0 1 (m s|ms)|dm s|tenths( of)? m s"),
    KILOMETERS_PER_HOUR("km/h", 1 / 3.6, "km (h|hr|u)|kmh|kph|kmph|kmhr|(km|kilomet(er|re)s?) per hour"),
    MILES_PER_HOUR("mph", 0.44704, "mph|mp h|mi (h|hr)|miles? (per )?hour"),
    KNOTS("knots", 1852 / 3600.0, "kn|kts?|knts?|knots?|sknt"),
    METERS_PER_SECOND("m/s", 1, "m (s|sec)|ms|mps|(m|met(er|re)s?) (per )?sec(ond)?");

    private final String symbol;
    private final double metersPerSecond;
    private final Pattern spelling;

    SpeedUnit(String symbol, double metersPerSecond, String spelling) {
        this.symbol = symbol;
        this.metersPerSecond = metersPerSecond;
        this.spelling = Pattern.compile("\\b(" + spelling + ")\\b");
    }

    /** The unit that a label, such as {@code km/h} or {@code wind_speed_kt}, names. */
    public static Optional<SpeedUnit> of(String label) {
        String words = WindColumn.words(label);
        return Arrays.stream(values())
                .filter(unit -> unit.spelling.matcher(words).find())
                .findFirst();
    }

    /** One of this unit, in m/s. */
    public double metersPerSecond() {
        return metersPerSecond;
    }

    String symbol() {
        return symbol;
    }
}
