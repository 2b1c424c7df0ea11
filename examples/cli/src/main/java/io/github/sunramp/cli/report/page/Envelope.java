package io.github.sunramp.cli.report.page;

import io.github.sunramp.series.TimeSeries;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;

/**
 * A series cut down to a number of points that a page can hold. Each run of samples gives its least and its greatest
 * value, in the order they came, so no peak or dip is lost.
 */
final class Envelope {
    /** A day at 1 s fits, and a trace is under half a megabyte in Base64. */
    static final int MAX_POINTS = 90_000;

    private Envelope() {}

    /** The samples in a run; 1 if the series fits as it is. */
    static int runLength(int size) {
        return size <= MAX_POINTS ? 1 : (size - 1) / (MAX_POINTS / 2) + 1;
    }

    /** The time from one point to the next. */
    static double spacingSeconds(TimeSeries series) {
        return Words.seconds(series.step()) * Math.max(1, runLength(series.size()) / 2.0);
    }

    static double[] of(TimeSeries series) {
        int length = runLength(series.size());
        if (length == 1) {
            return series.toArray();
        }
        double[] points = new double[2 * ((series.size() - 1) / length + 1)];
        double[] run = new double[length];
        for (int point = 0; point < points.length; point += 2) {
            int from = point / 2 * length;
            int count = Math.min(length, series.size() - from);
            series.copyTo(from, run, 0, count);
            int least = 0;
            int greatest = 0;
            for (int i = 1; i < count; i++) {
                least = run[i] < run[least] || Double.isNaN(run[least]) ? i : least;
                greatest = run[i] > run[greatest] || Double.isNaN(run[greatest]) ? i : greatest;
            }
            points[point] = run[Math.min(least, greatest)];
            points[point + 1] = run[Math.max(least, greatest)];
        }
        return points;
    }

    /** The points as little-endian floats in Base64. */
    static String packed(TimeSeries series) {
        return packed(of(series));
    }

    static String packed(double[] points) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * points.length).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(points).forEach(point -> bytes.putFloat((float) point));
        return Base64.getEncoder().encodeToString(bytes.array());
    }
}
