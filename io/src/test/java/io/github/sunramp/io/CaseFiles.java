package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.file;
import static io.github.sunramp.io.Texts.rows;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Made-up values in the layouts of public files that once went wrong. */
final class CaseFiles {
    static final double[] LIGHT = {800, 805, 790, 520, 310, 300, 450, 780, 810, 800, 795, 802};
    static final Instant START = Instant.parse("2024-06-01T00:00:00Z");

    static final String UNIX_BESIDE_LOCAL = table(
            "UNIXTime,Data,Time,Radiation",
            12,
            i -> (1_653_084_000 + 300 * i) + ",5/20/2022 12:00:00 AM," + LocalTime.NOON.plusMinutes(5L * i) + ":00,"
                    + LIGHT[i]);
    static final String ELAPSED = table("Time (s),ghi", 12, i -> (43_200 + i) + "," + LIGHT[i]);
    static final String NO_STAMPS = table("0.8", 11, i -> Double.toString(LIGHT[i + 1] / 1000));
    static final String ERA5_SUMS = era5(24, 1, i -> 3600 * Math.max(0, 810 - 110 * Math.abs(i - 12)));
    static final String PADDED = table(
            "Area,MTU,Solar [MW]",
            23,
            i -> "Zone A,31.03.2024 " + LocalTime.of(i, 0) + " - 31.03.2024 " + LocalTime.of(i + 1, 0) + " (CET/CEST),"
                    + (i == 2 ? "" : Math.max(0, 560 - 80 * Math.abs(i - 12))));
    static final String TWO_KEYS = table(
            "time,REGIONID,TYPE,POWER", 16, i -> marketTime(i / 4) + "," + region(i) + "," + type(i) + "," + power(i));
    static final String MARKET = market(0, 4);
    static final String MINUS_99 = table(
            "time,Total solar irradiance (W/m2)",
            12,
            i -> START.plusSeconds(900L * i) + "," + (i == 2 || i == 3 || i == 8 ? -99 : Math.max(0, 70 * (i - 4))));
    static final String BUS_COORDINATES = file(
            "// Bus coordinates, in feet",
            "sub, 2100000, 650000",
            "b1, 2101000, 650400",
            "",
            ", 2101500, 650500",
            "b2, 2102200, 650900",
            "b3, 2103000, 651800");

    private CaseFiles() {}

    static String table(String header, int count, IntFunction<String> row) {
        return file(rows(header, count, row));
    }

    static String era5(int count, int hoursApart, IntUnaryOperator joules) {
        return table(
                "valid_time,ssrd,latitude,longitude",
                count,
                i -> LocalDateTime.of(2024, 6, 20, 0, 0)
                                .plusHours((long) i * hoursApart)
                                .toString()
                                .replace('T', ' ') + ":00," + joules.applyAsInt(i) + ".0,48.0,352.0");
    }

    /** A report of some half hours, as Australia's market operator writes it. */
    static String market(int first, int halfHours) {
        return table(
                        "C,NEMP.WORLD,ROOFTOP_PV_ACTUAL,AEMO,PUBLIC,2024/01/21,04:00:03,0001,DEMAND,0001\n"
                                + "I,ROOFTOP,ACTUAL,2,INTERVAL_DATETIME,REGIONID,POWER,QI,TYPE,LASTCHANGED",
                        4 * halfHours,
                        i -> "D,ROOFTOP,ACTUAL,2," + marketTime(first + i / 4) + "," + region(i) + ","
                                + power(4 * first + i) + (i % 2 == 0 ? ",1," : ",0.6,") + type(i)
                                + ",2024/01/20 19:49:1" + i % 10)
                + "C,END OF REPORT,19\n";
    }

    private static String marketTime(int halfHour) {
        return "2024/01/20 " + LocalTime.of(10, 0).plusMinutes(30L * halfHour) + ":00";
    }

    private static String region(int row) {
        return row % 4 < 2 ? "NORTH" : "SOUTH";
    }

    private static String type(int row) {
        return row % 2 == 0 ? "MEASUREMENT" : "SATELLITE";
    }

    private static int power(int row) {
        return (row % 4 < 2 ? 100 : 200) + 10 * (row / 4) + row % 2;
    }
}
