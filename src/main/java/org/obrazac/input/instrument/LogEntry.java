package org.obrazac.input.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.InstrumentMessages;

/** What will be one row of a sheet, with all that must be said about it. */
abstract class LogEntry {
    /** More would not fit a cell. */
    private static final int MOST_REMARKS = 20;

    /** A finding that has no cell yet. Where its first argument is a text, that is its place in the file. */
    record Told(Finding.Severity severity, MessageKey key, List<Object> arguments) {
        /** It stands for so many more of its kind too. */
        Finding at(@Nullable CellRef cell, int more) {
            Object[] shown = arguments.toArray();
            if (more > 0) {
                shown[0] = Message.of(InstrumentMessages.INSTRUMENT_AND_MORE, shown[0], more);
            }
            return new Finding(severity, Message.of(key, shown), cell);
        }

        boolean beginsWithPlace() {
            return !arguments.isEmpty() && arguments.get(0) instanceof Text;
        }
    }

    /** Where it stands in the file. */
    final Text place;

    private final List<Text> remarks = new ArrayList<>();
    private final List<Told> findings = new ArrayList<>();

    LogEntry(Text place) {
        this.place = place;
    }

    void remark(Text text) {
        remarks.add(text);
    }

    /** A finding at this row, which its remark repeats. */
    void tell(Finding.Severity severity, MessageKey key, Object... arguments) {
        findings.add(new Told(severity, key, List.of(arguments)));
        remark(Message.of(key, arguments));
    }

    void warn(MessageKey key, Object... arguments) {
        tell(Finding.Severity.WARNING, key, arguments);
    }

    Text remarks() {
        return language -> Stream.concat(Stream.of(place), remarks.stream().limit(MOST_REMARKS))
                .map(text -> text.in(language))
                .collect(Collectors.joining("; "));
    }

    List<Told> findings() {
        return findings;
    }
}
