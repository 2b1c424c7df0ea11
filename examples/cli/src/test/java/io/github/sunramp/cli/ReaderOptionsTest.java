package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReaderOptionsTest {
    private static Run read(String options, String lines) {
        return Run.withInput(lines.replace('|', '\n') + "\n", false, ("read - " + options).strip());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "time,plant,p|2024-06-13T10:00Z,a,1|2024-06-13T10:00Z,b,2|2024-06-13T10:01Z,a,3|2024-06-13T10:01Z,b,4; --split-by plant; --split-by plant; 2024-06-13T10:01:00Z,3,4",
                "time,p|2024-06-13T10:00Z,1|2024-06-13T10:01Z,2|2024-06-13T10:05Z,3|2024-06-13T10:06Z,4|2024-06-13T10:09Z,5; --hold; --hold --file-step 1m; 2024-06-13T10:08:00Z,4",
                "Month,Day,Hour,p|6,13,0,1|6,13,1,2; --year; --year 2023 --zone UTC; 2023-06-13T01:00:00Z,2",
                "time (UTC),p|24/06/13 10:00,1|24/06/13 11:00,2; --year-first; --year-first; 2024-06-13T11:00:00Z,2",
                "time (UTC),p|01/02/2024 10:00,1|01/02/2024 11:00,2; --date-order; --date-order mdy; 2024-01-02T11:00:00Z,2",
                "time (Europe/Berlin),p|2024-03-31 01:00,1|2024-03-31 02:00,2; --stamp-zone; --stamp-zone +01:00; 2024-03-31T01:00:00Z,2"
            })
    void theOptionThatAMessageNamesSettlesTheFile(String lines, String named, String options, String row) {
        assertThat(read("", lines).err()).contains(named).doesNotContainPattern("with[A-Z]");
        assertThat(read(options, lines).out()).contains(row);
    }
}
