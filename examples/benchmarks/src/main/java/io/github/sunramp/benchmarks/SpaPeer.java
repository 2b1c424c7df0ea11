package io.github.sunramp.benchmarks;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import net.e175.klaus.solarpositioning.DeltaT;
import net.e175.klaus.solarpositioning.SPA;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The clear sky with SPA called for each sample. It takes every 31st sample, and its time is scaled up. */
@State(Scope.Benchmark)
public class SpaPeer {
    static final int STRIDE = 31;

    private final TimeSeries grid = Workload.ghi(30);

    @Benchmark
    public double[] clearSkyBySpa() {
        Site site = Workload.SITE;
        double h = site.altitude();
        double hectopascals = Math.pow((44331.514 - h) / 11880.516, 1 / 0.1902632);
        double extinction =
                (3.92e-5 * h + 0.0387) * (Math.exp(-h / 8000) + 2 * Math.exp(-h / 1250)) * hectopascals / 1013.25;
        double deltaT = DeltaT.estimate(LocalDate.ofInstant(grid.start(), ZoneOffset.UTC));
        double[] ghi = new double[grid.size() / STRIDE];
        for (int i = 0; i < ghi.length; i++) {
            ZonedDateTime time = grid.time(i * STRIDE).atZone(ZoneOffset.UTC);
            double zenith = SPA.calculateSolarPosition(
                            time, site.latitude(), site.longitude(), h, deltaT, hectopascals, 12)
                    .zenithAngle();
            if (zenith < 90) {
                double cosine = Math.cos(Math.toRadians(zenith));
                double airMass = 1 / (cosine + 0.50572 * Math.pow(96.07995 - zenith, -1.6364));
                double day = 2 * Math.PI * (time.getDayOfYear() - 1) / 365;
                double spencer = 1.00011
                        + 0.034221 * Math.cos(day)
                        + 0.00128 * Math.sin(day)
                        + 0.000719 * Math.cos(2 * day)
                        + 0.000077 * Math.sin(2 * day);
                ghi[i] = (5.09e-5 * h + 0.868) * 1366.1 * spencer * cosine * Math.exp(-extinction * airMass);
            }
        }
        return ghi;
    }
}
