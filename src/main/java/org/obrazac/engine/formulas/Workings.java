package org.obrazac.engine.formulas;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.output.LiveControl;
import org.obrazac.engine.output.SheetBuilder;
import org.obrazac.report.Control;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.NewSheet;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.messages.FillingMessages;
import org.obrazac.text.messages.ProtocolMessages;

/** The generated sheet with the controls that follow the inputs, and with the values that formulas share and the office's form has no cell for. */
final class Workings {
    static final int DEVIATION = 2;
    static final int ALLOWED = 3;
    static final int VERDICT = 4;

    private static final int VALUE = 2;

    /** The sheet's own first line, and a title and a heading over each table. */
    private static final int FIRST_CONTROL = 3;

    private static final int BETWEEN_TABLES = 3;

    private final Language language;
    private final String name;
    private final List<Object[]> controls = new ArrayList<>();
    private final List<Object[]> values = new ArrayList<>();
    private final int firstValue;

    Workings(int controlCount, Language language) {
        this.language = language;
        name = Message.of(FillingMessages.WORKINGS_SHEET).in(language);
        firstValue = FIRST_CONTROL + (controlCount == 0 ? 0 : controlCount + BETWEEN_TABLES);
    }

    /** Gives the first cell of its row. */
    CellRef addControl(LiveControl control, BigDecimal deviation, BigDecimal allowed) {
        controls.add(new Object[] {
            control.subject(),
            control.name(),
            deviation,
            allowed,
            Control.Verdict.of(deviation.abs().compareTo(allowed) <= 0).words()
        });
        return new CellRef(name, FIRST_CONTROL + controls.size() - 1, 0);
    }

    /**
     * Gives the cell of a further value.
     *
     * @param place the cell that it is worked for; null where it serves a whole table
     * @param value a number or a text
     */
    CellRef add(Object what, @Nullable CellRef place, Object value) {
        values.add(new Object[] {what, place == null ? "" : place, value});
        return new CellRef(name, firstValue + values.size() - 1, VALUE);
    }

    /** Empty where it would have nothing. */
    Optional<NewSheet> sheet() {
        SheetBuilder sheet = new SheetBuilder(language);
        if (!controls.isEmpty()) {
            table(
                    sheet,
                    FillingMessages.WORKINGS_CONTROLS,
                    controls,
                    ProtocolMessages.PROTOCOL_SUBJECT,
                    ProtocolMessages.PROTOCOL_CONTROL,
                    FillingMessages.WORKINGS_DEVIATION,
                    FillingMessages.WORKINGS_ALLOWED,
                    ProtocolMessages.PROTOCOL_VERDICT);
        }
        if (!values.isEmpty()) {
            table(
                    sheet,
                    FillingMessages.WORKINGS_VALUES,
                    values,
                    FillingMessages.WORKINGS_QUANTITY,
                    FillingMessages.WORKINGS_PLACE,
                    ProtocolMessages.PROTOCOL_VALUE);
        }
        return controls.isEmpty() && values.isEmpty()
                ? Optional.empty()
                : Optional.of(sheet.named(Message.of(FillingMessages.WORKINGS_SHEET)));
    }

    private static void table(SheetBuilder sheet, MessageKey title, List<Object[]> rows, MessageKey... headings) {
        sheet.line(NewSheet.Style.TITLE, Message.of(title))
                .line(
                        NewSheet.Style.HEADING,
                        Stream.of(headings).map(Message::of).toArray());
        rows.forEach(row -> sheet.line(NewSheet.Style.BODY, row));
        sheet.gap();
    }
}
