package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** One pass of the ideal limiter over a record, keeping only each day's extremes. */
final class IdealSizing {
    private final PowerRecord record;
    private final RampLimiter limiter;
    private final Iterator<Map.Entry<LocalDate, TimeSeries>> days;
    private final SortedMap<LocalDate, Double> energyByDay = new TreeMap<>();

    private LocalDate day = LocalDate.MIN;
    private int dayEnd;
    private int busyCuts;
    private double powerKw;

    // The running sum of the battery's power since the day or the run began, and its extremes, in kW·steps.
    private double sum;
    private double lowest;
    private double highest;

    private IdealSizing(PowerRecord record, ZoneId zone) {
        this.record = record;
        this.limiter = RampLimiter.of(record.limit(), record.power().step());
        this.days = record.power().byDay(zone).entrySet().iterator();
    }

    static StorageSize of(PowerRecord record, ZoneId zone, Execution execution) {
        IdealSizing sizing = new IdealSizing(record, zone);
        record.read(execution, sizing::add);
        sizing.closeRange();
        List<String> warnings = record.warnings();
        if (sizing.busyCuts > 0) {
            warnings.add(Checks.text(
                    "midnight in zone %s falls while the plant or the storage is at work (on %d days), which can"
                            + " understate the energy; cut days at night with withSite or withZone",
                    zone, sizing.busyCuts));
        }
        if (Double.isInfinite(record.limit().upKwPerMinute() + record.limit().downKwPerMinute())) {
            warnings.add(
                    "under a one-way limit, ideal storage never works the other way within a day, so its energy is that of all the day's ramps;"
                            + " a real battery that recovers between them needs far less, as smallestBattery shows");
        }
        if (Math.abs(sizing.limiter.batteryPowerKw()) > 0.01 * sizing.powerKw) {
            warnings.add(Checks.text(
                    "the record ends while the storage is at work (%.4g kW), so the energy for its last ramp is cut short; give a longer record",
                    sizing.limiter.batteryPowerKw()));
        }
        return new StorageSize(record, sizing.powerKw, sizing.energyByDay, warnings);
    }

    private boolean add(int from, double[] values, int length) {
        for (int i = 0; i < length; i++) {
            if (from + i == dayEnd) {
                startDay();
            }
            boolean inRun = !Double.isNaN(limiter.batteryPowerKw());
            limiter.next(values[i]);
            double kw = limiter.batteryPowerKw();
            if (Double.isNaN(kw)) {
                if (inRun) {
                    closeRange();
                }
            } else if (kw != 0) {
                powerKw = Math.max(powerKw, Math.abs(kw));
                sum += kw;
                lowest = Math.min(lowest, sum);
                highest = Math.max(highest, sum);
            }
        }
        return true;
    }

    private void startDay() {
        closeRange();
        if (dayEnd > 0 && (record.hasOutputAt(dayEnd) || Math.abs(limiter.batteryPowerKw()) > 0.01 * powerKw)) {
            busyCuts++;
        }
        Map.Entry<LocalDate, TimeSeries> next = days.next();
        day = next.getKey();
        dayEnd += next.getValue().size();
        if (next.getValue().presentCount() > 0) {
            energyByDay.put(day, 0.0);
        }
    }

    private void closeRange() {
        if (highest > lowest) {
            energyByDay.merge(day, (highest - lowest) * record.stepHours(), Math::max);
        }
        sum = 0;
        lowest = 0;
        highest = 0;
    }
}
