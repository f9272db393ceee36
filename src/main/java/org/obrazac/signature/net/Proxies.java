package org.obrazac.signature.net;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses the proxy: by the usual variables of the environment, or else as Java's options or the system's settings do. */
final class Proxies extends ProxySelector {
    private static final int USUAL_PORT = 80;

    private final Map<String, String> environment;

    Proxies(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public List<Proxy> select(URI address) {
        if (isExcepted(address.getHost().toLowerCase(Locale.ROOT))) {
            return List.of(Proxy.NO_PROXY);
        }
        Optional<URI> named = named(address);
        if (named.isPresent()) {
            int port = named.get().getPort() < 0 ? USUAL_PORT : named.get().getPort();
            return List.of(new Proxy(
                    Proxy.Type.HTTP,
                    InetSocketAddress.createUnresolved(named.get().getHost(), port)));
        }
        ProxySelector system = ProxySelector.getDefault();
        return system == null ? List.of(Proxy.NO_PROXY) : system.select(address);
    }

    /** The {@code user:password} in the variable that names an address's proxy. */
    Optional<String> login(URI address) {
        return isExcepted(address.getHost().toLowerCase(Locale.ROOT))
                ? Optional.empty()
                : named(address).map(URI::getUserInfo);
    }

    private Optional<URI> named(URI address) {
        return variable(address.getScheme().toLowerCase(Locale.ROOT) + "_proxy")
                .map(value -> WebClient.address(value.contains("://") ? value : "http://" + value)
                        .orElseThrow(
                                () -> new IllegalArgumentException(address.getScheme() + "_proxy: no http address")));
    }

    private boolean isExcepted(String host) {
        return variable("no_proxy").stream()
                .flatMap(list -> Stream.of(list.toLowerCase(Locale.ROOT).split("[,\\s]+")))
                .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
                .anyMatch(entry -> entry.equals("*") || host.equals(entry) || host.endsWith("." + entry));
    }

    private Optional<String> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(spelling -> environment.getOrDefault(spelling, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    @Override
    public void connectFailed(URI address, SocketAddress proxy, IOException failure) {
        // The request fails with the same cause, and that is told.
    }
}
