package io.github.sunramp.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.function.Function;

/** Writes the stamps of a grid in turn. The text up to the minute is made once a minute, and the zone's once a season. */
final class StampPrinter {
    private static final int BILLION = 1_000_000_000;

    private final ZoneId zone;
    private final char beforeClock;
    private final Function<ZonedDateTime, String> zoneText;
    private final long stepSeconds;
    private final int stepNanos;
    private final int fractionDigits;
    private final int fractionUnit;
    private long second;
    private int nano;
    private long nextChange = Long.MIN_VALUE;
    private int offset;
    private long minute = Long.MIN_VALUE;
    private long day = Long.MIN_VALUE;
    private byte[] prefix = {};
    private byte[] suffix = {};

    @SuppressWarnings("JavaDurationGetSecondsToToSeconds") // pairs with getNano
    StampPrinter(
            Instant start, Duration step, ZoneId zone, char beforeClock, Function<ZonedDateTime, String> zoneText) {
        this.zone = zone;
        this.beforeClock = beforeClock;
        this.zoneText = zoneText;
        this.stepSeconds = step.getSeconds();
        this.stepNanos = step.getNano();
        this.second = start.getEpochSecond();
        this.nano = start.getNano();
        int unit = BILLION;
        int digits = 0;
        for (; nano % unit != 0 || stepNanos % unit != 0; unit /= 1000) {
            digits += 3;
        }
        this.fractionDigits = digits;
        this.fractionUnit = unit;
    }

    static StampPrinter iso(Instant start, Duration step, ZoneId zone) {
        return new StampPrinter(start, step, zone, 'T', time -> time.getOffset().getId());
    }

    void printNext(Output out) throws IOException {
        if (second >= nextChange) {
            enterSeason();
        }
        long local = second + offset;
        if (Math.floorDiv(local, 60) != minute) {
            enterMinute(Math.floorDiv(local, 60));
        }
        out.put(prefix);
        out.putDigits((int) (local - 60 * minute), 2);
        if (fractionDigits > 0) {
            out.put('.');
            out.putDigits(nano / fractionUnit, fractionDigits);
        }
        out.put(suffix);
        nano += stepNanos;
        second += stepSeconds + nano / BILLION;
        nano %= BILLION;
    }

    private void enterSeason() {
        ZonedDateTime time = Instant.ofEpochSecond(second).atZone(zone);
        ZoneOffsetTransition change = zone.getRules().nextTransition(time.toInstant());
        nextChange = change == null ? Long.MAX_VALUE : change.toEpochSecond();
        offset = time.getOffset().getTotalSeconds();
        suffix = zoneText.apply(time).getBytes(StandardCharsets.UTF_8);
    }

    private void enterMinute(long next) {
        minute = next;
        if (Math.floorDiv(minute, 1440) != day) {
            day = Math.floorDiv(minute, 1440);
            prefix = (LocalDate.ofEpochDay(day).toString() + beforeClock + "00:00:").getBytes(StandardCharsets.UTF_8);
        }
        int ofDay = Math.floorMod(minute, 1440);
        setTwoDigits(prefix.length - 6, ofDay / 60);
        setTwoDigits(prefix.length - 3, ofDay % 60);
    }

    private void setTwoDigits(int at, int value) {
        prefix[at] = (byte) ('0' + value / 10);
        prefix[at + 1] = (byte) ('0' + value % 10);
    }
}
