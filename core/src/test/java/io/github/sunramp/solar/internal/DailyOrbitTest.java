package io.github.sunramp.solar.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.solar.Site;
import java.time.Instant;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class DailyOrbitTest {
    @Property(seed = "1")
    void oneSpaADayGivesTheDirectionOfSpaItself(
            @ForAll @DoubleRange(min = -90, max = 90) double latitude,
            @ForAll @DoubleRange(min = -180, max = 180) double longitude,
            @ForAll long seed) {
        Site site = Site.of(latitude, longitude, 500);
        Instant time = Instant.ofEpochSecond(new SplittableRandom(seed).nextLong(-1_000_000_000, 4_000_000_000L));
        assertThat(new DailyOrbit(site).at(time))
                .containsExactly(SunDirections.bySpa(site).at(time), within(Math.toRadians(0.0001)));
    }
}
