package dev.aircodec.maven;

import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Profile;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** The executions of one goal that a project declares, seen from the one that is running. */
final class Executions {
    /** The id of a goal that is run from the command line. */
    private static final String FROM_COMMAND_LINE = "default-cli";

    private final MavenProject project;
    private final MojoExecution running;
    private final Properties given;

    Executions(MavenProject project, MojoExecution running, Properties given) {
        this.project = project;
        this.running = running;
        this.given = given;
    }

    String goal() {
        return running.getGoal();
    }

    String id() {
        return running.getExecutionId();
    }

    /** Returns the ids that may run in this or another build of the project, those of inactive profiles too. */
    Set<String> ids() {
        Stream<Plugin> inProfiles = Stream.iterate(project, Objects::nonNull, MavenProject::getParent)
                .flatMap(one -> one.getModel().getProfiles().stream())
                .map(Profile::getBuild)
                .filter(Objects::nonNull)
                .flatMap(build -> build.getPlugins().stream());
        return Stream.concat(
                        Stream.of(id(), FROM_COMMAND_LINE),
                        of(Stream.concat(project.getBuildPlugins().stream(), inProfiles))
                                .map(PluginExecution::getId))
                .collect(Collectors.toSet());
    }

    /** Two would each take the other's classes for stale, and each has its own SpecCatalog. */
    void refuseClashIn(String packageName) throws MojoFailureException {
        Optional<PluginExecution> other = of(project.getBuildPlugins().stream())
                .filter(one -> !id().equals(FROM_COMMAND_LINE) && !one.getId().equals(id()))
                .filter(one -> !"none".equals(one.getPhase()) && !Boolean.parseBoolean(parameter(one, "skip")))
                .filter(one -> packageName.equals(parameter(one, "packageName")))
                .findFirst();
        if (other.isPresent()) {
            throw new MojoFailureException(
                    "the executions '" + id() + "' and '" + other.get().getId() + "' both " + "generate the package "
                            + packageName + "; give each a packageName of its own, or list all the specs in one");
        }
    }

    private Stream<PluginExecution> of(Stream<Plugin> plugins) {
        return plugins.filter(
                        plugin -> plugin.getKey().equals(running.getPlugin().getKey()))
                .flatMap(plugin -> plugin.getExecutions().stream())
                .filter(one -> one.getGoals().contains(goal()));
    }

    private @Nullable String parameter(PluginExecution execution, String name) {
        return Settings.of(execution.getConfiguration(), name, "aircodec." + name, project, given)
                .orElse(null);
    }
}
