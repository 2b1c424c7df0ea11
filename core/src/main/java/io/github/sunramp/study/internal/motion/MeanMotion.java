package io.github.sunramp.study.internal.motion;

import io.github.sunramp.plant.CloudMotion;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The weighted mean of the timescales' fits that agree, with its error bars.
 *
 * <p>Pairs share sensors and timescales share clouds, so a fit's own standard error is far too small. Each bar is a root
 * sum of squares of the signs of error that a record shows. The factors were fitted on synthetic fields that change as
 * they move. The floors, and the factors on quality and turn, were then raised, since sound methods differ by
 * more than that on real clouds.
 */
public final class MeanMotion {
    /** Two velocities agree if they differ by under this share of the speed. */
    private static final double AGREEMENT = 0.5;

    private static final double LEAST_SPEED_MARGIN = 0.06;
    private static final double LEAST_RADIANS = 0.11;

    /** The turn, in radians, that slanted cloud edges can hide from a fit with too few pairs to show their shape. */
    private static final double UNKNOWN_SHAPE = 0.35;

    private final List<MotionFit> fits;
    private final double east;
    private final double north;
    private final double quality;
    private final MotionFit best;

    /** Takes at least one fit. */
    MeanMotion(List<MotionFit> all) {
        fits = all.stream()
                .map(centre -> all.stream().filter(fit -> agree(centre, fit)).toList())
                .max(Comparator.comparingDouble(MeanMotion::weight))
                .orElseThrow();
        east = mean(MotionFit::east);
        north = mean(MotionFit::north);
        quality = Math.min(1, mean(MotionFit::quality) * weight(fits) / weight(all));
        best = Collections.min(fits, Comparator.comparingDouble(MotionFit::error));
    }

    /** The speed and the direction. */
    public CloudMotion motion() {
        return CloudMotion.of(Math.hypot(east, north), Math.toDegrees(Math.atan2(east, north)));
    }

    /** The fits' mean quality times their share of the weight. */
    public double quality() {
        return quality;
    }

    /** The number of pairs that agree at the most telling timescale. */
    public int pairs() {
        return best.pairs();
    }

    /** The least that the true speed may be, in m/s. Clouds may change more than was allowed for, and so be slower. */
    public double lowSpeed() {
        double unallowed =
                mean(fit -> Math.max(0, Math.log((1 + Math.max(0, fit.shape().change())) / fit.slowing())));
        return Math.hypot(east, north) * Math.exp(-rootSumOfSquares(speedMargin(), unallowed));
    }

    /** The most that the true speed may be, in m/s. */
    public double highSpeed() {
        return Math.hypot(east, north) * Math.exp(speedMargin());
    }

    /** The logarithm of the factor by which the true speed may be higher or lower. */
    private double speedMargin() {
        double change = mean(fit -> fit.shape().mostChange());
        return rootSumOfSquares(
                LEAST_SPEED_MARGIN,
                0.3 * best.error(),
                2.6 * scatter(fit -> fit.east() * east + fit.north() * north - east * east - north * north),
                0.3 * change / (1 + change),
                0.25 * (1 - quality));
    }

    /** The degrees by which the true direction may lie to either side. */
    public double directionMargin() {
        return Math.toDegrees(Math.min(
                Math.PI,
                rootSumOfSquares(
                        LEAST_RADIANS,
                        1.3 * best.error(),
                        2.1 * scatter(fit -> fit.east() * north - fit.north() * east),
                        mean(fit -> fit.shape().turn()),
                        1 - quality,
                        best.pairs() < MotionFit.PAIRS_FOR_SHAPE ? UNKNOWN_SHAPE : 0)));
    }

    /** Among the pairs that agree at the most telling timescale, in seconds. */
    double longestDelay() {
        return best.longestDelay();
    }

    /** The speed that the delays alone would give, over this one. */
    double slowing() {
        return mean(MotionFit::slowing);
    }

    /** The root mean square of a product of two velocities, over the squared speed. */
    private double scatter(ToDoubleFunction<MotionFit> product) {
        return Math.sqrt(mean(fit -> Math.pow(product.applyAsDouble(fit), 2))) / (east * east + north * north);
    }

    private double mean(ToDoubleFunction<MotionFit> value) {
        return fits.stream()
                        .mapToDouble(fit -> value.applyAsDouble(fit) * fit.weight())
                        .sum()
                / weight(fits);
    }

    private static double weight(List<MotionFit> fits) {
        return fits.stream().mapToDouble(MotionFit::weight).sum();
    }

    private static boolean agree(MotionFit centre, MotionFit other) {
        return Math.hypot(other.east() - centre.east(), other.north() - centre.north()) < AGREEMENT * centre.speed();
    }

    private static double rootSumOfSquares(double... terms) {
        double sum = 0;
        for (double term : terms) {
            sum += term * term;
        }
        return Math.sqrt(sum);
    }
}
