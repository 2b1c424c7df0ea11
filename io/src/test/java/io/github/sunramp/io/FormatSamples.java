package io.github.sunramp.io;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Made-up values in the layouts of the named formats. */
final class FormatSamples {
    /** An hourly day that sums to 6,400. */
    static final int[] DAY = {
        0, 0, 0, 0, 0, 20, 100, 250, 400, 550, 700, 780, 800, 780, 700, 550, 400, 250, 100, 20, 0, 0, 0, 0
    };

    static final String SITE = "Town,-,DEU,Made up,000000,48.00,11.00,1.0,500.0";
    static final String PVGIS_SITE = "unknown,-,unknown,ECMWF/ERA,unknown,48.000000,11.000000,1,500";

    private FormatSamples() {}

    /** So many rows of a template, whose arguments come from the row's number. */
    static String rows(int count, String template, IntFunction<List<?>> arguments) {
        return IntStream.range(0, count)
                .mapToObj(i ->
                        String.format(Locale.ROOT, template, arguments.apply(i).toArray()) + "\n")
                .collect(Collectors.joining());
    }

    /** Each row of the data holds the stamp's five numbers, the sun above the air and the global radiation. */
    static String epw(String location, String comment, int perHour, String data) {
        return "LOCATION," + location + "\nDESIGN CONDITIONS,0\nTYPICAL/EXTREME PERIODS,0\n"
                + "GROUND TEMPERATURES,1,.5,,,,1.5,2,3,4,5,6,7,8,9,8,7,6\nHOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0\n"
                + "COMMENTS 1,\"Years 1990-2005; Jan=1996, Feb=1987\"\nCOMMENTS 2," + comment + "\nDATA PERIODS,1,"
                + perHour
                + ",Data,Sunday, 1/ 1,12/31\n"
                + data.replaceAll(
                        "(?m)^((?:\\d+,){5})(\\d+),(\\d+)$",
                        "$1?9?9,1.5,0.5,90,96000,0,$2,280,$3,9999,0,0,0,0,0,250,3.0,8,8,20.0,900,9,999999999,0,0.05,0,88,0.0,0.0,0.0");
    }

    static String epw() {
        return epw(
                SITE,
                "",
                1,
                rows(48, "%s,%d,60,1410,%d", i -> List.of(i < 24 ? "1996,2,28" : "1987,3,1", i % 24 + 1, DAY[i % 24])));
    }

    static String tmy3() {
        return "999999,\"SOME FIELD, WEST\",CO,-7.0,39.500,-105.000,1700\n"
                + "Date (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),GHI (W/m^2),GHI source,Dry-bulb source\n"
                + rows(
                        48,
                        "01/%02d/1991,%02d:00,0,%d,1,A",
                        i -> List.of(1 + i / 24, i % 24 + 1, i == 0 ? -9900 : DAY[i % 24]));
    }

    static String solarAnywhere(String method) {
        return "0,Somewhere,NA,-7,39.5,-105.0,1700,\"Type: Timeseries / Averaging Method: " + method
                + " / Some, Inc.\",,\n"
                + "ObservationTime(LST),Global Horizontal Irradiance (GHI) W/m2,DataVersion,ObservationTime(GMT)\n"
                + rows(12, "01/02/2019 12:%02d,%d,v3,01/02/2019 19:%1$02d", i -> List.of(5 * i, 400 + i));
    }

    static String nsrdb() {
        return "Source,Location ID,Latitude,Longitude,Time Zone,Elevation,Local Time Zone\nNSRDB,1,39.5,-105,-7,1700,-6\n"
                + "Year,Month,Day,Hour,Minute,DHI,GHI,DNI,Clearsky GHI,Cloud Type,Dew Point,Fill Flag,Albedo,Pressure,,\n"
                + rows(48, "2019,1,1,%d,%d,0,%d,0,0,1,-9.5,0,0.8,780,,", i -> List.of(i / 2, i % 2 * 30, DAY[i / 2]));
    }

