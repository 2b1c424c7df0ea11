package io.github.sunramp.study.internal.storage;

/**
 * What the grid should get, before the rules, the cap and the battery limit it. A {@link Controller} asks once in each
 * step that has a value.
 */
interface Aim {
    /** The plant's own power, for storage that has no charge to look after. */
    Aim PLANT = (plantKw, stateOfCharge) -> 0;

    /**
     * How many kW more than the plant gives the grid should get; negative to charge the battery.
     *
     * @param plantKw the plant's power, less what is curtailed ahead of a fall
     * @param stateOfCharge before the step; NaN for ideal storage
     */
    double overPlantKw(double plantKw, double stateOfCharge);

    /** An aim in this one's state that goes on apart from it. One that keeps no state is its own copy. */
    default Aim copy() {
        return this;
    }
}
