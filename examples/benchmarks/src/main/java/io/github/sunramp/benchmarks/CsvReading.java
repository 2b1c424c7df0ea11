package io.github.sunramp.benchmarks;

import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.series.TimeSeries;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A clean CSV of 30 days at 1 s. Both give the count, the sum and the last stamp. */
@State(Scope.Benchmark)
public class CsvReading {
    private final Path file = Workload.csv(30);

    @Benchmark
    public double[] read() {
        TimeSeries ghi = TimeSeriesReader.create().read(file).column("ghi");
        return new double[] {
            ghi.size(), ghi.sum(), (double) ghi.time(ghi.size() - 1).getEpochSecond()
        };
    }

    /** DuckDB is told the types and keeps no rows, which is its fastest way. */
    @Benchmark
    public double[] readByDuckDb() throws SQLException {
        Properties settings = new Properties();
        settings.putAll(Map.of("threads", "1", "autoinstall_known_extensions", "false"));
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:", settings);
                PreparedStatement query = duck.prepareStatement("""
                        SELECT count(*), sum(ghi), epoch(max(time)) FROM read_csv(?, header = true, auto_detect = false,
                        columns = {'time': 'TIMESTAMP', 'ghi': 'DOUBLE'})""")) {
            query.setString(1, file.toString());
            try (ResultSet row = query.executeQuery()) {
                row.next();
                return new double[] {row.getDouble(1), row.getDouble(2), row.getDouble(3)};
            }
        }
    }
}
