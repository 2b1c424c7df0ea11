package io.github.sunramp.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.regexp_replace;

import io.github.sunramp.Notice;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What both jobs share: the session, their arguments, and tables in and out. */
final class Tables {
    private static final Logger LOG = LoggerFactory.getLogger(Tables.class);
    private static final int LOGGED = 20;

    private Tables() {}

    /** Runs a job in a session of its own. */
    static void inSession(String name, Consumer<SparkSession> job) {
        SparkSession spark = SparkSession.builder().appName(name).getOrCreate();
        try {
            job.accept(spark);
        } finally {
            spark.stop();
        }
    }

    static Duration duration(String text) {
        try {
            return Duration.parse("PT" + text.strip());
        } catch (DateTimeParseException e) {
            throw refusal(
                    "duration-unreadable", "\"{found}\" is no duration", "write it like 0.5s, 10s, 1m or 1h", text);
        }
    }

    static Dataset<Row> read(SparkSession spark, String path) {
        spark.conf().set("spark.sql.session.timeZone", "UTC");
        // Otherwise a cell that is no number would pass as missing, and so would a row with a cell too many.
        spark.conf().set("spark.sql.ansi.enabled", "true");
        spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", "false");
        // pandas writes stamps in nanoseconds.
        spark.conf().set("spark.sql.timestampNanosTypes.enabled", "true");
        spark.conf().set("spark.sql.legacy.parquet.nanosAsLong", "false");
        if (path.toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.gz)?/?")) {
            // Without the schema check, a file whose columns come in another order would be read by position.
            return spark.read()
                    .option("header", true)
                    .option("enforceSchema", false)
                    .option("mode", "FAILFAST")
                    .csv(path);
        }
        return spark.read().parquet(path);
    }

    /** Writes CSV, in which a name that a spreadsheet would take for a formula gets an apostrophe. */
    static void write(SparkSession spark, JavaRDD<Row> rows, String columns, String path) {
        Dataset<Row> table = spark.createDataFrame(rows, StructType.fromDDL(columns));
        String first = table.columns()[0];
        if (columns.startsWith(first + " STRING")) {
            table = table.withColumn(first, regexp_replace(col(first), "^\\s*([-=+@])", "'$1"));
        }
        // Spark would otherwise put a backslash before a quote, which other programs do not undo.
        table.write().option("header", true).option("escape", "\"").csv(path);
    }

    /** Rows of the driver's, for one file. */
    static JavaRDD<Row> rows(SparkSession spark, List<Row> rows) {
        return JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(rows, 1);
    }

    static @Nullable Double cell(double value) {
        return Double.isNaN(value) ? null : value;
    }

    static double seconds(Duration duration) {
        return duration.toNanos() / 1e9;
    }

    /** A row of the table of notices; the subject is null for the whole job. */
    static Row noticeRow(@Nullable String subject, Notice notice) {
        return RowFactory.create(subject, notice.code(), notice.message());
    }

    /** Writes the table of notices, and logs its first rows. */
    static void writeNotices(SparkSession spark, JavaRDD<Row> notices, String key, String out) {
        String path = out + "/notices";
        write(spark, notices, key + " STRING, code STRING, message STRING", path);
        for (Row row : notices.take(LOGGED)) {
            LOG.warn("{}: {} (see {})", row.isNullAt(0) ? "all" : row.get(0), row.get(2), path);
        }
    }

    /** The parameters are those of {@link Notice#of}. */
    static IllegalArgumentException refusal(String code, String problem, String remedy, Object... values) {
        Notice notice = Notice.of(code, problem, remedy, values);
        return notice.attachTo(new IllegalArgumentException(notice.message()));
    }

    /** Does the work for a plant or a district, and names that in a refusal. */
    static <T> T about(String name, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }

    /** Refuses names that only one of two tables has. */
    static void requireSame(String key, Set<String> some, Set<String> others) {
        List<String> unmatched = Stream.concat(some.stream(), others.stream())
                .filter(name -> some.contains(name) != others.contains(name))
                .sorted()
                .toList();
        if (!unmatched.isEmpty()) {
            throw refusal(
                    "names-unmatched",
                    "{count} {key}s, first {name}, are not in every table",
                    "list exactly those that have readings",
                    unmatched.size(),
                    key,
                    unmatched.get(0));
        }
    }
}
