package io.github.sunramp.cli;

import io.github.sunramp.cli.report.GridTerms;
import io.github.sunramp.cli.report.Host;
import io.github.sunramp.cli.report.PowerUnit;
import io.github.sunramp.cli.report.Purchase;
import io.github.sunramp.cli.report.Report;
import io.github.sunramp.cli.report.SimulatedPlant;
import io.github.sunramp.cli.report.Subject;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.BatterySizer;
import io.github.sunramp.study.BatteryTable;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageSize;
import io.github.sunramp.study.StorageStudy;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Run the main job on a synthetic day, and write its report.")
final class DemoCommand implements Runnable {
    private static final double COMPLIANCE = 0.99;
    private static final PowerUnit UNIT = PowerUnit.forPlant(DemoDay.CAPACITY_KW);

    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    @Option(names = "--out", paramLabel = "FILE", description = "Where the report goes (default sunramp-demo.html).")
    Path out = Path.of("sunramp-demo.html");

    @Option(names = "--record", paramLabel = "FILE", description = "Also write the synthetic day, as time,ghi.")
    @Nullable
    Path record;

    @Override
    public void run() {
        if (record != null
                && record.toAbsolutePath()
                        .normalize()
                        .equals(out.toAbsolutePath().normalize())) {
            throw new IllegalArgumentException("--record and --out are both " + record + "; choose two names");
        }
        Terminal terminal = Main.terminalOf(spec);
        TimeSeries ghi = DemoDay.ghi();
        double capacity = DemoDay.CAPACITY_KW;
        SimulatedPlant demo = DemoDay.plant();
        TimeSeries point = demo.unsmoothed().run(ghi).powerKw();
        TimeSeries plant = demo.smoothed().run(ghi).powerKw();
        StorageStudy study = study(RampLimit.ofPercentPerMinute(10, capacity));
        BatteryTable batteries =
                BatterySizer.of(contract(1), COMPLIANCE).size(demo.smoothed(), ghi, terminal.execution("sizing"));
        Battery real = batteries.rows().get(0).run().orElseThrow().battery();
        StorageSize needed = study.idealSize(plant);
        StorageSize oversized = study.idealSize(point);
        terminal.print(String.format(
                Locale.ROOT,
                """
            Sunramp demo, on a synthetic day: the irradiance is made up from a fixed seed, not measured.

            One sensor on Oahu, sampled each second under broken cloud that moves at 10 m/s, stands for a
            plant of 20,000 kW on 80 hectares. The plant makes %,.0f kWh that day.

            If the whole plant followed the sensor. %s
            The plant, smoothed over its footprint. %s
            Holding the plant to 10%% of its rating a minute takes %,.0f kW and %,.0f kWh of ideal storage.
            Sized on the sensor alone, it would be %,.0f kW and %,.0f kWh.
            For 10%% within any minute, %s of the time, the battery to buy has %s kW and %s kWh.

            On your own record:
              sunramp simulate FILE --lat 21.31 --lon -158.08 --area-ha 80 --capacity-kw 20000 --cloud-speed 10
            """,
                plant.sum() / 3600,
                RampTable.of(point, capacity, terminal),
                RampTable.of(plant, capacity, terminal),
                needed.powerKw(),
                needed.energyKwh(),
                oversized.powerKw(),
                oversized.energyKwh(),
                Words.typedPercent(COMPLIANCE),
                Words.atLeast(real.powerKw()),
                Words.atLeast(real.energyKwh())));
        writeReport(ghi, demo, batteries, terminal);
        if (record != null) {
            terminal.interruption().beforeDraft();
            terminal.print("Wrote its irradiance to "
                    + TimeSeriesWriter.csv().write(TimeSeriesTable.of("ghi", ghi), record) + ".\n");
        }
    }

    private static StorageStudy study(RampLimit limit) {
        return StorageStudy.of(limit).withSite(DemoDay.SITE);
    }

    /** The report's rule, allowing so many times its amount. */
    private static StorageStudy contract(double factor) {
        return study(RampLimit.ofPercentWithin(10 * factor, DemoDay.CAPACITY_KW, Duration.ofMinutes(1)));
    }

    private void writeReport(TimeSeries ghi, SimulatedPlant plant, BatteryTable batteries, Terminal terminal) {
        Report report = new Report(new Subject(
                "A synthetic day on Oahu",
                "ghi",
                Subject.IRRADIANCE,
                UNIT,
                ghi,
                DemoDay.CLOCK,
                Optional.of(DemoDay.CLOCK),
                Optional.of(DemoDay.SITE),
                RampTable.usualTimescales(ghi),
                RampKind.BLOCK,
                RecordCheck.of(ghi).withSite(DemoDay.SITE).asIrradiance(),
                false));
        report.addFact("The irradiance is made up from a fixed seed, not measured.");
        report.setClearSky(ClearSky.at(DemoDay.SITE));
        report.setPlant(plant);
        report.setTerms(new GridTerms(DemoCommand::contract, OptionalDouble.of(DemoDay.CAPACITY_KW), List.of(), UNIT));
        Host host = new TerminalHost(terminal, spec);
        report.setPurchase(
                new Purchase(
                        batteries,
                        Optional.empty(),
                        COMPLIANCE,
                        true,
                        Optional.empty(),
                        ReportBattery.settings(new BatteryOptions())),
                batteries.notices(),
                host);
        report.addMissing(
                "The models against a measurement: sunramp report adds them for a file of several sensors, with a --layout whose ids are its columns.");
        String page = report.html(host);
        try {
            WholeFile.write(out, page, terminal);
        } catch (UncheckedIOException e) {
            // The summary is the demo's result, so a folder that cannot be written does not fail it.
            terminal.note("note: no report, since " + out.toAbsolutePath()
                    + " cannot be written; --out FILE puts it elsewhere");
            return;
        }
        terminal.print("\nWrote this day's report to " + out + "; open it in a browser.\n");
    }
}
