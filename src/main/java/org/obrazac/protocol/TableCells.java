package org.obrazac.protocol;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.text.messages.JobMessages;

/**
 * A table's cells, before they are set.
 *
 * @param columns the ids of its columns; empty where the template names none
 * @param widths their proportions; empty where the content decides
 */
record TableCells(List<String> columns, List<String> widths, List<List<Box>> head, List<List<Box>> body) {
    TableCells {
        if (!columns.isEmpty() && !widths.isEmpty() && widths.size() != columns.size()) {
            throw new MarkupFault(JobMessages.TEMPLATE_WIDTHS_UNEVEN);
        }
    }

    List<List<Box>> rows() {
        return Stream.concat(head.stream(), body.stream()).toList();
    }

    /** Without the columns that are empty or dropped, and with the others named and ordered as the office wants. */
    TableCells arranged(ColumnChanges changes) {
        if (columns.isEmpty()) {
            return this;
        }
        if (body.stream().anyMatch(row -> row.size() > columns.size())) {
            throw new MarkupFault(JobMessages.TEMPLATE_CELLS_OVER, "columns");
        }
        BitSet filled = filled();
        List<Integer> shown = changes.shown(columns).stream()
                .map(columns::indexOf)
                .filter(column -> body.isEmpty() || filled.get(column))
                .toList();
        boolean asWritten =
                shown.equals(IntStream.range(0, columns.size()).boxed().toList());
        return new TableCells(
                shown.stream().map(columns::get).toList(),
                widths.isEmpty() ? widths : shown.stream().map(widths::get).toList(),
                IntStream.range(0, shown.isEmpty() ? 0 : head.size())
                        .mapToObj(r -> picked(r == 0 ? renamed(head.get(r), changes) : head.get(r), shown))
                        .toList(),
                shown.isEmpty()
                        ? List.of()
                        : asWritten
                                ? body
                                : body.stream().map(row -> picked(row, shown)).toList());
    }

    /** With all its lettering and padding smaller by a factor. */
    TableCells scaled(float factor) {
        UnaryOperator<List<Box>> smaller =
                row -> row.stream().map(box -> box.scaled(factor)).toList();
        return new TableCells(
                columns,
                widths,
                head.stream().map(smaller).toList(),
                body.stream().map(smaller).toList());
    }

    /** The columns that show something. A cell that spans several needs only one of them. */
    private BitSet filled() {
        BitSet filled = new BitSet();
        for (boolean spanning : new boolean[] {false, true}) {
            for (int r = 0; r < body.size() && filled.cardinality() < columns.size(); r++) {
                List<Box> row = body.get(r);
                int column = 0;
                for (Box box : row) {
                    int next = filled.nextSetBit(column);
                    if ((box.span() > 1) == spanning && (next < 0 || next >= column + box.span()) && !box.isBlank()) {
                        filled.set(column);
                    }
                    column += box.span();
                }
            }
        }
        return filled;
    }

    private List<Box> renamed(List<Box> row, ColumnChanges changes) {
        List<Box> renamed = new ArrayList<>();
        int column = 0;
        for (Box box : row) {
            String heading = column < columns.size() ? changes.headings().get(columns.get(column)) : null;
            renamed.add(
                    heading == null
                            ? box
                            : new Box(box.look(), box.span(), List.of(TextRun.of(heading, box.look(), null)), null));
            column += box.span();
        }
        return renamed;
    }

    /** A spanning cell whose columns were parted shows its text once, where the most of them stand together. */
    private List<Box> picked(List<Box> row, List<Integer> shown) {
        if (row.size() == columns.size()) {
            return shown.stream().map(row::get).toList();
        }
        int[] cellAt = IntStream.range(0, row.size())
                .flatMap(cell -> IntStream.range(0, row.get(cell).span()).map(any -> cell))
                .toArray();
        IntUnaryOperator cellShownAt = place -> shown.get(place) < cellAt.length ? cellAt[shown.get(place)] : -1;
        List<Box> picked = new ArrayList<>();
        Map<Integer, Integer> widestPiece = new HashMap<>();
        int place = 0;
        while (place < shown.size() && !row.isEmpty()) {
            int cell = cellShownAt.applyAsInt(place);
            int span = 1;
            while (place + span < shown.size() && cellShownAt.applyAsInt(place + span) == cell) {
                span++;
            }
            picked.add(new Box(row.get(Math.max(cell, 0)).look(), span, List.of(), null));
            widestPiece.merge(
                    cell,
                    picked.size() - 1,
                    (a, b) -> picked.get(b).span() > picked.get(a).span() ? b : a);
            place += span;
        }
        widestPiece.remove(-1);
        widestPiece.forEach((cell, piece) -> {
            Box box = row.get(cell);
            picked.set(piece, new Box(box.look(), picked.get(piece).span(), box.runs(), box.picture()));
        });
        return picked;
    }
}
