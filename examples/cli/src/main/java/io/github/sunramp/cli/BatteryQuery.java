package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.study.BatterySizer;
import io.github.sunramp.study.BatteryTable;
import io.github.sunramp.study.PlantSimulation;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** The one way from the options to a table of batteries, so that {@code size} and {@code report} give the same figures. */
final class BatteryQuery {
    private final LimitOptions limit;
    private final BatteryOptions battery;
    private final SimulationOptions simulated;
    private final SpeedRangeOption span;
    private final Terminal terminal;
    private final long seed;
    private boolean assumed;

    /** Takes the seed out of the plant's options if it has no inverters, since here it also serves the downscaling. */
    BatteryQuery(
            LimitOptions limit,
            BatteryOptions battery,
            SimulationOptions simulated,
            SpeedRangeOption span,
            Terminal terminal) {
        this.limit = limit;
        this.battery = battery;
        this.simulated = simulated;
        this.span = span;
        this.terminal = terminal;
        seed = Objects.requireNonNullElse(simulated.inverters.draw.seed, 0L);
        if (simulated.inverters.count == null) {
            simulated.inverters.draw.seed = null;
        }
    }

    /** Gives the options a cloud speed and a span about it, if the model needs one and they have none. */
    void assumeClouds() {
        if (simulated.plant.needsClouds() && simulated.clouds.file == null && simulated.clouds.constant.speed == null) {
            assumed = true;
            span.assumeUnlessGiven();
            simulated.clouds.constant.speed = span.middleSpeed();
        }
    }

    /**
     * The batteries for a meter's power.
     *
     * @param rows may choose other strategies or durations than the options name
     */
    BatteryTable ofMeter(Input meter, UnaryOperator<BatterySizer> rows) {
        return rows.apply(sizer(meter)).size(meter.series(), terminal.execution("sizing"));
    }

    /** The batteries for a plant that has been placed at its site, with rows as for {@link #ofMeter}. */
    BatteryTable ofPlant(PlantSimulation plant, Input sensor, UnaryOperator<BatterySizer> rows) {
        return span.applyTo(rows.apply(sizer(sensor)).withSeed(seed))
                .size(plant, sensor.series(), terminal.execution("sizing"));
    }

    /** A table's notices. That on the range's speeds also tells of a speed that nobody gave. */
    List<Notice> notices(BatteryTable table) {
        return table.notices().stream()
                .map(notice -> assumed && notice.code().equals("battery-range-spans-speeds")
                        ? notice.about(
                                "assumption",
                                "with no --cloud-speed, the sizes are for " + Words.number(span.middleSpeed()) + " m/s")
                        : notice)
                .toList();
    }

    private BatterySizer sizer(Input input) {
        return battery.sizer(limit.study(simulated.power.capacityKw, input));
    }
}
