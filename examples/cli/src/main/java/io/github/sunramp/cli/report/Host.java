package io.github.sunramp.cli.report;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Execution;
import java.util.List;

/** The run that a report is made in: its threads, its command line, and what it tells its user. */
public interface Host {
    /** The threads and the progress bar for a named task. */
    Execution execution(String task);

    /** A notice's sentence, with options in place of the library's calls. */
    String spell(Notice notice);

    /** Tells the user of warnings. */
    void warn(List<Notice> warnings);

    /** Tells the user of a size's notice: as a note if it is no reason for doubt, or else as a warning. */
    void tell(Notice notice);

    /** Those of a derived result's warnings whose kind the run has not told already. */
    List<Notice> untold(List<Notice> warnings);

    /** Every warning of the run so far. */
    List<Notice> warningsSoFar();

    /** What the run has said so far that it repaired or assumed. */
    List<Notice> notesSoFar();

    /** The program and its version. */
    String version();

    /** The command as it was given, quoted for a POSIX shell. */
    String commandLine();
}
