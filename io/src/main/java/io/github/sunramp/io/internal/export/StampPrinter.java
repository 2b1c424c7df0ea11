package io.github.sunramp.io.internal.export;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.function.Function;

/** Writes the stamps of a grid in turn. Their text is made once a day, and its clock is set once a minute. */
final class StampPrinter {
    /** The most bytes that a stamp takes. */
    static final int ROOM = 64;

    private static final int BILLION = 1_000_000_000;
    private static final int DAY = 86_400;

    private final ZoneId zone;
    private final char beforeClock;
    private final Function<ZonedDateTime, String> zoneText;
    private final long stepSeconds;
    private final int stepNanos;
    private final int fractionDigits;
    private final int fractionUnit;
    private long second;
    private int nano;

    private long seasonEnd = Long.MIN_VALUE;
    private int offset;
    private String zoneName = "";
    private long dayStart;
    private long dayEnd = Long.MIN_VALUE;
    private long minuteStart;
    private long minuteEnd = Long.MIN_VALUE;
    private byte[] text = {};
    private int secondsAt;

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

    /** Writes the next stamp and gives the position after it. */
    int writeNext(byte[] target, int start) {
        if (second >= minuteEnd) {
            enterMinute();
        }
        System.arraycopy(text, 0, target, start, text.length);
        setTwoDigits(target, start + secondsAt, (int) (second - minuteStart));
        if (fractionDigits > 0) {
            setFraction(target, start + secondsAt + 3);
        }
        second += stepSeconds;
        return start + text.length;
    }

    private void setFraction(byte[] target, int start) {
        int rest = nano / fractionUnit;
        for (int at = start + fractionDigits - 1; at >= start; at--) {
            target[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        nano += stepNanos;
        second += nano / BILLION;
        nano %= BILLION;
    }

    private void enterMinute() {
        if (second >= dayEnd) {
            enterDay();
        }
        int minute = (int) (second - dayStart) / 60;
        minuteStart = dayStart + 60L * minute;
        minuteEnd = Math.min(minuteStart + 60, dayEnd);
        setTwoDigits(text, secondsAt - 6, minute / 60);
        setTwoDigits(text, secondsAt - 3, minute % 60);
    }

    /** A change of the zone's offset ends a day early. */
    private void enterDay() {
        if (second >= seasonEnd) {
            ZonedDateTime time = Instant.ofEpochSecond(second).atZone(zone);
            ZoneOffsetTransition change = zone.getRules().nextTransition(time.toInstant());
            seasonEnd = change == null ? Long.MAX_VALUE : change.toEpochSecond();
            offset = time.getOffset().getTotalSeconds();
            zoneName = zoneText.apply(time);
        }
        long day = Math.floorDiv(second + offset, DAY);
        dayStart = day * DAY - offset;
        dayEnd = Math.min(dayStart + DAY, seasonEnd);
        String upToSeconds = LocalDate.ofEpochDay(day).toString() + beforeClock + "00:00:";
        String fraction = fractionDigits == 0 ? "" : "." + "0".repeat(fractionDigits);
        secondsAt = upToSeconds.length();
        text = (upToSeconds + "00" + fraction + zoneName).getBytes(StandardCharsets.US_ASCII);
    }

    private static void setTwoDigits(byte[] target, int at, int value) {
        int tens = (value * 103) >> 10;
        target[at] = (byte) ('0' + tens);
        target[at + 1] = (byte) ('0' + value - 10 * tens);
    }
}
