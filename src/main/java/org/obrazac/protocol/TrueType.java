package org.obrazac.protocol;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The few tables of a TrueType file that say what a glyph looks like. */
public final class TrueType {
    private static final ByteBuffer NONE = ByteBuffer.allocate(0);

    private final Map<String, ByteBuffer> tables = new HashMap<>();
    private final ByteBuffer locations;
    private final boolean shortLocations;

    public TrueType(byte[] file) {
        ByteBuffer font = ByteBuffer.wrap(file);
        for (int i = 0; i < font.getChar(4); i++) {
            int at = 12 + 16 * i;
            String name = new String(file, at, 4, StandardCharsets.ISO_8859_1);
            if (tables.put(name, font.slice(font.getInt(at + 8), font.getInt(at + 12))) != null) {
                throw new IllegalArgumentException("2 × " + name);
            }
        }
        locations = table("loca");
        shortLocations = table("head").getChar(50) == 0;
    }

    private ByteBuffer table(String name) {
        return tables.getOrDefault(name, NONE);
    }

    /** Whether this is a subset of a font: its measures and hints, no table of its own, and no outline of its own. */
    public boolean isCutFrom(TrueType whole) {
        return whole.tables.keySet().containsAll(tables.keySet())
                && table("head").getChar(18) == whole.table("head").getChar(18)
                && Stream.of("hhea", "hmtx", "maxp", "cvt ", "fpgm", "prep")
                        .allMatch(name -> table(name).equals(whole.table(name)))
                && IntStream.range(0, table("maxp").getChar(4))
                        .allMatch(glyph -> start(glyph) == start(glyph + 1) || hasOutlineOf(whole, glyph));
    }

    public boolean hasOutlineOf(TrueType whole, int glyph) {
        return outline(glyph).equals(whole.outline(glyph));
    }

    private ByteBuffer outline(int glyph) {
        return table("glyf").slice(start(glyph), start(glyph + 1) - start(glyph));
    }

    private int start(int glyph) {
        return shortLocations ? 2 * locations.getChar(2 * glyph) : locations.getInt(4 * glyph);
    }

    /** A character's glyph by the Unicode map of format 4, or 0. */
    public int glyphOf(char character) {
        ByteBuffer map = table("cmap");
        for (int i = 0; i < map.getChar(2); i++) {
            int at = map.getInt(8 + 8 * i);
            if (map.getChar(at) != 4) {
                continue;
            }
            int size = map.getChar(at + 6);
            int segment = at + 14;
            while (map.getChar(segment) < character) {
                segment += 2;
            }
            int first = map.getChar(segment + size + 2);
            if (character < first) {
                return 0;
            }
            int range = segment + 3 * size + 2;
            int base = map.getChar(range) == 0
                    ? character
                    : map.getChar(range + map.getChar(range) + 2 * (character - first));
            return base == 0 ? 0 : (base + map.getChar(segment + 2 * size + 2)) & 0xffff;
        }
        return 0;
    }
}