    static String cams(String clock, String period) {
        return "# Coding: utf-8\n# Date begin (ISO 8601): 2024-06-13T10:00:00.0\n"
                + "# Latitude (positive North, ISO 19115): 48.0000\n# Longitude (positive East, ISO 19115): 11.0000\n"
                + "# Altitude (m): 500.00\n# Elevation of CAMS cell (m): 612.00\n# Time reference: " + clock + "\n#\n"
                + "#     uom:\"Wh m-2\" [unit]\n# Summarization (integration) period: " + period + "\n# noValue: nan\n"
                + "# 2. TOA. Above the air (Wh/m2)\n# 3. GHI. On the ground (Wh/m2)\n#\n"
                + "# Observation period;TOA;Clear sky GHI;GHI;Reliability\n"
                + rows(
                        6,
                        "2024-06-13T10:0%d:00.0/2024-06-13T10:0%d:00.0;19.0000;15.0000;%s;1.0000",
                        i -> List.of(i, i + 1, i == 3 ? "nan" : "13.5000"));
    }

    static String bsrn() {
        return "*U0001\n 99  6 2024  1\n   2   3   4  -1\n*C0002\n -1 -1 -1\nA. Name\n*U0004\n -1 -1 -1\n 11  2\n\nXXX   XXX\nXXX   XXX\n"
                + " 138.000 191.000  500 XXXXX\n -1 -1 -1\n   0  1  90  2 180  1 270  3  -1 -1\n*C0100\n"
                + rows(
                        6,
                        " 13 %4d   %4d   0.7  790  810    700   1.5  695  705\n            120   0.5  119  121   -999 -99.9 -999 -999    -99.9  40.0  955",
                        i -> List.of(600 + i, i == 3 ? -999 : 800 + i))
                + "*C0300\n 13  600    160   0.7  150  170    400   1.5  395  405   -999 -99.9 -999 -999\n";
    }

    static String srml() {
        return "94000\t2019\t1000\t0\t2010\t0\t1002\t0\t7008\t0\n"
                + rows(
                        12,
                        "%d\t%d\t%d\t%d\t700\t12\t5\t12\t0.25\t11",
                        i -> List.of(
                                i < 6 ? 181 : 182,
                                i < 5 ? 2355 + i : i == 5 ? 2400 : i - 5,
                                315 + i,
                                i == 6 ? 99 : 12));
    }

    static String uscrn() {
        return rows(
                6,
                "99999 20190601 18%02d 20190601 11%1$02d  2.623 -105.00   39.50    21.5     0.0 %6d %d    30.1 C 0    40 0 -99.000 -9999.0  1100 0 -99.00 0",
                i -> List.of(5 + 5 * i, 900 + 5 * i, i == 2 ? 3 : 0));
    }

    static String pvgis() {
        return "Latitude (decimal degrees):\t48.000\nLongitude (decimal degrees):\t11.000\nElevation (m):\t500\n\n\nSlope: 30 deg. \n"
                + "time,P,G(i),H_sun,Int\n"
                + rows(24, "20200613:%02d10,%d.0,%d.0,1.50,0.0", i -> List.of(i, 4 * DAY[i], DAY[i]))
                + "\nP: power (W)\nG(i): irradiance (W/m2)\n\nPVGIS (c) Someone, 2001-2024\n";
    }

    static String pvgisYear(String offset) {
        return "Latitude (decimal degrees): 48.000\nLongitude (decimal degrees): 11.000\nElevation (m): 500\n" + offset
                + "month,year\n"
                + rows(12, "%d,%d", i -> List.of(i + 1, 2018 - i))
                + "time(UTC),T2m,G(h),Gb(n)\n"
                + rows(
                        48,
                        "%s:%02d00,2.04,%d.0,-0.0",
                        i -> List.of(i < 24 ? "20180131" : "20170201", i % 24, DAY[i % 24]))
                + "\nT2m: 2-m air temperature (degree Celsius)\n";
    }

