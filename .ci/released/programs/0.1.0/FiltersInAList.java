import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.smoothing.TimeAverage;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The compiler infers the type that two models have in common, so a hidden superclass would break this. */
final class FiltersInAList {
    public static void main(String[] args) {
        PlantLayout layout = PlantLayout.ofAreaHectares(1);
        TimeSeries step = TimeSeries.of(Instant.EPOCH, Duration.ofSeconds(1), new double[] {900, 900, 300, 300, 300});
        for (var model : List.of(MarcosFilter.of(layout), TimeAverage.of(layout, CloudMotion.ofSpeed(30)))) {
            System.out.println(model.smooth(step).value(3));
        }
    }
}
