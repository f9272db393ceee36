package org.obrazac.clerk;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The sheet that a simulated clerk writes on. Values are whole numbers of their last place, and angles are seconds. Nothing in
 * this package but {@link Trial} uses the product's code.
 */
final class Paper {
    /** Stands for the decimals of an angle in three cells. */
    static final int ANGLE = -1;

    /** The same in tenths of a second. */
    static final int TENTHS = -2;

    record Place(int row, int column) {
        String a1() {
            return (char) ('A' + column) + Integer.toString(row + 1);
        }
    }

    /**
     * One value on the paper.
     *
     * @param meant what the clerk had before any slip in this very place
     * @param seconds whether it is an angle, though it may be written as one number
     */
    record Written(long meant, long shown, int decimals, boolean input, boolean seconds) {}

    /** @param carried whether the clerk goes on with the wrong value, or slipped only in making the fair copy */
    record Mistake(long seed, boolean carried) {}

    final Map<Place, Written> values = new LinkedHashMap<>();
    private final Map<Place, String> cells = new HashMap<>();
    private final Map<Place, Mistake> mistakes;

    private final Paper model;

    Paper(Map<Place, Mistake> mistakes) {
        this.mistakes = mistakes;
        this.model = null;
    }

    /** For a second clerk who checks another paper: each value is worked from those that are written there. */
    Paper(Paper checked) {
        this.mistakes = Map.of();
        this.model = checked;
    }

    String withoutResults() {
        values.entrySet().stream().filter(value -> !value.getValue().input()).forEach(value -> erase(value.getKey()));
        return asText();
    }

    /** Leaves a value's cells empty. */
    void erase(Place place) {
        IntStream.range(0, values.get(place).decimals < 0 ? 3 : 1)
                .forEach(part -> cells.remove(new Place(place.row, place.column + part)));
    }

    void text(int row, int column, String text) {
        cells.put(new Place(row, column), text);
    }

    /** Copies an input from its source. */
    long input(int row, int column, long value, int decimals) {
        return write(new Place(row, column), new Written(value, value, decimals, true, decimals < 0), "%s");
    }

    /** Writes a result if the style has a column for it, and returns the value that the clerk goes on with. */
    long result(int row, int column, long value, int decimals) {
        return result(row, column, value, decimals, "%s");
    }

    long result(int row, int column, long value, int decimals, String pattern) {
        return column < 0
                ? value
                : write(new Place(row, column), new Written(value, value, decimals, false, decimals < 0), pattern);
    }

    /** A small angle as its seconds alone. */
    long seconds(int row, int column, long value, String pattern) {
        return write(new Place(row, column), new Written(value, value, 0, false, true), pattern);
    }

    /** An area in square metres, as ha, a and m² in three cells. */
    void hectares(int row, int column, long squareMetres) {
        result(row, column, squareMetres, 0);
        long shown = values.get(new Place(row, column)).shown();
        text(row, column, Long.toString(shown / 10_000));
        text(row, column + 1, Long.toString(shown / 100 % 100));
        text(row, column + 2, Long.toString(shown % 100));
    }

    private long write(Place place, Written right, String pattern) {
        Mistake mistake = mistakes.get(place);
        long shown = model != null
                ? model.values.getOrDefault(place, right).shown
                : mistake == null ? right.meant : Slips.in(right.meant, right.decimals, mistake.seed);
        values.put(place, new Written(right.meant, shown, right.decimals, right.input, right.seconds));
        if (right.decimals < 0) {
            long second = right.decimals == TENTHS ? 10 : 1;
            text(place.row, place.column, Long.toString(shown / second / 3600));
            text(place.row, place.column + 1, Long.toString(shown / second / 60 % 60));
            text(
                    place.row,
                    place.column + 2,
                    BigDecimal.valueOf(shown % (60 * second), -1 - right.decimals)
                            .toPlainString());
        } else {
            cells.put(
                    place,
                    pattern.formatted(BigDecimal.valueOf(shown, right.decimals).toPlainString()));
        }
        return model != null || (mistake != null && mistake.carried) ? shown : right.meant;
    }

    /** With a line for each row, and | between the cells. */
    String asText() {
        int rows = cells.keySet().stream().mapToInt(Place::row).max().orElseThrow();
        int columns = cells.keySet().stream().mapToInt(Place::column).max().orElseThrow();
        return IntStream.rangeClosed(0, rows)
                .mapToObj(r -> IntStream.rangeClosed(0, columns)
                        .mapToObj(c -> cells.getOrDefault(new Place(r, c), ""))
                        .collect(Collectors.joining("|")))
                .collect(Collectors.joining("\n"));
    }

    /** Writes a heading's next columns, and returns the first; −1 where the style has none. */
    int heading(int row, boolean wanted, String... headings) {
        int first = 0;
        while (cells.containsKey(new Place(row, first))) {
            first++;
        }
        for (int i = 0; wanted && i < headings.length; i++) {
            text(row, first + i, headings[i]);
        }
        return wanted ? first : -1;
    }
}
