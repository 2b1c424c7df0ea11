package io.github.sunramp.internal;

import java.util.List;
import org.slf4j.LoggerFactory;

/** The one way a result's warnings reach the log. */
public final class Warnings {
    private Warnings() {}

    /** Logs each warning under the source's name, and returns them as a list for the result to keep. */
    public static List<String> logged(Class<?> source, List<String> warnings) {
        for (String warning : warnings) {
            LoggerFactory.getLogger(source).warn(warning);
        }
        return List.copyOf(warnings);
    }
}
