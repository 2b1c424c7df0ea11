package io.github.sunramp.plant.internal;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;

/**
 * A measurement that goes with a record of irradiance. It lies on the record's grid or, if the record was downscaled, on
 * the coarse grid that it was made from. It may cover a longer period.
 *
 * @param name what it is, for messages
 */
public record Companion(String name, TimeSeries series) {
    /** Refuses a record, or a piece of one, that this does not cover on one of the two grids. */
    public void requireCovers(TimeSeries record) {
        if (!(isCoarserThan(record) ? coversCoarsely(record) : coversExactly(record))) {
            throw Refusals.of(
                    "measurement-off-grid",
                    "{name} {measurement} does not cover the irradiance {irradiance} on the same grid",
                    "put it on the irradiance's grid with `alignedTo`",
                    name,
                    Grids.describe(series),
                    Grids.describe(record));
        }
    }

    /** Whether this has a longer step than a record. */
    public boolean isCoarserThan(TimeSeries record) {
        return series.step().compareTo(record.step()) > 0;
    }

    /** The index here of the first sample of a record on the same grid. */
    public long indexOf(TimeSeries record) {
        return Grids.stepsUpTo(series.start(), series.step(), record.start());
    }

    /** Where the centre of a record's sample lies among the centres of these samples: 2.5 is between the third and fourth. */
    public double placeOf(TimeSeries record, int index) {
        return (Grids.epochSeconds(Grids.centre(record, index)) - Grids.epochSeconds(Grids.centre(series, 0)))
                / Grids.seconds(series.step());
    }

    private boolean coversExactly(TimeSeries record) {
        long from = indexOf(record);
        return from >= 0
                && from + record.size() <= series.size()
                && series.slice((int) from, (int) from + record.size()).hasSameGrid(record);
    }

    /** Each coarse sample reaches half a step from its centre, and a little more for fine samples on its very edge. */
    private boolean coversCoarsely(TimeSeries record) {
        return record.downscaledFrom().filter(series.step()::equals).isPresent()
                && placeOf(record, 0) > -0.501
                && placeOf(record, record.size() - 1) < series.size() - 0.499;
    }
}
