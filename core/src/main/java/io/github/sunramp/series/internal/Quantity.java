package io.github.sunramp.series.internal;

import io.github.sunramp.series.TimeSeries;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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

    private static final Pattern OTHER_UNIT = Pattern.compile("°[cf]?|deg ?[cf]?|[cva]|m/s|hpa|mbar|hz|k?var");
    private static final Pattern BEAM = words("dni|bni|beam|direct|dir|bhi|gb");
    private static final Pattern TILTED = words("poa|gti|gii|tilt(ed)?|plane|inclined|track(er|ing)|g i");
    private static final Pattern LIGHT =
            words("ghi|dhi|irr|irrad(iance)?|pyranometer|radiation|global|globalstrahlung|einstrahlung");
    private static final Pattern GLOBAL = Pattern.compile("(?i)ghi|global");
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
        Unit stated = unitOf(name, unit, false);
        if (stated != null && stated.byArea()) {
            return stated.energy() ? IRRADIATION : plane(words);
        } else if (stated != null) {
            return stated.energy() ? ENERGY : POWER;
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
    public static boolean isSunDriven(TimeSeries series) {
        return !STORED.matcher(plain(series.name().orElse(""))).matches();
    }

    /** Whether a series is named as global irradiance, and not as its direct or diffuse part. */
    public static boolean isGlobal(TimeSeries series) {
        return GLOBAL.matcher(series.name().orElse("")).find();
    }

    /** The factor from a series' stated unit to W/m² for irradiance or kW for power; 1 if it states none. */
    public static double scale(TimeSeries series) {
        Quantity quantity = of(series);
        Unit stated = unitOf(series.name().orElse(""), series.unit().orElse(""), quantity == POWER);
        if (stated == null || stated.energy()) {
            return 1;
        }
        return stated.byArea() ? stated.size() : stated.size() / 1e3;
    }

    /** Whether this is irradiance on any plane. */
    public boolean isIrradiance() {
        return this == IRRADIANCE || facesTheSun();
    }

    /** Whether this is irradiance on a plane that may be turned to the sun. */
    public boolean facesTheSun() {
        return this == TILTED_IRRADIANCE || this == BEAM_IRRADIANCE;
    }

    /** Whether this is irradiance, or nothing says otherwise. */
    public boolean mayBeIrradiance() {
        return this == UNKNOWN || isIrradiance();
    }

    /**
     * The unit that the reader would convert from or, failing that, one that the labels mention.
     *
     * @param loneLetter whether a lone W anywhere in the name counts; it may be a compass point or a sensor's letter
     */
    private static @Nullable Unit unitOf(String name, String unit, boolean loneLetter) {
        Unit stated = Unit.of(unit.isEmpty() ? Unit.inName(name) : unit);
        if (stated != null) {
            return stated;
        }
        String mentioned = Unit.mentionedIn(unit.isEmpty() ? name : unit);
        return mentioned.length() > 1 || loneLetter || !unit.isEmpty() ? Unit.of(mentioned) : null;
    }

    private static Quantity plane(String words) {
        if (BEAM.matcher(words).find()) {
            return BEAM_IRRADIANCE;
        }
        return TILTED.matcher(words).find() ? TILTED_IRRADIANCE : IRRADIANCE;
    }

    private static String plain(String label) {
        return LabelText.words(label).toLowerCase(Locale.ROOT);
    }

    private static Pattern words(String choices) {
        return Pattern.compile("(?<![a-z])(" + choices + ")(?![a-z])");
    }
}
