package io.github.sunramp.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/**
 * Lets {@code .ci/run} test first without the shared folder and then with it, and run each test once. The first run
 * lists what passed and the second leaves out only that, so no test can be missed by both.
 */
public final class PassedTests {
    private PassedTests() {}

    /** Adds to the file {@code $SUNRAMP_LIST_PASSED} each method whose every case passed without the shared folder. */
    public static final class Listener implements TestExecutionListener {
        private final String file = System.getenv().getOrDefault("SUNRAMP_LIST_PASSED", "");
        private final Map<String, Integer> setbacksAtStart = new HashMap<>();
        private int unsuccessful;

        /** Refusals count by themselves, since a test may catch one and pass. */
        private int setbacks() {
            return unsuccessful + SharedData.refusals();
        }

        @Override
        public void executionStarted(TestIdentifier test) {
            setbacksAtStart.put(test.getUniqueId(), setbacks());
        }

        @Override
        public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
                unsuccessful++;
            }
            boolean passed = setbacksAtStart.remove(test.getUniqueId()) == setbacks();
            if (passed && !file.isEmpty() && test.getSource().orElse(null) instanceof MethodSource) {
                try {
                    Files.writeString(
                            Path.of(file),
                            test.getUniqueId() + "\n",
                            StandardOpenOption.CREATE,
                            StandardOpenOption.APPEND);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }

    /** Leaves out the methods listed in the file {@code $SUNRAMP_SKIP_PASSED}. */
    public static final class Filter implements PostDiscoveryFilter {
        private final Set<String> passed;

        public Filter() throws IOException {
            String file = System.getenv().getOrDefault("SUNRAMP_SKIP_PASSED", "");
            passed = file.isEmpty() ? Set.of() : Set.copyOf(Files.readAllLines(Path.of(file)));
        }

        @Override
        public FilterResult apply(TestDescriptor test) {
            return FilterResult.includedIf(!passed.contains(test.getUniqueId().toString()));
        }
    }
}
