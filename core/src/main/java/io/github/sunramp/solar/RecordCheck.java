package io.github.sunramp.solar;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Feeds;
import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.solar.internal.quality.Findings;
import io.github.sunramp.solar.internal.quality.IntendedUse;
import io.github.sunramp.solar.internal.quality.RecordScan;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The check of a record that stands behind every result: bad samples, gaps in daylight, the wrong quantity or unit, an
 * energy counter, and a clock that is off. Immutable and thread-safe.
 *
 * <pre>{@code
 * RecordCheck check = RecordCheck.of(ghi).withSite(site).asIrradiance();
 * check.warnings().forEach(System.out::println);
 * TimeSeries clean = check.screened();
 * }</pre>
 *
 * <p>It makes one pass in about 1 MiB of memory, when first asked, and keeps what it found with the series: once without
 * a site and once for each site, whatever the use. The rules for samples go by the record's own peak, its 99th percentile
 * so far, so they hold in any unit. {@link Suspect#kind()} lists them.
 */
public final class RecordCheck {
    private final @Nullable TimeSeries series;
    private final RecordScan.@Nullable Result fed;
    private final @Nullable Site site;
    private final IntendedUse use;

    static {
        Findings.OF_CHECK.grant(RecordCheck::findings);
    }

    private RecordCheck(
            @Nullable TimeSeries series, RecordScan.@Nullable Result fed, @Nullable Site site, IntendedUse use) {
        this.series = series;
        this.fed = fed;
        this.site = site;
        this.use = use;
    }

    /** The check of a record in any unit. It counts as irradiance only if its name or unit says so. */
    public static RecordCheck of(TimeSeries series) {
        return new RecordCheck(Objects.requireNonNull(series, "series"), null, null, IntendedUse.ANY);
    }

    /** Checks a record that arrives in pieces. The result is that of the whole record, wherever it is cut. */
    public static Feed<TimeSeries, RecordCheck> feed() {
        return checking(RecordScan.feed(null), null, IntendedUse.ANY);
    }

    /** Checks a record that arrives in pieces, {@linkplain #withSite against the sun} at a site. */
    public static Feed<TimeSeries, RecordCheck> feed(Site site) {
        return checking(RecordScan.feed(Objects.requireNonNull(site, "site")), site, IntendedUse.ANY);
    }

    /**
     * Checks a record that arrives in pieces, and hands it on {@linkplain #screened() screened}. The sink gets pieces of
     * its own, about 115,000 samples later, and the last when the feed finishes.
     *
     * <p>Only the whole record shows whether a wrong clock or an energy counter explains some samples. Those wait for up
     * to 800,000 more, and are then judged by the record so far. If that proves wrong, the result has the notice {@code
     * screened-too-early}. Without it, the sink has had exactly what {@link #screened()} gives.
     */
    public static Feed<TimeSeries, RecordCheck> screening(Consumer<? super TimeSeries> sink) {
        return screening(null, IntendedUse.ANY, sink);
    }

    /**
     * Checks and {@linkplain #screening(Consumer) screens} irradiance in W/m² that arrives in pieces from a site. It
     * also loses the samples that the sun cannot give.
     */
    public static Feed<TimeSeries, RecordCheck> screening(Site site, Consumer<? super TimeSeries> sink) {
        return screening(Objects.requireNonNull(site, "site"), IntendedUse.IRRADIANCE, sink);
    }

    /**
     * This check with the sun at a site. It then finds a clock that is off by half an hour or jumps, takes daylight to be
     * when the sun is at 10° or more, and holds irradiance to BSRN's physically possible limit.
     *
     * @throws IllegalStateException if the record was fed in pieces with no site or another
     */
    public RecordCheck withSite(Site site) {
        if (!site.equals(this.site)) {
            whole("give the site to `feed`");
        }
        return new RecordCheck(series, fed, site, use);
    }

    /** This check for a record that is used as irradiance in W/m². It warns if the labels or values say otherwise. */
    public RecordCheck asIrradiance() {
        return new RecordCheck(series, fed, site, IntendedUse.IRRADIANCE);
    }

    /**
     * This check for irradiance in W/m² in the plane of tilted or tracking modules, which a low sun lights more than it does
     * the ground. A name such as {@code poa} or {@code gti} has that effect too.
     */
    public RecordCheck asTiltedIrradiance() {
        return new RecordCheck(series, fed, site, IntendedUse.TILTED_IRRADIANCE);
    }

    /** This check for a record that is used as power in kW. It warns if the labels say otherwise. */
    public RecordCheck asPower() {
        return new RecordCheck(series, fed, site, new IntendedUse(Quantity.POWER, Double.NaN));
    }

    /**
     * This check for the power in kW of a plant with a rating. It also warns if the record's peak is over 1.5 times the
     * rating or under 15% of it (40% in a record of 300 days or more), or if a sample jumps to over 1.6 times it.
     *
     * @throws IllegalArgumentException if the rating is not above 0
     */
    public RecordCheck asPower(double ratingKw) {
        return new RecordCheck(
                series, fed, site, new IntendedUse(Quantity.POWER, Checks.positive("the rating in kW", ratingKw)));
    }

    /**
     * What is wrong with the record, gravest first; empty for a sound one. The codes are {@code energy-counter}, {@code
     * wrong-quantity}, {@code wrong-unit}, {@code implausible-irradiance}, {@code over-rating}, {@code under-rating},
     * {@code clock-off}, {@code clock-jumps}, {@code light-at-night}, {@code brighter-than-sun}, {@code quantity-unknown}, each {@linkplain
     * Suspect#kind() kind of suspect} followed by {@code -samples}, {@code screened-too-early}, {@code daylight-gaps},
     * {@code gap-on-ramp}, {@code gaps-in-variable-sky} and {@code downscaled-record}.
     */
    public List<Notice> notices() {
        return findings().notices();
    }

    /**
     * This check, unless its record of irradiance {@linkplain Site#checkDaylight cannot be from its site}. It serves a
     * record that was fed in pieces. A check without a site passes.
     *
     * @throws IllegalArgumentException if over 10% of the light arrives while the sun is down, and swapped coordinates, a
     *     wrong sign or a wrong zone would explain it
     */
    public RecordCheck requireSite() {
        findings().requireSite();
        return this;
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    /**
     * The share of the daylight that has samples, from 0 to 1; NaN if the record spans none. Nights do not count, whether
     * logged or absent. Without a site, daylight is estimated from the hours at which the record has light.
     */
    public double daylightCoverage() {
        return findings().daylightCoverage();
    }

    /** The suspect stretches in order of time: the first 1,000 of each kind. The notices count them all. */
    public List<Suspect> suspects() {
        Findings found = findings();
        return found.stretches().stream()
                .map(stretch -> new Suspect(
                        stretch.fault().word(),
                        found.time(stretch.from()),
                        found.time(stretch.to() - 1),
                        stretch.to() - stretch.from()))
                .toList();
    }

    /**
     * The record with every suspect sample missing, and its labels kept; the record itself if it has none.
     *
     * @throws IllegalStateException if the record was fed in pieces
     */
    public TimeSeries screened() {
        TimeSeries whole = whole("screen the pieces as they pass, with `screening`");
        return RecordScan.screened(whole, site, use);
    }

    /**
     * A feed that checks and {@linkplain #screening(Consumer) screens} a record in pieces, with this check's site and use.
     * This check's own record plays no part, and may be the first piece.
     *
     * <pre>{@code
     * Feed<TimeSeries, RecordCheck> feed = RecordCheck.of(first).withSite(site).asPower(500).screeningAlike(sink);
     * feed.accept(first);
     * }</pre>
     */
    public Feed<TimeSeries, RecordCheck> screeningAlike(Consumer<? super TimeSeries> sink) {
        return screening(site, use, sink);
    }

    @Override
    public String toString() {
        return "RecordCheck[" + (series == null ? "a record in pieces" : series) + (site == null ? "" : ", " + site)
                + "]";
    }

    private static Feed<TimeSeries, RecordCheck> screening(
            @Nullable Site site, IntendedUse use, Consumer<? super TimeSeries> sink) {
        return checking(RecordScan.screening(site, use, Objects.requireNonNull(sink, "sink")), site, use);
    }

    private static Feed<TimeSeries, RecordCheck> checking(
            Feed<TimeSeries, RecordScan.Result> scan, @Nullable Site site, IntendedUse use) {
        return Feeds.of(scan, () -> new RecordCheck(null, scan.finish(), site, use));
    }

    private Findings findings() {
        return fed != null ? new Findings(fed, use) : Findings.of(Objects.requireNonNull(series), site, use);
    }

    private TimeSeries whole(String remedy) {
        if (series == null) {
            throw Refusals.ofState("record-not-kept", "the record was fed in pieces and is not kept", remedy);
        }
        return series;
    }

    /** Suspect samples in a row. Immutable. */
    public static final class Suspect {
        private final String kind;
        private final Instant first;
        private final Instant last;
        private final long count;

        private Suspect(String kind, Instant first, Instant last, long count) {
            this.kind = kind;
            this.first = first;
            this.last = last;
            this.count = count;
        }

        /**
         * Why they are suspect. Later releases may add kinds.
         *
         * <ul>
         *   <li>{@code marker}: a number that loggers write on failure, such as −9999 or 65535, far from its neighbours.
         *   <li>{@code impossible}: far outside the record's range, or irradiance that the sun cannot give.
         *   <li>{@code dropout}: up to 3 samples under a tenth of both neighbours, or up to 4 hours of sudden darkness.
         *   <li>{@code spike}: up to 3 samples over 1.5 times both neighbours, which no break in the clouds explains.
         *   <li>{@code frozen}: one value for 30 minutes and 6 samples, which no clipping or rounding explains.
         * </ul>
         */
        public String kind() {
            return kind;
        }

        /** The stamp of the first sample. */
        public Instant first() {
            return first;
        }

        /** The stamp of the last sample. */
        public Instant last() {
            return last;
        }

        /** The number of samples, 1 or more. */
        public long count() {
            return count;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Suspect that
                    && kind.equals(that.kind)
                    && first.equals(that.first)
                    && last.equals(that.last)
                    && count == that.count;
        }

        @Override
        public int hashCode() {
            return Objects.hash(kind, first, last, count);
        }

        @Override
        public String toString() {
            return kind + " from " + first + " to " + last;
        }
    }
}
