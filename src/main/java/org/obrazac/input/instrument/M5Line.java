package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;

/** The lines of M5, which total stations and levels of Trimble and Zeiss share: an address, a text, and three cells of a label, a value and a unit. */
final class M5Line {
    private static final Pattern CELL = Pattern.compile("(\\S{1,2})\\s+(.*)");
    private static final Pattern VALUE = Pattern.compile("(\\S+)(?:\\s+([A-Za-z]+))?");
    private static final Map<String, Notation> ANGLES = Map.of(
            "DMS",
            Notation.PACKED,
            "gon",
            Notation.GON,
            "grd",
            Notation.GON,
            "deg",
            Notation.DEGREES,
            "mil",
            Notation.MIL);
    private static final Map<String, Measure> LENGTHS = Map.of("m", Measure.METRE, "ft", Measure.FOOT);
    private static final int FIRST_CELL = 3;
    private static final int FLAG = 6;

    private M5Line() {}

    /** Its kind is text or point. A cell is named by its label, and what follows the last cell is the flag. */
    static FileRecord.Raw split(String line) {
        String[] parts = line.split("\\|", FLAG + 1);
        Map<String, String> fields = new LinkedHashMap<>();
        if (parts.length < FLAG || !parts[0].strip().matches("For[ _]M5") || parts[2].length() < 3) {
            boolean needed = Pattern.compile("\\|(th|ih|Om|T[vhlrs]|R[bf]|L[rv]) | S +\\S+\\|")
                    .matcher(line)
                    .find();
            return new FileRecord.Raw(line.strip().equals("END") ? "END" : needed ? "damaged" : "unknown", fields);
        }
        fields.put("text", parts[2].substring(3).stripTrailing());
        for (int i = FIRST_CELL; i < FLAG; i++) {
            Matcher cell = CELL.matcher(parts[i].strip());
            if (!cell.matches() || fields.putIfAbsent(cell.group(1), cell.group(2)) != null) {
                fields.merge("?", parts[i].strip(), String::concat);
            }
        }
        fields.put("flag", parts.length > FLAG ? parts[FLAG].strip() : "");
        return new FileRecord.Raw(parts[2].startsWith("T") ? "text" : "point", fields);
    }

    /** In metres. */
    static @Nullable BigDecimal length(FileRecord record, String label, Log log) throws Problem {
        return record.value(label, text -> log.length(numberOf(text), unitOf(text, LENGTHS)));
    }

    /** The length of a sight. */
    static @Nullable BigDecimal distance(FileRecord record, String label, Log log) throws Problem {
        return record.value(label, text -> Shot.measured(log.length(numberOf(text), unitOf(text, LENGTHS))));
    }

    /** In arc seconds. */
    static @Nullable BigDecimal angle(FileRecord record, String label, Log log) throws Problem {
        return record.value(label, text -> log.angle(numberOf(text), unitOf(text, ANGLES)));
    }

    private static BigDecimal numberOf(String text) throws BadRecord {
        return Fields.required(text.split("\\s", 2)[0]);
    }

    /** Null where none is stated. */
    private static <T> @Nullable T unitOf(String text, Map<String, T> units) throws BadRecord {
        Matcher value = VALUE.matcher(text);
        if (!value.matches() || (value.group(2) != null && !units.containsKey(value.group(2)))) {
            throw new BadRecord();
        }
        return value.group(2) == null ? null : units.get(value.group(2));
    }
}
