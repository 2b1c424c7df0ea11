package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.testkit.SharedData;
import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages in a real browser. */
class ReportBrowserTest {
    private static final String FIRST = "document.querySelector('figure').plot";

    /** The titles of the charts whose canvas has no pixel in the colour of one of its traces. */
    private static final String BLANK_CHARTS = """
            [...document.querySelectorAll('figure')].filter(figure => {
              const canvas = figure.querySelector('canvas');
              const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
              const chart = JSON.parse(figure.querySelector('script').textContent);
              return !(chart.kind == 'map' ? [{colour: '#0d1b3e'}] : chart.traces).some(trace => {
                const colour = [1, 3, 5].map(at => parseInt(trace.colour.substr(at, 2), 16));
                for (let i = 0; i < pixels.length; i += 4) {
                  if (pixels[i + 3] > 100 && colour.every((part, k) => Math.abs(part - pixels[i + k]) < 4)) return true;
                }
                return false;
              });
            }).map(figure => figure.querySelector('h3').textContent)""";

    @TempDir
    static Path profile;

    private static Browser browser;

    @TempDir
    Path folder;

    /** Not in a {@code BeforeAll}, where a skip would not be counted. */
    private static Browser open(ReportRun run) throws Exception {
        assertThat(run.status()).as(run.err()).isZero();
        browser = browser == null ? Browser.start(profile) : browser;
        browser.open(run.page());
        return browser;
    }

    @AfterAll
    static void stop() throws Exception {
        if (browser != null) {
            browser.stop();
        }
    }

