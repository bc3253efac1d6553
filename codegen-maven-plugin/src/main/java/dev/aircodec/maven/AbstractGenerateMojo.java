package dev.aircodec.maven;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Libraries;
import dev.aircodec.compiler.Options;
import dev.aircodec.compiler.Rules;
import dev.aircodec.compiler.Sources;
import dev.aircodec.compiler.SpecException;
import dev.aircodec.compiler.Specs;
import dev.aircodec.compiler.StandardsArchive;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What both goals do: bring a folder of generated sources up to date. */
@SuppressWarnings("NullAway.Init") // Maven injects the parameters
public abstract class AbstractGenerateMojo extends AbstractMojo {
    /** The Java package of the generated classes. */
    @Parameter(property = "aircodec.packageName", required = true)
    private String packageName;

    /**
     * Spec files, standards as 3GPP publishes them, folders of those, and standards by their numbers, such as
     * 3gpp:38.331:18.4.0. The default is src/main/aircodec.
     */
    @Parameter(property = "aircodec.specs")
    private List<String> specs = List.of();

    /** The ASN.1 encoding rules, with commas between them. */
    @Parameter(property = "aircodec.rules", defaultValue = "uper")
    private String rules;

    /** Generate only these types, as Name or Module.Name, and what they reach. The default is every type. */
    @Parameter(property = "aircodec.roots")
    private List<String> roots = List.of();

    /** Generate decoders that can note where each field lay, and are slower for it. */
    @Parameter(property = "aircodec.recordOffsets", defaultValue = "false")
    private boolean recordOffsets;

    /** Take every warning of a spec as an error. */
    @Parameter(property = "aircodec.strict", defaultValue = "false")
    private boolean strict;

    /** Generate nothing. What an earlier build generated is still compiled. */
    @Parameter(property = "aircodec.skip", defaultValue = "false")
    private boolean skip;

    /** The http, https or file URL from which standards are fetched by their numbers. The default is 3GPP's archive. */
    @Parameter(property = StandardsArchive.PROPERTY)
    private @Nullable String archive;

    /** Where fetched standards are kept. The default is $AIRCODEC_CACHE, or else ~/.cache/aircodec. */
    @Parameter(property = "aircodec.cacheDirectory")
    private @Nullable File cacheDirectory;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    private final BuildContext ide;

    private final ProjectDependenciesResolver resolver;

    AbstractGenerateMojo(BuildContext ide, ProjectDependenciesResolver resolver) {
        this.ide = ide;
        this.resolver = resolver;
    }

    abstract File outputDirectory();

    abstract Sources select(Compilation compilation);

    /** Has the project compile the output. */
    abstract void register(MavenProject target);

    /** Fails if the project could not compile the output. */
    void check(MavenProject target, Properties given) throws MojoFailureException {}

    /** Adds to the project what goes with the sources. */
    void accompany(MavenProject target, Specs read, Options options) throws IOException {}

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info(packageName + " is skipped");
            if (outputDirectory().isDirectory()) {
                register(project);
            }
            return;
        }
        Executions executions = new Executions(project, execution, session.getUserProperties());
        executions.refuseClashIn(packageName);
        check(project, session.getUserProperties());
        try {
            generate(executions);
        } catch (SpecException e) {
            e.problems()
                    .forEach(problem -> ide.addMessage(
                            new File(problem.file()),
                            problem.line(),
                            problem.column(),
                            problem.message(),
                            BuildContext.SEVERITY_ERROR,
                            null));
            throw new MojoFailureException("aircodec cannot generate " + packageName + ":\n" + e.getMessage());
        } catch (ClassPath.Unresolved e) {
            throw new MojoFailureException(
                    "aircodec cannot look for the libraries that the specs name: " + e.getMessage(), e);
        } catch (IOException e) {
            throw new MojoExecutionException("cannot write to " + outputDirectory() + ": " + e, e);
        }
        register(project);
    }

    private void generate(Executions executions) throws IOException {
        Options options = Options.forPackage(packageName)
                .withRules(Rules.parse(rules))
                .withRoots(roots)
                .withRecordOffsets(recordOffsets)
                .withStrict(strict);
        Specs read = Specs.read((specs.isEmpty() ? List.of("src/main/aircodec") : specs)
                        .stream().map(this::locate).toList())
                .withLibraries(Libraries.on(new ClassPath(project, session, resolver)));
        accompany(project, read, options);
        read.paths().forEach(path -> ide.removeMessages(new File(path)));

        Path root = outputDirectory().toPath();
        Path folder = root.resolve(packageName.replace('.', '/'));
        Ledger ledger = new Ledger(
                project.getBasedir().toPath(), Path.of(project.getBuild().getDirectory(), "aircodec"), executions);
        String inputs = read.fingerprint(options);
        if (ledger.isCurrent(inputs, folder)) {
            getLog().info(packageName + " is up to date");
            return;
        }
        Compilation compilation = Compilation.of(read, options);
        for (SpecException.Problem warning : compilation.warnings()) {
            getLog().warn(warning.as("warning"));
        }
        Sources sources = select(compilation);
        Sources.Changes changes = sources.writeTo(root, ledger.writtenTo(folder)::contains);
        ledger.record(inputs, folder, sources);
        warnOfStrangers(folder, sources);
        ide.refresh(outputDirectory());
        getLog().info(packageName + ": " + sources.files().size() + " files, " + changes.written() + " written, "
                + changes.removed() + " removed");
    }

    private Path locate(@Nullable String spec) {
        String given = Objects.requireNonNullElse(spec, "").strip();
        if (!StandardsArchive.isNumber(given)) {
            return project.getBasedir().toPath().resolve(given.replace('\\', '/'));
        }
        StandardsArchive standards = StandardsArchive.cachedIn(
                        cacheDirectory == null ? StandardsArchive.defaultCache() : cacheDirectory.toPath())
                .offline(session.isOffline());
        MavenProxies proxies = new MavenProxies(session.getRepositorySession());
        return (archive == null ? standards : standards.at(archive))
                .through(proxies, proxies.passwords())
                .fetch(given, getLog()::info);
    }

    private void warnOfStrangers(Path folder, Sources sources) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                if (!sources.files().containsKey(file.getFileName().toString()) && sources.isOfThisKind(file)) {
                    getLog().warn(file
                            + " is no longer generated. It stays, as this build has no record of writing it");
                }
            }
        }
    }
}
