package org.obrazac.server;

import java.io.Closeable;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.obrazac.signature.PrivateFiles;
import org.obrazac.text.Json;

/**
 * Tells whether this user's server runs. It holds a lock on a file for as long as it does, and the system frees that
 * even after a crash. So a stale address is never followed, where another user's program might be listening.
 */
public final class RunningServer {
    static final String NOTE = "server.json";
    private static final String LOCK = "server.lock";
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** On some systems, closing any channel to a file frees all of a process's locks on it. So none is opened twice. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private RunningServer() {}

    /** Waits for other starts to end, so that many files opened at once lead to one server. Close it once that runs. */
    public static Closeable turnToStart(Path home) throws IOException {
        FileChannel channel = open(home.resolve("start.lock"));
        channel.lock();
        return channel;
    }

    /** Empty if another server has it. */
    static Optional<Closeable> claim(Path home) throws IOException {
        Path file = home.resolve(LOCK).toAbsolutePath();
        if (!HELD_HERE.add(file)) {
            return Optional.empty();
        }
        boolean locked = false;
        try {
            FileChannel channel = open(file);
            locked = channel.tryLock() != null;
            if (!locked) {
                channel.close();
                return Optional.empty();
            }
            return Optional.of(() -> {
                channel.close();
                HELD_HERE.remove(file);
            });
        } finally {
            if (!locked) {
                HELD_HERE.remove(file);
            }
        }
    }

    private static FileChannel open(Path file) throws IOException {
        if (!Files.exists(file)) {
            PrivateFiles.createIfAbsent(file, new byte[0]);
        }
        return FileChannel.open(file, StandardOpenOption.WRITE);
    }

    private static boolean runs(Path home) throws IOException {
        Optional<Closeable> free = claim(home);
        if (free.isPresent()) {
            free.get().close();
        }
        return free.isEmpty();
    }

    /** The address of its page, with the secret. */
    public static Optional<URI> page(Path home) throws IOException {
        if (!Files.exists(home.resolve(NOTE)) || !runs(home)) {
            return Optional.empty();
        }
        Map<String, Object> note = Json.read(Files.readString(home.resolve(NOTE)));
        return Optional.of(URI.create("http://127.0.0.1:" + note.get("port") + "/#" + note.get("secret")));
    }

    /**
     * Asks it to quit, and waits until it has.
     *
     * @return false if none runs
     */
    public static boolean quit(Path home) throws IOException, InterruptedException {
        Optional<URI> page = page(home);
        if (page.isEmpty()) {
            return false;
        }
        HttpURLConnection request =
                (HttpURLConnection) page.get().resolve("/api/quit").toURL().openConnection(Proxy.NO_PROXY);
        request.setRequestMethod("POST");
        request.setReadTimeout((int) PATIENCE.toMillis());
        request.setRequestProperty("Authorization", "Bearer " + page.get().getFragment());
        request.getInputStream().close();
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (runs(home)) {
            if (System.nanoTime() - end > 0) {
                throw new IOException("Obrazac is still at work on a job.");
            }
            Thread.sleep(50);
        }
        return true;
    }
}
