package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.quality.Findings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A user's fine record, made fit to calibrate on, and what was wrong with it. */
public record ReferenceRecord(TimeSeries record, List<Notice> notices) {
    private static final String SUBJECT = "the reference";
    private static final double ENOUGH_HOURS = 50;

    /** Screens a record, and moves it to the site's sun: it may come from another longitude, or have lost its zone. */
    public static ReferenceRecord of(TimeSeries measured, Site site) {
        if (measured.downscaledFrom().isPresent()) {
            throw Refusals.of("reference-downscaled", "the reference was itself downscaled", "give a measured record");
        }
        Grids.requireValues(SUBJECT, measured);
        List<Notice> notices = new ArrayList<>();
        TimeSeries record = measured;
        Optional<Duration> late = findings(measured, site).clockError();
        if (late.isPresent()) {
            record = TimeSeries.of(measured.start().minus(late.get()), measured.step(), measured.toArray())
                    .withStamp(measured.stamp());
            notices.add(Notice.of(
                    "reference-moved",
                    "the reference was moved by {minutes} minutes to fit the sun at its site",
                    "if it was measured elsewhere, give its site with `withReference(record, site)`",
                    -late.get().toMinutes()));
        }
        // Gaps only cost a reference some samples, so they are not passed on.
        Findings found = findings(record, site);
        notices.addAll(Notices.about("record", SUBJECT, found.recordNotices()));
        for (Notice fault : found.sampleNotices()) {
            notices.add(Notice.of(
                    "reference-screened", "samples of the reference were left out: {fault}", "", fault.problem()));
        }
        double hours =
                record.map(ghi -> ghi >= RampFigures.DAYLIGHT ? 1 : 0).sum() * Grids.seconds(record.step()) / 3600;
        if (hours < ENOUGH_HOURS) {
            notices.add(Notice.of(
                    "reference-short",
                    "the reference has only {hours:2} hours of daylight, so it may teach its own weather and not the climate",
                    "give weeks of it, or compare with a run without it",
                    hours));
        }
        return new ReferenceRecord(
                RecordCheck.of(record).withSite(site).asIrradiance().screened(), List.copyOf(notices));
    }

    private static Findings findings(TimeSeries record, Site site) {
        try {
            return Irradiance.findings(RecordCheck.of(Irradiance.labelled(record)), site);
        } catch (IllegalArgumentException e) {
            throw Refusals.of(Notice.from(e).orElseThrow(() -> e).about("record", SUBJECT));
        }
    }
}
