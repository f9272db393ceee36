package org.obrazac.server;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.obrazac.job.Office;
import org.obrazac.job.Options;
import org.obrazac.signature.LocalhostKey;
import org.obrazac.signature.PrivateFiles;
import org.obrazac.signature.SigningKey;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;

/** Listens on the loopback address: over HTTP for the page and LibreOffice, and over HTTPS for Excel. */
public final class Server implements AutoCloseable {
    static {
        // Without the first, each answer waits 40 ms for an acknowledgement. The second drops a request that stalls.
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "300");
    }

    private final ExecutorService threads = Executors.newFixedThreadPool(2 * Api.ADMITTED);
    private final List<HttpServer> listeners = new ArrayList<>();
    private final Map<Path, byte[]> notes = new HashMap<>();
    private final String secret = LocalhostKey.newSecret();
    private final Path home;
    private final Api api;
    private @Nullable URI pane;

    private @Nullable Closeable presence;

    private Server(Office office, Desktop desktop) {
        this.home = office.home();
        this.api = new Api(office, desktop);
    }

    /** Port 0 is any free one. HTTPS starts only where {@code obrazac addin} has made this user's certificate. */
    public static Server start(Options options, int httpPort, int httpsPort) throws IOException {
        return start(new Office(options), Desktop.NONE, httpPort, httpsPort);
    }

    /** The same, for an office whose settings the page may change. */
    public static Server start(Office office, Desktop desktop, int httpPort, int httpsPort) throws IOException {
        Server server = new Server(office, desktop);
        try {
            server.listen(httpPort, httpsPort);
            return server;
        } catch (IOException e) {
            server.close();
            throw e;
        } catch (Problem e) {
            server.close();
            throw new IOException(e.reason().in(Language.ENGLISH), e);
        }
    }

    private void listen(int httpPort, int httpsPort) throws IOException, Problem {
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        int port = serve(
                HttpServer.create(new InetSocketAddress(loopback, httpPort), 0), new Guard("http", List.of(secret)));
        Optional<SigningKey> key = LocalhostKey.existing(home);
        if (key.isPresent()) {
            // The manifest's lasting secret goes only to a server that has shown this user's certificate.
            String lasting = LocalhostKey.secret(home);
            HttpsConfigurator tls = new HttpsConfigurator(Tls.serving(key.get()));
            HttpsServer https = HttpsServer.create(new InetSocketAddress(loopback, httpsPort), 0);
            https.setHttpsConfigurator(tls);
            pane = URI.create("https://localhost:" + serve(https, new Guard("https", List.of(secret, lasting)))
                    + "/pane.html#" + lasting);
        }
        note(RunningServer.NOTE, Json.write(new TreeMap<>(Map.of("port", port, "secret", secret))));
        presence = RunningServer.claim(home).orElse(null);
    }

    private int serve(HttpServer listener, Guard guard) {
        listeners.add(listener);
        listener.createContext("/", new Routes(guard, api));
        listener.setExecutor(threads);
        listener.start();
        return listener.getAddress().getPort();
    }

    /** A file that only this user can read, for as long as the server runs. */
    private Path note(String name, String text) throws IOException {
        Path file = home.resolve(name);
        byte[] content = text.getBytes(StandardCharsets.UTF_8);
        Files.deleteIfExists(file);
        PrivateFiles.createIfAbsent(file, content);
        notes.put(file, content);
        return file;
    }

    /** The secret is in the fragment, which a browser does not send. */
    public URI page() {
        return URI.create("http://127.0.0.1:" + listeners.get(0).getAddress().getPort() + "/#" + secret);
    }

    public boolean servesExcel() {
        return pane != null;
    }

    /** Over HTTP where there is no certificate. */
    public URI pane() {
        return pane == null ? page().resolve("/pane.html#" + secret) : pane;
    }

    /** A private file that leads to the page. A browser is started on it, since any user can read a command line. */
    public Path doorway() throws IOException {
        return note("open.html", Handover.doorwayTo(page().toString()));
    }

    /** Returns once the page has asked to quit, and no job runs. */
    public void awaitQuit() throws InterruptedException {
        api.awaitQuit();
    }

    @Override
    public synchronized void close() throws IOException {
        listeners.forEach(listener -> listener.stop(0));
        threads.shutdownNow();
        for (Map.Entry<Path, byte[]> note : notes.entrySet()) {
            // A later server may have put its own there.
            if (Files.exists(note.getKey()) && Arrays.equals(Files.readAllBytes(note.getKey()), note.getValue())) {
                Files.delete(note.getKey());
            }
        }
        if (presence != null) {
            presence.close();
            presence = null;
        }
    }
}
