package io.github.sunramp.study.internal.storage;

import java.util.Arrays;

/**
 * Lets the trials of a search pass over nights and calm skies, which are most of a record. It holds the plant's least and
 * greatest power in each chunk of the record, from which a controller can tell that it may {@linkplain Controller#coast
 * coast}. It is filled by one run, and only read after that.
 */
final class CalmStretches implements Stretch.Observer {
    private static final int SHORTEST_CHUNK = 64;

    /** A chunk is no shorter than any rule's window, so the one after it holds all that it is compared with. */
    private final int chunk;

    // NaN in a chunk with a long gap. Empty if the terms let nothing coast.
    private final double[] lowKw;
    private final double[] highKw;

    CalmStretches(PowerRecord record) {
        StudyTerms terms = record.terms();
        int window = terms.rules().stream().mapToInt(StepRule::steps).max().orElseThrow();
        chunk = Integer.highestOneBit(2 * Math.max(SHORTEST_CHUNK, window) - 1);
        boolean possible = terms.lookAhead() == 0 && terms.rules().stream().noneMatch(StepRule::byEnds);
        lowKw = new double[possible ? record.power().size() / chunk + 2 : 0];
        highKw = new double[lowKw.length];
        Arrays.fill(lowKw, Double.POSITIVE_INFINITY);
        Arrays.fill(highKw, Double.NEGATIVE_INFINITY);
    }

    @Override
    public void see(Stretch stretch) {
        double[] plantKw = stretch.block().plantKw;
        int first = (int) stretch.block().first();
        for (int from = stretch.from(); from < stretch.to() && lowKw.length > 0; ) {
            int at = (first + from) / chunk;
            int to = Math.min(stretch.to(), (at + 1) * chunk - first);
            double low = lowKw[at];
            double high = highKw[at];
            double sum = 0;
            for (int i = from; i < to; i++) {
                double kw = plantKw[i];
                low = kw < low ? kw : low;
                high = kw > high ? kw : high;
                sum += kw;
            }
            lowKw[at] = Double.isNaN(sum) ? Double.NaN : low;
            highKw[at] = high;
            from = to;
        }
    }

    /** The observer that takes a battery's controller through the record, for a run that needs only the breaches. */
    Stretch.Observer driving(Controller controller, BatterySpec battery) {
        if (lowKw.length == 0 || !battery.aim().onlySteers()) {
            return stretch -> controller.advance(stretch.block(), stretch.from(), stretch.to());
        }
        return stretch -> {
            int first = (int) stretch.block().first();
            for (int from = stretch.from(); from < stretch.to(); ) {
                int at = (first + from) / chunk;
                int to = Math.min(stretch.to(), (at + 1) * chunk - first);
                if (to - from < chunk
                        || !controller.coast(
                                Math.min(lowKw[at], lowKw[at + 1]), Math.max(highKw[at], highKw[at + 1]), chunk)) {
                    controller.advance(stretch.block(), from, to);
                }
                from = to;
            }
        };
    }
}
