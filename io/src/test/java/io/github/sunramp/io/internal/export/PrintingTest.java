package io.github.sunramp.io.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the fast printers to naive ones. */
class PrintingTest {
    /** Tries ever fewer digits, rounded each way, for as long as they read back. */
    private static BigDecimal naiveShortest(double value) {
        BigDecimal exact = new BigDecimal(value);
        BigDecimal best = exact;
        for (int digits = 17; digits > 0; digits = best.precision() - 1) {
            for (RoundingMode mode : List.of(RoundingMode.FLOOR, RoundingMode.CEILING, RoundingMode.HALF_EVEN)) {
                BigDecimal rounded = exact.round(new MathContext(digits, mode));
                best = Double.parseDouble(rounded.toString()) == value ? rounded.stripTrailingZeros() : best;
            }
            if (best.precision() > digits) {
                break;
            }
        }
        return best;
    }

    private static void assertShortest(double value) {
        String text = DoubleText.of(value);
        if (new BigDecimal(text).compareTo(naiveShortest(value)) != 0 || text.matches("-?0\\d.*|.*\\.(\\d*0)?")) {
            throw new AssertionError(naiveShortest(value) + " was written as " + text);
        }
    }

    @Test
    void numbersHaveTheFewestDigitsThatReadBack() {
        Random random = new Random(1);
        for (int i = 0; i < 8000; i++) {
            assertShortest(random.nextGaussian() * Math.pow(10, random.nextInt(26) - 9));
            assertShortest(Math.round(random.nextGaussian() * 1e6) / Math.pow(10, random.nextInt(12)));
            assertShortest(Math.scalb((double) (random.nextLong() >> 11), -random.nextInt(12)));
        }
        random.longs(1000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(PrintingTest::assertShortest);
    }

    @Test
    void soDoTheTinyValuesThatAFilterLeavesAtNight() {
        Random random = new Random(2);
        for (int i = 0; i < 1500; i++) {
            assertShortest(random.nextGaussian() * Math.pow(10, -5 - random.nextInt(i % 5 == 0 ? 319 : 30)));
            assertShortest(Double.parseDouble((1 + random.nextInt(999)) + "e-" + (8 + random.nextInt(40))));
        }
    }

    @Test
    void soDoPowersAndTheirNeighbours() {
        for (int power = -1074; power <= 1023; power += Math.abs(power) < 100 ? 1 : 9) {
            for (double value : new double[] {Math.scalb(1.0, power), Double.parseDouble("1e" + power / 4)}) {
                DoubleStream.of(Math.nextDown(value), value, Math.nextUp(value)).forEach(PrintingTest::assertShortest);
            }
        }
        DoubleStream.of(
                        Double.MAX_VALUE,
                        Double.MIN_NORMAL,
                        Double.parseDouble("2e23"),
                        99_999_999,
                        99_999_999.99999999)
                .forEach(PrintingTest::assertShortest);
    }

    @Test
    void onlyExtremeSizesGetAnExponent() {
        assertThat(DoubleStream.of(0, -0.0, 100, -185.786, 0.00012, 0.1 + 0.2, 1e-5, 9.5e-6, 1e13, 1e14)
                        .mapToObj(DoubleText::of))
                .containsExactly(
                        "0",
                        "-0",
                        "100",
                        "-185.786",
                        "0.00012",
                        "0.30000000000000004",
                        "0.00001",
                        "9.5E-6",
                        "10000000000000",
                        "1.0E14");
    }

    @ParameterizedTest
    @CsvSource({
        "2023-12-31T23:30:00Z, PT1S, Z, ''",
        "2023-11-05T07:00:00Z, PT7S, America/Denver, ''",
        "2014-09-06T20:00:00Z, PT1M, America/Santiago, ''",
        "1969-12-31T18:10:00.250Z, PT0.5S, +05:45, .SSS",
        "1972-01-07T00:40:00Z, PT0.333333333S, Africa/Monrovia, .SSSSSSSSS",
        "2009-01-01T00:00:00Z, PT25H, Pacific/Apia, ''"
    })
    void stampsAreThoseOfTheJdk(Instant start, Duration step, ZoneId zone, String fraction) {
        DateTimeFormatter naive =
                DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss" + fraction + "XXXXX", Locale.ROOT);
        StampPrinter printer = StampPrinter.iso(start, step, zone);
        byte[] text = new byte[StampPrinter.ROOM];
        for (int i = 0; i < 2500; i++) {
            assertThat(new String(text, 0, printer.writeNext(text, 0), StandardCharsets.US_ASCII))
                    .isEqualTo(naive.format(start.plus(step.multipliedBy(i)).atZone(zone)));
        }
    }
}
