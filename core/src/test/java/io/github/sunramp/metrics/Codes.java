package io.github.sunramp.metrics;

import io.github.sunramp.Notice;
import java.util.List;

/** The codes of notices, for the tests of the metrics and the fleets. */
public final class Codes {
    private Codes() {}

    public static List<String> of(List<Notice> notices) {
        return notices.stream().map(Notice::code).toList();
    }
}
