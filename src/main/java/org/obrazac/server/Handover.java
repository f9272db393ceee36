package org.obrazac.server;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.signature.PrivateFiles;
import org.obrazac.text.Json;

/**
 * Carries the files that the user opened from the desktop to the server. They go through a private file in the user's
 * folder, so that no request has to name a path: the page gets only that file's random name, the ticket.
 */
public final class Handover {
    private static final String FOLDER = "open";
    private static final Duration UNCLAIMED = Duration.ofDays(1);

    /** @param action {@code compute}, {@code audit} or {@code verify} */
    record Opened(String action, List<Path> files, @Nullable Path points) {}

    private Handover() {}

    /**
     * Leaves the files for the server.
     *
     * @param page its address, with the secret
     * @return a private file that leads to the page. A browser is started on it, since any user can read a command line.
     */
    public static Path leave(Path home, URI page, String action, List<Path> files) throws IOException {
        return leave(home, page, action, files, null);
    }

    /** The same, with a file of given points for them. */
    public static Path leave(Path home, URI page, String action, List<Path> files, @Nullable Path points)
            throws IOException {
        sweep(home);
        String ticket = UUID.randomUUID().toString();
        List<String> names =
                files.stream().map(file -> file.toAbsolutePath().toString()).toList();
        PrivateFiles.createIfAbsent(
                fileOf(home, ticket, ".json"),
                Json.write(Map.of(
                                "action",
                                action,
                                "files",
                                names,
                                "points",
                                points == null ? "" : points.toAbsolutePath().toString()))
                        .getBytes(StandardCharsets.UTF_8));
        Path doorway = fileOf(home, ticket, ".html");
        PrivateFiles.createIfAbsent(
                doorway, doorwayTo(page + "&amp;open=" + ticket).getBytes(StandardCharsets.UTF_8));
        return doorway;
    }

    static String doorwayTo(String address) {
        return "<!doctype html><meta charset=utf-8><meta http-equiv=refresh content=\"0;url=%1$s\"><title>Obrazac</title><a href=\"%1$s\">Obrazac</a>"
                .formatted(address);
    }

    /** Takes what was left under a ticket, once. */
    static Optional<Opened> claim(Path home, UUID ticket) throws IOException {
        Path file = fileOf(home, ticket.toString(), ".json");
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Map<String, Object> left = Json.read(Files.readString(file));
        Files.delete(file);
        fileOf(home, ticket.toString(), ".html").toFile().delete();
        List<?> names = left.get("files") instanceof List<?> listed ? listed : List.of();
        return Optional.of(new Opened(
                String.valueOf(left.get("action")),
                names.stream().map(name -> Path.of(String.valueOf(name))).toList(),
                left.get("points") instanceof String list && !list.isEmpty() ? Path.of(list) : null));
    }

    private static Path fileOf(Path home, String ticket, String extension) {
        return home.resolve(FOLDER).resolve(ticket + extension);
    }

    /** Removes what no browser came for. */
    private static void sweep(Path home) {
        long limit = Instant.now().minus(UNCLAIMED).toEpochMilli();
        File[] stale = home.resolve(FOLDER).toFile().listFiles(file -> file.lastModified() < limit);
        Stream.of(stale == null ? new File[0] : stale).forEach(File::delete);
    }
}
