package org.obrazac.input.instrument;

import java.util.List;
import java.util.regex.Pattern;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/** Reads a format whose records follow one another, as a rule one to a line. Its {@link RecordTable} says which of them are read. */
abstract class RecordReader {
    /** A carriage return that was doubled before a line feed ends one line. */
    private static final Pattern LINE_END = Pattern.compile("\r{0,2}\n|\r");

    final Log log;
    private final RecordTable table;

    RecordReader(Log log, String table) {
        this.log = log;
        this.table = new RecordTable(table);
    }

    static List<String> linesOf(String text) {
        return List.of(LINE_END.split(text));
    }

    /** Cuts a line that is not blank into all of its fields. */
    abstract FileRecord.Raw split(String line);

    /** Where it throws, it has added nothing to the log. */
    abstract void read(FileRecord record) throws BadRecord, Problem;

    /** Is told of a record that was not read, after which those that follow must not go to the one before. */
    void skipped(String kind) {}

    void readAll(String text) throws Problem {
        List<String> lines = linesOf(text);
        for (int i = 0; i < lines.size(); i++) {
            log.moveTo(Message.of(InstrumentMessages.INSTRUMENT_LINE, i + 1));
            readOrList(lines.get(i));
        }
    }

    final void readOrList(String line) throws Problem {
        if (!line.isBlank()) {
            FileRecord.Raw raw = split(line);
            if (!log.readOrList(raw, line, table, this::read)) {
                skipped(raw.kind());
            }
        }
    }
}
