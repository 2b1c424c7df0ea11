package io.github.sunramp.testkit;

import io.github.sunramp.plant.PlantLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Assumptions;

/** The measurements and reference values in the folder {@code shared} beside the project, read in place. */
public final class SharedData {
    private static final AtomicInteger REFUSALS = new AtomicInteger();

    private SharedData() {}

    /** How often a test has been skipped for want of the folder. */
    static int refusals() {
        return REFUSALS.get();
    }

    /** The project's top folder. */
    public static Path projectRoot() {
        return Path.of(System.getProperty("sunramp.root", ".."))
                .toAbsolutePath()
                .normalize();
    }

    /**
     * A file such as {@code "data/networks/oahu/layout.csv"}. Without the folder, skips the test or property; in CI,
     * fails it. Don't call it from a static initialiser, where a skip becomes an error.
     */
    public static Path path(String relative) {
        Path shared = projectRoot().resolveSibling("shared");
        if (!Files.isDirectory(shared.resolve("data")) || !Files.isDirectory(shared.resolve("reference"))) {
            String reason = "needs " + relative + " from the folder ../shared, which is absent";
            if ("true".equals(System.getenv("CI"))) {
                throw new AssertionError(reason);
            }
            REFUSALS.incrementAndGet();
            System.err.println("Test skipped: " + reason);
            Assumptions.abort(reason);
        }
        return shared.resolve(relative);
    }

    /** A clean CSV file of the folder. */
    public static PlainCsv csv(String relative) {
        return PlainCsv.read(path(relative));
    }

    /** The layout of a network such as {@code "oahu"}, with its ids. */
    public static PlantLayout layout(String network) {
        PlainCsv csv = csv("data/networks/" + network + "/layout.csv");
        PlantLayout layout = csv.names().contains("lat")
                ? PlantLayout.ofDegrees(csv.numbers("lat"), csv.numbers("lon"))
                : PlantLayout.ofMeters(csv.numbers("east"), csv.numbers("north"));
        return layout.withIds(csv.texts("id"));
    }
}
