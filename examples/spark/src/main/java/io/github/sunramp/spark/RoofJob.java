package io.github.sunramp.spark;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.synthesis.ProfileGenerator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/**
 * The power of each of a utility's roofs, from one record of GHI a district. The result is a table of readings for
 * {@link FleetJob}. It has the statistics of the real thing, not its value at a given second.
 */
public final class RoofJob {
    /** A chunk of so many roofs takes about 20 MB. */
    private static final int GROUP = 32;

    private RoofJob() {}

    /** Runs the job under spark-submit. */
    public static void main(String[] args) {
        if (args.length != 5) {
            System.err.println("arguments: RECORDS DISTRICTS ROOFS STEP OUT, for example:"
                    + " ghi.parquet districts.csv roofs.csv 1s results");
            System.exit(2);
        }
        Duration step = Tables.duration(args[3]);
        Tables.inSession("Sunramp roofs", spark -> run(spark, args[0], args[1], args[2], step, args[4]));
    }

    static void run(
            SparkSession spark, String records, String districtTable, String roofTable, Duration step, String out) {
        Map<String, District> districts =
                District.byName(Tables.read(spark, districtTable), Tables.read(spark, roofTable));
        try (Readings readings = Readings.of(Tables.read(spark, records), "district", step)) {
            Tables.requireSame("district", districts.keySet(), readings.names());
            Broadcast<Map<String, District>> shared =
                    JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(districts);
            // One roof of each district meets every refusal and notice before anything is written.
            List<Row> notices = new ArrayList<>();
            readings.notices().forEach(notice -> notices.add(Tables.noticeRow(null, notice)));
            notices.addAll(InOrder.<Row>run(
                            readings, name -> 1, (name, copy, rows) -> check(name, district(shared, name), rows))
                    .collect());

            JavaRDD<Row> rows = InOrder.<TimeSeries>run(
                            readings,
                            name -> (district(shared, name).roofs().size() + GROUP - 1) / GROUP,
                            (name, copy, blocks) -> make(district(shared, name), copy * GROUP, blocks))
                    .flatMap(RoofJob::rows);
            spark.createDataFrame(rows, StructType.fromDDL("plant STRING, micros LONG, value DOUBLE"))
                    .selectExpr("plant", "timestamp_micros(micros) AS time", "value")
                    .write()
                    .parquet(out + "/readings");
            Tables.writeNotices(spark, Tables.rows(spark, notices), "district", out);
        }
    }

    private static District district(Broadcast<Map<String, District>> districts, String name) {
        return Objects.requireNonNull(districts.value().get(name));
    }

    private static InOrder.Work check(String name, District district, Consumer<Row> rows) {
        ProfileGenerator generator = district.generator(0, 1);
        return work(
                generator.feed(block -> {}),
                notices -> Stream.concat(notices.stream(), generator.notes().stream())
                        .forEach(notice -> rows.accept(Tables.noticeRow(name, notice))));
    }

    private static InOrder.Work make(District district, int firstRoof, Consumer<TimeSeries> blocks) {
        Feed<TimeSeries, List<Notice>> feed = district.generator(firstRoof, GROUP)
                .feed(block -> {
                    for (String roof : block.names()) {
                        if (block.column(roof).presentCount() > 0) {
                            blocks.accept(
                                    district.powerKw(roof, block.column(roof)).withName(roof));
                        }
                    }
                });
        return work(feed, notices -> {});
    }

    private static InOrder.Work work(Feed<TimeSeries, List<Notice>> feed, Consumer<List<Notice>> listener) {
        return new InOrder.Work() {
            @Override
            public void accept(TimeSeries piece) {
                feed.accept(piece);
            }

            @Override
            public void finish(List<Notice> repairs) {
                listener.accept(
                        Stream.concat(repairs.stream(), feed.finish().stream()).toList());
            }
        };
    }

    private static Iterator<Row> rows(TimeSeries block) {
        String roof = block.name().orElseThrow();
        return IntStream.range(0, block.size())
                .filter(i -> !Double.isNaN(block.value(i)))
                .mapToObj(i -> RowFactory.create(roof, Grid.micros(block.time(i)), block.value(i)))
                .iterator();
    }
}
