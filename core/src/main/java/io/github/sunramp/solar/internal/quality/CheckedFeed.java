package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.FeedOrder;
import io.github.sunramp.series.internal.Feeds;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The feed behind every result: it holds the pieces to their order, and checks the record while the work runs. */
public final class CheckedFeed {
    private CheckedFeed() {}

    /**
     * What is done with one record.
     *
     * @param pieces takes each piece, and is usually the work's {@code Windows}
     * @param result ends the work, given the check of the whole record
     */
    public record Work<R>(Consumer<TimeSeries> pieces, Function<RecordCheck, R> result) {}

    /**
     * A feed for a record from a site, or from nowhere known.
     *
     * @param starter makes the work once the first piece has shown the grid, which it may refuse
     */
    public static <R> Feed<TimeSeries, R> of(@Nullable Site site, Function<FeedOrder, Work<R>> starter) {
        return Feeds.inOrder(order -> {
            Work<R> work = starter.apply(order);
            Feed<TimeSeries, RecordCheck> check = site == null ? RecordCheck.feed() : RecordCheck.feed(site);
            return Feeds.of(check.andThen(work.pieces), () -> work.result.apply(check.finish()));
        });
    }
}
