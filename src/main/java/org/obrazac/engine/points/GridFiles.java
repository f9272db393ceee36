package org.obrazac.engine.points;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.grid.Ntv2Grid;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.TransformationMessages;
import org.obrazac.workbook.Bounds;

/**
 * The NTv2 files that a workbook may name. A name is only ever compared with the listings of a few folders, and never used as
 * a path, so a workbook can make the program read nothing but a {@code .gsb} file that lies in one of them.
 *
 * <p>It keeps the records that a job has read of each file. A protocol stores this excerpt, with the file's SHA-256, and can
 * then be computed again without the file, which may be large or not free to pass on.
 */
public final class GridFiles {
    public static final String SUFFIX = ".gsb";

    /** A file that was found, or the excerpt that stands for it. */
    public record Found(String sha256, Ntv2Grid grid) {}

    /** The records that were read, in hexadecimal by their indexes. */
    private record Excerpt(String sha256, Map<Integer, String> records) {}

    private final List<Path> folders;
    private final Map<String, Excerpt> stored;
    private final Map<String, Excerpt> read = new ConcurrentSkipListMap<>();
    private final Map<String, Found> found = new HashMap<>();
    private final Set<String> missing = new TreeSet<>();

    /** Looks in these folders, in their order. */
    public GridFiles(List<Path> folders) {
        this(folders, Map.of());
    }

    private GridFiles(List<Path> folders, Map<String, Excerpt> stored) {
        this.folders = folders;
        this.stored = stored;
    }

    /**
     * For computing a protocol again. A file in the folders is used if it has the recorded hash, and otherwise the excerpt.
     *
     * @param recorded what {@link #recorded} gave, once it has passed through JSON
     */
    public static GridFiles fromRecord(@Nullable Object recorded, List<Path> folders) {
        Map<String, Excerpt> stored = new HashMap<>();
        if (recorded instanceof Map<?, ?> files) {
            files.forEach((name, file) -> {
                if (file instanceof Map<?, ?> members && members.get("records") instanceof Map<?, ?> listed) {
                    Map<Integer, String> records = new HashMap<>();
                    listed.forEach((index, hex) -> records.put(Integer.valueOf(index.toString()), hex.toString()));
                    stored.put(name.toString(), new Excerpt(String.valueOf(members.get("sha256")), records));
                }
            });
        }
        return new GridFiles(stored.isEmpty() ? List.of() : folders, stored);
    }

    /** The excerpts of the files that have been used so far, by their names. */
    public Map<String, ?> recorded() {
        return read;
    }

    /** The names of the files for which a protocol's excerpt had to stand in. */
    public synchronized List<String> takenFromExcerpts() {
        return List.copyOf(missing);
    }

    /** The grid of that name, in any case of letters. */
    public synchronized Found open(String name) throws Problem {
        Found known = found.get(name);
        if (known == null) {
            try {
                known = load(name);
            } catch (IllegalArgumentException e) {
                throw new Problem(e, TransformationMessages.GRID_FILE_UNREADABLE, name);
            }
            found.put(name, known);
        }
        return known;
    }

    private Found load(String name) throws Problem {
        Excerpt excerpt = stored.get(name);
        for (Path file : filesNamed(name)) {
            byte[] content = contentOf(file, name);
            String sha256 = sha256(content);
            if (stored.isEmpty() || (excerpt != null && excerpt.sha256.equals(sha256))) {
                return remembering(
                        name,
                        sha256,
                        index -> index < 0 || index >= content.length / Ntv2Grid.RECORD_BYTES
                                ? Optional.empty()
                                : Optional.of(Arrays.copyOfRange(
                                        content, index * Ntv2Grid.RECORD_BYTES, (index + 1) * Ntv2Grid.RECORD_BYTES)));
            }
        }
        if (excerpt == null) {
            throw new Problem(TransformationMessages.GRID_FILE_MISSING, name);
        }
        missing.add(name);
        return remembering(
                name,
                excerpt.sha256,
                index -> Optional.ofNullable(excerpt.records.get(index))
                        .map(HexFormat.of()::parseHex)
                        .filter(bytes -> bytes.length == Ntv2Grid.RECORD_BYTES));
    }

    private Found remembering(String name, String sha256, IntFunction<Optional<byte[]>> records) {
        Excerpt excerpt = new Excerpt(sha256, new ConcurrentSkipListMap<>());
        Ntv2Grid grid = new Ntv2Grid(index -> {
            Optional<byte[]> bytes = records.apply(index);
            bytes.ifPresent(record ->
                    excerpt.records.computeIfAbsent(index, any -> HexFormat.of().formatHex(record)));
            return bytes;
        });
        read.put(name, excerpt);
        return new Found(sha256, grid);
    }

    /** A link is not followed, since it may have come in an archive together with the workbook. */
    private List<Path> filesNamed(String name) throws Problem {
        List<Path> files = new ArrayList<>();
        for (Path folder : folders) {
            if (name.toLowerCase(Locale.ROOT).endsWith(SUFFIX) && Files.isDirectory(folder)) {
                try (Stream<Path> listed = Files.list(folder)) {
                    listed.filter(file -> String.valueOf(file.getFileName()).equalsIgnoreCase(name))
                            .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                            .sorted()
                            .forEach(files::add);
                } catch (IOException e) {
                    throw new Problem(e, TransformationMessages.GRID_FILE_MISSING, name);
                }
            }
        }
        return files;
    }

    private static byte[] contentOf(Path file, String name) throws Problem {
        try {
            Bounds.checkFile(Files.size(file));
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new Problem(e, TransformationMessages.GRID_FILE_UNREADABLE, name);
        }
    }

    private static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
