/** Variability metrics, plant smoothing models, fleet models and storage sizing for solar power. */
// Commons Math and JTransforms are named after their jars, and io is compiled later.
@SuppressWarnings({"requires-automatic", "module"})
module io.github.sunramp.core {
    requires commons.math3;
    requires JTransforms;
    requires net.e175.klaus.solarpositioning;
    requires org.slf4j;
    requires static org.jspecify;

    exports io.github.sunramp;
    exports io.github.sunramp.fleet;
    exports io.github.sunramp.metrics;
    exports io.github.sunramp.plant;
    exports io.github.sunramp.series;
    exports io.github.sunramp.smoothing;
    exports io.github.sunramp.solar;
    exports io.github.sunramp.study;
    exports io.github.sunramp.synthesis;
    exports io.github.sunramp.internal to
            io.github.sunramp.io;
    exports io.github.sunramp.series.internal to
            io.github.sunramp.io;
    exports io.github.sunramp.solar.internal to
            io.github.sunramp.io;
    exports io.github.sunramp.solar.internal.quality to
            io.github.sunramp.io;
}
