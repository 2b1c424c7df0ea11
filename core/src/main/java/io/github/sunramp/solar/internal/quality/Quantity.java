package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.series.TimeSeries;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a series holds, going by its unit or else by its name. */
public enum Quantity {
    /** The labels do not say. */
    UNKNOWN,
    /** Irradiance on a level plane, or on one that is not named. */
    IRRADIANCE,
    /** Irradiance on a tilted or tracking plane. */
    TILTED_IRRADIANCE,
    /** Direct irradiance alone, which any cloud takes to zero. */
    BEAM_IRRADIANCE,
    /** Energy an area. */
    IRRADIATION,
    /** Power. */
    POWER,
    /** Energy. */
    ENERGY,
    /** A clear-sky index or another ratio. */
    INDEX,
    /** Neither light nor power, such as a temperature. */
    OTHER;

    private static final String AREA = " ?(?:/ ?|per )?(?:sq ?)?(c?m) ?(?:\\^|\\*\\*)?-?2";
    private static final Pattern UNIT =
            Pattern.compile("(?<![a-z0-9])([kmg]?)(w ?h|w(?:atts?)?|j)(?:ac|dc)?(?:" + AREA + ")?(?![a-z0-9/])");
    private static final Pattern OTHER_UNIT = Pattern.compile("°[cf]?|deg ?[cf]?|[cva]|m/s|hpa|mbar|hz|k?var");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=[a-z]{2})(?=[A-Z][a-z])");
    private static final Pattern SEPARATORS = Pattern.compile("[_.:·()\\[\\]\\s]+");
    private static final Pattern BEAM = words("dni|bni|beam|direct|dir|bhi|gb");
    private static final Pattern TILTED = words("poa|gti|gii|tilt(ed)?|plane|inclined|track(er|ing)|g i");
    private static final Pattern LIGHT =
            words("ghi|dhi|irr|irrad(iance)?|pyranometer|radiation|global|globalstrahlung|einstrahlung");
    private static final Pattern RATIO = words("index|kt|kc|csi|clearness|ratio|pu|normali[sz]ed");
    private static final Pattern ELECTRIC = words("power|pac|pdc|leistung|puissance|potencia");
    private static final Pattern YIELD = words("energy|yield|ertrag|energie|energia");
    private static final Pattern STORED =
            Pattern.compile("(battery|curtailed)( [kmg]?w)?|battery power( [kmg]?w)?|state of charge");
    private static final Pattern WEATHER = words("temp|temperature|wind|humidity|pressure|voltage|zenith|azimuth");

    /** What a series holds. */
    public static Quantity of(TimeSeries series) {
        return of(series.name().orElse(""), series.unit().orElse(""));
    }

    /** What a column holds; either label may be empty. */
    public static Quantity of(String name, String unit) {
        String words = plain(name);
        Matcher stated = unitIn(name, unit);
        if (stated.find()) {
            boolean rate = stated.group(2).startsWith("w") && !stated.group(2).endsWith("h");
            if (stated.group(3) != null) {
                return rate ? plane(words) : IRRADIATION;
            }
            // In a name, a lone W or J may be a compass point or a sensor's letter.
            if (!unit.isEmpty() || stated.group().length() > 1) {
                return rate ? POWER : ENERGY;
            }
        }
        if (OTHER_UNIT.matcher(plain(unit)).matches() || WEATHER.matcher(words).find()) {
            return OTHER;
        }
        if (RATIO.matcher(words).find()) {
            return INDEX;
        }
        boolean electric = ELECTRIC.matcher(words).find();
        boolean light = LIGHT.matcher(words).find() || words.matches("(.* )?(poa|gti|dni) ?\\d*( .*)?");
        if (electric != light) {
            return electric ? POWER : plane(words);
        }
        return !light && YIELD.matcher(words).find() ? ENERGY : UNKNOWN;
    }

    /** False for what a battery or a curtailment takes, which starts and stops at any time. */
    static boolean isSunDriven(TimeSeries series) {
        return !STORED.matcher(plain(series.name().orElse(""))).matches();
    }

    /** The factor from a series' stated unit to W/m² for irradiance or kW for power; 1 if it states none. */
    static double scale(TimeSeries series) {
        Quantity quantity = of(series);
        Matcher stated = unitIn(series.name().orElse(""), series.unit().orElse(""));
        if (!stated.find() || !(quantity == POWER || quantity.isIrradiance())) {
            return 1;
        }
        if (quantity == POWER) {
            return switch (stated.group(1)) {
                case "k" -> 1;
                case "m" -> 1e3;
                case "g" -> 1e6;
                default -> 1e-3;
            };
        }
        if (stated.group(3) == null) {
            return 1;
        }
        double prefix = stated.group(1).equals("k") ? 1e3 : stated.group(1).equals("m") ? 1e-3 : 1;
        return stated.group(3).equals("cm") ? prefix * 1e4 : prefix;
    }

    /** Whether this is irradiance on any plane. */
    public boolean isIrradiance() {
        return this == IRRADIANCE || facesTheSun();
    }

    boolean facesTheSun() {
        return this == TILTED_IRRADIANCE || this == BEAM_IRRADIANCE;
    }

    boolean mayBeIrradiance() {
        return this == UNKNOWN || isIrradiance();
    }

    private static Matcher unitIn(String name, String unit) {
        return UNIT.matcher(plain(unit.isEmpty() ? name : unit));
    }

    private static Quantity plane(String words) {
        if (BEAM.matcher(words).find()) {
            return BEAM_IRRADIANCE;
        }
        return TILTED.matcher(words).find() ? TILTED_IRRADIANCE : IRRADIANCE;
    }

    private static String plain(String label) {
        String parted = CAMEL_HUMP
                .matcher(Normalizer.normalize(label, Normalizer.Form.NFKC))
                .replaceAll(" ");
        return SEPARATORS
                .matcher(parted.toLowerCase(Locale.ROOT).replace('−', '-'))
                .replaceAll(" ")
                .strip();
    }

    private static Pattern words(String choices) {
        return Pattern.compile("(?<![a-z])(" + choices + ")(?![a-z])");
    }
}
