package org.obrazac.engine.output;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.Grid;
import org.obrazac.table.values.Numbers;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.SheetMessages;

/** Warns wherever filling will not keep what the user typed, or will keep a formula that gives another figure. */
public final class Overwrites {
    private Overwrites() {}

    public static void warn(Book book, List<ComputedCell> cells, Findings findings) {
        warnOfMerged(book, cells, findings);
        for (ComputedCell computed : cells) {
            Cell stored = book.stored(computed.ref());
            if (stored.isEmpty() || stored.origin() == Cell.Origin.COMPUTED || agrees(stored, computed.content())) {
                continue;
            }
            Object ours = Objects.requireNonNullElse(
                    computed.content().number(), computed.content().text());
            Object theirs = Objects.requireNonNullElse(stored.number(), stored.text());
            findings.warn(
                    computed.ref(),
                    stored.origin() == Cell.Origin.FORMULA ? JobMessages.FORMULA_DIFFERS : JobMessages.TYPED_REPLACED,
                    theirs,
                    ours);
        }
        for (Grid grid : book.generated()) {
            for (int row = 0; row < grid.height(); row++) {
                for (int column = 0; column < grid.width(row); column++) {
                    if (!grid.at(row, column).isEmpty()) {
                        findings.warn(
                                grid.ref(row, column),
                                JobMessages.GENERATED_SHEET_EDITED,
                                grid.at(row, column).text());
                    }
                }
            }
        }
    }

    /** Merged cells show their first alone. One warning for each sheet tells enough. */
    private static void warnOfMerged(Book book, List<ComputedCell> cells, Findings findings) {
        for (Grid grid : book.grids().stream().filter(Grid::hasMerges).toList()) {
            cells.stream()
                    .map(ComputedCell::ref)
                    .filter(ref -> ref.sheet().equals(grid.name()) && grid.isCovered(ref.row(), ref.column()))
                    .findFirst()
                    .ifPresent(ref -> findings.warn(ref, SheetMessages.COMPUTED_CELL_MERGED));
        }
    }

    private static boolean agrees(Cell stored, Content content) {
        BigDecimal ours = content.number();
        if (ours == null) {
            return stored.text().equals(content.asCell().text());
        }
        // A formula's result carries binary noise beyond our decimals.
        UnaryOperator<BigDecimal> shown =
                value -> stored.origin() == Cell.Origin.FORMULA ? Decimals.round(value, ours.scale()) : value;
        return Stream.of(
                        Optional.ofNullable(stored.number()),
                        Numbers.parse(stored.text(), ','),
                        Numbers.parse(stored.text(), '.'))
                .flatMap(Optional::stream)
                .anyMatch(value -> Decimals.same(shown.apply(value).round(Cell.PRECISION), ours.round(Cell.PRECISION)));
    }
}
