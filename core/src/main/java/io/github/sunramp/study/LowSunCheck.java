package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.SunTrack;
import java.util.Optional;

/**
 * Looks for more light than a low sun can give, as from a clock that is off. Tilted modules would take it for a very
 * strong beam. The limit is the one for extremely rare values in the BSRN's tests: 1.2·I0·cos(z)^1.2 + 50 W/m².
 */
final class LowSunCheck {
    private static final int SAMPLES = 4001;
    private static final double DOUBTFUL = 0.02;
    private static final double LIT = 50;

    private LowSunCheck() {}

    static Optional<String> warning(Site site, TimeSeries ghi) {
        SunTrack sun = new SunTrack(site);
        int lit = 0;
        int over = 0;
        for (int i = 0; i < ghi.size(); i += 1 + ghi.size() / SAMPLES) {
            if (ghi.value(i) > LIT) {
                double cosZenith =
                        Math.max(0, sun.moveExactlyTo(Grids.centre(ghi, i)).cosZenith());
                lit++;
                over += ghi.value(i) > 1.2 * sun.extraterrestrial() * Math.pow(cosZenith, 1.2) + LIT ? 1 : 0;
            }
        }
        return over <= DOUBTFUL * lit
                ? Optional.empty()
                : Optional.of(Checks.text(
                        "%.0f%% of the daylight samples are brighter than the sun allows at their time, which makes false ramps on tilted modules;"
                                + " check the clock (summer time, or stamps at an interval's end), and that the sensor is level",
                        100.0 * over / lit));
    }
}
