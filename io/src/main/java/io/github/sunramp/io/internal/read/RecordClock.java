package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.grid.StampClock;
import io.github.sunramp.io.internal.grid.StrayStamps;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.time.StampText;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the stamps of all files show about their clock. */
final class RecordClock {
    private final Set<ZoneId> zones = new LinkedHashSet<>();
    private boolean local;
    private boolean shortYears;
    /** The one date so far, while it could also start with its year. */
    private @Nullable String doubtfulDate;

    private @Nullable FilePosition doubtfulPlace;

    /** Notes a zone in which stamps are written. Those of a region stay local until the end, so they mix with no other. */
    void add(ZoneId zone, boolean carried, FilePosition place) {
        local |= !carried;
        if (zones.add(zone) && zones.size() > 1 && zones.stream().anyMatch(other -> !(other instanceof ZoneOffset))) {
            throw place.refusal(
                    "zones-mixed",
                    "some stamps carry an offset or a header's zone, and others are in another zone: {zones}",
                    "write all stamps in one way",
                    zones.stream().map(ZoneId::getId).toList());
        }
    }

    /** Notes a stamp whose last two digits were taken for the year. A second date shows whether they are. */
    void addShortYear(String text, FilePosition place) {
        if (!shortYears && StampText.mayStartWithYear(text) && !text.regionMatches(0, text, 6, 2)) {
            doubtfulDate = text.substring(0, 8);
            doubtfulPlace = place.quoting(text);
        }
        shortYears = true;
        doubtfulDate = doubtfulDate != null && text.startsWith(doubtfulDate) ? doubtfulDate : null;
    }

    /** Whether an instant starts a day on the clock of the first row. */
    boolean isMidnight(Instant time) {
        return time.atZone(zones.iterator().next()).toLocalTime().equals(LocalTime.MIDNIGHT);
    }

    boolean isSettled() {
        return doubtfulDate == null;
    }

    /** The clock so far; refused if the place of the year is still open. */
    StampClock settled() {
        if (doubtfulDate != null && doubtfulPlace != null) {
            throw doubtfulPlace.refusal(
                    "year-position-ambiguous",
                    "may start or end with its year, and no other date tells which",
                    StrayStamps.SETTLE_YEAR);
        }
        return new StampClock(zones.size() == 1 ? zones.iterator().next() : null, local, shortYears);
    }
}
