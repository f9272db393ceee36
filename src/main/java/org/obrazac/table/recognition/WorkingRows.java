package org.obrazac.table.recognition;

import java.util.List;
import java.util.regex.Pattern;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;

/** Tells the rows that sum a table's data, or hold the office's own working under it, from further data. */
final class WorkingRows {
    private static final Pattern WORD_ALONE = Pattern.compile("\\p{L}{3,}");

    private static final Pattern END_LESS_START = Pattern.compile("[TТ]?[bб] ?[-−–] ?[TТ]?[aа]");
    private static final Term DIFFERENCE = Term.named("row.difference");

    private final SheetTable table;
    private final List<RowShape> rows;
    private final RowContext context;
    private final RunningSums sums;

    /** @param sums of the rows of data so far, which the caller keeps up */
    WorkingRows(RowContext context, RunningSums sums) {
        this.table = context.table();
        this.rows = context.rows();
        this.context = context;
        this.sums = sums;
    }

    /** Under the last typed values, it has only formulas that sum the rows above, and no name or a word that is no label of ours. */
    boolean isUnlabelledSum(int i) {
        RowShape shape = rows.get(i);
        return !shape.isPlainData()
                && shape.inputs().size() > shape.names().size()
                && hasOnlyFormulas(shape)
                && shape.labels().size() == shape.names().size()
                && shape.labels().stream()
                        .allMatch(label -> (WORD_ALONE.matcher(label).matches() || label.matches("\\[ *]"))
                                && !NonDataRows.isTotal(label))
                && table.labelsAt(shape.row().index()).isEmpty()
                && rows.subList(i + 1, rows.size()).stream()
                        .allMatch(later ->
                                later.valued().isEmpty() || (!later.names().isEmpty() && hasOnlyFormulas(later)))
                && sums.areSummedBy(shape, false);
    }

    private static boolean hasOnlyFormulas(RowShape shape) {
        return shape.inputs().stream()
                .allMatch(cell ->
                        cell.origin() == Cell.Origin.FORMULA || shape.names().contains(cell));
    }

    /** A row of differences is the office's own working. So are words before nothing but formulas, where they cannot be a row of data or stand under the total. */
    boolean isOwnWorking(int i, boolean summed, boolean interrupted) {
        RowShape shape = rows.get(i);
        if (shape.isPlainData()
                || shape.inputs().isEmpty()
                || !table.labelsAt(shape.row().index()).isEmpty()
                || context.hasOurLabel(shape.row())) {
            return false;
        }
        if (shape.labels().stream()
                        .anyMatch(label -> END_LESS_START.matcher(label).matches()
                                || (DIFFERENCE.matches(label)
                                        && !table.isKnownName(label)
                                        && !shape.startsGroup()
                                        && !table.type().isSequence()))
                && shape.valued().isEmpty()) {
            return true;
        }
        if (!shape.names().isEmpty()
                && shape.names().stream()
                        .allMatch(name -> name.text().equals("Δ")
                                || ((DIFFERENCE.matches(name.text())
                                                || name.text().matches("Δ\\D+")
                                                || END_LESS_START
                                                        .matcher(name.text())
                                                        .matches())
                                        && hasOnlyFormulas(shape)))
                && !shape.valued().isEmpty()) {
            return true;
        }
        List<Cell> typed = shape.inputs().stream()
                .filter(cell -> cell.origin() != Cell.Origin.FORMULA)
                .toList();
        return typed.size() < shape.inputs().size()
                && (typed.isEmpty()
                        ? !shape.isComplete()
                                && !table.type().isSequence()
                                && (context.isLabelledBefore(shape)
                                        || context.isWide(shape)
                                        || context.isSymbolBefore(shape))
                        : (summed
                                        || shape.labels().stream()
                                                .anyMatch(label -> label.endsWith(":")
                                                        || (!shape.isComplete()
                                                                && (label.contains(" ")
                                                                        || context.isAfterGap(i)
                                                                        || interrupted
                                                                        || followsLabelledRow(i)))
                                                        || (!table.type().isSequence()
                                                                && NonDataRows.isDerivedPoint(label))))
                                && typed.equals(shape.names())
                                && shape.names().stream()
                                        .allMatch(name -> name.text().chars().noneMatch(Character::isDigit)
                                                && !NonDataRows.isTotal(name.text()))
                                && rows.subList(i + 1, rows.size()).stream().noneMatch(RowShape::isPlainData));
    }

    private boolean followsLabelledRow(int i) {
        return i > 0 && !table.labelsAt(rows.get(i - 1).row().index()).isEmpty();
    }

    /** A condition may be named after a sum, as Zbir uglova is. Its coefficients then are no sums of those above. */
    boolean isEquation(RowShape shape) {
        return table.type().series().isPresent()
                && shape.isComplete()
                && (sums.isEmpty() || !sums.areSummedBy(shape, true))
                && table.series().stream()
                        .map(shape::cell)
                        .anyMatch(cell -> cell.number() != null && cell.origin() != Cell.Origin.FORMULA);
    }

    /** A complete row is data unless it sums the rows above, or brings a sum forward to the top of a page. */
    boolean couldBeData(RowShape shape) {
        boolean carried = shape.names().size() == 1 && shape.labels().stream().anyMatch(NonDataRows::isOtherSum);
        boolean counted = table.bindings().keySet().stream()
                .anyMatch(column -> column.quantity() == Quantity.COUNT || column.quantity() == Quantity.COEFFICIENT);
        return shape.isComplete()
                && !counted
                && shape.labels().stream().noneMatch(label -> label.startsWith("Σ "))
                && (sums.isEmpty()
                        ? !carried
                        : !sums.areSummedBy(shape, shape.labels().stream().anyMatch(NonDataRows::isTotal)));
    }
}
