package dev.aircodec.testkit;

import java.util.stream.Collectors;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs a class of properties from inside a plain method. */
final class PropertyRunner {
    private PropertyRunner() {}

    static void run(Class<?> properties) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(properties))
                                .configurationParameter("jqwik.database", "")
                                .configurationParameter("jqwik.reporting.onlyfailures", "true")
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        if (!summary.getFailures().isEmpty()) {
            String names = summary.getFailures().stream()
                    .map(failure -> failure.getTestIdentifier().getDisplayName())
                    .collect(Collectors.joining("; "));
            throw new AssertionError(
                    "these properties do not hold: " + names,
                    summary.getFailures().get(0).getException());
        }
        if (summary.getTestsSucceededCount() == 0) {
            throw new AssertionError("jqwik found no property in " + properties.getName());
        }
    }
}
