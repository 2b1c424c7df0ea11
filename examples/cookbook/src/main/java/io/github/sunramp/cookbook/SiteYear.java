package io.github.sunramp.cookbook;

import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.metrics.DailyVariability;
import io.github.sunramp.metrics.VariabilityAnalysis;
import io.github.sunramp.metrics.VariabilityDay;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;

/** Characterises a site from a year of irradiance. Arguments: a file with a column {@code ghi}, latitude, longitude, altitude. */
public final class SiteYear {
    private SiteYear() {}

    public static void main(String[] args) {
        if (args.length != 4) {
            throw new IllegalArgumentException("give a file with a column ghi, latitude, longitude and altitude");
        }
        Site site = Site.of(Double.parseDouble(args[1]), Double.parseDouble(args[2]), Double.parseDouble(args[3]));
        run(Path.of(args[0]), site, System.out);
    }

    static void run(Path file, Site site, PrintStream out) {
        TimeSeries ghi = TimeSeriesReader.create().read(file).column("ghi");
        ClearSky clearSky = ClearSky.at(site).withLinkeTurbidityFittedTo(ghi);
        DailyVariability year = VariabilityAnalysis.of(clearSky).daily(ghi);

        out.printf(
                Locale.ROOT,
                "Mean Variability Index %.1f over %d days%n",
                year.meanIndex(),
                year.usableDays().size());
        year.meanIndexByMonth().forEach((month, mean) -> out.printf(Locale.ROOT, "  %s %5.1f%n", month, mean));
        out.println("Days by class: " + year.classCounts());
        out.println("Days by index, in steps of 5: " + year.histogram(5));
        out.printf(
                Locale.ROOT,
                "Correlation with the 99th percentile of ramps: %.2f%n",
                year.correlationWith(VariabilityDay::p99Change));
        out.println("Most variable: "
                + Collections.max(year.usableDays(), Comparator.comparingDouble(VariabilityDay::variabilityIndex)));
        clearSky.warnings().forEach(warning -> out.println("Note: " + warning));
        year.warnings().forEach(warning -> out.println("Note: " + warning));
    }
}
