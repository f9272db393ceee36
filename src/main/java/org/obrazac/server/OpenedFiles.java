package org.obrazac.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that the user has opened from the desktop, by random ids. No other file can be reached by a request. */
final class OpenedFiles {
    /** A file that changes within this time is still being written. */
    private static final Duration SETTLING = Duration.ofMillis(100);

    record Entry(String id, String name) {}

    record Opening(String action, List<Entry> files) {}

    enum Condition {
        CHANGED,
        UNCHANGED,
        /** Missing, locked or half written. A spreadsheet program leaves it so for a moment each time it saves. */
        UNREADABLE
    }

    /**
     * A file as it is now.
     *
     * @param version changes whenever the file does
     * @param held whether Excel or LibreOffice has it open, and so may have changes that are not saved
     * @param content in Base64
     */
    record State(
            Condition condition,
            String version,
            boolean held,
            @Nullable String content) {}

    private final Path home;
    private final Map<UUID, Opening> openings = new HashMap<>();
    private final Map<String, Path> files = new ConcurrentHashMap<>();

    OpenedFiles(Path home) {
        this.home = home;
    }

    /** The same ticket gives the same files again, so that the page can be reloaded. */
    synchronized Opening open(UUID ticket) throws IOException, Refusal {
        Opening opening = openings.get(ticket);
        if (opening == null) {
            Handover.Opened left = Handover.claim(home, ticket).orElseThrow(OpenedFiles::notOpened);
            opening = new Opening(
                    left.action(), left.files().stream().map(this::register).toList());
            openings.put(ticket, opening);
        }
        return opening;
    }

    private Entry register(Path file) {
        String id = UUID.randomUUID().toString();
        files.put(id, file);
        return new Entry(id, String.valueOf(file.getFileName()));
    }

    Path folderOf(String id) throws Refusal {
        return pathOf(id).resolveSibling("");
    }

    /**
     * The file as it is now.
     *
     * @param known the version that the page has
     * @param withContent false to learn only whether it has changed
     */
    State state(String id, String known, boolean withContent) throws Refusal {
        Path file = pathOf(id);
        try {
            String version = versionOf(file);
            if (version.equals(known)) {
                return new State(Condition.UNCHANGED, version, isHeld(file), null);
            }
            if (!withContent) {
                // A lock shows only on opening.
                Files.newByteChannel(file).close();
                return new State(Condition.CHANGED, version, isHeld(file), null);
            }
            Api.requireSize(Files.size(file));
            byte[] content = Files.readAllBytes(file);
            // The clock of a file server may differ from ours, so the file is watched for a moment instead of its age
            // being judged.
            LockSupport.parkNanos(SETTLING.toNanos());
            if (version.equals(versionOf(file))) {
                return new State(
                        Condition.CHANGED,
                        version,
                        isHeld(file),
                        Base64.getEncoder().encodeToString(content));
            }
        } catch (IOException missingOrLocked) {
            return new State(Condition.UNREADABLE, known, isHeld(file), null);
        }
        return new State(Condition.UNREADABLE, known, isHeld(file), null);
    }

    private static String versionOf(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
    }

    /** Both programs leave a file of their own beside one that they have open. */
    private static boolean isHeld(Path file) {
        return Stream.of("~$" + file.getFileName(), ".~lock." + file.getFileName() + "#")
                .map(file::resolveSibling)
                .anyMatch(Files::exists);
    }

    private Path pathOf(String id) throws Refusal {
        return Optional.ofNullable(files.get(id)).orElseThrow(OpenedFiles::notOpened);
    }

    private static Refusal notOpened() {
        return new Refusal(410, "No such file has been opened from the desktop since this server started.");
    }
}
