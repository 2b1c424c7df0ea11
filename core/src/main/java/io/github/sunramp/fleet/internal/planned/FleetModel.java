package io.github.sunramp.fleet.internal.planned;

import io.github.sunramp.Notice;
import io.github.sunramp.fleet.internal.convolution.ShiftedSums;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.metrics.internal.quality.ColumnNotices;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.solar.Site;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The measured plants' seasons and the plan that they are carried to, with the doubts about that step. Immutable. */
public final class FleetModel {
    /** In a shorter season clouds leak into the course, and in a longer one the sun's height changes too much. */
    private static final int SEASON_DAYS = 30;

    private static final int FEW_DAYS = 14;
    private static final int FEW_PLANTS = 3;
    private static final double FAR_LATITUDE = 3;
    private static final double FAR_LONGITUDE = 15;
    private static final double FAR_SIZE_RATIO = 4;

    private final Duration step;
    private final Plan plan;
    private final List<Season> seasons = new ArrayList<>();
    private final List<Notice> doubts = new ArrayList<>();

    /** Both layouts are points in degrees with capacities in kW; the first is in the order of the columns. */
    public FleetModel(TimeSeriesTable powerKw, PlantLayout measured, PlantLayout planned) {
        TimeSeries grid = powerKw.column(0);
        Heap.require("the fleet's clouds", 8L * grid.size() * measured.size());
        Meter.Calendar calendar = Meter.Calendar.of(grid);
        List<Site> sites = measured.sites();
        double[] capacities = measured.weights();
        List<Meter> all = IntStream.range(0, capacities.length)
                .mapToObj(i ->
                        new Meter(powerKw.names().get(i), powerKw.column(i), sites.get(i), capacities[i], calendar))
                .toList();
        List<Meter> meters = all.stream().filter(Meter::isEverInService).toList();
        int[] days = IntStream.range(0, calendar.suns().size())
                .filter(day -> meters.stream().anyMatch(meter -> meter.isInService(day)))
                .toArray();
        if (days.length == 0) {
            throw neverProduces();
        }
        long count = Math.max(1, Math.round((double) days.length / SEASON_DAYS));
        for (int i = 0; i < count; i++) {
            int[] own = Arrays.copyOfRange(
                    days, (int) ((long) days.length * i / count), (int) (days.length * (i + 1L) / count));
            seasons.add(new Season(meters, own, calendar.suns().get(own[own.length / 2])));
        }
        this.step = grid.step();
        this.plan = new Plan(planned);
        doubtOutages(all);
        doubtSample(meters.size(), days.length);
        doubtPlace(meters.stream().map(Meter::site).toList());
        doubtSize(meters.stream().mapToDouble(Meter::capacityKw).summaryStatistics());
    }

    public double capacityKw() {
        return plan.capacityKw();
    }

    /** Why the measured plants may not stand for the planned ones. */
    public List<Notice> doubts() {
        return List.copyOf(doubts);
    }

    /** The fleet's ramps as shares of its capacity: the shifts are the sun's part, and the sums the clouds'. */
    public ShiftedSums ramps(Duration timescale, Execution execution) {
        Grids.steps("timescale", timescale, step);
        List<SeasonRamps> parts = new ArrayList<>();
        Tasks.run(
                Tasks.stage(execution, 0, 0.5),
                seasons.size(),
                i -> new SeasonRamps(seasons.get(i), plan, timescale),
                parts::add);
        if (parts.stream().noneMatch(SeasonRamps::produces)) {
            throw neverProduces();
        }
        ShiftedSums all = new ShiftedSums(
                parts.get(0).draws(),
                parts.stream().mapToDouble(SeasonRamps::sunReach).max().orElseThrow(),
                parts.stream().mapToDouble(SeasonRamps::cloudReach).max().orElseThrow());
        Tasks.run(
                Tasks.stage(execution, 0.5, 1), parts.size(), i -> parts.get(i).addTo(all.emptyCopy()), all::merge);
        return all;
    }

    private static IllegalArgumentException neverProduces() {
        return Refusals.of(
                "plants-never-produce",
                "the measured plants do not pass 1% of their capacity by day",
                "give both their power and their capacities in kW, and a record with daylight in it");
    }

