package dev.aircodec.compiler;

import static dev.aircodec.compiler.Trial.UPER;
import static dev.aircodec.compiler.Trial.module;
import static dev.aircodec.compiler.Trial.types;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.aircodec.compiler.archive.StandardNumber;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardsArchiveTest {
    private static final String NUMBER = "3gpp:38.331:18.4.0";
    private static final String PATH = "/38_series/38.331/38331-i40.zip";

    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> progress = new ArrayList<>();
    private HttpServer server;
    private byte[] zip;

    @BeforeEach
    void serve() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.putNextEntry(new ZipEntry("m.asn"));
            out.write(module("A ::= NULL").getBytes(StandardCharsets.UTF_8));
            out.putNextEntry(new ZipEntry("figure.bin"));
            byte[] noise = new byte[3 << 19];
            new Random(1).nextBytes(noise);
            out.write(noise);
        }
        zip = bytes.toByteArray();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        requests.add(path);
        try (exchange) {
            byte[] body = path.startsWith("/page") ? "<html>".getBytes(StandardCharsets.UTF_8) : zip;
            if (path.startsWith("/moved")) {
                exchange.getResponseHeaders().set("Location", "/whole" + PATH);
                exchange.sendResponseHeaders(301, -1);
            } else if (!path.endsWith(PATH)) {
                exchange.sendResponseHeaders(404, -1);
            } else {
                exchange.sendResponseHeaders(200, path.startsWith("/unsized") ? 0 : body.length);
                exchange.getResponseBody()
                        .write(body, 0, path.matches("/(cut|unsized).*") ? body.length / 2 : body.length);
            }
        }
    }

    private StandardsArchive archive(String kind) {
        return StandardsArchive.cachedIn(folder.resolve("cache"))
                .at("http://127.0.0.1:" + server.getAddress().getPort() + "/" + kind);
    }

    private String hash() throws Exception {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(zip));
    }

    private List<Path> cached() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "3gpp:38.331:18.4.0, 38_series/38.331/38331-i40.zip",
        "3GPP:36.331:8.21.0, 36_series/36.331/36331-8l0.zip",
        "3gpp:25.331:9.36.1, 25_series/25.331/25331-093601.zip",
        "3gpp:38.101-1:17.0.0, 38_series/38.101-1/38101-1-h00.zip",
        "3gpp:04.08:7.21.0, 04_series/04.08/0408-7l0.zip"
    })
    void aNumberGivesThePathInTheArchive(String number, String path) {
        assertThat(StandardNumber.parse(number).orElseThrow().pathInArchive()).isEqualTo(path);
    }

    @Test
    void fetchesOnceWithProgress() throws Exception {
        Path file = archive("moved").fetch(NUMBER + "#sha256=" + hash(), progress::add);
        Path again = archive("moved").offline(true).fetch(NUMBER, progress::add);

        assertThat(again).isEqualTo(file).hasBinaryContent(zip);
        assertThat(requests).containsExactly("/moved" + PATH, "/whole" + PATH);
        assertThat(progress)
                .hasSize(3)
                .anyMatch(line -> line.matches("1024 of \\d+ KiB"))
                .last()
                .asString()
                .endsWith(hash());
        assertThat(types(Specs.read(List.of(file)), UPER)).containsExactly("A");
    }

    @ParameterizedTest
    @CsvSource({
        "cut, 18.4.0, cannot fetch",
        "unsized, 18.4.0, not a whole zip",
        "page, 18.4.0, not a whole zip",
        "whole, 18.9.0, HTTP 404"
    })
    void aFailureLeavesNothingAndSaysWhereToPutTheFile(String kind, String version, String reason) throws IOException {
        assertThatThrownBy(() -> archive(kind).fetch("3gpp:38.331:" + version, progress::add))
                .isInstanceOf(SpecException.class)
                .hasMessageContainingAll(reason, "put it at " + folder.resolve("cache/standards/38331-i"));
        assertThat(cached()).isEmpty();
    }

    @Test
    void anotherHashIsRefusedWhetherFetchedOrCached() throws Exception {
        String pinned = NUMBER + "#sha256=" + "0".repeat(64);

        assertThatThrownBy(() -> archive("whole").fetch(pinned, progress::add))
                .hasMessageContaining("has the hash sha256=" + hash());
        assertThat(cached()).isEmpty();
        archive("whole").fetch(NUMBER, progress::add);
        assertThatThrownBy(() -> archive("whole").fetch(pinned, progress::add)).hasMessageContaining("delete the file");
    }

    @Test
    void offlineAsksNoServerButReadsAFolder() throws IOException {
        Path mirror = folder.resolve("my mirror");
        Files.write(Files.createDirectories(mirror.resolve("38_series/38.331")).resolve("38331-i40.zip"), zip);
        StandardsArchive offline = archive("whole").offline(true);

        assertThatThrownBy(() -> offline.fetch(NUMBER, progress::add)).hasMessageContaining("offline");
        assertThat(offline.at(mirror.toUri().toString()).fetch(NUMBER, progress::add))
                .hasBinaryContent(zip);
        assertThat(requests).isEmpty();
    }

    @Test
    void aFaultyNumberOrAddressIsNamed() {
        assertThatThrownBy(() -> archive("whole").fetch("3gpp:38.331", progress::add))
                .hasMessageContaining("such as 3gpp:38.331:18.4.0");
        assertThatThrownBy(() -> archive("whole").at("mirror").fetch(NUMBER, progress::add))
                .hasMessageContaining("no http, https or file URL");
    }
}
