package io.github.sunramp.cookbook;

import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.metrics.CoherenceSpectrum;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.metrics.VariabilityRatio;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/** A network's day: how much does averaging over its sensors smooth each timescale, and which sensors move together? */
public final class NetworkDay {
    private static final Duration SEGMENT = Duration.ofMinutes(20);

    private NetworkDay() {}

    /** Takes a file with a column of GHI for each sensor, then the site's latitude, longitude and altitude. */
    public static void main(String[] args) {
        if (args.length != 4) {
            throw new IllegalArgumentException("give FILE LATITUDE LONGITUDE ALTITUDE");
        }
        Site site = Site.of(Double.parseDouble(args[1]), Double.parseDouble(args[2]), Double.parseDouble(args[3]));
        run(Path.of(args[0]), site, System.out);
    }

    static void run(Path file, Site site, PrintStream out) {
        TimeSeriesTable ghi = TimeSeriesReader.create().read(file).table();
        TimeSeriesTable network =
                ghi.map(sensor -> sensor.fillGaps(5)).completeColumns().map(ClearSky.at(site)::toIndex);
        String name = network.names().get(0);
        TimeSeries sensor = network.column(name);
        TimeSeries mean = network.mean();

        out.printf(
                Locale.ROOT,
                "%d sensors; the 99th percentile of ramps in the clear-sky index%n",
                network.names().size());
        for (int steps : new int[] {1, 10, 60}) {
            Duration timescale = sensor.step().multipliedBy(steps);
            out.printf(
                    Locale.ROOT,
                    "%-10s %s %.3f, mean %.3f%n",
                    timescale,
                    name,
                    RampStatistics.of(sensor, timescale).quantile(0.99),
                    RampStatistics.of(mean, timescale).quantile(0.99));
        }

        out.println("Variability ratio, and relative output variability");
        VariabilityRatio ratio = VariabilityRatio.of(network);
        for (Duration timescale : ratio.timescales()) {
            out.printf(
                    Locale.ROOT,
                    "%-10s %5.1f %5.2f%n",
                    timescale,
                    ratio.at(timescale),
                    ratio.relativeVariability(timescale));
        }

        ratio.warnings().forEach(warning -> out.println("Note: " + warning));

        out.println("Coherence with " + name + " at periods of 10 minutes and 1 minute");
        for (String other : network.names().subList(1, network.names().size())) {
            // Place k of a spectrum holds the period of a segment over k.
            double[] coherence =
                    CoherenceSpectrum.of(sensor, network.column(other), SEGMENT).coherences();
            out.printf(
                    Locale.ROOT,
                    "%-10s %5.2f %5.2f%n",
                    other,
                    coherence[2],
                    coherence.length > 20 ? coherence[20] : Double.NaN);
        }
    }
}
