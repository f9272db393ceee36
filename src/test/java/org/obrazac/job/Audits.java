package org.obrazac.job;

import java.util.List;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.audit.Audit;
import org.obrazac.forms.Forms;
import org.obrazac.protocol.Fonts;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.text.Language;

/** Audits in memory, in English. */
public final class Audits {
    private static final Choices CHOICES = new Choices(Language.ENGLISH, null, Fonts::canPrint);

    private Audits() {}

    public static Computation compute(Book book) {
        return Computation.traced(book, Forms.ALL, CHOICES);
    }

    public static Computation audit(Book book) {
        return Audit.run(book, Forms.ALL, CHOICES);
    }

    /** The workbook as filling leaves it. */
    public static Book filled(Book book) {
        Book filled = book;
        for (ComputedCell cell : compute(book).edits().cells()) {
            filled = filled.with(cell.ref(), cell.content().asCell().from(Cell.Origin.COMPUTED));
        }
        return filled;
    }

    /** The findings of this severity, each as {@code code Sheet!A1}, with {@code >} and the suggested value. */
    public static List<String> findings(Computation audit, String severity) {
        return audit.worded().results().stream()
                .filter(f -> f.severity().equals(severity))
                .map(f -> f.code() + " " + f.sheet() + "!" + f.cell()
                        + (f.suggested() == null ? "" : ">" + f.suggested().toPlainString()))
                .toList();
    }
}
