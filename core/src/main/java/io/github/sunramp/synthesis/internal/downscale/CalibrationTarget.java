package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.ClearSky;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The measured records of one site, and their means over one coarse step: what a stage should make, and from what. */
final class CalibrationTarget {
    /** A longer record is sampled, which bounds a fit's time and memory. */
    private static final int PIECE = 86_400;

    private static final int MOST_PIECES = 32;

    /** A short record is made again with other seeds until there are this many samples, for steady percentiles. */
    private static final int STEADY = 60_000;

    /** A stretch of fine values, their means, and the clear sky. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or printed
    record Piece(double[] values, Intervals means) {}

    final List<Piece> pieces = new ArrayList<>();

    /** Fine values in an interval. */
    final int width;

    /** The coarse step in seconds. */
    final double step;

    private final RefinementStage stage;
    private final Duration fine;
    private final RampFigures measured;
    private int daylightIntervals;

    /** An empty target for records at a fine step, with a coarse step near the one given in seconds. */
    CalibrationTarget(RefinementStage stage, Duration fine, int coarse) {
        this.stage = stage;
        this.fine = fine;
        this.width = (int) Math.round(coarse / Grids.seconds(fine));
        this.step = width * Grids.seconds(fine);
        this.measured = new RampFigures(width);
    }

    /** Adds a record at the fine step. */
    void add(TimeSeries record, ClearSky sky) {
        int length = PIECE / width * width;
        int count = (record.size() + length - 1) / length;
        int taken = Math.min(count, MOST_PIECES);
        for (int i = 0; i < taken; i++) {
            int from = (int) ((long) i * count / taken) * length;
            double[] means = new double[Math.min(length, record.size() - from) / width];
            if (means.length > 0) {
                TimeSeries piece = record.slice(from, from + means.length * width);
                double[] values = piece.toArray();
                DownscaleSteps.average(values, 0, values.length, means, 0, means.length);
                int cells = stage == RefinementStage.MINUTES ? samples() : 1;
                int reach = (int) (LocalSky.REACH / step);
                pieces.add(new Piece(
                        values,
                        LocalSky.over(means, Downscaling.startOf(piece), fine.multipliedBy(width), cells, reach, sky)));
                measured.add(values, pieces.get(pieces.size() - 1).means());
                for (double mean : means) {
                    daylightIntervals += mean >= RampFigures.DAYLIGHT ? 1 : 0;
                }
            }
        }
    }

    /** The hours of complete intervals in daylight. */
    double hours() {
        return daylightIntervals * step / 3600;
    }

    /** Whether the fine values are the stage's own samples, so that their activity can be read directly. */
    boolean isAtUnit() {
        return samples() == width;
    }

    private int samples() {
        return (int) Math.round(step / stage.unit());
    }

    /** The ramp figures of the measurements. */
    double[] measured() {
        return measured.logarithms(measured);
    }

    /** The expected activity of each piece's intervals, which no texture changes. */
    List<double[]> scores(StageConstants constants) {
        Refiner refiner = new Refiner(stage, constants, step, samples(), 1, 0);
        return pieces.stream().map(piece -> refiner.scores(piece.means())).toList();
    }

    /** The ramp figures of what some constants make of the means. */
    double[] made(StageConstants constants, List<double[]> scores) {
        RampFigures figures = new RampFigures(width);
        int repeats = 1 + STEADY / (daylightIntervals * samples());
        for (int i = 0; i < repeats * pieces.size(); i++) {
            Piece piece = pieces.get(i % pieces.size());
            double[] values = new Refiner(stage, constants, step, samples(), 1, i)
                    .refine(piece.means(), scores.get(i % pieces.size()));
            if (!isAtUnit()) {
                double[] samples = values;
                values = new double[piece.values().length];
                DownscaleSteps.average(samples, 0, samples.length, values, 0, values.length);
            }
            figures.add(values, piece.means());
        }
        return figures.logarithms(measured);
    }
}
