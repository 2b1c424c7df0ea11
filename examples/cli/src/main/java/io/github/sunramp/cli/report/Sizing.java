package io.github.sunramp.cli.report;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.page.Refusal;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.SimulationResult;
import io.github.sunramp.study.StorageRange;
import io.github.sunramp.study.StorageSize;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A plant's power, metered or simulated, and the ideal storage for it or the reason why there is no size. */
final class Sizing {
    private final PowerUnit unit;
    private @Nullable TimeSeries powerKw;
    private @Nullable StorageSize ideal;
    private @Nullable StorageRange range;
    private @Nullable Notice obstacle;
    private List<Notice> notices = List.of();

    private Sizing(GridTerms terms) {
        unit = terms.unit();
    }

    /** For power that is taken as it is, with no range. */
    static Sizing ofPower(TimeSeries powerKw, GridTerms terms, Host host) {
        Sizing sizing = new Sizing(terms);
        sizing.powerKw = powerKw;
        sizing.attempt(() -> {
            StorageSize size = terms.study().idealSize(powerKw, host.execution("sizing"));
            sizing.notices = sizing.accept(size) ? size.notices() : List.of();
        });
        return sizing;
    }

    static Sizing ofSimulation(TimeSeries sensor, SimulatedPlant plant, GridTerms terms, Host host) {
        Sizing sizing = new Sizing(terms);
        sizing.attempt(() -> {
            StorageRange range = plant.smoothed().sizeStorage(sensor, terms.study(), host.execution("sizing"));
            sizing.range = plant.spanning().apply(range);
            sizing.powerKw = range.simulation().powerKw();
            sizing.notices = sizing.accept(range.size())
                    ? range.notices()
                    : range.simulation().notices();
        });
        if (sizing.powerKw == null) {
            sizing.simulate(sensor, plant, host);
        }
        return sizing;
    }

    /** With no size, since the search for a real battery was refused; the plant is null for a meter. */
    static Sizing refused(
            Notice reason, TimeSeries record, @Nullable SimulatedPlant plant, GridTerms terms, Host host) {
        Sizing sizing = new Sizing(terms);
        if (plant == null) {
            sizing.powerKw = record;
        } else {
            sizing.simulate(record, plant, host);
        }
        sizing.obstacle = reason;
        return sizing;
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

    /** A rule that the record cannot answer leaves the plant's power still worth showing. */
    private void simulate(TimeSeries sensor, SimulatedPlant plant, Host host) {
        attempt(() -> {
            SimulationResult simulated = plant.smoothed().run(sensor, host.execution("simulating"));
            powerKw = simulated.powerKw();
            notices = simulated.notices();
        });
    }

    /** Reasons to doubt the power and the size. */
    List<Notice> notices() {
        return notices;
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

    Optional<Notice> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /** A figure in kW or kWh, in the page's unit. */
    String figure(double kwOrKwh) {
        return number(unit.of(kwOrKwh));
    }

    /** A model's figure is shown to a few percent, and a meter's to three digits. */
    String number(double value) {
        return range == null ? Words.about(value, 3) : Words.roughly(value);
    }

    String power(StorageSize size) {
        return figure(size.powerKw()) + " " + unit.power;
    }

    String energy(StorageSize size) {
        return figure(size.energyKwh()) + " " + unit.energy;
    }

    String words(StorageSize size) {
        return power(size) + " and " + energy(size);
    }

    Optional<String> powerRange() {
        return range().map(ends -> span(ends.powerLowKw(), ends.powerHighKw(), unit.power));
    }

    Optional<String> energyRange() {
        return range().map(ends -> span(ends.energyLowKwh(), ends.energyHighKwh(), unit.energy));
    }

    private String span(double low, double high, String symbol) {
        return "range " + figure(low) + " to " + figure(high) + " " + symbol;
    }
}
