package dev.aircodec.maven;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Options;
import dev.aircodec.compiler.Rules;
import dev.aircodec.compiler.Sources;
import dev.aircodec.compiler.SpecException;
import dev.aircodec.compiler.Specs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What both goals do: bring a folder of generated sources up to date. */
@SuppressWarnings("NullAway.Init") // Maven injects the parameters
public abstract class AbstractGenerateMojo extends AbstractMojo {
    /** The Java package of the generated classes. */
    @Parameter(required = true)
    private String packageName;

    /** Spec files, and folders that hold .asn, .csn and .ie files. The default is src/main/aircodec. */
    @Parameter
    private List<File> specs = List.of();

    /** The ASN.1 encoding rules, with commas between them. */
    @Parameter(defaultValue = "uper")
    private String rules;

    /** Generate only these types, as Name or Module.Name, and what they reach. The default is every type. */
    @Parameter
    private List<String> roots = List.of();

    /** Generate decoders that can note where each field lay, and are slower for it. */
    @Parameter(defaultValue = "false")
    private boolean recordOffsets;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    private final BuildContext ide;

    AbstractGenerateMojo(BuildContext ide) {
        this.ide = ide;
    }

    abstract File outputDirectory();

    abstract Sources select(Compilation compilation);

    /** Has the project compile the output. */
    abstract void register(MavenProject target);

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        try {
            generate();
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
        } catch (IOException e) {
            throw new MojoExecutionException("cannot write to " + outputDirectory() + ": " + e, e);
        }
        register(project);
    }

    private void generate() throws IOException {
        Options options = Options.forPackage(packageName)
                .withRules(Rules.parse(rules))
                .withRoots(roots)
                .withRecordOffsets(recordOffsets);
        Specs read = Specs.read(
                specs.isEmpty()
                        ? List.of(project.getBasedir().toPath().resolve("src/main/aircodec"))
                        : specs.stream().map(File::toPath).toList());
        read.paths().forEach(path -> ide.removeMessages(new File(path)));
        Path root = outputDirectory().toPath();
        Path folder = root.resolve(packageName.replace('.', '/'));
        String stateName = (execution.getGoal() + "-" + execution.getExecutionId()).replaceAll("[^\\w.-]", "_");
        LastRun last = new LastRun(Path.of(project.getBuild().getDirectory(), "aircodec", stateName));
        String inputs = read.fingerprint(options);
        if (last.isCurrent(inputs, folder)) {
            getLog().info(packageName + " is up to date");
            return;
        }
        Compilation compilation = Compilation.of(read, options);
        for (SpecException.Problem warning : compilation.warnings()) {
            getLog().warn(warning.as("warning"));
        }
        Sources sources = select(compilation);
        last.removeOutputUnlessIn(folder);
        Sources.Changes changes = sources.writeTo(root);
        last.record(inputs, folder, sources.files().keySet());
        ide.refresh(outputDirectory());
        getLog().info(packageName + ": " + sources.files().size() + " files, " + changes.written() + " written, "
                + changes.removed() + " removed");
    }
}
