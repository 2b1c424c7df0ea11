package io.github.sunramp.plant.internal.wind;

import io.github.sunramp.series.TimeSeries;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column of a weather table, and what its name says: which part of the wind it is, and at what height. */
public record WindColumn(String name, String words, TimeSeries series, Height height) {
    /** The parts of a wind. A bearing is a direction whose name does not give its sense. */
    enum Part {
        SPEED,
        FROM,
        TOWARD,
        BEARING,
        EASTWARD,
        NORTHWARD,
        OTHER
    }

    /** A pressure level in hPa or a height in metres; 0 where the name gives none. */
    record Height(double hpa, double meters) {}

    private static final Pattern NOT_THE_MEAN = anyOf(
            "gusts?|gust\\w+|max|maximum|min|minimum|peak|std|stdev|sd|dev|sigma|flag|qc|quality|code|margin|vertical|waves?|current|shear");
    private static final Pattern EASTWARD =
            anyOf("^(\\d+ (0 |m |hpa )?)?u|wind u|u (wind|component)|uwnd|ugrd|uwind|ua|eastward|zonal");
    private static final Pattern NORTHWARD =
            anyOf("^(\\d+ (0 |m |hpa )?)?v|wind v|v (wind|component)|vwnd|vgrd|vwind|va|northward|meridional");
    private static final Pattern TOWARD = anyOf("towards?|to (direction|deg)|(direction|dir|wind) to|heading");
    private static final Pattern FROM = anyOf(
            "from|wind.* (dir|direction|deg|bearing)|direction.* wind|winddir(ection)?|windrich(ting|tung)|wdir|wd|drct|dd|ddvec");
    private static final Pattern BEARING = anyOf("dir|direction|bearing");
    private static final Pattern SPEED = anyOf(
            "speed|spd|windspeed|windspd|wspd|ws|sknt|sped|fh|ff|fg|windsnelheid|windgeschwindigkeit|^wind (ms|m s|k\\w+|mph)");
    private static final Pattern STATION = anyOf("sknt|sped|fh|ff|fg|drct|dd|ddvec");
    private static final Pattern LEVEL = Pattern.compile(
            "\\b(\\d{3,4})( 0)? (hpa|h pa|mb|mbar)\\b|^(\\d{3,4})( 0)? (?!m\\b)|\\b(925|850|800|700|600|500)\\b(?! m\\b(?! s\\b))");
    private static final Pattern METERS = Pattern.compile("\\b(\\d{1,4}) m\\b(?! s\\b)|\\b(10|100)\\b");

    /** The level, in hPa, is that of the whole table; 0 if it has none. */
    WindColumn(String name, TimeSeries series, double tableLevel) {
        this(name, words(name), series, height(words(name), tableLevel));
    }

    /** A series under its own name, or under another if it has none. */
    public static WindColumn of(TimeSeries series, String otherName) {
        return new WindColumn(series.name().orElse(otherName), series, 0);
    }

    /** A label in lower case, cut at marks, at capitals and between letters and digits. */
    static String words(String label) {
        return label.replaceAll("(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\\d)|(?<=\\d)(?=[A-Za-z])", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
    }

    private static Height height(String words, double tableLevel) {
        Matcher level = LEVEL.matcher(words);
        Matcher meters = METERS.matcher(words);
        if (level.find()) {
            return new Height(firstNumber(level), 0);
        } else if (meters.find()) {
            return new Height(0, firstNumber(meters));
        }
        return STATION.matcher(words).find() && tableLevel == 0 ? new Height(0, 10) : new Height(tableLevel, 0);
    }

    boolean isCalled(String... names) {
        return List.of(names).contains(words);
    }

    /** Whether the name says that this is the motion of the clouds themselves. */
    boolean isOfClouds() {
        return isCalled("speed m s") || words.contains("cloud");
    }

    Part part() {
        if (says(NOT_THE_MEAN)) {
            return Part.OTHER;
        }
        if (says(EASTWARD) || says(NORTHWARD)) {
            return says(EASTWARD) ? Part.EASTWARD : Part.NORTHWARD;
        }
        if (says(TOWARD) || says(FROM)) {
            return says(TOWARD) ? Part.TOWARD : Part.FROM;
        }
        if (says(BEARING)) {
            return Part.BEARING;
        }
        return says(SPEED) ? Part.SPEED : Part.OTHER;
    }

    /** The unit that the series states, or else its name. A stated unit that is not one of speed gives none. */
    Optional<SpeedUnit> unit() {
        return SpeedUnit.of(series.unit().orElse(name));
    }

    private boolean says(Pattern pattern) {
        return pattern.matcher(words).find();
    }

    private static double firstNumber(Matcher found) {
        return Double.parseDouble(found.group().split(" ", -1)[0]);
    }

    private static Pattern anyOf(String choices) {
        return Pattern.compile("\\b(" + choices + ")\\b");
    }
}
