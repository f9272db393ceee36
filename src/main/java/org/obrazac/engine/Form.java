package org.obrazac.engine;

import java.util.List;
import org.obrazac.table.TableType;
import org.obrazac.table.read.Settings;
import org.obrazac.workbook.blank.Blank;

/**
 * One kind of form. It finds its tables, calls the core, and says which value belongs in which cell.
 *
 * <p>docs/development.md has a whole form, and the steps for adding one. A {@code Column} gives a heading, a blank and an id in
 * layouts. A {@code ResultColumn} says where a result appears. A {@code Check} gives the control, the finding and the marked row.
 *
 * <p>{@code row.put} states what {@code core} computed. The {@code Expression} beside it says how a clerk would work that from
 * other cells, by which the audit tells a slip from its consequences. State a typed value as {@code Expression.input}: without an
 * expression, the audit can find a result's inputs only by computing again. Expressions are also the cells' formulas, so {@code
 * Expression.constant} is only for what no input changes. See {@code inFormulas} and {@code Results.addLive} too.
 *
 * <p>A form that needs or gives points adds a {@code Step} that names them. One whose rows are independent extends {@code
 * RowForm}, as {@code Slopes} does. Where people lay a form out or round it in ways of their own, {@code Results.whenAudited} says
 * how.
 */
public abstract class Form {
    private final List<TableType> tables;
    private final List<Blank> blanks;

    /**
     * @param tables the types of table that it reads
     * @param blanks the empty sheets that it offers
     */
    protected Form(List<TableType> tables, List<Blank> blanks) {
        this.tables = tables;
        this.blanks = blanks;
    }

    /** A form of one table, with the blank that follows from it. */
    public Form(TableType table) {
        this(List.of(table), List.of(Blank.of(table)));
    }

    public final List<TableType> tables() {
        return tables;
    }

    /** The types of table that any of these forms reads. */
    public static List<TableType> tablesOf(List<Form> forms) {
        return forms.stream().flatMap(form -> form.tables().stream()).toList();
    }

    public final List<Blank> blanks() {
        return blanks;
    }

    /**
     * Reads its tables, refuses every cell that it cannot use, and plans its steps. It computes nothing yet: the points
     * that it needs may come from a form that is still to be read.
     */
    public abstract void read(FormContext context);

    /** Warns of a setting of this form that the office may believe to reach other forms' tables. It is called even where this form has none. */
    public void review(Settings typed, FormContext context) {}
}
