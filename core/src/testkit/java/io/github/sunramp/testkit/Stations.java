package io.github.sunramp.testkit;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The years of one-minute irradiance in the shared folder, each read once. */
public final class Stations {
    public static final Site LYNGBY = Site.of(55.7906, 12.5251, 50);
    public static final Site ALBUQUERQUE = Site.of(35.04, -106.62, 1619);
    public static final Site CACHOEIRA = Site.of(-22.66, -45, 574);
    public static final Site OAHU = Site.of(21.3124, -158.0846, 4);

    private static final Map<String, TimeSeries> READ = new ConcurrentHashMap<>();

    private Stations() {}

    public static TimeSeries lyngby() {
        return year("lyngby-2016");
    }

    public static TimeSeries albuquerque() {
        return year("albuquerque-2012");
    }

    /** The sensor fails from 24 February to 10 March. */
    public static TimeSeries cachoeira() {
        return year("cachoeira-paulista-2017");
    }

    private static TimeSeries year(String name) {
        return READ.computeIfAbsent(
                name, key -> SharedData.csv("data/stations/" + key + ".csv.gz").series("ghi"));
    }
}
