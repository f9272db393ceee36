package org.obrazac.signature.net;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;

/**
 * Makes one HTTP exchange, through the proxy and up to five redirects, bounded in time and in size. No redirect leads from https to
 * http.
 *
 * @param patience for the whole exchange; after it comes an {@link HttpTimeoutException}
 * @param mostBytes of the answer
 * @param identity shows a client certificate, to no other server than the one that is asked; null for none
 */
public record WebClient(
        Duration patience, int mostBytes, @Nullable SSLContext identity) {
    private static final int MOST_REDIRECTS = 5;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /** The server answered with another status than 200. */
    public static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        private final int status;

        Refusal(int status) {
            super("HTTP " + status);
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    private static final class Shared {
        static final Proxies PROXIES = new Proxies(System.getenv());
        static final HttpClient CLIENT = builder().build();

        static HttpClient.Builder builder() {
            return HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).proxy(PROXIES);
        }
    }

    public WebClient(Duration patience, int mostBytes) {
        this(patience, mostBytes, null);
    }

    /** Empty unless it is an http or https address. */
    public static Optional<URI> address(String url) {
        try {
            return Optional.of(new URI(url))
                    .filter(address -> address.getHost() != null
                            && String.valueOf(address.getScheme()).matches("(?i)https?"));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    public byte[] get(URI address) throws IOException {
        return exchange(address, HttpRequest.newBuilder().GET(), null);
    }

    /**
     * A redirect is answered with the same request again, which Java's own client would turn into a GET.
     *
     * @param login {@code user:password} for basic authentication, which no other server is ever sent
     */
    public byte[] post(URI address, String mediaType, byte[] body, @Nullable String login) throws IOException {
        return exchange(
                address,
                HttpRequest.newBuilder()
                        .header("Content-Type", mediaType)
                        .POST(HttpRequest.BodyPublishers.ofByteArray(body)),
                login);
    }

    private byte[] exchange(URI first, HttpRequest.Builder pattern, @Nullable String login) throws IOException {
        long deadline = System.nanoTime() + patience.toNanos();
        URI address = first;
        for (int redirects = 0; ; redirects++) {
            boolean same = isSameServer(first, address);
            HttpClient client = same && identity != null
                    ? Shared.builder().sslContext(identity).build()
                    : Shared.CLIENT;
            HttpResponse<byte[]> response = send(client, address, pattern.copy(), same ? login : null, deadline);
            if (response.statusCode() == 200) {
                return response.body();
            }
            Optional<String> location = response.headers().firstValue("Location");
            if (!REDIRECTS.contains(response.statusCode()) || location.isEmpty() || redirects == MOST_REDIRECTS) {
                throw new Refusal(response.statusCode());
            }
            address = redirected(address, location.get());
        }
    }

    private static URI redirected(URI from, String location) throws IOException {
        try {
            return address(from.resolve(location).toString())
                    .filter(to -> isEncrypted(to) || !isEncrypted(from))
                    .orElseThrow(() -> new IOException("redirected to " + location));
        } catch (IllegalArgumentException e) {
            throw new IOException("redirected to " + location, e);
        }
    }

    /** A server may move a client from http to https on its own host. */
    private static boolean isSameServer(URI first, URI now) {
        return first.getHost().equalsIgnoreCase(now.getHost())
                && (isEncrypted(first) == isEncrypted(now) ? first.getPort() == now.getPort() : isEncrypted(now));
    }

    private static boolean isEncrypted(URI address) {
        return address.getScheme().equalsIgnoreCase("https");
    }

    private HttpResponse<byte[]> send(
            HttpClient client, URI address, HttpRequest.Builder request, @Nullable String login, long deadline)
            throws IOException {
        CompletableFuture<HttpResponse<byte[]>> pending = null;
        try {
            if (login != null) {
                request.header("Authorization", basic(login));
            }
            Shared.PROXIES.login(address).ifPresent(forProxy -> request.header("Proxy-Authorization", basic(forProxy)));
            pending = client.sendAsync(request.uri(address).build(), head -> new BoundedBody(mostBytes));
            return pending.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw new HttpTimeoutException("> " + patience.toSeconds() + " s");
        } catch (ExecutionException | IllegalArgumentException e) {
            throw new IOException(failureOf(e), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(Problem.detail(e), e);
        } finally {
            if (pending != null) {
                pending.cancel(true);
            }
        }
    }

    /** Java's client leaves the message of a failed connection empty. */
    private static String failureOf(Exception e) {
        Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
        return cause instanceof ConnectException ? "no connection" : Problem.detail(cause);
    }

    private static String basic(String login) {
        return "Basic " + Base64.getEncoder().encodeToString(login.getBytes(StandardCharsets.UTF_8));
    }
}
