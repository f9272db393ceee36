package org.obrazac.table.recognition;

import java.util.Arrays;
import java.util.List;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Span;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.ValueReader;

/** Any row of a sheet, seen through the columns of a table while the workbook is read. A column that the table lacks reads as empty. */
public record SheetRow(SheetTable table, int index) {

    /** The value in a column. A number is in the unit in which the form wants it, and has its sign. */
    public Field field(Column column) {
        Binding binding = table.bindings().get(column);
        String band = table.bandAt(index);
        if (binding == null
                || (band == null ? binding.spans().isEmpty() : !binding.column().isGroup())) {
            return Field.alone(Cell.EMPTY, ref(), table.findings());
        }
        if (band != null) {
            return Field.alone(Cell.of(band), ref(), table.findings());
        }
        Field field = ValueReader.read(this, binding);
        return binding.column().isGroup() && field.cell().isText()
                ? field.holding(
                        Cell.of(NonDataRows.withoutContinued(field.cell().text())))
                : field;
    }

    /** One cell of a column, as it is meant: a dash is nothing, and a ditto mark is the value above. */
    public Field cell(Column column, int at) {
        Field field = table.field(index, at);
        Cell cell = field.cell();
        if (!cell.isText() || column.quantity() == Quantity.COEFFICIENT) {
            return field;
        }
        boolean ditto = CellShapes.isDitto(cell);
        if (CellShapes.isDash(cell) || (ditto && column.isGroup())) {
            return field.holding(Cell.EMPTY);
        }
        return ditto
                ? field.holding(
                        table.repeatedAt(index, at).orElse(column.quantity().isNumeric() ? cell : Cell.EMPTY))
                : field;
    }

    public List<Field> cells(Column column, Span span) {
        Field[] fields = new Field[span.width()];
        Arrays.setAll(fields, part -> cell(column, span.first() + part));
        return List.of(fields);
    }

    public boolean hasMinus(Span span) {
        return span.signColumn() >= 0
                && CellShapes.isMinus(table.grid().at(index, span.signColumn()).text());
    }

    /** The row's first cell. */
    public CellRef ref() {
        return table.grid().ref(index, table.heading().firstColumn());
    }

    public CellRef ref(Column column) {
        return field(column).ref();
    }

    public boolean has(Column column) {
        Binding binding = table.bindings().get(column);
        if (binding == null || table.bandAt(index) != null) {
            return binding != null && binding.column().isGroup();
        }
        for (Span span : binding.spans()) {
            for (int at = span.first(); at <= span.last(); at++) {
                if (!table.grid().at(index, at).isEmpty()
                        && !cell(binding.column(), at).isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether it is one of the form's own rows, such as Redukcija. */
    public boolean isLabelled(Term term) {
        return !new RowShape(this).labelsAmong(List.of(term)).isEmpty();
    }
}
