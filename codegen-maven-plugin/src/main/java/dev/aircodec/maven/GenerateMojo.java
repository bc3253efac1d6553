package dev.aircodec.maven;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Libraries;
import dev.aircodec.compiler.Options;
import dev.aircodec.compiler.Sources;
import dev.aircodec.compiler.Specs;
import dev.aircodec.compiler.java.CompilerVersion;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Generates message classes with their codecs. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven injects the parameters
public final class GenerateMojo extends AbstractGenerateMojo {
    /** The source root to write to. */
    @Parameter(
            property = "aircodec.outputDirectory",
            defaultValue = "${project.build.directory}/generated-sources/aircodec")
    private File outputDirectory;

    /**
     * Makes a library of the package: the jar carries the specs, and other specs use their types after a line
     * "library NAME" with this name.
     */
    @Parameter(property = "aircodec.libraryName")
    private @Nullable String libraryName;

    @Inject
    public GenerateMojo(BuildContext ide, ProjectDependenciesResolver resolver) {
        super(ide, resolver);
    }

    @Override
    File outputDirectory() {
        return outputDirectory;
    }

    @Override
    Sources select(Compilation compilation) {
        return compilation.sources();
    }

    @Override
    void accompany(MavenProject target, Specs read, Options options) throws IOException {
        if (libraryName == null) {
            return;
        }
        Path root = ClassPath.ownLibraries(target).resolve(options.packageName());
        Libraries.write(root, libraryName, read, options);
        Resource resource = new Resource();
        resource.setDirectory(root.toString());
        resource.addInclude("META-INF/aircodec/" + libraryName + "/*");
        target.addResource(resource);
    }

    @Override
    void check(MavenProject target, Properties given) throws MojoFailureException {
        for (Dependency library : target.getDependencies()) {
            if (library.getGroupId().equals("dev.aircodec")
                    && library.getArtifactId().equals("aircodec-runtime")
                    && library.getVersion().matches("\\d.*")
                    && !library.getVersion().equals(CompilerVersion.NUMBER)) {
                throw new MojoFailureException("aircodec-maven-plugin is " + CompilerVersion.NUMBER
                        + ", and aircodec-runtime is " + library.getVersion() + "; give the two the same version");
            }
        }
        checkLevel(target, given);
    }

    private static void checkLevel(MavenProject target, Properties given) throws MojoFailureException {
        Plugin compiler = target.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
        PluginExecution compile =
                compiler == null ? null : compiler.getExecutionsAsMap().get("default-compile");
        Object configuration =
                compile != null ? compile.getConfiguration() : compiler != null ? compiler.getConfiguration() : null;
        Function<String, Optional<String>> level =
                name -> Settings.of(configuration, name, "maven.compiler." + name, target, given);
        for (String name : level.apply("release").isPresent() ? List.of("release") : List.of("source", "target")) {
            String value = level.apply(name).orElse("");
            if (value.matches("1\\.\\d|\\d|1[0-6]")) {
                throw new MojoFailureException("the code that aircodec generates needs Java 17, and the compiler's "
                        + name + " is " + value + "; set maven.compiler." + name + ", or <" + name
                        + "> of maven-compiler-plugin, to 17 or more");
            }
        }
    }

    @Override
    void register(MavenProject target) {
        target.addCompileSourceRoot(outputDirectory.getPath());
        // Left alone, Maven compiles for Java 5 or 8, and the generated code is Java 17.
        Properties properties = target.getProperties();
        if (Stream.of("release", "source", "target")
                .noneMatch(name -> properties.containsKey("maven.compiler." + name))) {
            properties.setProperty("maven.compiler.source", "17");
            properties.setProperty("maven.compiler.target", "17");
        }
    }
}
