package org.obrazac.input.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;

/** What will be one row of a sheet, with all that must be said about it. */
abstract class LogEntry {
    /** More would not fit a cell. */
    private static final int MOST_REMARKS = 20;

    /** Where it stands in the file. */
    final Text place;

    private final List<Text> remarks = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    LogEntry(Text place) {
        this.place = place;
    }

    void remark(Text text) {
        remarks.add(text);
    }

    /** A finding at this row, which its remark repeats. */
    void tell(Finding.Severity severity, MessageKey key, Object... arguments) {
        Message message = Message.of(key, arguments);
        findings.add(new Finding(severity, message, null));
        remark(message);
    }

    void warn(MessageKey key, Object... arguments) {
        tell(Finding.Severity.WARNING, key, arguments);
    }

    Text remarks() {
        return language -> Stream.concat(Stream.of(place), remarks.stream().limit(MOST_REMARKS))
                .map(text -> text.in(language))
                .collect(Collectors.joining("; "));
    }

    Stream<Finding> findingsAt(CellRef cell) {
        return findings.stream().map(finding -> new Finding(finding.severity(), finding.message(), cell));
    }
}
