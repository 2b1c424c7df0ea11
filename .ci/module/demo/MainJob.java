package demo;

import io.github.sunramp.fleet.MarcosScalingLaw;
import io.github.sunramp.io.LayoutReader;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.metrics.PowerSpectrum;
import io.github.sunramp.metrics.RampSummary;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageRange;
import io.github.sunramp.study.StorageStudy;
import io.github.sunramp.synthesis.Downscaler;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;

/** The main job, by a way that needs each library and resource. Takes a KML file and a file to write. */
public final class MainJob {
    private MainJob() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        Site site = Site.of(21.31, -158.08, 4);
        Duration minute = Duration.ofMinutes(1);
        TimeSeries hours = TimeSeries.of(Instant.parse("2024-06-01T10:00:00Z"), Duration.ofHours(1), new double[24])
                .withStamp(Stamp.INTERVAL_START);
        TimeSeries made = Downscaler.of(site, Duration.ofSeconds(1))
                .run(ClearSky.at(site).ghi(hours).times(0.6))
                .series();
        Path file = TimeSeriesWriter.csv().write(TimeSeriesTable.of("ghi", made), Path.of(args[1]));

        TimeSeries ghi = TimeSeriesReader.create().read(file).irradiance("ghi");
        PlantLayout layout = LayoutReader.create().read(Path.of(args[0]));
        StorageRange range = PlantSimulation.of(layout, CloudMotion.ofSpeed(10), 20_000)
                .withSite(site)
                .sizeStorage(ghi, StorageStudy.of(RampLimit.ofPercentWithin(2, 20_000, minute)));
        System.out.println(range.size().powerKw() + " kW, " + range.warnings());

        // A prime length takes JTransforms' longest way.
        System.out.println(Arrays.toString(PowerSpectrum.of(ghi, Duration.ofSeconds(4099)).densities()));
        System.out.println(MarcosScalingLaw.ofPaper().estimate(6, 10, minute));

        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(stored)) {
            out.writeObject(RampSummary.of(ghi, minute));
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(stored.toByteArray()))) {
            System.out.println(((RampSummary) in.readObject()).quantile(0.99));
        }
    }
}
