package io.github.sunramp.cli.report;

import java.util.List;

/** How a trace is drawn. The colours are Okabe and Ito's, which colour-blind readers can tell apart. */
enum Pen {
    BLUE("#0072b2"),
    ORANGE("#e69f00"),
    GREEN("#009e73"),
    RED("#d55e00"),
    PINK("#cc79a7"),
    GREY("#8a939c"),
    BLACK("#1c2329");

    /** For traces that differ only in rank, such as timescales. */
    private static final List<Pen> CYCLE = List.of(BLUE, ORANGE, GREEN, RED, PINK);

    final String colour;

    Pen(String colour) {
        this.colour = colour;
    }

    static Pen nth(int index) {
        return CYCLE.get(index % CYCLE.size());
    }
}
