package io.github.sunramp.study.internal.storage;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import java.util.Optional;

/** Drives a controller through each stretch, and keeps what came of each step for the observers after it. */
public final class StepLog implements Stretch.Observer {
    /** Storage is at work when it is over this share of its largest power. */
    static final double AT_WORK = 0.01;

    /** A figure of each step that a result shows as a series. */
    public enum Column {
        /** The export. */
        GRID_KW,
        /** The battery's power, positive when it delivers. */
        BATTERY_KW,
        /** The power curtailed. */
        CURTAILED_KW,
        /** The state of charge after the step. */
        STATE_OF_CHARGE
    }

    private final Controller controller;

    // By the index in the block; see the controller's methods of these names.
    double[] gridKw = {};
    double[] batteryKw = {};
    double[] curtailedKw = {};
    double[] wantedKw = {};
    double[] stateOfCharge = {};
    boolean[] aimedOverPlant = {};

    private long count;

    /** The most by which the rules were still holding the export where a long gap began. */
    private PeakPower cutShort = PeakPower.NONE;

    StepLog(Controller controller) {
        this.controller = controller;
    }

    @Override
    public void see(Stretch stretch) {
        PowerBlocks block = stretch.block();
        if (gridKw.length < block.length) {
            makeRoom(block.length);
        }
        for (int i = stretch.from(), to = stretch.to(); i < to; i++) {
            double plantKw = block.plantKw[i];
            if (Double.isNaN(plantKw)) {
                cutShort = cutShortBefore(block.first() + i);
            }
            gridKw[i] = controller.next(plantKw, block.ceilingKw[i]);
            batteryKw[i] = controller.batteryKw();
            curtailedKw[i] = controller.curtailedKw();
            wantedKw[i] = controller.wantedKw();
            stateOfCharge[i] = controller.stateOfCharge();
            aimedOverPlant[i] = controller.aimedOverPlant();
        }
        count = block.first() + stretch.to();
    }

    double[] column(Column column) {
        return switch (column) {
            case GRID_KW -> gridKw;
            case BATTERY_KW -> batteryKw;
            case CURTAILED_KW -> curtailedKw;
            case STATE_OF_CHARGE -> stateOfCharge;
        };
    }

    /** Warns if the record's end, or a long gap, has cut a ramp short; given the storage's largest power. */
    Optional<Notice> rampCutShort(double largestKw, TimeSeries origin) {
        PeakPower held = cutShortBefore(count);
        return held.time(origin)
                .filter(time -> held.kw() > AT_WORK * largestKw)
                .map(time -> Notice.of(
                        "record-ends-within-ramp",
                        "the record ends, or a long gap begins, within a ramp at {time}, while the storage is at work"
                                + " ({powerKw:4} kW), so the energy for that ramp is cut short",
                        "give a record that goes on past it",
                        time,
                        held.kw()));
    }

    private PeakPower cutShortBefore(long index) {
        return controller.heldKw() > cutShort.kw() ? new PeakPower(controller.heldKw(), index - 1) : cutShort;
    }

    private void makeRoom(int length) {
        gridKw = new double[length];
        batteryKw = new double[length];
        curtailedKw = new double[length];
        wantedKw = new double[length];
        stateOfCharge = new double[length];
        aimedOverPlant = new boolean[length];
    }
}
