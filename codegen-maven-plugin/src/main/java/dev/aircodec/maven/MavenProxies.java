package dev.aircodec.maven;

import java.io.IOException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;

/** Chooses the proxy that Maven would for a repository at the same address, or else Java's. */
final class MavenProxies extends ProxySelector {
    private final RepositorySystemSession session;

    MavenProxies(RepositorySystemSession session) {
        this.session = session;
    }

    @Override
    public List<Proxy> select(URI uri) {
        org.eclipse.aether.repository.Proxy proxy = repositoryAt(uri.toString()).getProxy();
        if (proxy != null) {
            return List.of(new Proxy(Proxy.Type.HTTP, new InetSocketAddress(proxy.getHost(), proxy.getPort())));
        }
        return getDefault() == null ? List.of(Proxy.NO_PROXY) : getDefault().select(uri);
    }

    @Override
    public void connectFailed(URI uri, SocketAddress address, IOException failure) {}

    /** Returns what gives a proxy, and nothing else, the name and password that Maven's settings have for it. */
    Authenticator passwords() {
        return new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                if (getRequestorType() != RequestorType.PROXY) {
                    return null;
                }
                try (AuthenticationContext secrets = AuthenticationContext.forProxy(
                        session, repositoryAt(getRequestingURL().toString()))) {
                    return secrets == null
                            ? null
                            : new PasswordAuthentication(
                                    secrets.get(AuthenticationContext.USERNAME),
                                    Objects.requireNonNullElse(secrets.get(AuthenticationContext.PASSWORD), "")
                                            .toCharArray());
                }
            }
        };
    }

    private RemoteRepository repositoryAt(String url) {
        RemoteRepository.Builder repository = new RemoteRepository.Builder("standards", "default", url);
        return repository
                .setProxy(session.getProxySelector().getProxy(repository.build()))
                .build();
    }
}
