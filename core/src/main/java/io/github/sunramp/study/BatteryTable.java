package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The smallest battery for each strategy and duration; see {@link BatterySizer}. Immutable and thread-safe. It keeps
 * the plant's power.
 */
public final class BatteryTable {
    /** Notices that hold for one row's battery, and not for the record. */
    private static final Set<String> OF_A_ROW = Set.of("battery-jolts-grid", "export-over-rating");

    /** A meter may read a little over the rating. */
    private static final double OVER_CAP = 1.05;

    private final StorageStudy study;
    private final double target;
    private final TimeSeries powerKw;
    private final List<Row> rows;
    private final Notices notices;

    BatteryTable(StorageStudy study, double target, TimeSeries powerKw, List<Row> rows, List<Notice> ofSource) {
        this.study = study;
        this.target = target;
        this.powerKw = powerKw;
        this.rows = rows;
        this.notices = Notices.deferred(BatteryTable.class, () -> findNotices(ofSource));
    }

    /** One strategy's battery of one duration. */
    public static final class Row {
        private final ControlStrategy strategy;
        private final Duration duration;
        private final @Nullable BatteryDispatch run;
        private final OptionalDouble lowKw;
        private final OptionalDouble highKw;

        Row(
                ControlStrategy strategy,
                Duration duration,
                @Nullable BatteryDispatch run,
                OptionalDouble lowKw,
                OptionalDouble highKw) {
            this.strategy = strategy;
            this.duration = duration;
            this.run = run;
            this.lowKw = lowKw;
            this.highKw = highKw;
        }

        /** The strategy that runs the battery. */
        public ControlStrategy strategy() {
            return strategy;
        }

        /** The battery's energy over its power. */
        public Duration duration() {
            return duration;
        }

        /** The smallest battery and its run; empty if no battery of this duration complies under this strategy. */
        public Optional<BatteryDispatch> run() {
            return Optional.ofNullable(run);
        }

        /**
         * The power in kW that the real plant's need is under about 1 time in 10. Empty for a meter's record, and if the
         * row has no battery.
         */
        public OptionalDouble powerLowKw() {
            return run == null ? OptionalDouble.empty() : lowKw;
        }

        /**
         * The power in kW that the real plant's need is over about 1 time in 10; it can be above 0 when the size is 0.
         * Empty for a meter's record, and if no battery complies at one of the cloud speeds.
         */
        public OptionalDouble powerHighKw() {
            return highKw;
        }

        @Override
        public String toString() {
            if (run == null) {
                return label() + ": no battery complies";
            }
            String range = lowKw.isEmpty()
                    ? ""
                    : Checks.text(" (%.0f to %.0f)", lowKw.getAsDouble(), highKw.orElse(Double.POSITIVE_INFINITY));
            return Checks.text(
                    "%s: %.0f kW%s, %.0f kWh",
                    label(), run.battery().powerKw(), range, run.battery().energyKwh());
        }

        private String label() {
            return Notice.of("row", "{strategy} for {duration}", "", Descriptions.nameOf(strategy), duration)
                    .message();
        }
    }

    /** The rows, strategy by strategy, each with its durations in their order. */
    public List<Row> rows() {
        return rows;
    }

    /** The plant's power in kW that the batteries were sized on: the meter's, or the simulated one. */
    public TimeSeries powerKw() {
        return powerKw;
    }

    /** The study that the rows were sized under, with the rating and the cap that the sizer gave it. */
    public StorageStudy study() {
        return study;
    }

    /** Reasons to doubt the sizes, each kind once, from the source's faults on; and notes on what the range means. */
    public List<Notice> notices() {
        return notices.list();
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    @Override
    public String toString() {
        return "BatteryTable" + rows;
    }

    /** A fault of the source shows in the power, and in every row's run. It is told once, as the source's. */
    private List<Notice> findNotices(List<Notice> ofSource) {
        List<Notice> all = Notices.joinNewCodes(ofSource, study.noticesOfSearch(powerKw, target));
        for (Row row : rows) {
            List<Notice> own = row.run().map(BatteryDispatch::runNotices).orElse(List.of()).stream()
                    .map(notice -> OF_A_ROW.contains(notice.code()) ? notice.about("rows", rowsWith(notice)) : notice)
                    .toList();
            all = Notices.joinNewCodes(all, own);
        }
        List<String> unmet = labels(row -> row.run == null);
        List<String> open =
                labels(row -> row.powerLowKw().isPresent() && row.powerHighKw().isEmpty());
        return Notices.join(
                all,
                overCap(),
                unmet.isEmpty()
                        ? List.of()
                        : List.of(Notice.of(
                                "no-battery-complies",
                                "no battery reaches a compliance of {compliance:%} as {rows}",
                                "try another strategy or duration, or ask for less",
                                target,
                                unmet)),
                open.isEmpty()
                        ? List.of()
                        : List.of(Notice.of(
                                "battery-range-open",
                                "at one end of the cloud speeds, no battery complies as {rows}, so there is no high power",
                                "try another strategy or duration",
                                open)));
    }

    /** The controller curtails only what would pass the cap, so on a rise the battery takes the plant's whole surplus. */
    private List<Notice> overCap() {
        double capKw = study.limit().exportCapKw();
        return powerKw.max() > OVER_CAP * capKw && rows.stream().anyMatch(row -> !row.strategy.curtailsRises())
                ? List.of(Notice.of(
                        "plant-over-cap",
                        "the plant makes up to {peakKw:3} kW, over the cap of {capKw} kW; unless rises are curtailed, the battery must"
                                + " take that surplus too while it holds one, which can make it far larger",
                        "if the inverters are held to the cap, size on power that is clipped to it, or curtail with `withCurtailing`",
                        powerKw.max(),
                        capKw))
                : List.of();
    }

    /** The rows that have a notice's kind; the figures are those of the first. */
    private String rowsWith(Notice notice) {
        List<String> having = labels(row -> row.run != null
                && row.run.runNotices().stream().map(Notice::code).anyMatch(notice.code()::equals));
        return having.size() == 1
                ? having.get(0)
                : having.get(0) + " (and likewise " + String.join(", ", having.subList(1, having.size())) + ")";
    }

    private List<String> labels(Predicate<Row> test) {
        return rows.stream().filter(test).map(Row::label).toList();
    }
}
