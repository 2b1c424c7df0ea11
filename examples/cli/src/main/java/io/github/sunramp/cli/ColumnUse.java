package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.io.ReadResult;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import java.util.Optional;
import java.util.function.Consumer;

/** What a command takes its columns for, which decides their unit and how they are screened. */
enum ColumnUse {
    /** Any quantity, in the file's own unit. */
    AS_WRITTEN,
    /** GHI in W/m². */
    IRRADIANCE,
    /** Irradiance in W/m² on tilted or tracking modules. */
    TILTED_IRRADIANCE,
    /** Any quantity; with a site, irradiance is needed in W/m² for its clear-sky index. */
    INDEXED_AT_A_SITE,
    /** Power in kW. */
    POWER,
    /** Irradiance in W/m² or power in kW, whichever the column is. */
    IRRADIANCE_OR_POWER;

    /** This use for a record with a site or without. */
    ColumnUse at(Optional<Site> site) {
        return this == INDEXED_AT_A_SITE && site.isEmpty() ? AS_WRITTEN : this;
    }

    TimeSeries converted(ReadResult file, String column, Consumer<Notice> notes) {
        return switch (this) {
            case AS_WRITTEN -> file.column(column);
            case IRRADIANCE, TILTED_IRRADIANCE, INDEXED_AT_A_SITE -> file.irradiance(column, notes);
            case POWER -> file.powerKw(column, notes);
            case IRRADIANCE_OR_POWER -> {
                TimeSeries irradiance = file.irradiance(column, notes);
                yield irradiance.unit().equals(file.column(column).unit()) ? file.powerKw(column, notes) : irradiance;
            }
        };
    }

    RecordCheck check(TimeSeries column, Optional<Site> site) {
        RecordCheck check = site.map(RecordCheck.of(column)::withSite).orElseGet(() -> RecordCheck.of(column));
        return switch (this) {
            case AS_WRITTEN, IRRADIANCE_OR_POWER -> check;
            case INDEXED_AT_A_SITE -> site.isPresent() ? check.asIrradiance() : check;
            case IRRADIANCE -> check.asIrradiance();
            case TILTED_IRRADIANCE -> check.asTiltedIrradiance();
            case POWER -> check.asPower();
        };
    }
}
