package io.github.sunramp.spark;

import io.github.sunramp.metrics.VariabilityAnalysis;
import io.github.sunramp.metrics.VariabilitySummary;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A plant's site, and its output under 1,000 W/m² in the unit of its readings. */
record Plant(double latitude, double longitude, double altitude, double capacity) implements Serializable {
    private static final double FULL_SUN = 1000;

    /** The plants of a table with the columns plant, lat, lon, altitude and capacity, by name. */
    static Map<String, Plant> byName(Dataset<Row> table) {
        Map<String, Plant> plants = new HashMap<>();
        Dataset<Row> typed =
                table.selectExpr("string(plant)", "double(lat)", "double(lon)", "double(altitude)", "double(capacity)");
        for (Row row : typed.collectAsList()) {
            if (row.anyNull() || !(row.getDouble(4) > 0 && Double.isFinite(row.getDouble(4)))) {
                throw Tables.refusal(
                        "plant-incomplete",
                        "the plant {row} is incomplete",
                        "give a name, lat, lon, altitude and a capacity above 0",
                        row.toString());
            }
            Plant plant = new Plant(row.getDouble(1), row.getDouble(2), row.getDouble(3), row.getDouble(4));
            Tables.about(row.getString(0), plant::site);
            if (plants.put(row.getString(0), plant) != null) {
                throw Tables.refusal(
                        "plant-repeated", "the plant {name} is listed twice", "list it once", row.getString(0));
            }
        }
        return plants;
    }

    Site site() {
        return Site.of(latitude, longitude, altitude);
    }

    /** Scaled to 1,000 at capacity, a plant's output compares with clear-sky irradiance. */
    VariabilitySummary summarize(TimeSeries chunk) {
        return VariabilityAnalysis.of(ClearSky.at(site())).summarize(chunk.times(FULL_SUN / capacity));
    }
}
