package io.github.sunramp.study.internal.storage;

import io.github.sunramp.study.ControlStrategy;

/** A user's strategy under the name that they gave it. */
public record NamedStrategy(String name, ControlStrategy strategy) implements ControlStrategy {
    @Override
    public double aimKw(Step step) {
        return strategy.aimKw(step);
    }

    @Override
    public boolean curtailsRises() {
        return strategy.curtailsRises();
    }

    @Override
    public boolean easesAtBounds() {
        return strategy.easesAtBounds();
    }

    @Override
    public String toString() {
        return name;
    }
}
