package dev.aircodec.maven;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Sources;
import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Generates property tests for each root type. They need aircodec-testkit in test scope. */
@Mojo(name = "generate-tests", defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven injects the parameters
public final class GenerateTestsMojo extends AbstractGenerateMojo {
    /** The test source root to write to. */
    @Parameter(
            property = "aircodec.testOutputDirectory",
            defaultValue = "${project.build.directory}/generated-test-sources/aircodec")
    private File testOutputDirectory;

    @Inject
    public GenerateTestsMojo(BuildContext ide, ProjectDependenciesResolver resolver) {
        super(ide, resolver);
    }

    @Override
    File outputDirectory() {
        return testOutputDirectory;
    }

    @Override
    Sources select(Compilation compilation) {
        return compilation.tests();
    }

    @Override
    void register(MavenProject target) {
        target.addTestCompileSourceRoot(testOutputDirectory.getPath());
    }
}
