package org.obrazac.input.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;

/** Writes small DXF files for tests and the benchmark. In the text of an entity, spaces part the codes and the values. */
public final class DxfFiles {
    private DxfFiles() {}

    public static String file(String entities) {
        return file("", entities);
    }

    /** The same, after whole sections that precede the entities. */
    public static String file(String before, String entities) {
        return (before + " 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF")
                        .strip()
                        .replaceAll("\\s+", "\r\n") + "\r\n";
    }

    public static String line(String layer, double fromY, double fromX, double toY, double toX) {
        return String.format(
                Locale.ROOT, " 0 LINE 8 %s 10 %.4f 20 %.4f 11 %.4f 21 %.4f", layer, fromY, fromX, toY, toX);
    }

    public static String text(String layer, double y, double x, String text) {
        return String.format(Locale.ROOT, " 0 TEXT 8 %s 10 %.4f 20 %.4f 40 1 1 %s", layer, y, x, text);
    }

    public static String rectangle(String layer, int left, int low, int right, int high) {
        return " 0 LWPOLYLINE 8 %s 70 1 10 %d 20 %d 10 %d 20 %d 10 %d 20 %d 10 %d 20 %d"
                .formatted(layer, left, low, right, low, right, high, left, high);
    }

    /**
     * A map of loose lines in random order: a grid of parcels of 20 m by 30 m, with its inner corners moved at random. So their
     * areas add up to 600 m² for each.
     */
    public static String map(int across, int along, long seed) {
        Random random = new Random(seed);
        double[][][] corners = new double[across + 1][along + 1][];
        List<String> entities = new ArrayList<>();
        for (int i = 0; i <= across; i++) {
            for (int j = 0; j <= along; j++) {
                double[] at = {
                    7_456_000 + 20 * i + (i % across == 0 ? 0 : random.nextInt(801) / 100.0 - 4),
                    4_962_000 + 30 * j + (j % along == 0 ? 0 : random.nextInt(801) / 100.0 - 4)
                };
                corners[i][j] = at;
                for (double[] other : Stream.of(i > 0 ? corners[i - 1][j] : null, j > 0 ? corners[i][j - 1] : null)
                        .filter(Objects::nonNull)
                        .toList()) {
                    entities.add(
                            random.nextBoolean()
                                    ? line("MEDJE", at[0], at[1], other[0], other[1])
                                    : line("MEDJE", other[0], other[1], at[0], at[1]));
                }
                if (i > 0 && j > 0) {
                    entities.add(text("BROJ_PARCELE", 7_456_000 + 20 * i - 10, 4_962_000 + 30 * j - 15, i + "/" + j));
                }
            }
        }
        Collections.shuffle(entities, random);
        return file(String.join("", entities));
    }
}
