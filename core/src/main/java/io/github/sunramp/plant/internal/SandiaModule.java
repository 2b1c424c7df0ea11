package io.github.sunramp.plant.internal;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Refusals;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One module's coefficients in the Sandia Array Performance Model, and its maximum power point. */
public record SandiaModule(
        double cells,
        double impo,
        double vmpo,
        double aimp,
        double bvmpo,
        double mbvmp,
        double diodeFactor,
        double c0,
        double c1,
        double c2,
        double c3,
        double cellRisePerSun) {
    private static final double BOLTZMANN_OVER_CHARGE = 1.380649e-23 / 1.602176634e-19;
    private static final double REFERENCE_CELSIUS = 25;

    public static SandiaModule of(Map<String, Double> coefficients) {
        SandiaModule module = new SandiaModule(
                positive(coefficients, "Cells_in_Series"),
                positive(coefficients, "Impo"),
                positive(coefficients, "Vmpo"),
                find(coefficients, "Aimp"),
                find(coefficients, "Bvmpo"),
                find(coefficients, "Mbvmp"),
                positive(coefficients, "N"),
                find(coefficients, "C0"),
                find(coefficients, "C1"),
                find(coefficients, "C2"),
                find(coefficients, "C3"),
                Checks.nonNegative("the coefficient DTC", find(coefficients, "DTC")));
        // Data sheets give these two in percent per degree, the database does not.
        Checks.within("the coefficient Aimp, as a share of Impo per degree,", module.aimp, -0.01, 0.01);
        Checks.within("the coefficient Bvmpo over Vmpo, per degree,", module.bvmpo / module.vmpo, -0.05, 0.05);
        Checks.within("C0 + C1, the current at one sun over Impo,", module.c0 + module.c1, 0.9, 1.1);
        return module;
    }

    public double ratedWatts() {
        return impo * vmpo;
    }

    /** Amperes at the maximum power point. */
    public double current(double suns, double cellCelsius) {
        return Math.max(0, impo * (c0 + c1 * suns) * suns * (1 + aimp * (cellCelsius - REFERENCE_CELSIUS)));
    }

    /** Volts at the maximum power point. */
    public double voltage(double suns, double cellCelsius) {
        // Math.max keeps the logarithm finite where the irradiance underflows.
        double thermal = diodeFactor
                * BOLTZMANN_OVER_CHARGE
                * (cellCelsius + 273.15)
                * Math.log(Math.max(suns, Double.MIN_NORMAL));
        double perDegree = bvmpo + mbvmp * (1 - suns);
        return Math.max(
                0, vmpo + cells * (c2 + c3 * thermal) * thermal + perDegree * (cellCelsius - REFERENCE_CELSIUS));
    }

    private static double positive(Map<String, Double> coefficients, String name) {
        return Checks.positive("the coefficient " + name, find(coefficients, name));
    }

    private static double find(Map<String, Double> coefficients, String name) {
        List<Double> found = coefficients.entrySet().stream()
                .filter(entry -> entry.getKey().strip().replace(' ', '_').equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .filter(Objects::nonNull)
                .toList();
        if (found.size() != 1) {
            throw Refusals.of(
                    "coefficient-not-unique",
                    "the module has {count} coefficients named {name}",
                    "give exactly one, as in Sandia's module database",
                    found.size(),
                    name);
        }
        return Checks.finite("the coefficient " + name, found.get(0));
    }
}
