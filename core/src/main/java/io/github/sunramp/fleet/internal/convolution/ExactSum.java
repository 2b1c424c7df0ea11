package io.github.sunramp.fleet.internal.convolution;

import io.github.sunramp.fleet.internal.FleetLimits;
import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.fourier.RealFft;
import io.github.sunramp.internal.statistics.Interpolation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The distribution of a weighted sum of independent fluctuations: the product of their characteristic functions, turned
 * back by one FFT. The grid is sized to the sum, so a million plants are resolved as finely as one.
 *
 * @param exceedances the probability that the size of the sum is over each multiple of {@code cell}
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
public record ExactSum(double cell, double[] exceedances) {
    private static final int FIRST_WAVES = 1 << 13;
    private static final int MOST_WAVES = 1 << 19;

    /** A Gaussian blur that damps the last wave by e^(−BLUR²/2) keeps jumps in the density from ringing. */
    private static final double BLUR = 6;

    /** The daily maximum must lie this many cells out for the blur, about two cells wide, to be harmless. */
    private static final int CELLS_NEEDED = 1000;

    private static final double NEGLIGIBLE = 1e-13;

    /** Plants that can turn even the shortest wave by less than this, in radians, act only through their variance. */
    private static final double FAINT = 0.2;

    /** Plants within 1% in size count as alike. Their variance is kept, so the error is of the second order. */
    private static final double SIZE_CLASS = 0.01;

    /** So many plants with one share of the capacity each. */
    private record SizeClass(double share, int count) {}

    /** The plants that have one distribution, largest first. */
    private record Kind(SymmetricDistribution shape, List<SizeClass> classes, double variance, double reach) {}

    /** The sum of plants with the given distributions, weighted by shares that add up to 1. */
    public static ExactSum of(List<SymmetricDistribution> shapes, double[] shares) {
        List<Kind> kinds = kinds(shapes, shares);
        double variance = 0;
        double allAtOnce = 0;
        double largestAlone = 0;
        for (Kind kind : kinds) {
            variance += kind.variance();
            for (SizeClass size : kind.classes()) {
                allAtOnce += size.count() * size.share() * kind.reach();
                largestAlone = Math.max(largestAlone, size.share() * kind.reach());
            }
        }
        double extent = 1.05 * Math.min(allAtOnce, 12 * Math.sqrt(variance) + 2 * largestAlone);
        ExactSum sum = invert(kinds, extent, FIRST_WAVES);
        for (int waves = 8 * FIRST_WAVES; !sum.isResolved() && waves <= MOST_WAVES; waves *= 8) {
            sum = invert(kinds, extent, waves);
        }
        return sum;
    }

    /** Whether the grid is fine enough at the daily maximum. */
    public boolean isResolved() {
        return sizeExceededBy(FleetLimits.DAILY_MAXIMUM) >= CELLS_NEEDED * cell;
    }

    public double exceedance(double size) {
        return Interpolation.interpolate(exceedances, size / cell);
    }

    public double sizeExceededBy(double probability) {
        int above = 1;
        while (exceedances[above] > probability) {
            above++;
        }
        double drop = exceedances[above - 1] - exceedances[above];
        return cell * (above - (probability - exceedances[above]) / drop);
    }

    /** With ω = π/extent, P(|sum| ≤ x) = x/extent + (2/π)·Σ φ(kω)·sin(kωx)/k. */
    private static ExactSum invert(List<Kind> kinds, double extent, int waves) {
        double[] product = characteristic(kinds, Math.PI / extent, waves);
        double[] series = new double[2 * waves];
        for (int k = 1; k < waves; k++) {
            series[k] = product[k] / k;
        }
        new RealFft(series.length).forward(series);
        double[] exceedances = new double[waves + 1];
        exceedances[0] = 1;
        for (int j = 1; j < waves; j++) {
            // The imaginary part of a forward transform is minus the sum of sines.
            double exceedance = 1 - (double) j / waves + 2 / Math.PI * series[2 * j + 1];
            exceedances[j] = Math.max(0, Math.min(exceedances[j - 1], exceedance));
        }
        return new ExactSum(extent / waves, exceedances);
    }

    /** No factor is over 1 in size, so waves that have died out are dropped for good; a large fleet keeps a few dozen. */
    private static double[] characteristic(List<Kind> kinds, double frequency, int waves) {
        double[] product = new double[waves];
        Arrays.setAll(product, k -> Math.exp(-Math.pow(BLUR * k / waves, 2) / 2));
        int alive = waves;
        double faintVariance = 0;
        for (Kind kind : kinds) {
            if (alive * frequency * kind.classes().get(0).share() * kind.reach() < FAINT) {
                faintVariance += kind.variance();
                continue;
            }
            DoubleUnaryOperator phi = kind.shape().characteristic();
            for (SizeClass size : kind.classes()) {
                Interrupts.check();
                for (int k = 1; k < alive; k++) {
                    double factor = phi.applyAsDouble(k * frequency * size.share());
                    product[k] *= size.count() == 1 ? factor : Math.pow(factor, size.count());
                }
                while (Math.abs(product[alive - 1]) < NEGLIGIBLE) {
                    product[--alive] = 0;
                }
            }
        }
        for (int k = 1; k < alive; k++) {
            product[k] *= Math.exp(-faintVariance * Math.pow(k * frequency, 2) / 2);
        }
        return product;
    }

    /** The kinds that weigh most come first, since they kill most waves. */
    private static List<Kind> kinds(List<SymmetricDistribution> shapes, double[] shares) {
        Map<SymmetricDistribution, DoubleStream.Builder> byShape = new LinkedHashMap<>();
        for (int i = 0; i < shares.length; i++) {
            byShape.computeIfAbsent(shapes.get(i), shape -> DoubleStream.builder())
                    .add(shares[i]);
        }
        List<Kind> kinds = new ArrayList<>();
        byShape.forEach((shape, own) -> {
            double[] sorted = own.build().sorted().toArray();
            double squares = Arrays.stream(sorted).map(share -> share * share).sum();
            kinds.add(new Kind(shape, classes(sorted), squares * shape.variance(), shape.reach()));
        });
        kinds.sort(Comparator.comparingDouble(Kind::variance).reversed());
        return kinds;
    }

    private static List<SizeClass> classes(double[] ascending) {
        List<SizeClass> classes = new ArrayList<>();
        for (int last = ascending.length - 1; last >= 0; ) {
            double least = ascending[last] * (1 - SIZE_CLASS);
            double squares = 0;
            int count = 0;
            for (; last >= 0 && ascending[last] >= least; last--) {
                squares += ascending[last] * ascending[last];
                count++;
            }
            classes.add(new SizeClass(Math.sqrt(squares / count), count));
        }
        return classes;
    }
}
