package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.internal.statistics.Interpolation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How a record's clear hours differ from the model's: by a level that drifts over days, as with haze or a sensor's bias,
 * and by a shape that comes back each day, as with a tilted sensor, a hill or a clock that is a little off. A
 * cloudless day shows its own sky.
 */
final class ClearHours {
    /** The weights of the model's own level and shape; a steady clear hour at noon has about 1. */
    private static final double TRUST_IN_LEVEL = 0.1;

    private static final double TRUST_IN_SHAPE = 0.3;

    /** The change and the bend of the index from one mean to the next at which an hour's weight is down to 1/e. */
    private static final double STEADY = 0.04;

    private static final double SMOOTH = 0.07;

    /** The root-mean-square misfit of the index at which a day is more likely cloudy than hazy. */
    private static final double HAZE_FIT = 0.012;

    /** Under this clear sky, in W/m², the index says little of the level. */
    private static final double HIGH_SUN = 150;

    /** The hours to either side by which a day is judged smooth and bright. */
    private static final int AROUND = 5;

    private final double[] index;
    private final double[] logIndex;

    /** The clear sky's mean over an hour, with none where a mean is missing. */
    private final double[] sky;

    /** Roughly, from the clear sky. */
    private final double[] airMass;

    /** Near 1 for an hour within which the index changes little. */
    private final double[] calm;

    private final int reach;
    private final double hoursInDay;

    /** Takes {@code group} intervals as an hour, and looks {@code reach} hours to either side. */
    ClearHours(Intervals intervals, int group, int reach) {
        this.reach = reach;
        this.hoursInDay = 86_400 / (group * intervals.step());
        index = new double[(intervals.size() + group - 1) / group];
        sky = new double[index.length];
        calm = new double[index.length];
        airMass = new double[index.length];
        for (int hour = 0; hour < index.length; hour++) {
            double light = 0;
            double path = 0;
            double before = Double.NaN;
            double clear = 0;
            int end = Math.min(intervals.size(), (hour + 1) * group);
            for (int i = hour * group; i < end; i++) {
                clear += intervals.sky(i) / (end - hour * group);
                if (!Double.isNaN(intervals.mean(i))) {
                    light += intervals.mean(i) / group;
                    sky[hour] += intervals.sky(i) / group;
                    double now = intervals.mean(i) / intervals.sky(i);
                    path += Double.isNaN(before) ? 0 : Math.abs(now - before);
                    before = now;
                }
            }
            index[hour] = light / sky[hour];
            airMass[hour] = 1060 / (Math.max(30, clear) + 60);
            double rough = path / Math.max(1, group - 1) / STEADY;
            calm[hour] = Math.exp(-rough * rough);
        }
        logIndex = Arrays.stream(index).map(k -> Math.log(Math.max(0.01, k))).toArray();
    }

    /** For each hour, the record's clear sky over the model's. */
    double[] factors() {
        double[] steadiness = new double[index.length];
        Arrays.setAll(steadiness, this::steadiness);
        double[] factors = new double[index.length];
        Arrays.setAll(factors, hour -> meanAround(index, steadiness, hour, 1, 0, TRUST_IN_LEVEL));
        if (hoursInDay >= 12) {
            double[] rest = new double[index.length];
            Arrays.setAll(rest, hour -> index[hour] / factors[hour]);
            Haze[] hazes = new Haze[index.length];
            Arrays.setAll(hazes, this::haze);
            double[] smoothness = new double[index.length];
            Arrays.setAll(
                    smoothness, hour -> isLit(rest, hour) ? Math.max(smoothness(rest, hour), hazes[hour].share()) : 0);
            for (int hour = 0; hour < index.length; hour++) {
                // Without the day itself, whose own clouds would pass for a shape.
                factors[hour] *= Interpolation.clamp(
                        meanAround(rest, smoothness, hour, hoursInDay, 1, TRUST_IN_SHAPE), 0.6, 1.5);
                factors[hour] += hazes[hour].share() * (hazes[hour].factor() - factors[hour]);
            }
        }
        return factors;
    }

