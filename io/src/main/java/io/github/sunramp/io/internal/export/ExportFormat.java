package io.github.sunramp.io.internal.export;

import io.github.sunramp.io.internal.export.ExportSettings.Scale;
import java.io.IOException;

/** The formats that are written. A new one is a {@link FormatWriter}, a line here and a factory in the public writer. */
public enum ExportFormat {
    CSV("CSV"),
    OPEN_DSS("OpenDSS"),
    OPEN_DSS_BINARY("OpenDSS"),
    GRIDLAB_D("GridLAB-D"),
    POWSYBL("PowSyBl"),
    SIMONA("SIMONA");

    private final String title;

    ExportFormat(String title) {
        this.title = title;
    }

    /** The name for messages. */
    public String title() {
        return title;
    }

    /** Whether values on this scale can give the right power. */
    public boolean takes(Scale scale) {
        return switch (this) {
            case CSV, GRIDLAB_D, POWSYBL -> true;
            case OPEN_DSS, OPEN_DSS_BINARY -> scale != Scale.WATTS;
            case SIMONA -> scale != Scale.WATTS && scale != Scale.PER_UNIT;
        };
    }

    boolean holdsGaps() {
        return this == CSV || this == POWSYBL;
    }

    /** Checks what the format can hold, before the first byte. */
    FormatWriter open(OutgoingRecord export) throws IOException {
        return switch (this) {
            case CSV -> new CsvFormat(export);
            case OPEN_DSS -> new OpenDssFormat(export, false);
            case OPEN_DSS_BINARY -> new OpenDssFormat(export, true);
            case GRIDLAB_D -> new GridLabDFormat(export);
            case POWSYBL -> new PowsyblFormat(export);
            case SIMONA -> new SimonaFormat(export);
        };
    }

    /** One record on its way into one format. */
    interface FormatWriter {
        /**
         * Writes a block of rows, and may change its arrays. Only the last block may leave their ends unused.
         *
         * @param firstRow the number of rows before this block
         */
        void write(double[][] columns, long firstRow, int count) throws IOException;

        /** Writes what had to wait for the end of the record. */
        default void finish(long rows) throws IOException {}
    }
}
