package io.github.sunramp.study.internal.sizing;

/**
 * The model's error: how many {@linkplain Probes#spread spreads} the real need lies below and above the simulated one,
 * about one time in ten each. {@code RangeCalibrationTest} fits the constants.
 */
public record Band(Quantity quantity, double below, double above) {
    /** For power. It leans upward, since a filter rounds off the one edge that crosses the whole plant. */
    public static final Band POWER = new Band(Quantity.POWER, 0.2, 0.34);

    /** For energy. */
    public static final Band ENERGY = new Band(Quantity.ENERGY, 0.26, 0.33);

    /** A deep fall at one sensor is a large cloud, which the plant sees too: the spread counts downward up to this share of full sun. */
    private static final double MOST_SPREAD_DOWN = 0.2;

    /** From this share of full sun on, the high power is held to {@link #WIDEST} times the low one. */
    private static final double LARGE = 0.28;

    private static final double WIDEST = 1.44;

    /** The margins about a simulated need. */
    public Margins around(Probes probes) {
        double spread = probes.spread(quantity);
        if (quantity == Quantity.ENERGY) {
            return new Margins(below * spread, above * spread);
        }
        double down = below * Math.min(spread, MOST_SPREAD_DOWN * probes.fullSunKw());
        double up = above * spread;
        // A smaller battery gets at most the margins of the smallest large one.
        double room = (WIDEST - 1) * Math.max(probes.size(quantity), LARGE * probes.fullSunKw());
        double taken = up + WIDEST * down;
        return taken > room ? new Margins(down * room / taken, up * room / taken) : new Margins(down, up);
    }
}
