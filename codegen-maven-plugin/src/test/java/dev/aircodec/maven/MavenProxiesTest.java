package dev.aircodec.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.aircodec.compiler.StandardsArchive;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.util.repository.AuthenticationBuilder;
import org.eclipse.aether.util.repository.DefaultProxySelector;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenProxiesTest {
    @TempDir
    Path cache;

    private final List<String> seen = new CopyOnWriteArrayList<>();
    private HttpServer server;

    /** One server is both proxy and archive. It is asked as a proxy if the request has the whole URL. */
    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String password = exchange.getRequestHeaders().getFirst("Proxy-Authorization");
            boolean asProxy = exchange.getRequestURI().isAbsolute();
            seen.add(asProxy ? "proxy " + password : "direct");
            exchange.getResponseHeaders().set("Proxy-Authenticate", "Basic realm=test");
            exchange.sendResponseHeaders(asProxy && password == null ? 407 : 404, -1);
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void fetch(String nonProxyHosts) {
        int port = server.getAddress().getPort();
        Proxy proxy = new Proxy(
                "http",
                "127.0.0.1",
                port,
                new AuthenticationBuilder()
                        .addUsername("me")
                        .addPassword("secret")
                        .build());
        MavenProxies proxies = new MavenProxies(new DefaultRepositorySystemSession()
                .setProxySelector(new DefaultProxySelector().add(proxy, nonProxyHosts)));
        StandardsArchive archive =
                StandardsArchive.cachedIn(cache).at("http://127.0.0.1:" + port).through(proxies, proxies.passwords());

        assertThatThrownBy(() -> archive.fetch("3gpp:38.331:18.4.0", line -> {}))
                .hasMessageContaining("HTTP 404");
    }

    @Test
    void goesThroughMavensProxyWithItsPassword() {
        fetch("example.invalid");

        assertThat(seen).containsExactly("proxy null", "proxy Basic bWU6c2VjcmV0");
    }

    @Test
    void leavesOutTheHostsThatMavenDoes() {
        fetch("127.*");

        assertThat(seen).containsExactly("direct");
    }
}
