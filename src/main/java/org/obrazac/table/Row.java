package org.obrazac.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.text.Script;
import org.obrazac.text.messages.SheetMessages;

/** One row of a table. A column that the table lacks reads as empty. */
public record Row(Table table, int index) {
    private static final Pattern SIGN = Pattern.compile("(?iu)(.* )?(±|\\+ ?/? ?[-−]|(pred)?znak|(пред)?знак|sign)");

    /** The value under a heading; of a + and − pair, the cell that is filled. */
    public Field field(Term term) {
        Column column = table.columns().get(term);
        if (column == null) {
            return new Field(Cell.EMPTY, ref(), table.findings(), Optional::empty);
        }
        Field first = table.field(index, column.index());
        if (column.isSignPair()) {
            return first.isEmpty() ? table.field(index, column.index() + 1) : first;
        }
        Field whole = column.width() == 2 ? joined(first, table.field(index, column.index() + 1), column) : first;
        return hasMinusBefore(column)
                ? whole.peek()
                        .map(value -> whole.holding(Cell.of(value.abs().negate())))
                        .orElse(whole)
                : whole;
    }

    /** Metres and centimetres are one number. Any other two numbers under one heading are none. */
    private static Field joined(Field first, Field second, Column column) {
        BigDecimal metres = first.peek().orElse(null);
        BigDecimal rest = second.peek().orElse(null);
        if (metres == null || rest == null) {
            return first;
        }
        BigDecimal part = rest.movePointLeft(2);
        if (!Script.toLatin(column.parts().get(1)).equalsIgnoreCase("cm")
                || part.signum() < 0
                || part.compareTo(BigDecimal.ONE) >= 0) {
            return first.holding(
                    Cell.of(first.cell().text() + " | " + second.cell().text()));
        }
        return first.holding(
                Cell.of(AngleText.isMinus(first.cell().text()) ? metres.subtract(part) : metres.add(part)));
    }

    /** The paper forms have a narrow column for the sign, headed ± or not at all. */
    boolean hasMinusBefore(Column column) {
        int before = column.index() - 1;
        return Column.isMinus(table.grid().at(index, before).text())
                && table.heading().captions().stream()
                        .filter(caption -> caption.column().covers(before))
                        .allMatch(caption ->
                                SIGN.matcher(caption.column().heading()).matches());
    }

    /** Every cell under a heading. */
    public List<Field> fields(Term term) {
        return table.column(term).stream()
                .flatMap(c -> IntStream.range(0, c.width()).mapToObj(i -> table.field(index, c.index() + i)))
                .toList();
    }

    /** The row's first cell. */
    public CellRef ref() {
        return table.grid().ref(index, table.heading().firstColumn());
    }

    public CellRef ref(Term term) {
        return field(term).ref();
    }

    public boolean has(Term term) {
        Column column = table.columns().get(term);
        for (int i = 0; column != null && i < column.width(); i++) {
            if (!table.grid().at(index, column.index() + i).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    public @Nullable String name(Term term) {
        return field(term).name();
    }

    public @Nullable String requiredName(Term term) {
        return field(term).requiredName(term);
    }

    public @Nullable BigDecimal number(Term term) {
        Field field = field(term);
        BigDecimal value = field.number();
        Column column = table.columns().get(term);
        if (value == null || column == null || !column.isSignPair()) {
            return value;
        }
        if (fields(term).stream().noneMatch(Field::isEmpty)) {
            table.findings().refuse(field.ref(), SheetMessages.BOTH_SIGNS, term);
            return null;
        }
        return field.ref().column() == column.indexFor(-1) ? value.abs().negate() : value;
    }

    public @Nullable BigDecimal requiredNumber(Term term) {
        return has(term) ? number(term) : field(term).requiredNumber(term);
    }

    /** Whether any of the table's cells in this row holds the keyword, as in a row Redukcija. */
    public boolean isLabelled(Term term) {
        Grid grid = table.grid();
        for (int c = table.heading().firstColumn(); c <= table.heading().lastColumn(); c++) {
            Cell cell = grid.at(index, c);
            if (cell.isText() && term.matches(cell.text())) {
                return true;
            }
        }
        return false;
    }
}
