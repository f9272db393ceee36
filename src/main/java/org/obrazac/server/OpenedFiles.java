package org.obrazac.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayList;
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

    /**
     * A file that was named, or that lies in a folder that was.
     *
     * @param name from that folder on, with slashes
     * @param folder an id whose outputs go into that folder; null for a file that was named itself
     */
    record Entry(String id, String name, @Nullable String folder) {}

    /** @param ofFolder whether a folder was named, even an empty one */
    record Opening(
            String action, List<Entry> files, @Nullable Entry points, boolean ofFolder) {}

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
            List<Entry> entries = new ArrayList<>();
            for (Path place : left.files()) {
                if (Files.isDirectory(place)) {
                    addContents(place, "", register(place.resolve("folder")), entries);
                } else {
                    entries.add(entryOf(place));
                }
            }
            opening = new Opening(
                    left.action(),
                    entries,
                    left.points() == null ? null : entryOf(left.points()),
                    left.files().stream().anyMatch(Files::isDirectory));
            openings.put(ticket, opening);
        }
        return opening;
    }

    private Entry entryOf(Path file) {
        return new Entry(register(file), String.valueOf(file.getFileName()), null);
    }

    /** All that is not hidden, in its subfolders too. A linked folder, or one that cannot be listed, stands as a file. */
    private void addContents(Path folder, String prefix, String top, List<Entry> entries) throws IOException {
        List<Path> contents;
        try (Stream<Path> listed = Files.list(folder)) {
            contents = listed.sorted().toList();
        }
        for (Path each : contents) {
            String name = String.valueOf(each.getFileName());
            if (name.startsWith(".") || name.startsWith("~$")) {
                continue;
            }
            if (Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS) && Files.isReadable(each)) {
                addContents(each, prefix + name + "/", top, entries);
            } else {
                entries.add(new Entry(register(each), prefix + name, top));
            }
        }
    }

    private String register(Path file) {
        String id = UUID.randomUUID().toString();
        files.put(id, file);
        return id;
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
