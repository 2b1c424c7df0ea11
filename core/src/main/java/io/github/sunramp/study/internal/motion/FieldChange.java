package io.github.sunramp.study.internal.motion;

import java.util.Comparator;
import java.util.List;

/**
 * Allows for clouds that grow and fade as they move.
 *
 * <p>A pattern that changes matches best before it has fully arrived, so delays alone give too high a speed. It also
 * leaves a mismatch between sensors in line with the wind, which a frozen one does not. With R the squared ratio of that
 * mismatch to the delay, the speed is too high by the factor 1 + R if the pattern fades like a Gaussian in time (Briggs,
 * Phillips and Shinn 1950), and by about 1 + R/2 if it fades exponentially.
 */
final class FieldChange {
    private static final double SHARE_OF_R = 0.7;

    // Measured networks show an R of up to the first of these, which a veering wind also gives. The allowance fades in
    // between the two.
    private static final double USUAL_R = 0.08;
    private static final double CLEAR_R = 0.16;

    /** Beyond this factor the changes are those of the whole sky at once, not of a pattern that moves. */
    private static final double MOST_SLOWING = 3.5;

    private FieldChange() {}

    /** The fits, slowed where the record as a whole shows change. */
    static List<MotionFit> allowFor(List<MotionFit> fits) {
        double typical = weightedMedian(fits);
        double share = SHARE_OF_R * Math.max(0, Math.min(1, (typical - USUAL_R) / (CLEAR_R - USUAL_R)));
        return fits.stream()
                .map(fit -> fit.slowedBy(Math.min(
                        MOST_SLOWING, 1 + share * (fit.hasShape() ? fit.shape().leastChange() : typical))))
                .toList();
    }

    private static double weightedMedian(List<MotionFit> fits) {
        List<MotionFit> rising = fits.stream()
                .filter(fit -> fit.hasShape() && fit.isSound())
                .sorted(Comparator.comparingDouble(fit -> fit.shape().leastChange()))
                .toList();
        double rest = rising.stream().mapToDouble(MotionFit::weight).sum() / 2;
        for (MotionFit fit : rising) {
            rest -= fit.weight();
            if (rest <= 0) {
                return fit.shape().leastChange();
            }
        }
        return 0;
    }
}
