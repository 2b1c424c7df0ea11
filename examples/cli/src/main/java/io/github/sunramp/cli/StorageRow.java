package io.github.sunramp.cli;

import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.RampCompliance;
import io.github.sunramp.study.StorageRange;
import io.github.sunramp.study.StorageSize;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The columns that tell of storage, by name and in order. */
final class StorageRow {
    private final Map<String, Object> cells = new LinkedHashMap<>();

    StorageRow(StorageSize ideal, Optional<BatteryDispatch> real, Optional<StorageRange> range, boolean inDetail) {
        put("power_kw", ideal.powerKw());
        put("energy_kwh", ideal.energyKwh());
        put("violations", ideal.withoutStorage().violations());
        real.ifPresent(run -> {
            put("battery_power_kw", run.battery().powerKw());
            put("battery_energy_kwh", run.battery().energyKwh());
            put("battery_violations", run.violations());
            put("compliance", run.compliance());
        });
        range.ifPresent(this::addRange);
        if (inDetail) {
            addDetails(ideal);
            real.ifPresent(this::addDetails);
        }
    }

    /** Adds what a buyer asks of a real battery, and the number of periods that fail a target. */
    void addChecks(StorageSize ideal, BatteryDispatch run, @Nullable Double target) {
        put("battery_largest_step_kw", run.largestStepKw());
        put("battery_bound_by", boundBy(run));
        if (target != null && !run.withBattery().byPeriod().isEmpty()) {
            put("periods", run.withBattery().byPeriod().size());
            put("periods_failed", ideal.withoutStorage().periodsUnder(target).size());
            put("battery_periods_failed", run.withBattery().periodsUnder(target).size());
        }
    }

    /** Which of its two sizes a battery's compliance rests on. */
    static String boundBy(BatteryDispatch run) {
        return run.battery().powerKw() == 0 ? "none" : run.isBoundByEnergy() ? "energy" : "power";
    }

    private void addRange(StorageRange range) {
        put("power_low_kw", range.powerLowKw());
        put("power_high_kw", range.powerHighKw());
        put("energy_low_kwh", range.energyLowKwh());
        put("energy_high_kwh", range.energyHighKwh());
    }

    private void put(String name, Object value) {
        cells.put(name, value);
    }

    String header() {
        return String.join(",", cells.keySet());
    }

    Object[] cells() {
        return cells.values().toArray();
    }

    private void addDetails(StorageSize ideal) {
        put("power_time", ideal.powerTime());
        put("energy_day", ideal.energyDay());
        put("cycles", ideal.equivalentFullCycles());
        put("curtailed_kwh", ideal.curtailedKwh());
        put("compliance_without_storage", ideal.complianceWithoutStorage());
        addRules("", ideal.withoutStorage());
    }

    private void addDetails(BatteryDispatch run) {
        put("battery_power_time", run.powerTime());
        put("battery_energy_day", run.energyDay());
        put("battery_cycles", run.equivalentFullCycles());
        put("battery_loss_kwh", run.lossKwh());
        put("battery_curtailed_kwh", run.curtailedKwh());
        addRules("battery_", run.withBattery());
    }

    private void addRules(String prefix, RampCompliance all) {
        put(prefix + "events", all.events());
        put(prefix + "worst_period", all.worstPeriod());
        List<RampCompliance> rules = all.byRule();
        for (int i = 0; i < rules.size(); i++) {
            String rule = prefix + "rule" + (i + 1);
            put(rule + "_violations", rules.get(i).violations());
            put(rule + "_largest_kw", rules.get(i).largestChangeKw());
            put(rule + "_largest_time", rules.get(i).largestChangeTime());
        }
    }
}
