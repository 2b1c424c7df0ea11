package io.github.sunramp.testkit;

import java.util.List;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;
import org.opentest4j.TestAbortedException;

/**
 * Skips any property that asks {@link SharedData} for a folder that is absent. By itself jqwik would discard each try,
 * then fail the property for having none left.
 */
public final class SkipProperty implements AroundPropertyHook, AroundTryHook {
    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public TryExecutionResult aroundTry(TryLifecycleContext context, TryExecutor attempt, List<Object> parameters) {
        int before = SharedData.refusals();
        TryExecutionResult result = attempt.execute(parameters);
        boolean refused = SharedData.refusals() != before;
        return refused ? TryExecutionResult.satisfied(/* shouldPropertyFinishEarly= */ true) : result;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        int before = SharedData.refusals();
        PropertyExecutionResult result = property.execute();
        return SharedData.refusals() == before
                ? result
                : result.mapTo(
                        PropertyExecutionResult.Status.ABORTED,
                        new TestAbortedException("needs the folder ../shared, which is absent"));
    }
}
