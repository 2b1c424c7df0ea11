package io.github.sunramp.cli;

import io.github.sunramp.metrics.RampKind;
import java.util.Map;
import picocli.CommandLine.Option;

/** The definition of a ramp. */
final class KindOption {
    private static final Map<String, RampKind> KINDS =
            Map.of("block", RampKind.BLOCK, "lagged", RampKind.LAGGED, "moving", RampKind.MOVING_AVERAGE);

    @Option(
            names = "--kind",
            paramLabel = "block|lagged|moving",
            description = "The definition of a ramp (default block).")
    String word = "block";

    RampKind kind() {
        return Spellings.choice("--kind", word, KINDS);
    }

    /** The kind as it starts a sentence about ramps. */
    static String title(RampKind kind) {
        return switch (kind) {
            case BLOCK -> "Block";
            case LAGGED -> "Lagged";
            case MOVING_AVERAGE -> "Moving-average";
        };
    }
}
