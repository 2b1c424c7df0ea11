import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.smoothing.TimeAverage;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Calls, on the two classes themselves, each method that they inherited from a hidden class in 0.2.0. */
final class FiltersByName {
    public static void main(String[] args) {
        PlantLayout layout = PlantLayout.ofAreaHectares(1);
        TimeSeries step = TimeSeries.of(Instant.EPOCH, Duration.ofSeconds(1), new double[] {900, 900, 300, 300, 300});

        MarcosFilter marcos = MarcosFilter.of(layout);
        print(marcos.smooth(step));
        print(marcos.smooth(step, Execution.onCallerThread()));
        run(marcos.feed(FiltersByName::print), step);
        System.out.println(List.of(marcos.warnings(), marcos.warnings(step), marcos.notices(), marcos.notices(step)));

        TimeAverage mean = TimeAverage.of(layout, CloudMotion.ofSpeed(30));
        print(mean.smooth(step));
        print(mean.smooth(step, Execution.onCallerThread()));
        run(mean.feed(FiltersByName::print), step);
        System.out.println(List.of(mean.warnings(), mean.warnings(step), mean.notices(), mean.notices(step)));
    }

    private static void run(Feed<TimeSeries, List<Notice>> feed, TimeSeries record) {
        feed.accept(record);
        System.out.println(feed.finish());
    }

    private static void print(TimeSeries series) {
        System.out.println(series.mean());
    }
}
