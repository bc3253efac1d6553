package dev.aircodec.maven;

import java.util.Optional;
import java.util.Properties;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Reads the parameters of other executions, which Maven gives only to those. */
final class Settings {
    private Settings() {}

    /** Returns a parameter from a configuration, or else its property from the command line or the project. */
    static Optional<String> of(
            @Nullable Object configuration, String name, String property, MavenProject project, Properties given) {
        return Optional.ofNullable(configuration instanceof Xpp3Dom dom ? dom.getChild(name) : null)
                .map(Xpp3Dom::getValue)
                .or(() -> Optional.ofNullable(
                        given.getProperty(property, project.getProperties().getProperty(property))))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }
}
