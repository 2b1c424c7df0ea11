package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.solar.internal.quality.Fault.Stretch;
import java.util.ArrayList;
import java.util.List;

/** The stretches of one fault: all are counted, and the first thousand kept. */
final class StretchLog {
    private static final int KEPT = 1000;

    private final List<Stretch> first = new ArrayList<>();
    private long stretches;
    private long samples;
    private long end = -1;

    void add(Stretch stretch) {
        if (stretch.from() != end) {
            if (++stretches <= KEPT) {
                first.add(stretch);
            }
        } else if (stretches <= KEPT) {
            Stretch last = first.remove(first.size() - 1);
            first.add(new Stretch(last.fault(), last.from(), stretch.to(), last.value()));
        }
        samples += stretch.to() - stretch.from();
        end = stretch.to();
    }

    List<Stretch> first() {
        return first;
    }

    long stretches() {
        return stretches;
    }

    long samples() {
        return samples;
    }
}
