package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Words;

/** The unit in which a page shows power and energy. Figures stay in kW and kWh until they are written. */
public enum PowerUnit {
    KW("kW", 1),
    MW("MW", 1000);

    private static final double LARGE_PLANT_KW = 10_000;

    final String power;
    final String energy;
    /** The kW in one of it. */
    final double kw;

    PowerUnit(String power, double kw) {
        this.power = power;
        this.energy = power + "h";
        this.kw = kw;
    }

    /** The unit that suits a plant of this rating. */
    public static PowerUnit forPlant(double ratingKw) {
        return ratingKw >= LARGE_PLANT_KW ? MW : KW;
    }

    /** A figure in kW or kWh, in this unit. */
    double of(double kwOrKwh) {
        return kwOrKwh / kw;
    }

    /** The same as text, to three digits. */
    String about(double kwOrKwh) {
        return Words.about(of(kwOrKwh), 3);
    }

    /** A power that was given, such as "20 MW", with all its digits down to the watt. */
    public String given(double powerKw) {
        return Words.exactly(of(powerKw)) + " " + power;
    }
}
