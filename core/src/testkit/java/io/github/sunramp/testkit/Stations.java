package io.github.sunramp.testkit;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The long records of irradiance in the shared folder, each read once. */
public final class Stations {
    public static final Site LYNGBY = Site.of(55.7906, 12.5251, 50);
    public static final Site ALBUQUERQUE = Site.of(35.04, -106.62, 1619);
    public static final Site CACHOEIRA = Site.of(-22.66, -45, 574);
    public static final Site OAHU = Site.of(21.3124, -158.0846, 4);
    public static final Site LONG_ISLAND = Site.of(40.869, -72.852, 20);

    private static final Map<String, TimeSeriesTable> READ = new ConcurrentHashMap<>();

    private Stations() {}

    public static TimeSeries lyngby() {
        return ghi("lyngby-2016");
    }

    public static TimeSeries albuquerque() {
        return ghi("albuquerque-2012");
    }

    /** The sensor fails from 24 February to 10 March. */
    public static TimeSeries cachoeira() {
        return ghi("cachoeira-paulista-2017");
    }

    /** A month at 1 s, 11 hours a day. */
    public static TimeSeries longIsland() {
        return ghi("long-island-2018-09");
    }

    /** The 17 sensors at 1 s on 2010-03-24. */
    public static TimeSeriesTable oahu() {
        return READ.computeIfAbsent(
                "oahu",
                key -> SharedData.csv("data/networks/oahu/2010-03-24.csv").table());
    }

    private static TimeSeries ghi(String name) {
        return READ.computeIfAbsent(
                        name,
                        key -> SharedData.csv("data/stations/" + key + ".csv.gz")
                                .table())
                .column("ghi");
    }
}
