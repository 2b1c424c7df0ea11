package io.github.sunramp.cli.report;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.page.Refusal;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.SimulationResult;
import io.github.sunramp.study.StorageRange;
import io.github.sunramp.study.StorageSize;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A plant's power, metered or simulated, and the storage for it or the reason why there is no size. */
final class Sizing {
    private @Nullable TimeSeries powerKw;
    private @Nullable StorageSize ideal;
    private @Nullable StorageRange range;
    private @Nullable BatteryDispatch real;
    private @Nullable Notice obstacle;

    private Sizing() {}

    static Sizing ofMeter(TimeSeries powerKw, GridTerms terms, Host host) {
        Sizing sizing = new Sizing();
        sizing.powerKw = powerKw;
        sizing.attempt(() -> {
            StorageSize size = terms.study().idealSize(powerKw, host.execution("sizing"));
            host.warn(sizing.accept(size) ? size.notices() : List.of());
        });
        return sizing.withRealBattery(terms, host);
    }

    static Sizing ofSimulation(TimeSeries sensor, SimulatedPlant plant, GridTerms terms, Host host) {
        Sizing sizing = new Sizing();
        sizing.attempt(() -> {
            StorageRange range = plant.smoothed().sizeStorage(sensor, terms.study(), host.execution("sizing"));
            sizing.range = plant.spanning().apply(range);
            sizing.powerKw = range.simulation().powerKw();
            host.warn(
                    sizing.accept(range.size())
                            ? range.notices()
                            : range.simulation().notices());
        });
        if (sizing.powerKw == null) {
            // A rule that the record cannot answer leaves the plant's power still worth showing.
            sizing.attempt(() -> {
                SimulationResult simulated = plant.smoothed().run(sensor, host.execution("simulating"));
                sizing.powerKw = simulated.powerKw();
                host.warn(simulated.notices());
            });
        }
        return sizing.withRealBattery(terms, host);
    }

    /** The notice that a size is 0 only because the record's step hides every ramp. */
    static Optional<Notice> tooCoarse(StorageSize size) {
        return size.notices().stream()
                .filter(notice -> notice.code().equals("limit-allows-whole-rating"))
                .findFirst();
    }

    private void attempt(Runnable work) {
        Refusal.of(work).ifPresent(reason -> obstacle = reason);
    }

    /** Keeps the size, unless the record is too coarse for it to mean anything. */
    private boolean accept(StorageSize size) {
        obstacle = tooCoarse(size).orElse(null);
        ideal = obstacle == null ? size : null;
        return ideal != null;
    }

    /** A battery that was asked for and is refused ends the run: the page would not answer the question. */
    private Sizing withRealBattery(GridTerms terms, Host host) {
        if (ideal != null) {
            real = terms.realBattery().apply(powerKw()).orElse(null);
            real().ifPresent(run -> host.warn(host.untold(run.notices())));
        }
        return this;
    }

    boolean hasPower() {
        return powerKw != null;
    }

    TimeSeries powerKw() {
        return Objects.requireNonNull(powerKw);
    }

    /** Empty if there is an {@link #obstacle}. */
    Optional<StorageSize> ideal() {
        return Optional.ofNullable(ideal);
    }

    /** Empty for a meter, whose power has no model's error. */
    Optional<StorageRange> range() {
        return Optional.ofNullable(range);
    }

    /** The run of the battery that was asked for. */
    Optional<BatteryDispatch> real() {
        return Optional.ofNullable(real);
    }

    Optional<Notice> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /** A model's size is shown to a few percent, and a meter's to three digits. */
    String figure(double value) {
        return range == null ? Words.about(value, 3) : Words.roughly(value);
    }

    String words(StorageSize size) {
        return figure(size.powerKw()) + " kW and " + figure(size.energyKwh()) + " kWh";
    }
}
