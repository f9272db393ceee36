package org.obrazac.engine;

import java.util.List;
import org.obrazac.table.TableType;
import org.obrazac.table.read.Settings;
import org.obrazac.workbook.blank.Blank;

/** One kind of form. It finds its tables, calls the core, and says which value belongs in which cell. */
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
