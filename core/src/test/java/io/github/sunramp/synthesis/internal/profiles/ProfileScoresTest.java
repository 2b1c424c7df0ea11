package io.github.sunramp.synthesis.internal.profiles;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.synthesis.ProfileGenerator;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProfileScoresTest {
    /** The scores of the manual, on fewer inputs and pairs so as to be quick. */
    @Test
    void profilesRampAndCorrelateAsMeasuredNetworksDo() {
        List<Network> networks = Network.all();
        double[] means = new double[3];
        for (Network network : networks) {
            ProfileGenerator generator = ProfileGenerator.of(network.layout, network.clouds);
            double[] scores = network.scores(
                    id -> generator.withSensor(id).run(network.table.column(id)).table(), 100_000, 25);
            Arrays.setAll(means, i -> means[i] + scores[i] / networks.size());
        }
        assertThat(networks).hasSize(8);
        assertThat(means[0]).as("each point").isLessThan(0.075);
        assertThat(means[1]).as("their mean").isLessThan(0.135);
        assertThat(means[2]).as("pairs").isLessThan(0.135);
    }
}
