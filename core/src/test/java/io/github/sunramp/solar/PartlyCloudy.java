package io.github.sunramp.solar;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.SplittableRandom;

/** Seeded records at Oahu whose clear times and turbidity are known. They start at solar midnight. */
final class PartlyCloudy {
    static final ClearSky SKY = ClearSky.at(Stations.OAHU);

    private PartlyCloudy() {}

    static TimeSeries grid(Duration step, int days) {
        return Synthetic.grid(
                "2024-06-01T10:30:00Z", step, (int) Duration.ofDays(days).dividedBy(step));
    }

    /** Clouds pass until 08:00 and from 13:00 on; between, the sun is clear. */
    static boolean isCloudy(TimeSeries grid, int index) {
        long hour = grid.step().multipliedBy(index).toHours() % 24;
        return hour < 8 || hour >= 13;
    }

    /** Clouds change every minute, dim to 0.3 and brighten to 1.1; the sensor adds 1 W/m² of noise. */
    static TimeSeries under(TimeSeries clear, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] clouds = random.doubles(clear.step().multipliedBy(clear.size()).toMinutes() + 1, 0.3, 1.1)
                .toArray();
        double[] values = clear.toArray();
        for (int i = 0; i < values.length; i++) {
            values[i] *= isCloudy(clear, i)
                    ? clouds[(int) clear.step().multipliedBy(i).toMinutes()]
                    : 1;
            values[i] += random.nextDouble(-1, 1);
        }
        return clear.withValues(values);
    }
}
