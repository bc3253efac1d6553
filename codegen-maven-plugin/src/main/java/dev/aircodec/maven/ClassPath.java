package dev.aircodec.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;

/**
 * Where a project's libraries may be: what its earlier executions made, and its dependencies. The goals do not have Maven
 * resolve those beforehand, since {@code mvn generate-sources} would then fail where a sibling module is not built.
 */
final class ClassPath implements Supplier<List<Path>> {
    private static final List<String> SCOPES = List.of("compile", "provided", "system");

    private final MavenProject project;
    private final MavenSession session;
    private final ProjectDependenciesResolver resolver;

    /** Carries Maven's failure through the compiler. */
    static final class Unresolved extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Unresolved(DependencyResolutionException cause) {
            super(cause.getMessage(), cause);
        }
    }

    ClassPath(MavenProject project, MavenSession session, ProjectDependenciesResolver resolver) {
        this.project = project;
        this.session = session;
        this.resolver = resolver;
    }

    /** Returns the folder under which each execution that makes a library has its resources. */
    static Path ownLibraries(MavenProject project) {
        return Path.of(project.getBuild().getDirectory(), "generated-resources", "aircodec");
    }

    @Override
    public List<Path> get() {
        return Stream.concat(
                        project.getResources().stream()
                                .map(resource -> Path.of(resource.getDirectory()))
                                .filter(folder -> folder.startsWith(ownLibraries(project))),
                        dependencies())
                .toList();
    }

    private Stream<Path> dependencies() {
        DependencyResolutionRequest request = new DefaultDependencyResolutionRequest(
                        project, session.getRepositorySession())
                .setResolutionFilter((node, parents) -> node.getDependency() == null
                        || SCOPES.contains(node.getDependency().getScope()));
        try {
            return resolver.resolve(request).getResolvedDependencies().stream()
                    .map(dependency -> dependency.getArtifact().getFile().toPath());
        } catch (DependencyResolutionException e) {
            throw new Unresolved(e);
        }
    }
}
