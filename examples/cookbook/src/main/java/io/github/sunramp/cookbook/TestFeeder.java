package io.github.sunramp.cookbook;

import com.powsybl.ieeecdf.converter.IeeeCdfNetworkFactory;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.Network;
import com.powsybl.loadflow.LoadFlow;
import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.math.matrix.DenseMatrixFactory;
import com.powsybl.openloadflow.OpenLoadFlowProvider;
import io.github.sunramp.plant.PlantLayout;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** PowSyBl's open load flow on its 33-bus test feeder, with PV beside each load. */
final class TestFeeder {
    private final Network feeder = IeeeCdfNetworkFactory.create33();
    private final List<Generator> generators =
            feeder.getLoadStream().map(TestFeeder::generatorBeside).toList();
    private final LoadFlow.Runner flow = new LoadFlow.Runner(new OpenLoadFlowProvider(new DenseMatrixFactory()));
    private final LoadFlowParameters parameters = new LoadFlowParameters().setDistributedSlack(false);

    /** A roof with this rating at each load. The test feeder has no map, so its buses stand 150 m apart in rows of eight. */
    PlantLayout roofs(double ratingKw) {
        double[] east = new double[generators.size()];
        double[] north = new double[generators.size()];
        double[] ratingsKw = new double[generators.size()];
        Arrays.setAll(east, i -> 150.0 * (i % 8));
        Arrays.setAll(north, i -> 150.0 * Math.floorDiv(i, 8));
        Arrays.fill(ratingsKw, ratingKw);
        return PlantLayout.ofMeters(east, north)
                .withWeights(ratingsKw)
                .withIds(generators.stream().map(Generator::getId).toList());
    }

    /** Each bus's voltage per unit, given the kW that are fed in at each of the {@link #roofs}, by its place. */
    double[] voltages(IntToDoubleFunction kwAtRoof) {
        for (int roof = 0; roof < generators.size(); roof++) {
            // PowSyBl counts in MW.
            generators.get(roof).setTargetP(kwAtRoof.applyAsDouble(roof) / 1000);
        }
        if (!flow.run(feeder, parameters).isFullyConverged()) {
            throw new IllegalStateException("the load flow does not converge");
        }
        return feeder.getBusView()
                .getBusStream()
                .mapToDouble(bus -> bus.getV() / bus.getVoltageLevel().getNominalV())
                .toArray();
    }

    private static Generator generatorBeside(Load load) {
        return load.getTerminal()
                .getVoltageLevel()
                .newGenerator()
                .setId("PV at " + load.getId())
                .setBus(load.getTerminal().getBusBreakerView().getBus().getId())
                .setMinP(0)
                .setMaxP(10)
                .setTargetP(0)
                .setTargetQ(0)
                .setVoltageRegulatorOn(false)
                .add();
    }
}