    private void doubtOutages(List<Meter> all) {
        List<String> off = all.stream()
                .filter(meter -> meter.daysOff() > 0 && meter.isEverInService())
                .map(Meter::name)
                .toList();
        if (!off.isEmpty()) {
            doubts.add(Notice.of(
                    "plant-off",
                    "{days} days on which a plant was off are left out ({plants}), so the ramps are those of a fleet in service",
                    "",
                    all.stream()
                            .filter(Meter::isEverInService)
                            .mapToInt(Meter::daysOff)
                            .sum(),
                    ColumnNotices.names(off)));
        }
        List<String> idle = all.stream()
                .filter(meter -> !meter.isEverInService())
                .map(Meter::name)
                .toList();
        if (!idle.isEmpty()) {
            doubts.add(Notice.of(
                    "plant-left-out",
                    "plants that never pass 1% of their capacity by day are left out ({plants})",
                    "check that their power and their capacity are in kW",
                    ColumnNotices.names(idle)));
        }
    }

    private void doubtSample(int plants, int days) {
        if (plants < FEW_PLANTS) {
            doubts.add(Notice.of(
                    "few-measured-plants",
                    "the ramps rest on {plants} of the {wanted} or more measured plants that they need, so one plant's mounting, curtailment and weather pass to the whole fleet",
                    "measure more plants",
                    plants,
                    FEW_PLANTS));
        }
        if (days < FEW_DAYS) {
            doubts.add(Notice.of(
                    "few-measured-days",
                    "the ramps rest on {days} of the {wanted} or more days that they need, so they show only those days' weather, and some clouds count as the sun's course",
                    "give a longer record",
                    days,
                    FEW_DAYS));
        }
    }

    private void doubtPlace(List<Site> measured) {
        DoubleSummaryStatistics latitudes =
                measured.stream().mapToDouble(Site::latitude).summaryStatistics();
        double origin = measured.get(0).longitude();
        DoubleSummaryStatistics longitudes = measured.stream()
                .mapToDouble(site -> Math.IEEEremainder(site.longitude() - origin, 360))
                .summaryStatistics();
        double northOrSouth = 0;
        double eastOrWest = 0;
        for (Plan.District district : plan.districts()) {
            Site site = district.site();
            northOrSouth += district.share() * beyond(latitudes, site.latitude());
            eastOrWest += district.share() * beyond(longitudes, Math.IEEEremainder(site.longitude() - origin, 360));
        }
        if (northOrSouth > FAR_LATITUDE || eastOrWest > FAR_LONGITUDE) {
            doubts.add(Notice.of(
                    "plan-far-away",
                    "on average the plan lies {latitudeDegrees:3} degrees of latitude and {longitudeDegrees:3} of longitude beyond the measured plants; it gets its own sunrise and sunset, but their height of the sun and their weather",
                    "measure plants nearer to it, or check the coordinates' signs",
                    northOrSouth,
                    eastOrWest));
        }
    }

    private static double beyond(DoubleSummaryStatistics range, double value) {
        return Math.max(0, Math.max(range.getMin() - value, value - range.getMax()));
    }

    private void doubtSize(DoubleSummaryStatistics measuredKw) {
        double usualKw = Math.exp(plan.mean(Math::log));
        if (plan.mean(size -> Math.abs(size - 1)) == 0) {
            doubts.add(Notice.of(
                    "plan-without-capacities",
                    "each planned plant counts as 1 kW, as in a layout with no weights",
                    "give each plant's capacity in kW as its weight, as in a column capacity_kw"));
        } else if (usualKw < measuredKw.getMin() / FAR_SIZE_RATIO || usualKw > measuredKw.getMax() * FAR_SIZE_RATIO) {
            doubts.add(Notice.of(
                    "plan-of-other-size",
                    "the usual planned plant has {plannedKw:3} kW, and the measured ones {leastKw} to {mostKw} kW; the clouds' part is scaled to that size by a law that was tested on 27 to 330 MW",
                    "measure plants of the planned size, or check that the plan gives capacities in kW",
                    usualKw,
                    measuredKw.getMin(),
                    measuredKw.getMax()));
        }
    }
}
