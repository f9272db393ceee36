package org.obrazac.signature.net;

import eu.europa.esig.dss.spi.client.http.DataLoader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.obrazac.text.Problem;

/**
 * Lets DSS fetch certificates and revocation data through our own client. A list that was fetched and a server that was
 * silent are remembered for a few minutes, so that a folder of protocols does not wait for them again and again.
 */
public final class Downloads implements DataLoader {
    private static final long serialVersionUID = 1;
    private static final int LARGEST_LIST = 64 << 20;
    private static final Duration REMEMBERED = Duration.ofMinutes(5);

    private interface Exchange {
        byte[] with(URI address) throws IOException;
    }

    private final transient WebClient client;
    private final transient Map<String, byte[]> fetched = new ConcurrentHashMap<>();
    private final transient Map<String, IOException> silent = new ConcurrentHashMap<>();
    private transient Instant since = Instant.now();

    /** @param patience for each exchange */
    public Downloads(Duration patience) {
        client = new WebClient(patience, LARGEST_LIST);
    }

    @Override
    public byte[] get(String url) {
        forgetOld();
        return fetched.computeIfAbsent(url, any -> ask(url, client::get));
    }

    /** DSS 6 tries the addresses itself, one at a time. */
    @Override
    public DataAndUrl get(List<String> urls) {
        return new DataAndUrl(urls.get(0), get(urls.get(0)));
    }

    /** Only OCSP requests are posted. */
    @Override
    public byte[] post(String url, byte[] request) {
        forgetOld();
        return ask(url, address -> client.post(address, "application/ocsp-request", request, null));
    }

    @Override
    public void setContentType(String type) {
        throw new UnsupportedOperationException();
    }

    private byte[] ask(String url, Exchange exchange) {
        try {
            IOException earlier = silent.get(url);
            if (earlier != null) {
                throw earlier;
            }
            return exchange.with(WebClient.address(url).orElseThrow(() -> new IOException("no http address")));
        } catch (IOException e) {
            if (e instanceof HttpTimeoutException) {
                silent.put(url, e);
            }
            throw new UncheckedIOException(url + ": " + Problem.detail(e), e);
        }
    }

    private synchronized void forgetOld() {
        if (since.plus(REMEMBERED).isBefore(Instant.now())) {
            fetched.clear();
            silent.clear();
            since = Instant.now();
        }
    }
}
