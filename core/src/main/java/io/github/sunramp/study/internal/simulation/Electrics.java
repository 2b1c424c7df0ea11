package io.github.sunramp.study.internal.simulation;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.plant.internal.LinearPower;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** From irradiance on the modules to AC power in kW: the DC model, the derate, and clipping at the rating. */
public record Electrics(PowerModel dc, double derate, double capacityKw) {
    private static final double MOST_DC_RATIO = 10;

    /** Rounding must not lift the sum of the inverters over the rating, nor keep it from reaching that. */
    private static final double FULL = 1 - 1e-12;

    /** The DC power at 1,000 W/m², tried on a stretch of the record's grid. */
    public double fullSunDcKw(TimeSeries grid) {
        return dc.dcPowerKw(grid.slice(0, Math.min(grid.size(), 1000)).map(value -> 1000))
                .max();
    }

    /** Tries the power model in full sun, to catch MW or W given as kW. */
    public List<Notice> doubts(TimeSeries grid) {
        double fullSunKw = fullSunDcKw(grid);
        return fullSunKw < capacityKw / MOST_DC_RATIO || fullSunKw > capacityKw * MOST_DC_RATIO
                ? List.of(Notice.of(
                        "dc-far-from-rating",
                        "the modules give {fullSunKw:4} kW in full sun, against an AC rating of {capacityKw} kW",
                        "check that both are in kW",
                        fullSunKw,
                        capacityKw))
                : List.of();
    }

    /** The electrics of a part of the plant that has this rating, and as large a share of the modules. */
    public Electrics part(double ratingKw) {
        return new Electrics(dc, derate * (ratingKw / capacityKw), ratingKw);
    }

    /** The AC power for a DC power. */
    public double acKw(double dcKw) {
        return Math.max(0, Math.min(capacityKw, dcKw * derate));
    }

    /** The plant's power from the sum of its inverters'. */
    public double ofInverters(double sumKw) {
        return sumKw >= FULL * capacityKw ? capacityKw : sumKw;
    }

    /** A collector of the power for a window's samples from {@code from} on. */
    public Output outputAt(TimeSeries window, int from) {
        return new Output(this, window, from, null);
    }

    /** An output that keeps nothing, and adds its power to a sum whose first place is sample {@code from}. For a linear model. */
    public Output addingTo(double[] sumKw, TimeSeries window, int from) {
        return new Output(this, window, from, sumKw);
    }

    /** Takes irradiance on the modules in order, and may overwrite it. For one thread. */
    public static final class Output implements Sink {
        private static final int BLOCK = 2048;

        private final Electrics electrics;
        private final TimeSeries window;
        private final int from;
        private final TimeSeries.Builder collected;
        private final double @Nullable [] sumKw;
        private int count;

        private Output(Electrics electrics, TimeSeries window, int from, double @Nullable [] sumKw) {
            this.sumKw = sumKw;
            this.electrics = electrics;
            this.window = window;
            this.from = from;
            this.collected = Chunks.builderAt(window, from);
        }

        /** The index in the window of the next sample. */
        public int next() {
            return from + count;
        }

        @Override
        public void add(double[] values, int offset, int length) {
            if (electrics.dc instanceof LinearPower linear) {
                clip(
                        values,
                        offset,
                        offset + length,
                        linear.kwPerIrradiance() * electrics.derate,
                        electrics.capacityKw);
            }
            keep(values, offset, length);
        }

        /** Adds darkness up to a sample of the window, missing where the window is. */
        public void addDarkUntil(int end) {
            if (sumKw != null && window.missingCount() == 0) {
                count = end - from;
            }
            double[] block = new double[Math.min(BLOCK, end - next())];
            while (next() < end) {
                int length = Math.min(BLOCK, end - next());
                if (window.missingCount() > 0) {
                    window.copyTo(next(), block, 0, length);
                    for (int i = 0; i < length; i++) {
                        block[i] -= block[i];
                    }
                }
                keep(block, 0, length);
            }
        }

        /** The AC power of all that was added. */
        public TimeSeries powerKw() {
            TimeSeries series = collected.build();
            if (electrics.dc instanceof LinearPower) {
                return series;
            }
            TimeSeries power = electrics.dc.dcPowerKw(series);
            Grids.requireSame(series, power);
            double[] values = power.toArray();
            clip(values, 0, values.length, electrics.derate, electrics.capacityKw);
            return series.withValues(values);
        }

        private void keep(double[] values, int offset, int length) {
            double[] sum = sumKw;
            if (sum == null) {
                collected.add(values, offset, length);
            } else {
                for (int i = 0, at = count; i < length; i++) {
                    sum[at + i] += values[offset + i];
                }
            }
            count += length;
        }

        private static void clip(double[] values, int from, int to, double factor, double most) {
            for (int i = from; i < to; i++) {
                values[i] = Math.max(0, Math.min(most, values[i] * factor));
            }
        }
    }
}
