package dev.aircodec.compiler;

import dev.aircodec.compiler.archive.Download;
import dev.aircodec.compiler.archive.StandardNumber;
import java.io.IOException;
import java.net.Authenticator;
import java.net.ProxySelector;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Fetches a standard by its number, such as {@code 3gpp:38.331:18.4.0}, into a folder, where it then stays. After the
 * number, {@code #sha256=...} pins the contents. Instances are immutable.
 */
public final class StandardsArchive {
    /** The property by which the plugin and the command line take another address for the archive. */
    public static final String PROPERTY = "aircodec.archive";

    private static final String ADDRESS = "https://www.3gpp.org/ftp/Specs/archive/";

    private final Path folder;
    private final String address;
    private final boolean offline;
    private final ProxySelector proxies;
    private final @Nullable Authenticator authenticator;

    private StandardsArchive(
            Path folder,
            String address,
            boolean offline,
            ProxySelector proxies,
            @Nullable Authenticator authenticator) {
        this.folder = folder;
        this.address = address;
        this.offline = offline;
        this.proxies = proxies;
        this.authenticator = authenticator;
    }

    /** Takes 3GPP's own archive and Java's proxy settings, and keeps the standards under a cache folder. */
    public static StandardsArchive cachedIn(Path cache) {
        return new StandardsArchive(
                cache.resolve("standards"),
                ADDRESS,
                false,
                Objects.requireNonNullElse(ProxySelector.getDefault(), ProxySelector.of(null)),
                null);
    }

    /** Returns {@code $AIRCODEC_CACHE}, or else {@code aircodec} in the user's cache folder. */
    public static Path defaultCache() {
        return environment("AIRCODEC_CACHE")
                .orElseGet(() -> environment("XDG_CACHE_HOME")
                        .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                        .resolve("aircodec"));
    }

    /** Tells whether a spec is given by its number, and not as a path. */
    public static boolean isNumber(String spec) {
        return spec.strip().regionMatches(true, 0, StandardNumber.SCHEME, 0, StandardNumber.SCHEME.length());
    }

    /** Takes the http, https or file URL of a folder that is laid out like 3GPP's archive. */
    public StandardsArchive at(String url) {
        return new StandardsArchive(folder, url, offline, proxies, authenticator);
    }

    /** Asks for nothing to be fetched over a network. */
    public StandardsArchive offline(boolean noNetwork) {
        return new StandardsArchive(folder, address, noNetwork, proxies, authenticator);
    }

    /** Takes what chooses a proxy, and what answers if that asks for a password. */
    public StandardsArchive through(ProxySelector selector, Authenticator passwords) {
        return new StandardsArchive(folder, address, offline, selector, passwords);
    }

    /**
     * Returns the zip of a standard, and fetches it first unless it is there.
     *
     * @param progress is told, a line at a time, how a download is going
     * @throws SpecException if the number is faulty, or the file cannot be had or has another hash
     */
    public Path fetch(String number, Consumer<String> progress) {
        StandardNumber standard = StandardNumber.parse(number.strip())
                .orElseThrow(() -> new SpecException("'" + number + "' is not the number of a standard, such as"
                        + " 3gpp:38.331:18.4.0, perhaps with #sha256= and 64 hex digits after it"));
        Path file = folder.resolve(standard.fileName());
        String source = address.strip().replaceFirst("/*$", "/") + standard.pathInArchive();
        String shown = source.replaceFirst("//[^/@]*@", "//");
        try {
            if (Files.isRegularFile(file)) {
                Optional<String> other = Download.mismatch(file, standard.sha256());
                if (other.isPresent()) {
                    throw new SpecException(
                            file + " " + other.get() + "; correct the hash, or delete the file to fetch it again");
                }
            } else if (offline && !source.regionMatches(true, 0, "file:", 0, "file:".length())) {
                throw new IOException("the build is offline");
            } else {
                progress.accept("fetching " + shown);
                new Download(proxies, authenticator, progress).copy(source, file, standard.sha256());
            }
        } catch (IOException e) {
            throw new SpecException(
                    "cannot fetch " + shown + ": " + e.getMessage() + ". Get the file by hand, and put it at " + file);
        }
        return file;
    }

    private static Optional<Path> environment(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
