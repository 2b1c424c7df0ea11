package io.github.sunramp.cookbook;

import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.SimulationResult;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/**
 * A feeder study: PowSyBl's open load flow on its 33-bus test feeder, with PV at each load. How far does a voltage step
 * when each bus has a profile of its own, and how far when one record is copied to them all?
 */
public final class FeederVoltage {
    private static final double KW_A_BUS = 100;
    private static final CloudMotion CLOUDS = CloudMotion.of(10, 250);
    private static final Duration BETWEEN_FLOWS = Duration.ofSeconds(10);

    private final TestFeeder feeder = new TestFeeder();

    private FeederVoltage() {}

    /** Takes a file and its column of GHI, then the site's latitude and longitude. */
    public static void main(String[] args) {
        if (args.length != 4) {
            throw new IllegalArgumentException("give FILE COLUMN LATITUDE LONGITUDE");
        }
        TimeSeries ghi = TimeSeriesReader.create().read(Path.of(args[0])).column(args[1]);
        run(ghi, Site.of(Double.parseDouble(args[2]), Double.parseDouble(args[3]), 0), System.out);
    }

    static void run(TimeSeries ghi, Site site, PrintStream out) {
        FeederVoltage study = new FeederVoltage();
        SimulationResult own = PlantSimulation.ofRooftops(study.feeder.roofs(KW_A_BUS), CLOUDS)
                .withSite(site)
                .run(ghi);
        TimeSeriesTable ownKw = own.inverterPowerKw();
        TimeSeries copiedKw = PlantSimulation.of(SmoothingModel.none(), KW_A_BUS)
                .withSite(site)
                .run(ghi)
                .powerKw();

        out.printf(
                Locale.ROOT,
                "Largest voltage step, with %.0f kW at each of %d buses%n",
                KW_A_BUS,
                ownKw.names().size());
        out.printf(Locale.ROOT, "a profile for each bus %5.2f%%%n", 100 * study.largestStep(ownKw));
        out.printf(
                Locale.ROOT, "one record everywhere  %5.2f%%%n", 100 * study.largestStep(ownKw.map(bus -> copiedKw)));
        own.notes().forEach(note -> out.println("Note: " + note.message()));
        own.warnings().forEach(warning -> out.println("Warning: " + warning));
    }

    /** The largest change of any bus's voltage from one flow to the next, per unit. None is taken across a gap. */
    private double largestStep(TimeSeriesTable kw) {
        TimeSeries grid = kw.column(0);
        int stride = (int) Math.max(1, BETWEEN_FLOWS.dividedBy(grid.step()));
        double largest = Double.NaN;
        double[] before = {};
        for (int i = 0; i < grid.size(); i += stride) {
            double[] now = Double.isNaN(grid.value(i)) ? new double[0] : voltages(kw, i);
            for (int bus = 0; bus < Math.min(before.length, now.length); bus++) {
                double step = Math.abs(now[bus] - before[bus]);
                largest = step <= largest ? largest : step;
            }
            before = now;
        }
        return largest;
    }

    private double[] voltages(TimeSeriesTable kw, int sample) {
        return feeder.voltages(roof -> kw.column(roof).value(sample));
    }
}
