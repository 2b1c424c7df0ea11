package io.github.sunramp.study;

import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.FeedOrder;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.study.internal.storage.IdealPieces;
import io.github.sunramp.study.internal.storage.IdealSizing;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hands each piece to ideal storage and to the record's check. */
final class IdealSizeFeed implements Feed<TimeSeries, StorageSize> {
    private final StorageSettings settings;
    private final int chunk;
    private final FeedOrder order = new FeedOrder();
    private final Feed<TimeSeries, RecordCheck> check;
    private @Nullable IdealPieces pieces;

    IdealSizeFeed(StorageSettings settings, int chunk) {
        this.settings = settings;
        this.chunk = chunk;
        this.check = settings.site == null ? RecordCheck.feed() : RecordCheck.feed(settings.site);
    }

    @Override
    public void accept(TimeSeries piece) {
        order.admit(piece);
        if (pieces == null) {
            pieces = new IdealPieces(piece, settings.terms(piece.step()), settings.forecast, settings.zone, chunk);
        }
        pieces.add(piece);
        check.accept(piece);
    }

    @Override
    public StorageSize finish() {
        order.finish();
        IdealSizing sizing = Objects.requireNonNull(pieces).finish();
        return settings.size(sizing, settings.terms(order.first().step()), check.finish());
    }
}
