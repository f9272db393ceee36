package org.obrazac.workbook.xlsx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.obrazac.text.Problem;
import org.obrazac.workbook.Bounds;

/** The parts of a package, by their names, in their order. */
public final class Zip {
    private Zip() {}

    /** Refuses what is past the limits, without holding any part in memory. */
    public static void check(byte[] content) throws IOException, Problem {
        try (ZipFile zip = open(content)) {

            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            Bounds.checkUnpacked(entries.stream()
                    .mapToLong(entry -> Math.min(entry.getSize(), Integer.MAX_VALUE))
                    .sum());
            for (ZipArchiveEntry entry : entries) {
                if (entry.getSize() > Bounds.SMALL_PART && entry.getName().endsWith(".xml")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        Bounds.checkRows(in, entry.getSize());
                    }
                }
            }
        }
    }

    /** One part, if it is there and within the limits. */
    public static Optional<byte[]> part(byte[] content, String name) throws IOException {
        try (ZipFile zip = open(content)) {
            ZipArchiveEntry entry = zip.getEntry(name);
            if (entry == null || entry.getSize() > Bounds.UNPACKED_BYTES) {
                return Optional.empty();
            }
            return Optional.of(read(zip, entry));
        }
    }

    private static ZipFile open(byte[] content) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get();
    }

    /** No part may be longer than it says, so the sizes that were checked hold. */
    public static Map<String, byte[]> unpack(byte[] content) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipFile zip = open(content)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                parts.put(entry.getName(), read(zip, entry));
            }
        }
        return parts;
    }

    private static byte[] read(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        byte[] part = new byte[Math.toIntExact(entry.getSize())];
        CRC32 sum = new CRC32();
        try (InputStream in = zip.getInputStream(entry)) {
            sum.update(part, 0, in.readNBytes(part, 0, part.length));
            if (in.read() >= 0 || sum.getValue() != entry.getCrc()) {
                throw new IOException(entry.getName() + " does not match its checksum");
            }
        }
        return part;
    }

    /** A part that is ready to be stored. */
    private record Deflated(ZipArchiveEntry entry, ByteArrayOutputStream bytes) {}

    /** Packs at one of the levels of {@link Deflater}. */
    public static byte[] pack(Map<String, byte[]> parts, int level) throws IOException {
        Map<String, List<ByteBuffer>> pieces = new LinkedHashMap<>();
        parts.forEach((name, part) -> pieces.put(name, List.of(ByteBuffer.wrap(part))));
        return packPieces(pieces, level);
    }

    /** Each part is given in pieces, which are not joined in memory.  */
    static byte[] packPieces(Map<String, List<ByteBuffer>> parts, int level) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out)) {
            for (Map.Entry<String, List<ByteBuffer>> pieces : parts.entrySet()) {
                Deflated part = deflate(pieces.getKey(), pieces.getValue(), level);
                zip.addRawArchiveEntry(
                        part.entry(), new ByteArrayInputStream(part.bytes().toByteArray()));
            }
        }
        return out.toByteArray();
    }

    private static Deflated deflate(String name, List<ByteBuffer> pieces, int level) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        CRC32 sum = new CRC32();
        Deflater deflater = new Deflater(level, true);
        for (ByteBuffer piece : pieces) {
            sum.update(piece.duplicate());
            deflater.setInput(piece.duplicate());
            while (!deflater.needsInput()) {
                bytes.write(buffer, 0, deflater.deflate(buffer));
            }
        }
        deflater.finish();
        while (!deflater.finished()) {
            bytes.write(buffer, 0, deflater.deflate(buffer));
        }
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setMethod(ZipArchiveEntry.DEFLATED);
        entry.setSize(deflater.getBytesRead());
        entry.setCompressedSize(bytes.size());
        entry.setCrc(sum.getValue());
        deflater.end();
        return new Deflated(entry, bytes);
    }
}
