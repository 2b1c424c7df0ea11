package io.github.sunramp.spark;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.synthesis.ProfileGenerator;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Roofs that share one record of GHI and one cloud motion.
 *
 * @param toward in degrees; null if it is not known
 * @param roofs by id, so that nothing depends on the order of their rows
 */
record District(
        double latitude,
        double longitude,
        double altitude,
        double cloudSpeed,
        @Nullable Double toward,
        SortedMap<String, Plant> roofs)
        implements Serializable {
    /** The districts of one table, with the roofs of another, by name. */
    static Map<String, District> byName(Dataset<Row> districtTable, Dataset<Row> roofTable) {
        Map<String, District> districts = new HashMap<>();
        boolean directed = Stream.of(districtTable.columns()).anyMatch("cloud_toward"::equalsIgnoreCase);
        Dataset<Row> typed = districtTable.selectExpr(
                "string(district)",
                "double(lat)",
                "double(lon)",
                "double(altitude)",
                "double(cloud_speed)",
                directed ? "double(cloud_toward)" : "double(NULL)");
        for (Row row : typed.collectAsList()) {
            if (IntStream.range(0, 5).anyMatch(row::isNullAt) || districts.containsKey(row.getString(0))) {
                throw Tables.refusal(
                        "district-invalid",
                        "the district {row} is incomplete or listed twice",
                        "give each a name of its own, lat, lon, altitude and cloud_speed",
                        row.toString());
            }
            districts.put(
                    row.getString(0),
                    new District(
                            row.getDouble(1),
                            row.getDouble(2),
                            row.getDouble(3),
                            row.getDouble(4),
                            row.isNullAt(5) ? null : row.getDouble(5),
                            new TreeMap<>()));
        }
        Map<String, Plant> roofs = Plant.byName(roofTable);
        List<Row> members = roofTable
                .selectExpr("string(plant)", "coalesce(string(district), '')")
                .collectAsList();
        Tables.requireSame(
                "district",
                districts.keySet(),
                members.stream().map(row -> row.getString(1)).collect(Collectors.toSet()));
        for (Row row : members) {
            Objects.requireNonNull(districts.get(row.getString(1)))
                    .roofs
                    .put(row.getString(0), roofs.get(row.getString(0)));
        }
        return districts;
    }

    /** The generator for some of the roofs, counted in the order of their ids. They are the same in any group. */
    ProfileGenerator generator(int from, int count) {
        List<String> ids = List.copyOf(roofs.keySet());
        PlantLayout layout = PlantLayout.ofDegrees(
                        roofs.values().stream().mapToDouble(Plant::latitude).toArray(),
                        roofs.values().stream().mapToDouble(Plant::longitude).toArray())
                .withIds(ids);
        return ProfileGenerator.of(
                        layout, toward == null ? CloudMotion.ofSpeed(cloudSpeed) : CloudMotion.of(cloudSpeed, toward))
                .withSite(Site.of(latitude, longitude, altitude))
                .select(ids.subList(from, Math.min(ids.size(), from + count)));
    }

    /** The power in kW of level modules under a roof's irradiance, clipped at its capacity. */
    TimeSeries powerKw(String roof, TimeSeries ghi) {
        double capacity = Objects.requireNonNull(roofs.get(roof)).capacity();
        return PlantSimulation.of(SmoothingModel.none(), capacity).run(ghi).powerKw();
    }
}
