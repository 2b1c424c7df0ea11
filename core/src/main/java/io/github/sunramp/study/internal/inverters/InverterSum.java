package io.github.sunramp.study.internal.inverters;

import io.github.sunramp.internal.statistics.Sums;
import io.github.sunramp.plant.internal.LinearPower;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.internal.simulation.Electrics;
import java.util.List;

/**
 * Adds up the power of some inverters over a stretch of a window, in their order. Where nobody wants each one's, and the
 * power model takes each value on its own, no series is made for them. For one thread.
 */
final class InverterSum {
    private final TimeSeries window;
    private final int from;
    private final boolean withEach;
    private final Electrics plant;
    private final boolean direct;
    private final double[] kw;

    InverterSum(TimeSeries window, int from, int to, boolean withEach, Electrics plant) {
        this.window = window;
        this.from = from;
        this.withEach = withEach;
        this.plant = plant;
        this.direct = !withEach && plant.dc() instanceof LinearPower;
        this.kw = new double[to - from];
    }

    /** The output of an inverter with this rating. */
    Electrics.Output outputOf(double ratingKw) {
        return direct
                ? plant.part(ratingKw).addingTo(kw, window, from)
                : plant.part(ratingKw).outputAt(window, from);
    }

    /** Completes the sum, and gives each inverter's power if that is wanted. */
    List<TimeSeries> finish(List<Electrics.Output> outputs) {
        if (direct) {
            return List.of();
        }
        List<TimeSeries> each = outputs.stream().map(Electrics.Output::powerKw).toList();
        double[] term = new double[kw.length];
        for (TimeSeries power : each) {
            power.copyTo(0, term, 0, term.length);
            Sums.addTo(kw, term);
        }
        return withEach ? each : List.of();
    }

    double[] kw() {
        return kw;
    }
}
