package io.github.sunramp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SampleFilesTest {
    private static ReadResult sample(String name) {
        return TimeSeriesReader.create().read(SharedData.path("data/" + name));
    }

    @Test
    void everySampleGivesItsReferenceAnswer() throws IOException {
        List<String> rows = Files.readAllLines(SharedData.path("reference/formats.csv"));
        assertThat(rows).hasSizeGreaterThan(12);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            TimeSeriesReader reader = cells[1].isEmpty()
                    ? Texts.READER
                    : Texts.READER.withZone(ZoneId.of(cells[1].replace("--zone=", "")));
            Path file = SharedData.path("data/" + cells[0]);
            TimeSeries series = reader.read(file).column(cells[2]);
            assertThat(series.step()).as(row).isEqualTo(Duration.ofSeconds(Long.parseLong(cells[3])));
            assertThat(series.start()).as(row).isEqualTo(Instant.parse(cells[4]));
            assertThat(series.time(series.size() - 1)).as(row).isEqualTo(Instant.parse(cells[5]));
            assertThat(series.presentCount()).as(row).isEqualTo(Integer.parseInt(cells[6]));
            assertThat(series.sum()).as(row).isCloseTo(Double.parseDouble(cells[7]), within(1e-5));
            assertThat(reader.withColumns(cells[2]).read(file).table()).isEqualTo(TimeSeriesTable.of(cells[2], series));
        }
    }

    @Test
    void filesThatStateTheirSiteGiveIt() {
        assertThat(sample("formats/surfrad.dat").site()).contains(Site.of(37.70, -105.92, 2317));
        assertThat(sample("formats/solrad.dat").site()).contains(Site.of(35.03796, -106.62211, 1617));
        assertThat(sample("formats/nsrdb.csv").site()).contains(Site.of(40.53, -108.54, 2168));
        assertThat(sample("formats/midc.txt").site()).isEmpty();
    }

    @Test
    void unitsAndZonesComeFromTheHeader() {
        assertThat(sample("formats/nsrdb.csv").units()).containsEntry("GHI", "w/m2");
        assertThat(sample("formats/midc.txt").units()).containsEntry("Global PSP [W/m^2]", "W/m^2");
        assertThat(sample("formats/midc-raw.txt").zone()).contains(ZoneOffset.ofHours(-7));
        ReadResult sma = Texts.IN_UTC.read(SharedData.path("data/formats/sma-webui.csv"));
        assertThat(sma.units()).containsEntry("GridMs.TotW (Avg)", "W");
        assertThat(sma.table().names()).contains("DcMs.Watt (Avg)_2").doesNotContain("Operation.Health");
        assertThat(Texts.IN_UTC
                        .read(SharedData.path("data/formats/toa5-utf16.dat"))
                        .units())
                .containsEntry("Wdir_Mean", "Deg");
    }

    @Test
    void noaaColumnsAreNamedInEachNetworksOrder() {
        ReadResult surfrad = sample("formats/surfrad.dat");
        assertThat(Stream.of("ghi", "dni", "dhi", "pressure")
                        .map(name -> surfrad.column(name).value(0)))
                .containsExactly(-1.8, 1.8, 2.3, 773.5);
        ReadResult solrad = sample("formats/solrad.dat");
        assertThat(Stream.of("ghi", "dni", "dhi")
                        .map(name -> solrad.column(name).value(0)))
                .containsExactly(104.5, 60.5, 97.8);
    }

    @Test
    void aFolderOfDaysIsOneRecordAndItsLayoutIsPassedOver() {
        ReadResult both = Texts.READER.withColumns("dh3").read(SharedData.path("data/networks/oahu"));
        double[] last = SharedData.csv("data/networks/oahu/2010-03-24.csv").numbers("DH3");
        TimeSeries series = both.column("DH3");
        assertThat(series.slice(series.size() - last.length, series.size()).toArray())
                .isEqualTo(last);
        assertThat(both.repairs()).anyMatch(text -> text.contains("layout.csv"));
    }

    @Test
    void networksKeepTheirEmptyColumnsAndLayouts() {
        assertThat(sample("networks/plant-20mw/hour-b.csv").table().names()).hasSize(221);
        for (String network : List.of("oahu", "hope-melpitz", "plant-20mw")) {
            PlantLayout layout =
                    LayoutReader.create().read(SharedData.path("data/networks/" + network + "/layout.csv"));
            assertThat(layout).usingRecursiveComparison().isEqualTo(SharedData.layout(network));
        }
    }
}
