package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/**
 * Reads the M5 of Trimble's and Zeiss's DiNi levels, in English or in German.
 *
 * <p>The readings are Rb, Rf and Rz, or Lr, Lv and Lz.
 */
final class DiniReader extends RecordReader {
    /** The text that opens a line ends in the order of its readings and its number. */
    private static final Pattern OPENING = Pattern.compile(".*\\sa?((?:BF|RV)|[BF]{4}|[RV]{4})(?:\\s*\\d+)?");

    private static final Pattern CLOSING = Pattern.compile("(?i)(End-Line|Zugende).*");
    private static final Pattern CONTINUING = Pattern.compile("(?i)(Cont-Line|Zugfort).*");
    private static final Pattern REPEATING = Pattern.compile("(?i)(\\S+) (repeated|wiederh).*");

    /** The level writes this over the code of a reading that was repeated. */
    private static final String CANCELLED = "#####";

    /** After a space, the name stands at the right of eight characters. */
    private static final int NAME_END = 9;

    private static final int TEXT_WIDTH = 28;

    private final LevelLog levels;

    /** Whether a set-up has two readings of each staff. */
    private boolean twice;

    private boolean closed;

    /** Whether the last reading was marked as cancelled. */
    private boolean cancelled;

    DiniReader(Log log, LevelLog levels) {
        super(log, "dini");
        this.levels = levels;
    }

    @Override
    FileRecord.Raw split(String line) {
        return M5Line.split(line);
    }

    @Override
    void read(FileRecord record) throws BadRecord, Problem {
        String text = record.text("text");
        if (record.kind().equals("text")) {
            readText(text.strip());
        } else if (text.contains(CANCELLED)) {
            cancelled = true;
            levels.remark(Message.of(InstrumentMessages.INSTRUMENT_CANCELLED, log.place()));
        } else {
            readPoint(record, nameIn(text));
        }
    }

    private static String nameIn(String text) {
        String column = Fields.cut(text, 0, NAME_END);
        return text.length() == TEXT_WIDTH && !column.contains("  ") && text.charAt(NAME_END - 1) != ' '
                ? column
                : text.strip().split("\\s", 2)[0];
    }

    private void readText(String text) {
        Matcher opening = OPENING.matcher(text);
        Matcher repeating = REPEATING.matcher(text);
        if (CONTINUING.matcher(text).matches()) {
            closed = false;
        } else if (opening.matches()) {
            levels.beginLine();
            twice = opening.group(1).length() > 2;
            closed = false;
        } else if (CLOSING.matcher(text).matches()) {
            closed = true;
        } else if (repeating.matches() && !cancelled) {
            levels.cancel(repeating.group(1).regionMatches(true, 0, "Sta", 0, 3));
        }
    }

    private void readPoint(FileRecord record, String name) throws BadRecord, Problem {
        BigDecimal height = M5Line.length(record, "Z", log);
        String label = Stream.of("Rb", "Lr", "Rf", "Lv", "Rz", "Lz", "R", "L")
                .filter(record::has)
                .findFirst()
                .orElse(null);
        if (label != null) {
            readStaff(record, label, name, height);
        } else if (height == null || record.has("Db") || record.has("Sr")) {
            // The sums of the lengths come with the level's last height once more.
            return;
        } else if (record.has("Sh")) {
            // With a misclosure, Z is the height that the observer gave for the end.
            if (record.has("dz")) {
                levels.closeAt(name, height);
            }
        } else if (closed || levels.isAtStart()) {
            levels.beginLine();
            levels.startAt(name, height);
            twice &= !closed;
            closed = false;
        } else if (!cancelled) {
            levels.check(height);
        }
    }

    private void readStaff(FileRecord record, String label, String name, @Nullable BigDecimal height)
            throws BadRecord, Problem {
        BigDecimal value = M5Line.length(record, label, log);
        // A plain reading belongs to a line only as the backsight of intermediate sights.
        boolean plain = label.length() == 1;
        if (value == null || (plain && !levels.hasOnlyStarted())) {
            throw new BadRecord();
        }
        LevelLog.Role role = switch (label) {
            case "Rz", "Lz" -> LevelLog.Role.INTERMEDIATE;
            case "Rf", "Lv" ->
                twice && levels.awaits(LevelLog.Role.FORE, LevelLog.Role.SECOND_FORE)
                        ? LevelLog.Role.SECOND_FORE
                        : LevelLog.Role.FORE;
            default ->
                twice && levels.awaits(LevelLog.Role.BACK, LevelLog.Role.SECOND_BACK)
                        ? LevelLog.Role.SECOND_BACK
                        : LevelLog.Role.BACK;
        };
        levels.take(role, name, value, M5Line.distance(record, record.has("E") ? "E" : "HD", log));
        cancelled = false;
        if (height != null && !plain && role != LevelLog.Role.BACK) {
            levels.check(height);
        }
    }
}