    /** An hour's factor under its day's haze, and how far haze alone explains that day, from 0 to 1. */
    private record Haze(double factor, double share) {}

    /** Under haze the index's logarithm falls in line with the air mass. */
    private Haze haze(int hour) {
        int around = (int) (hoursInDay * 3 / 8);
        int[] day = IntStream.rangeClosed(Math.max(0, hour - around), Math.min(index.length - 1, hour + around))
                .filter(other -> sky[other] > 50)
                .toArray();
        double total = 0;
        double meanX = 0;
        double meanY = 0;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        double calmSum = 0;
        for (int other : day) {
            double weight = sky[other] * sky[other] * (around + 1 - Math.abs(other - hour));
            double dx = airMass[other] - meanX;
            double dy = logIndex[other] - meanY;
            total += weight;
            meanX += dx * weight / total;
            meanY += dy * weight / total;
            xx += weight * dx * (airMass[other] - meanX);
            xy += weight * dx * (logIndex[other] - meanY);
            yy += weight * dy * (logIndex[other] - meanY);
            calmSum += weight * calm[other];
        }
        if (day.length < 5 || meanY < Math.log(0.65) || meanY > Math.log(1.4)) {
            return new Haze(1, 0);
        }
        double slope = xy / (xx + 1e-3 * total);
        double misfit = (yy - slope * xy) / total / (HAZE_FIT * HAZE_FIT);
        double share = calmSum / total * Math.exp(-misfit * misfit);
        double hazy = Interpolation.clamp(Math.exp(meanY + slope * (airMass[hour] - meanX)), 0.3, 1.5);
        return new Haze(hazy, share);
    }

    /** The weight of an hour for the level. The brighter ones count more: cloud only dims. */
    private double steadiness(int hour) {
        double k = index[hour];
        if (hour == 0 || hour == index.length - 1 || !(sky[hour] > HIGH_SUN && k > 0.65 && k < 1.4)) {
            return 0;
        }
        double change = Math.max(Math.abs(k - index[hour - 1]), Math.abs(k - index[hour + 1])) / STEADY;
        return change < 5 ? calm[hour] * sky[hour] / 800 * Math.exp(4 * (k - 1) - change * change) : 0;
    }

    private boolean isLit(double[] rest, int hour) {
        return sky[hour] > 30 && rest[hour] > 0 && rest[hour] < 2;
    }

    /** The weight of an hour for the shape: near 1 if the hours around it are bright and lie on a smooth curve. */
    private double smoothness(double[] rest, int hour) {
        double bends = 0;
        double brightness = 0;
        double total = 0;
        for (int other = Math.max(1, hour - AROUND); other <= Math.min(rest.length - 2, hour + AROUND); other++) {
            double bend = Math.abs(rest[other - 1] - 2 * rest[other] + rest[other + 1]);
            if (!Double.isNaN(bend)) {
                double dimmer = Math.min(sky[other - 1], sky[other + 1]);
                double weight = dimmer * dimmer * (AROUND + 1 - Math.abs(other - hour));
                bends += weight * bend;
                brightness += weight * rest[other];
                total += weight;
            }
        }
        double rough = bends / total / SMOOTH;
        return brightness > 0.85 * total ? calm[hour] * Math.exp(4 * (Math.min(1, rest[hour]) - 1) - rough * rough) : 0;
    }

    /** The weighted mean under a triangle of every {@code stride} hours from the {@code nearest} on, drawn toward 1. */
    private double meanAround(double[] values, double[] weights, int hour, double stride, int nearest, double trust) {
        int count = (int) (reach / stride);
        double sum = trust;
        double total = trust;
        for (int n = -count; n <= count; n++) {
            int other = hour + (int) Math.rint(n * stride);
            if (Math.abs(n) >= nearest && other >= 0 && other < values.length && weights[other] > 0) {
                double share = weights[other] * (1 - Math.abs(n) / (count + 1.0));
                sum += share * values[other];
                total += share;
            }
        }
        return sum / total;
    }
}
