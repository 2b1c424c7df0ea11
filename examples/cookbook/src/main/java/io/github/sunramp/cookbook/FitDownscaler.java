package io.github.sunramp.cookbook;

import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import io.github.sunramp.synthesis.Downscaler;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Fits the downscaler's built-in constants again, and prints them as {@code constants.txt} holds them. The argument is
 * the folder of measurements, {@code ../shared/data}.
 */
public final class FitDownscaler {
    private FitDownscaler() {}

    public static void main(String[] args) {
        if (args.length != 1) {
            throw new IllegalArgumentException("give the folder of measurements");
        }
        System.out.print(fit(records(Path.of(args[0]))));
    }

    static String fit(Map<Site, List<TimeSeries>> records) {
        return Downscaler.of(Site.of(0, 0, 0), Duration.ofSeconds(1))
                .withConstantsFittedTo(records)
                .constants();
    }

    static Map<Site, List<TimeSeries>> records(Path data) {
        TimeSeries cachoeira =
                read(data, "stations/cachoeira-paulista-2017.csv.gz", "ghi").get(0);
        List<TimeSeries> oahu = new ArrayList<>(read(data, "networks/oahu/2010-03-20.csv", "AP1", "DH3"));
        oahu.addAll(read(data, "networks/oahu/2010-03-24.csv", "AP1", "DH3"));
        return Map.of(
                Site.of(-22.66, -45.00, 574),
                // The sensor fails between these.
                List.of(
                        cachoeira.slice(cachoeira.start(), Instant.parse("2017-02-24T00:00:00Z")),
                        cachoeira.slice(Instant.parse("2017-03-11T00:00:00Z"), Instant.parse("2018-01-01T00:00:00Z"))),
                Site.of(55.7906, 12.5251, 50),
                asMeans(read(data, "stations/lyngby-2016.csv.gz", "ghi")),
                Site.of(35.04, -106.62, 1619),
                asMeans(read(data, "stations/albuquerque-2012.csv.gz", "ghi")),
                Site.of(40.869, -72.852, 20),
                read(data, "stations/long-island-2018-09.csv.gz", "ghi"),
                Site.of(21.3124, -158.0846, 4),
                oahu,
                Site.of(51.5258, 12.9274, 90),
                read(data, "networks/hope-melpitz/2013-09-08.csv", "S2", "S23", "S48"));
    }

    /**
     * For minutes that ramp like instants. With these weights, Long Island sampled once a minute ramps as its true
     * means do, to within 8%.
     */
    private static List<TimeSeries> asMeans(List<TimeSeries> instants) {
        return instants.stream()
                .map(record -> record.fillGaps(1))
                .map(record -> record.times(0.64)
                        .plus(record.movingMean(Duration.ofMinutes(3)).times(0.36)))
                .toList();
    }

    private static List<TimeSeries> read(Path data, String file, String... columns) {
        TimeSeriesTable table = TimeSeriesReader.create()
                .withColumns(columns)
                .read(data.resolve(file))
                .table();
        return table.names().stream().map(table::column).toList();
    }
}
