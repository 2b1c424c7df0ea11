package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands write for simulators. */
class ExportOptionsTest {
    private static final String SIMULATE = "simulate - --model none --capacity-kw 200 ";
    private static final String RECORD = """
            time,x
            2024-06-13T12:00:00Z,500
            2024-06-13T12:00:01Z,750
            2024-06-13T12:00:02Z,1000
            2024-06-13T12:00:03Z,250
            """;

    @TempDir
    Path folder;

    private static Run run(Object... parts) {
        return Run.withInput(RECORD, false, parts);
    }

    @Test
    void openDssGetsActualKilowattsUnlessPerUnitIsAsked() {
        Run actual = run(SIMULATE + "--format opendss --name farm");
        assertThat(actual.out())
                .contains("New LoadShape.farm npts=4 sinterval=1 mult=(100 150 200 50 ) useactual=yes\n");
        assertThat(actual.err()).contains("Generator", "--per-unit");
        Run perUnit = run(SIMULATE + "--format opendss --per-unit");
        assertThat(perUnit.out()).endsWith("mult=(0.5 0.75 1 0.25 )\n");
        assertThat(perUnit.err()).contains("%cutin=0 %cutout=0");
    }

    @Test
    void gridLabDKeepsKilowattsAndOffersWatts() {
        Run kilowatts = run(SIMULATE + "--format gridlabd");
        assertThat(kilowatts.out()).startsWith("2024-06-13 12:00:00 GMT,100\n");
        assertThat(kilowatts.err()).contains("warning: GridLAB-D", "1,000 times too small", "--watts");
        Run watts = run(SIMULATE + "--format gridlabd --watts");
        assertThat(watts.out()).startsWith("2024-06-13 12:00:00 GMT,100000\n");
        assertThat(watts.err()).doesNotContain("too small");
    }

    @Test
    void meansOverAStepSayHowToReadThemBack() {
        Run run = run(SIMULATE + "--step 2s --per-unit");
        assertThat(run.numbers("time,power_pu", "power_pu")).containsExactly(0.625, 0.625);
        assertThat(run.err()).contains("--stamp start");
    }

    @Test
    void readAndSmoothExportToo() {
        assertThat(run("read - --format opendss --per-unit --rating 1000").out())
                .endsWith("mult=(0.5 0.75 1 0.25 )\n");
        assertThat(run("smooth - --model none --name y --step 2s").numbers("time,y", "y"))
                .containsExactly(625, 625);
    }

    @Test
    void aMetersOwnUnitIsConverted() {
        Run watts = Run.withInput(RECORD.replace(",x", ",power_mw"), false, "read - --watts");
        assertThat(watts.numbers("time,power_w", "power_w")).startsWith(5e8);
        Run shape = Run.withInput(RECORD.replace(",x", ",ac [W]"), false, "read - --format opendss");
        assertThat(shape.out()).contains("mult=(0.5 0.75 1 0.25 ) useactual=yes");
        assertThat(shape.err()).contains("values in W are written in kW");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            read - --per-unit|--rating
            read - --rating 5|--per-unit
            read - --per-unit --watts --rating 5|two units
            read - --format opendss --watts|leave out --watts
            read - --format simona --per-unit --rating 5|leave out --per-unit
            read - --step 1500ms|multiple
            read - --step 1m|--step
            """)
    void aRefusalNamesItsOptionAndLeavesNoFile(String command, String expected) {
        Run run = run(command, "--out", folder.resolve("out.csv"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(expected);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aLayoutsRepairsAreTold() throws IOException {
        Path layout = Files.writeString(folder.resolve("roofs.csv"), "id,east,north,owner\na,0,0,x\nb,50,0,y\n");
        assertThat(run("smooth - --model wvm --cloud-speed 10 --layout", layout).err())
                .contains("left out", "owner");
    }
}
