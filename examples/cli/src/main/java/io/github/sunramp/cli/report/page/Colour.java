package io.github.sunramp.cli.report.page;

import java.util.List;

/** The colour of a trace. They are Okabe and Ito's, which colour-blind readers can tell apart. */
public enum Colour {
    BLUE("#0072b2"),
    ORANGE("#e69f00"),
    GREEN("#009e73"),
    RED("#d55e00"),
    PINK("#cc79a7"),
    GREY("#8a939c"),
    BLACK("#1c2329");

    private static final List<Colour> CYCLE = List.of(BLUE, ORANGE, GREEN, RED, PINK);

    final String css;

    Colour(String css) {
        this.css = css;
    }

    /** For traces that differ only in rank, such as timescales. */
    public static Colour nth(int index) {
        return CYCLE.get(index % CYCLE.size());
    }
}
