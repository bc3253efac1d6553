package dev.aircodec.testkit;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Makes a build try the same few messages each time, unless system properties ask for others or for more. */
final class SeededTries implements AroundPropertyHook {
    private static final int TRIES = 50;

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        context.attributes().setTries(Integer.getInteger("aircodec.tries", TRIES));
        long seed = Long.getLong("aircodec.seed", 0)
                + context.targetMethod().getName().hashCode();
        context.attributes().setSeed(Long.toString(seed));
        return property.execute();
    }
}
