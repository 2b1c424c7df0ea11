package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.page.Refusal;
import io.github.sunramp.io.DataFileException;
import java.util.Map;

/**
 * The messages about a file that is read beside the record, such as a layout or the winds. The reader's options describe
 * the record alone, so advice to use one of them would lead back to the same refusal.
 */
final class SideFile {
    /** The remedy for a series whose file has no option for its fault. */
    static final String CLEAN_COPY =
            "make a clean copy with sunramp read, whose options settle this, and give that copy";

    private SideFile() {}

    /**
     * A refusal that names only options which apply to this file.
     *
     * @param options those options, by the calls that they stand for
     * @param otherwise the remedy if the reader names another call
     */
    static RuntimeException refusal(DataFileException fault, Map<String, String> options, String otherwise) {
        return Notice.from(fault)
                .filter(notice -> !notice.calls().isEmpty() && !Refusal.isForWantOfHeap(fault))
                .<RuntimeException>map(notice -> new IllegalArgumentException(spell(notice, options, otherwise)))
                .orElse(fault);
    }

    /** A notice's sentence, with the parameters of {@link #refusal}. */
    static String spell(Notice notice, Map<String, String> options, String otherwise) {
        return options.keySet().containsAll(notice.calls())
                ? notice.message(call -> options.getOrDefault(call, call))
                : notice.problem() + "; " + otherwise;
    }
}
