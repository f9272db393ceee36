package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/**
 * Reads Topcon's GTS-210: one stream of fields, each of which begins with an underscore and a mark.
 *
 * <p>The marks {@code '} and {@code )} give a station. A sight is {@code +}, and then {@code ?}, {@code R} or {@code <}.
 */
final class Gts210Reader extends RecordReader {
    /** A serial capture is cut into blocks, even inside a number. Each ends with four digits of checksum and ETX. */
    private static final Pattern BLOCK_END = Pattern.compile("\\d{4}\\x03");

    /** A capture that was saved without STX and ETX has a line for each block: 128 characters and the checksum. */
    private static final int BLOCK_LINE = 132;

    /** ? leads the slope length, and R the horizontal one. Both units follow their values. */
    private static final Pattern WITH_LENGTH =
            Pattern.compile("[?R]([-+]\\d{8})([mf])(\\d{7,8})([-+]\\d{7,8})([dg])(.*)");

    private static final Pattern ANGLES_ALONE = Pattern.compile("<(\\d{7,8})([-+]\\d{7,8})[-+*\\d]{0,6}([dg])(.*)");

    private String target = "";

    /** The sight that the next code and target height belong to; null where it could not be read. */
    private @Nullable Shot last;

    /** That of the first sight, for the heights that stand before it. */
    private @Nullable Measure measure;

    Gts210Reader(Log log) {
        super(log, "gts210");
    }

    /** The stream without the marks of its transfer. */
    static String joined(String capture) {
        List<String> lines = BLOCK_END
                .matcher(capture)
                .replaceAll("")
                .lines()
                .map(line -> line.replaceAll("\\p{Cntrl}", ""))
                .filter(line -> !line.isEmpty())
                .toList();
        boolean bareBlocks = lines.size() > 1
                && lines.stream().allMatch(line -> line.matches(".*\\d{4}"))
                && lines.stream().limit(lines.size() - 1L).allMatch(line -> line.length() == BLOCK_LINE);
        return lines.stream()
                .map(line -> bareBlocks ? line.substring(0, line.length() - 4) : line)
                .collect(Collectors.joining());
    }

    /** The stream has no lines, so its stations and points are counted. */
    @Override
    void readAll(String text) throws Problem {
        Matcher unit = Pattern.compile("[?R][-+]\\d{8}([mf])").matcher(text);
        measure = unit.find() ? measureOf(unit.group(1)) : null;
        int count = 0;
        log.moveTo(Message.of(InstrumentMessages.INSTRUMENT_RECORD, 1));
        for (String field : text.split("_", -1)) {
            if (field.startsWith("'") || field.startsWith("+")) {
                log.moveTo(Message.of(InstrumentMessages.INSTRUMENT_RECORD, ++count));
            }
            readOrList(field);
        }
    }

    private static Measure measureOf(String letter) {
        return letter.equals("f") ? Measure.FOOT : Measure.METRE;
    }

    @Override
    FileRecord.Raw split(String line) {
        String field = line.strip();
        String kind = field.substring(0, Math.min(1, field.length()));
        Matcher full = WITH_LENGTH.matcher(field);
        Matcher angles = ANGLES_ALONE.matcher(field);
        if (full.matches()) {
            return FileRecord.Raw.of(
                    kind, groupsOf(full), "length", "lengthUnit", "zenith", "direction", "angleUnit", "rest");
        }
        return angles.matches()
                ? FileRecord.Raw.of(kind, groupsOf(angles), "zenith", "direction", "angleUnit", "rest")
                : FileRecord.Raw.of(kind, "?R<".contains(kind) ? List.of() : List.of(field.substring(1)), "value");
    }

    private static List<String> groupsOf(Matcher matcher) {
        return IntStream.rangeClosed(1, matcher.groupCount())
                .mapToObj(matcher::group)
                .toList();
    }

    @Override
    void skipped(String kind) {
        last = null;
        target = "";
    }

    @Override
    void read(FileRecord record) throws BadRecord, Problem {
        String value = record.text("value");
        Shot shot = last;
        switch (record.kind()) {
            case "'" -> {
                log.begin(value);
                last = null;
            }
            case ")" -> log.current().height = record.length("value", measure);
            case "+" -> {
                target = value;
                last = null;
            }
            case "*" -> Optional.ofNullable(shot).ifPresent(sight -> sight.code = value);
            case "," -> {
                BigDecimal height = record.length("value", measure);
                Optional.ofNullable(shot).ifPresent(sight -> sight.targetHeight = height);
            }
            default -> readShot(record);
        }
    }

    private void readShot(FileRecord record) throws BadRecord, Problem {
        if (!record.has("direction")) {
            throw new BadRecord();
        }
        Shot shot = new Shot(log.place(), target);
        BigDecimal length = record.value(
                "length",
                digits -> Shot.measured(
                        log.length(new BigDecimal(digits).movePointLeft(3), measureOf(record.text("lengthUnit")))));
        shot.slope = record.kind().equals("?") ? length : null;
        shot.horizontal = record.kind().equals("?") ? null : length;
        shot.zenith = angle(record, "zenith");
        shot.direction = angle(record, "direction");
        log.add(shot);
        last = shot;
        target = "";
    }

    /** The first three digits are whole degrees or gon. */
    private @Nullable BigDecimal angle(FileRecord record, String field) throws Problem {
        return record.value(
                field,
                digits -> log.angle(
                        new BigDecimal(digits)
                                .movePointLeft(digits.replaceFirst("^[-+]", "").length() - 3),
                        record.text("angleUnit").equals("g") ? Notation.GON : Notation.PACKED));
    }
}
