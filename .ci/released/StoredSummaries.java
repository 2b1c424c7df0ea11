package io.github.sunramp.cli;

import static io.github.sunramp.cli.Recorder.row;

import io.github.sunramp.metrics.FluctuationPowerIndex;
import io.github.sunramp.metrics.FluctuationPowerSummary;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampSummary;
import io.github.sunramp.metrics.VariabilityAnalysis;
import io.github.sunramp.metrics.VariabilityDay;
import io.github.sunramp.metrics.VariabilitySummary;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A release stores summaries of the two parts of a day; each jar then opens them, merges them and continues them. */
final class StoredSummaries {
    private static final String FILE = "summaries.ser";
    private static final Duration TIMESCALE = Duration.ofSeconds(10);

    /** The demo day is cut under cloud and inside a block, so that a merge has a seam to mend. */
    private static final int CUT = 13 * 3600 + 7;

    static void store(List<TimeSeries> days, Path inputs) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(inputs.resolve(FILE)))) {
            out.writeInt(days.size());
            for (TimeSeries day : days) {
                out.writeObject(day.start());
                out.writeObject(day.toArray());
                out.writeObject(summarize(day.slice(0, CUT), day));
                out.writeObject(summarize(day.slice(CUT, day.size()), day));
            }
        }
    }

    /** Tables of what the summaries hold, by name. */
    static Map<String, StringBuilder> open(Path inputs) throws Exception {
        Map<String, StringBuilder> tables = new HashMap<>(Map.of(
                "summary-ramps", new StringBuilder(row("case,kind,timescale,count,largest_down,down_time,largest_up,up_time,std,p50,p99")),
                "summary-fpi", new StringBuilder(row("case,timescale,count,fpi")),
                "summary-vi", new StringBuilder(row("case,date,count,variability_index,clearness,day_class,variability_score",
                        "aggregate_ramp,coverage,mean_change,p95_change,p99_change"))));
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(inputs.resolve(FILE)))) {
            int days = in.readInt();
            for (int d = 0; d < days; d++) {
                TimeSeries day = TimeSeries.of((Instant) in.readObject(), Duration.ofSeconds(1), (double[]) in.readObject());
                List<?> first = (List<?>) in.readObject();
                List<?> second = (List<?>) in.readObject();
                List<?> fresh = summarize(day.slice(CUT, day.size()), day);
                for (int i = 0; i < first.size(); i++) {
                    Map<String, Object> cases = new TreeMap<>(Map.of(
                            "opened", first.get(i),
                            "merged", merge(first.get(i), second.get(i)),
                            "continued", merge(first.get(i), fresh.get(i))));
                    for (String label : cases.keySet()) {
                        describe(label, cases.get(label), tables);
                        if (d > 0) {
                            describeNotices(label, cases.get(label), tables);
                        }
                    }
                }
            }
        }
        return tables;
    }

    /** By reflection, since this class is also compiled against 0.1.0, which has no notices. */
    private static void describeNotices(String label, Object summary, Map<String, StringBuilder> tables) throws Exception {
        Object result = summary instanceof FluctuationPowerSummary power ? power.index()
                : summary instanceof VariabilitySummary variability ? variability.daily() : summary;
        StringBuilder table = tables.computeIfAbsent("summary-notices", name -> new StringBuilder(row("case,type,code,values")));
        for (Object notice : (List<?>) call(result, "notices")) {
            Map<?, ?> values = new TreeMap<>((Map<?, ?>) call(notice, "values"));
            // A fresh notice may be reworded, so only the names of its values are held.
            Object held = label.equals("continued") ? values.keySet() : values;
            table.append(row(label, summary.getClass().getSimpleName(), call(notice, "code"), "\"" + held + "\""));
        }
    }

    private static Object call(Object target, String method) throws Exception {
        return target.getClass().getMethod(method).invoke(target);
    }

    private static List<Object> summarize(TimeSeries chunk, TimeSeries day) {
        return List.of(
                RampSummary.ofBlocks(chunk, TIMESCALE, day.start()),
                RampSummary.of(chunk, TIMESCALE, RampKind.LAGGED),
                RampSummary.of(chunk, TIMESCALE, RampKind.MOVING_AVERAGE),
                FluctuationPowerSummary.of(chunk, 8),
                VariabilityAnalysis.of(ClearSky.at(Site.of(21.31, -158.08, 4))).summarize(chunk));
    }

    private static Object merge(Object first, Object second) {
        if (first instanceof RampSummary ramps) {
            return ramps.merge((RampSummary) second);
        }
        if (first instanceof FluctuationPowerSummary power) {
            return power.merge((FluctuationPowerSummary) second);
        }
        return ((VariabilitySummary) first).merge((VariabilitySummary) second);
    }

    private static void describe(String label, Object summary, Map<String, StringBuilder> tables) {
        if (summary instanceof RampSummary r) {
            tables.get("summary-ramps").append(row(label, r.kind(), r.timescale(), r.count(), r.largestDown(), r.largestDownTime(),
                    r.largestUp(), r.largestUpTime(), r.standardDeviation(), r.quantile(0.5), r.quantile(0.99)));
        } else if (summary instanceof FluctuationPowerSummary power) {
            FluctuationPowerIndex index = power.index();
            for (Duration timescale : index.timescales()) {
                tables.get("summary-fpi").append(row(label, timescale, index.count(timescale), index.at(timescale)));
            }
        } else {
            for (VariabilityDay d : ((VariabilitySummary) summary).daily().days()) {
                tables.get("summary-vi").append(row(label, d.date(), d.count(), d.variabilityIndex(), d.clearness(), d.dayClass(),
                        d.variabilityScore(), d.aggregateRamp(), d.coverage(), d.meanChange(), d.p95Change(), d.p99Change()));
            }
        }
    }
}
