package demo;

import io.github.sunramp.io.TimeSeriesReader;
import java.nio.file.Path;

/** Prints the sum of a workbook's column. */
public final class ReadWorkbook {
    private ReadWorkbook() {}

    public static void main(String[] args) {
        System.out.println(TimeSeriesReader.create().withSheet("West").read(Path.of(args[0])).column("ghi").sum());
    }
}