    static String nasaPower(String clock, String unit) {
        return "-BEGIN HEADER-\nNASA/POWER Hourly Data \nDates (month/day/year): 06/13/2024 through 06/13/2024 in "
                + clock
                + "\nLocation: latitude  39.5   longitude -105.0 \n"
                + "Elevation from MERRA-2: Average for 0.5 x 0.625 degree lat/lon region = 1700.0 meters\nMissing: -999 \nParameter(s): \n"
                + "T2M                   Temperature at 2 Meters (C) \nALLSKY_SFC_SW_DWN     Irradiance (" + unit
                + ") \n-END HEADER-\n"
                + "YEAR,MO,DY,HR,T2M,ALLSKY_SFC_SW_DWN\n"
                + rows(24, "2024,6,13,%d,12.25,%d.0", i -> List.of(i, DAY[i]));
    }

    static String openMeteo(String before, String after) {
        return "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation\n48.0,11.0,500.0,3600,Europe/Berlin,GMT+1\n\n"
                + before + "time,shortwave_radiation (W/m\u00b2),shortwave_radiation_instant (W/m\u00b2)\n"
                + rows(24, "2024-03-31T%02d:00,%d.0,%2$d.0", i -> List.of(i, DAY[i])) + after;
    }

    static String dwd(String day) {
        return "STATIONS_ID;MESS_DATUM;  QN;DS_10;GS_10;SD_10;LS_10;eor\n"
                + rows(
                        6,
                        "        123;" + day + "11%d0;    3;   9.0;  %d.0;   0.167;-999;eor",
                        i -> List.of(i, 48 + i));
    }

    static String knmi() {
        return "# SOURCE: KNMI\n# \n# STN         LON(east)   LAT(north)  ALT(m)      NAME\n# 999         11.000      48.000      500.00      Some Place\n"
                + "# HH        : hour (UT; 12 UT=13 MET, 14 MEZT)\n# Q         : radiation (in J/cm2)\n# STN,YYYYMMDD,   HH,   DD,    Q,    N\n# \n"
                + rows(24, "  999,20240613,%5d,%5d,%5.1f,     ", i -> List.of(i + 1, 200 + i, 0.36 * DAY[i]));
    }

    static String bom() {
        return "sl,Station Number,Year Month Day Hours Minutes in YYYY,MM,DD,HH24,MI format in Local standard time,"
                + "Mean global irradiance (over 1 minute) in W/sq m,Sunshine-seconds-96 in seconds\n"
                + rows(
                        12,
                        "sl, 12345,2020,01,15,11,%02d,%7s, 60",
                        i -> List.of(48 + i, i == 4 ? "" : 900 + 10 * i + ".00"));
    }

    static String pvWatts() {
        return "PVWatts: Hourly PV Performance Data,,,\nLat (deg N):,39.5,,\nLong (deg W):,105.0,,\nElev (m):,1700,,\n,,,\n"
                + "Month,Day,Hour,AC System Output (W)\n"
                + rows(24, "6,13,%d,%d", i -> List.of(i, DAY[i])) + "Totals, , ,6400\n";
    }

    static String toa5() {
        return "\"TOA5\",\"roof\",\"CR1000\",\"1\",\"OS\",\"CPU:a.CR1\",\"2\",\"Minutes\"\n\"TIMESTAMP\",\"RECORD\",\"Sun_Avg\",\"Sun\",\"Battery\"\n"
                + "\"TS\",\"RN\",\"W/m^2\",\"W/m^2\",\"Volts\"\n\"\",\"\",\"Avg\",\"Smp\",\"Smp\"\n"
                + rows(6, "\"2024-06-13 10:0%d:00\",%1$d,80%1$d,80%1$d,12.5", List::of);
    }

    /** One of each format. */
    static List<String> all() {
        return List.of(
                epw(),
                tmy3(),
                solarAnywhere("End of Period"),
                nsrdb(),
                cams("Universal time (UT)", "0 year 0 month 0 day 0 h 1 min 0 s"),
                bsrn(),
                srml(),
                uscrn(),
                pvgis(),
                pvgisYear("Irradiance Time Offset (h): 0.5\n"),
                nasaPower("LST", "Wh/m^2"),
                openMeteo("", ""),
                dwd("19990613"),
                knmi(),
                bom(),
                pvWatts(),
                toa5());
    }
}