    private static void assertDraws(ReportRun run, int charts) throws Exception {
        assertThat(open(run).number("document.querySelectorAll('figure canvas').length"))
                .as("%s", browser.complaints())
                .isEqualTo(charts);
        assertThat(browser.evaluate(BLANK_CHARTS)).isEmpty();
        assertThat(browser.evaluate(
                                "[...document.querySelectorAll('figure')].map(figure => figure.plot.axes[1].label).join('|')")
                        .split("\\|", -1))
                .allMatch(label -> label.matches(".+ \\(.+\\)"));
        assertThat(browser.evaluate("document.body.innerText")).doesNotContain("NaN", "undefined", "null");
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.requests()).containsExactly(run.page().toUri().toString());
    }

    @Test
    void theDemoWritesItsFilesInTheWorkingFolderAndItsPageDrawsAndZooms() throws Exception {
        ReportRun run = ReportRun.ofDemoIn(folder, "--record", "day.csv");
        assertThat(run.out()).contains("report to sunramp-demo.html");
        assertThat(run.html()).contains("synthetic", "not measured", "The MIT License");
        assertThat(run.answer()).contains("The battery to buy", " MW, ");
        assertThat(TimeSeriesReader.create()
                        .read(folder.resolve("day.csv"))
                        .column("ghi")
                        .toArray())
                .isEqualTo(DemoDay.ghi().toArray());
        assertThat(Files.size(run.page())).isLessThan(5_000_000);
        assertDraws(run, 13);
        // The chart's values came in kW, and are shown in MW; the charge stays in percent.
        String event = "document.querySelector('#event figure').plot";
        assertThat(browser.number("Math.max(..." + event + ".data[1])")).isBetween(10.0, 20.0);
        assertThat(browser.number("Math.max(..." + event + ".data[3])")).isBetween(20.0, 100.0);
        String plot = "document.querySelector('#record figure').plot";
        String hours = "(" + plot + ".scales.x.max - " + plot + ".scales.x.min) / 3600";
        browser.evaluate(plot + ".over.scrollIntoView()");
        double left = browser.number(plot + ".over.getBoundingClientRect().left");
        double width = browser.number(plot + ".over.clientWidth");

        browser.mouse("mouseMoved", left + width / 2, 100, 0);
        browser.mouse("mousePressed", left + width / 2, 100, 1);
        browser.mouse("mouseMoved", left + 3 * width / 4, 100, 0);
        browser.mouse("mouseReleased", left + 3 * width / 4, 100, 1);
        assertThat(browser.number(hours)).isBetween(5.9, 6.1);

        browser.mouse("mousePressed", left + 10, 100, 2);
        browser.mouse("mouseReleased", left + 10, 100, 2);
        assertThat(browser.number(hours)).isBetween(23.9, 24.0);
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void pointingAtADayNamesIt() throws Exception {
        TimeSeries cloudy = DemoDay.ghi().blockMeans(Duration.ofMinutes(1));
        double[] days = DoubleStream.concat(
                        Arrays.stream(cloudy.toArray()),
                        Arrays.stream(ClearSky.at(DemoDay.SITE).ghi(cloudy).toArray()))
                .toArray();
        open(ReportRun.of(
                folder, ReportRun.csv(folder, TimeSeries.of(cloudy.start(), cloudy.step(), days)), ReportRun.SITE));
        String plot = "document.querySelector('figure.points').plot";
        browser.evaluate(plot + ".over.scrollIntoView()");
        double left = browser.number(plot + ".over.getBoundingClientRect().left");

        browser.mouse("mouseMoved", left + 20, 30, 0);
        assertThat(browser.evaluate(plot + ".root.textContent")).contains("2024-06-02, index 1");
        browser.mouse("mouseMoved", left + browser.number(plot + ".over.clientWidth") - 20, 30, 0);
        assertThat(browser.evaluate(plot + ".root.textContent")).contains("2024-06-01, index 15.6");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void aNetworkDrawsAndItsEstimatedCloudsServeThePlant() throws Exception {
        ReportRun run = ReportRun.of(
                folder, ReportRun.network(folder), "--capacity-kw 2000 --layout", folder.resolve("layout.csv"));
        assertDraws(run, 17);
        assertThat(run.html()).contains("9 sensors", "as estimated from the network", "The size rests on clouds at 10");
    }

    @Test
    void aYearIsAMapAndItsNightsDoNotDiluteTheFluctuationPower() throws Exception {
        ReportRun run = ReportRun.of(
                folder,
                SharedData.path("data/stations/lyngby-2016.csv.gz"),
                "--lat 55.7906 --lon 12.5251 --altitude 50");
        assertDraws(run, 6);
        assertThat(run.items("findings")).anyMatch(sentence -> sentence.matches("Over 366 days .* averages 7.17, .*"));
        assertThat(run.chartKinds()).startsWith("map");
        assertThat(run.chart("Fluctuation power").values()[0]).isCloseTo(0.00275, within(0.000005));
    }

    @Test
    void samplesBetweenGapsAreDrawn() throws Exception {
        Path file = Files.writeString(
                folder.resolve("holes.csv"),
                "time,ghi\n2024-06-01T10:00:00Z,5\n2024-06-01T10:01:00Z,\n2024-06-01T10:02:00Z,9\n2024-06-01T10:03:00Z,\n");
        assertDraws(ReportRun.of(folder, file, ""), 1);
    }

    @Test
    void theTimeAxisFollowsTheStatedZoneThroughAChangeOfTheClocks() throws Exception {
        TimeSeries hours =
                TimeSeries.of(Instant.parse("2024-03-30T23:00:00Z"), Duration.ofHours(1), 1, 2, 3, 4, 5, 6, 7, 8, 9);
        open(ReportRun.of(folder, ReportRun.csv(folder, hours), "--zone Europe/Berlin"));

        assertThat(browser.evaluate(FIRST + ".axes[0].label")).isEqualTo("Time (Europe/Berlin)");
        assertThat(browser.evaluate(FIRST + ".axes[0]._values")).startsWith("00:00\n2024-03-31,01:00,03:00,04:00");
        assertThat(browser.evaluate(FIRST + ".series[0].value(null, " + FIRST + ".data[0][2])"))
                .isEqualTo("2024-03-31 03:00:00");
    }

    @Test
    void namesStayText() throws Exception {
        String column = "</script><!--<script>document.title='x'</script><img src=x> & \"$1\" %s \\ ☀";
        String unit = "</title><u>unit</u>";
        String name = File.separatorChar == '/' ? "<img src=y>&amp;.csv" : "&amp;.csv";
        Path file = TimeSeriesWriter.csv()
                .write(TimeSeriesTable.of(column, DemoDay.ghi().slice(43_200, 43_800)), folder.resolve(name));
        assertDraws(ReportRun.of(folder, file, "--unit", unit), 4);

        assertThat(browser.evaluate("document.title")).startsWith(name);
        assertThat(browser.evaluate("document.querySelector('h1').textContent")).isEqualTo(name);
        assertThat(browser.evaluate("document.querySelector('header').textContent"))
                .contains(column, unit);
        assertThat(browser.evaluate("document.querySelector('.u-legend').textContent"))
                .contains(column);
        assertThat(browser.number("document.querySelectorAll('img, u').length")).isZero();
    }

    @Test
    void thePolicyKeepsThePageOffTheNetwork() throws Exception {
        open(ReportRun.of(folder, ReportRun.csv(folder, DemoDay.ghi().slice(43_200, 43_800)), ""));
        AtomicInteger visits = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            visits.incrementAndGet();
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        server.start();
        try {
            String address = "'http://127.0.0.1:" + server.getAddress().getPort() + "/'";
            assertThat(browser.evaluate(
                            "fetch(" + address + ", {mode: 'no-cors'}).then(() => 'sent', () => 'blocked')"))
                    .isEqualTo("blocked");
            assertThat(visits).hasValue(0);
            assertThat(browser.complaints()).anyMatch(complaint -> complaint.contains("Content Security Policy"));
        } finally {
            server.stop(0);
        }
    }
}
