package org.obrazac.forms.book;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Finding;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Settings;
import org.obrazac.text.messages.BookMessages;

/**
 * The field book: one table of readings, from which follow the means of the sets, the stations, the points and their
 * heights. Traverses and the network may take their observations from it.
 */
public final class FieldBook extends Form {
    private static final Set<String> WITH_MEASURED_LENGTHS = Set.of("traverse", "lengths");

    public FieldBook() {
        super(BookTable.TYPE);
    }

    @Override
    public void review(Settings typed, FormContext context) {
        Optional<Setting> asked = typed.all().stream()
                .filter(setting -> setting.is(BookTable.REDUCTION)
                        ? setting.value().is(BookTable.YES)
                        : setting.is(BookTable.SCALE)
                                && setting.value().cell().text().matches("0[.,].*|1[.,]0*[1-9].*"))
                .findFirst();
        asked.ifPresent(setting -> context.contents().tables().stream()
                .filter(table -> WITH_MEASURED_LENGTHS.contains(table.type().name()))
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.has(CommonColumns.LENGTH))
                .findFirst()
                .ifPresent(row -> context.findings()
                        .warn(row.ref(CommonColumns.LENGTH), BookMessages.TYPED_LENGTHS_NOT_REDUCED, setting.type())));
    }

    @Override
    public void read(FormContext context) {
        int refusals = context.findings().count(Finding.Severity.REFUSAL);
        BookReader.read(context).ifPresent(book -> {
            if (context.findings().count(Finding.Severity.REFUSAL) == refusals) {
                new BookStep(book, context).plan();
            } else {
                // The points of a book that is refused are not reported as unknown as well.
                book.setUps()
                        .forEach(setUp -> setUp.shots()
                                .forEach(shot -> context.schedule().promise(List.of(shot.station(), shot.target()))));
            }
        });
    }
}
