package io.github.sunramp.io.internal.export;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Block means of columns that arrive in pieces, the same wherever those are cut. */
final class StepMeans {
    private final Duration width;
    private final int steps;
    private final List<TimeSeries.Builder> waiting = new ArrayList<>();

    StepMeans(Duration width, Duration step) {
        this.width = width;
        this.steps = Grids.steps("the step to write", width, step);
    }

    /** The means that these pieces complete: a series for each column, or none. */
    List<TimeSeries> add(List<TimeSeries> pieces) {
        if (steps == 1) {
            return pieces;
        }
        List<TimeSeries> means = new ArrayList<>();
        int size = pieces.get(0).size();
        int head = leftOver() == 0 ? 0 : Math.min(size, steps - leftOver());
        int end = size - (size - head) % steps;
        for (int c = 0; c < pieces.size(); c++) {
            // A simulator holds an instant's value until the next, so it counts toward the interval that it starts.
            TimeSeries given = pieces.get(c);
            TimeSeries piece = given.stamp() == Stamp.INSTANT ? given.withStamp(Stamp.INTERVAL_START) : given;
            List<TimeSeries> parts = new ArrayList<>();
            if (head > 0 && waiting.get(c).add(piece.slice(0, head)).size() == steps) {
                parts.add(waiting.get(c).build().blockMeans(width));
            }
            if (end > head) {
                parts.add(piece.slice(head, end).blockMeans(width));
            }
            if (end < size) {
                keep(c, piece.slice(end, size));
            }
            parts.stream()
                    .reduce((first, next) -> builder(first).add(next).build())
                    .ifPresent(means::add);
        }
        return means;
    }

    /** The samples of a column that fill no whole step yet. */
    int leftOver() {
        return waiting.isEmpty() ? 0 : waiting.get(0).size();
    }

    private void keep(int column, TimeSeries rest) {
        if (column == waiting.size()) {
            waiting.add(builder(rest));
        } else {
            waiting.set(column, builder(rest));
        }
    }

    private static TimeSeries.Builder builder(TimeSeries first) {
        return TimeSeries.builder(first.start(), first.step())
                .stamp(first.stamp())
                .add(first);
    }
}
