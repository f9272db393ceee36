package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/**
 * Reads the Leica GSI of a digital level.
 *
 * <p>The readings are the words 331 to 336, of which 333 and 334 are intermediate sights.
 */
final class GsiLevelReader extends RecordReader {
    private static final int NAME = 11;
    private static final int DISTANCE = 32;
    private static final int METHOD = 41;
    private static final int HEIGHT = 83;
    private static final int FIRST_READING = 331;

    /** What the words from the first reading on are. A sight for setting out is an intermediate one. */
    private static final List<LevelLog.Role> ROLES = List.of(
            LevelLog.Role.BACK,
            LevelLog.Role.FORE,
            LevelLog.Role.INTERMEDIATE,
            LevelLog.Role.INTERMEDIATE,
            LevelLog.Role.SECOND_BACK,
            LevelLog.Role.SECOND_FORE);

    private final GsiWords words;
    private final LevelLog levels;

    /** Whether the readings are those of a check of the level, and no line's. */
    private boolean adjusting;

    GsiLevelReader(Log log, GsiWords words, LevelLog levels) {
        super(log, "gsi-level");
        this.words = words;
        this.levels = levels;
    }

    @Override
    FileRecord.Raw split(String line) {
        Map<String, String> fields = words.split(line);
        String kind = fields.containsKey("41")
                ? "code"
                : adjusting || fields.containsKey("330")
                        ? "single"
                        : fields.containsKey("333") || fields.containsKey("334") ? "intermediate" : "line";
        return new FileRecord.Raw(kind, fields);
    }

    @Override
    void read(FileRecord record) throws BadRecord, Problem {
        if (record.kind().equals("code")) {
            readCode(GsiWords.text(record, METHOD), GsiWords.texts(record, METHOD, METHOD + 8));
            return;
        }
        String name = GsiWords.text(record, NAME);
        BigDecimal height = words.length(record, HEIGHT);
        OptionalInt word = IntStream.range(0, ROLES.size())
                .filter(index -> GsiWords.has(record, FIRST_READING + index))
                .findFirst();
        LevelLog.Role role = word.isPresent() ? ROLES.get(word.getAsInt()) : null;
        boolean starts = levels.isAtStart();
        if (role != null) {
            BigDecimal value = words.length(record, FIRST_READING + word.getAsInt());
            if (value == null) {
                throw new BadRecord();
            }
            levels.take(role, name, value, words.distance(record, DISTANCE));
        }
        if (height != null && starts) {
            levels.startAt(name, height);
        } else if (height != null && role != LevelLog.Role.BACK) {
            levels.check(height);
        }
    }

    /** ? and 1 to 4 begins a line, ? and 10 a check of the level, and ! announces a repetition. Other codes describe points. */
    private void readCode(String code, String block) {
        if (code.startsWith("?")) {
            adjusting = code.endsWith("10");
            levels.beginLine();
        } else if (code.startsWith("!")) {
            levels.expectRepetition();
        } else {
            levels.remark(Message.of(InstrumentMessages.INSTRUMENT_CODE_BLOCK, block));
        }
    }
}
