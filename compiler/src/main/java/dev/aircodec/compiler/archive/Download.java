package dev.aircodec.compiler.archive;

import dev.aircodec.compiler.source.SpecLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Copies a zip from a URL. The file appears only when it is whole and has the hash that was asked for. */
public final class Download {
    private static final int TIMEOUT_MILLIS = 60_000;
    private static final int MAX_REDIRECTS = 5;
    private static final int REPORT_OCTETS = 1 << 20;

    private final ProxySelector proxies;
    private final @Nullable Authenticator authenticator;
    private final Consumer<String> progress;

    /** A stream, and its length or -1. */
    private record Body(InputStream stream, long length) {}

    public Download(ProxySelector proxies, @Nullable Authenticator authenticator, Consumer<String> progress) {
        this.proxies = proxies;
        this.authenticator = authenticator;
        this.progress = progress;
    }

    /** Says how a file differs from a pinned hash, if there is one and it does. */
    public static Optional<String> mismatch(Path file, Optional<String> pinned) throws IOException {
        if (pinned.isEmpty()) {
            return Optional.empty();
        }
        String actual = sha256(file);
        return pinned.filter(hash -> !hash.equals(actual))
                .map(hash -> "has the hash sha256=" + actual + ", and not the pinned " + hash);
    }

    /** Fails with a message that is for the user. */
    public void copy(String url, Path target, Optional<String> pinned) throws IOException {
        Body body = open(url);
        Path partial = target.resolveSibling(target.getFileName() + "." + UUID.randomUUID() + ".partial");
        // An interrupted build does not reach the finally block.
        partial.toFile().deleteOnExit();
        try (InputStream in = body.stream()) {
            Files.createDirectories(target.getParent());
            try (OutputStream out = Files.newOutputStream(partial)) {
                transfer(in, out, body.length());
            }
            check(partial, pinned);
            Files.move(partial, target, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            throw new IOException("cannot write to " + target.getParent() + " (" + e + ")", e);
        } finally {
            if (Files.exists(partial)) {
                Files.delete(partial);
            }
        }
        progress.accept("fetched " + target + ", sha256=" + sha256(target));
    }

    private Body open(String url) throws IOException {
        try {
            URI uri = new URI(url.replace(" ", "%20"));
            if ("file".equalsIgnoreCase(uri.getScheme())) {
                Path file = Path.of(uri);
                return new Body(Files.newInputStream(file), Files.size(file));
            }
            return get(uri, MAX_REDIRECTS);
        } catch (NoSuchFileException e) {
            throw new IOException("the archive has no such file", e);
        } catch (UnknownHostException e) {
            throw new IOException("the host " + e.getMessage() + " is unknown", e);
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new IOException("this is no http, https or file URL (" + e.getMessage() + ")", e);
        }
    }

    /** Follows redirections itself, as Java does not from http to https. */
    private Body get(URI uri, int redirects) throws IOException, URISyntaxException {
        if (!String.valueOf(uri.getScheme()).matches("(?i)https?")) {
            throw new URISyntaxException(String.valueOf(uri.getScheme()), "the scheme is not supported");
        }
        HttpURLConnection http = (HttpURLConnection)
                uri.toURL().openConnection(proxies.select(uri).get(0));
        http.setInstanceFollowRedirects(false);
        http.setConnectTimeout(TIMEOUT_MILLIS);
        http.setReadTimeout(TIMEOUT_MILLIS);
        http.setRequestProperty("User-Agent", "aircodec");
        http.setRequestProperty("Accept", "*/*");
        if (authenticator != null) {
            http.setAuthenticator(authenticator);
        }
        int status = http.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK) {
            return new Body(http.getInputStream(), http.getContentLengthLong());
        }
        String location = http.getHeaderField("Location");
        http.disconnect();
        if (status / 100 == 3 && location != null && redirects > 0) {
            return get(uri.resolve(location), redirects - 1);
        }
        throw new IOException(
                status == HttpURLConnection.HTTP_NOT_FOUND
                        ? "the archive has no such file (HTTP 404)"
                        : "the answer was HTTP " + status);
    }

    private void transfer(InputStream in, OutputStream out, long length) throws IOException {
        long done = 0;
        byte[] part;
        do {
            part = in.readNBytes(REPORT_OCTETS);
            out.write(part);
            done += part.length;
            if (done > SpecLimits.maxArchiveOctets()) {
                throw new IOException("it is larger than the " + SpecLimits.maxArchiveOctets()
                        + " octets that the system property aircodec.spec.maxArchiveOctets allows");
            }
            if (part.length == REPORT_OCTETS) {
                progress.accept((done >> 10) + (length < 0 ? "" : " of " + (length >> 10)) + " KiB");
            }
        } while (part.length == REPORT_OCTETS);
        if (length >= 0 && done != length) {
            throw new IOException("the download was cut after " + done + " of " + length + " octets");
        }
    }

    private static void check(Path file, Optional<String> pinned) throws IOException {
        try {
            // A zip's directory is at its end, so one that is cut does not open.
            new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1).close();
        } catch (IOException e) {
            throw new IOException("what came is not a whole zip", e);
        }
        Optional<String> mismatch = mismatch(file, pinned);
        if (mismatch.isPresent()) {
            throw new IOException("it " + mismatch.get());
        }
    }

    private static String sha256(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
