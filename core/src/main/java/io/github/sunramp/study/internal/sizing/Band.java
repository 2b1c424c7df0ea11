package io.github.sunramp.study.internal.sizing;

/**
 * The model's error: how many {@linkplain Probes#spread spreads} the real need lies below and above the simulated one,
 * about one time in ten each. {@code RangeCalibration}, among the tests, fits the constants.
 */
public record Band(Quantity quantity, double below, double above) {
    private static final Band POWER = new Band(Quantity.POWER, 0.328, 0.321);
    private static final Band ENERGY = new Band(Quantity.ENERGY, 0.278, 0.330);

    /** A deep fall at one sensor is a large cloud, which the plant sees too; and a filter rounds off its edge. */
    private static final double MOST_POWER_SPREAD_DOWN = 0.2;

    /** A battery is large from this share of full sun on. */
    private static final double LARGE = 0.28;

    // The most that a large battery's high size is over its low one.
    private static final double WIDEST_POWER = 1.44;
    private static final double WIDEST_ENERGY = 2.68;

    /** The fitted band. */
    public static Band of(Quantity quantity) {
        return quantity == Quantity.POWER ? POWER : ENERGY;
    }

    /** What the two constants multiply. */
    public static Margins units(Probes probes, Quantity quantity) {
        double spread = probes.spread(quantity);
        return quantity == Quantity.POWER
                ? new Margins(Math.min(spread, MOST_POWER_SPREAD_DOWN * probes.fullSunKw()), spread)
                : new Margins(spread, spread);
    }

    /** The margins about a simulated need. */
    public Margins around(Probes probes) {
        Margins units = units(probes, quantity);
        Margins margins = new Margins(below * units.down(), above * units.up());
        double widest = quantity == Quantity.POWER ? WIDEST_POWER : Math.sqrt(WIDEST_ENERGY);
        double room = (widest - 1) * sizeIfLarge(probes);
        double taken = margins.up() + widest * margins.down();
        return taken > room ? margins.times(room / taken) : margins;
    }

    /** A small battery gets at most the margins that it would have if it were scaled up to a large one. */
    private double sizeIfLarge(Probes probes) {
        double kw = probes.need().powerKw();
        double largeKw = Math.max(kw, LARGE * probes.fullSunKw());
        if (quantity == Quantity.POWER) {
            return largeKw;
        }
        return kw == 0 ? Double.POSITIVE_INFINITY : probes.size(quantity) * largeKw / kw;
    }
}
