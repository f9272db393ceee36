package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;

/** The words of a Leica GSI-8 or GSI-16 file, as the fields of its lines. A field is named by its word's index. */
final class GsiWords {
    /** The index with its flags, and the sign. The unit is the last of the flags. */
    private static final int HEAD = 7;

    private static final Pattern WORD_START = Pattern.compile("\\s+(?=\\d{2}[\\d.]{4}[-+])");
    private static final Pattern WORD = Pattern.compile("\\d{2}[\\d.]{4}[-+].*");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern NO_VALUE = Pattern.compile("0*-+|0*\\.+");

    /** The first word of a line has the line's number where others have a third digit of their index. */
    private static final Set<String> NUMBERED = Set.of("11", "41");

    private final Log log;

    /** That of the first length in the file that states one. */
    private final @Nullable Measure measure;

    /** The words that are a digit short wherever they stand, and more than once. That is their format, and no damage. */
    private final Set<String> shortByHabit = new HashSet<>();

    GsiWords(String text, Log log) {
        this.log = log;
        Matcher length =
                Pattern.compile(" (?:3[123]|8[1-8])[\\d.]{3}([01678])[-+]").matcher(text);
        this.measure = length.find() ? ("17".contains(length.group(1)) ? Measure.FOOT : Measure.METRE) : null;
        Map<String, IntSummaryStatistics> widths = WORD_START
                .splitAsStream(text)
                .map(word -> word.split("\\s", 2)[0])
                .filter(WORD.asMatchPredicate())
                .collect(Collectors.groupingBy(
                        GsiWords::indexOf, Collectors.summarizingInt(word -> word.length() - HEAD)));
        widths.forEach((index, width) -> {
            if (width.getCount() > 1
                    && width.getMin() == width.getMax()
                    && Set.of(7, 15).contains(width.getMax())) {
                shortByHabit.add(index);
            }
        });
    }

    private static String indexOf(String word) {
        return word.substring(0, word.charAt(2) != '.' && !NUMBERED.contains(word.substring(0, 2)) ? 3 : 2);
    }

    /** A number that was cut off ends in …, and what is no word at all is named by ? and its first two characters. */
    Map<String, String> split(String line) {
        String bare = line.strip();
        List<String> words =
                WORD_START.splitAsStream(bare.replaceFirst("^\\*", "")).toList();
        boolean wide = bare.startsWith("*")
                || 2
                                * words.stream()
                                        .filter(word ->
                                                word.indexOf(' ', HEAD + 8) != HEAD + 8 && word.length() >= HEAD + 15)
                                        .count()
                        >= words.size();
        int width = HEAD + (wide ? 16 : 8);
        Map<String, String> fields = new LinkedHashMap<>();
        for (String piece : words) {
            boolean followed = piece.length() > width && piece.charAt(width) == ' ';
            put(followed ? piece.substring(0, width) : piece, width, fields);
            if (followed) {
                put(piece.substring(width).strip(), width, fields);
            }
        }
        return fields;
    }

    private void put(String word, int width, Map<String, String> fields) {
        if (!WORD.matcher(word).matches() || word.length() > width || fields.containsKey(indexOf(word))) {
            fields.merge("?" + Fields.cut(word, 0, 2), word, (one, other) -> one + " " + other);
            return;
        }
        String index = indexOf(word);
        // A text may have lost spaces at its end.
        boolean whole = word.length() == width
                || index.matches("1[16]|[47]\\d")
                || (word.length() == width - 1 && shortByHabit.contains(index));
        fields.put(index, whole ? word : word + "…");
    }

    static boolean has(FileRecord record, int index) {
        return record.has(Integer.toString(index));
    }

    /** Empty where the word is missing, or holds dashes. */
    static String text(FileRecord record, int index) {
        String word = record.text(Integer.toString(index));
        return word.isEmpty() || NO_VALUE.matcher(word.substring(HEAD)).matches()
                ? ""
                : Fields.unpadded(word.substring(HEAD));
    }

    /** The texts of a range of words, as a remark. */
    static String texts(FileRecord record, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(index -> text(record, index))
                .filter(text -> !text.isEmpty() && !text.equals("0"))
                .collect(Collectors.joining(" "));
    }

    /** With the decimal mark so many places from the right; null for dashes. */
    private static @Nullable BigDecimal number(String word, int decimals) throws BadRecord {
        String data = word.substring(HEAD);
        if (NO_VALUE.matcher(data).matches()) {
            return null;
        }
        if (!DIGITS.matcher(data).matches()) {
            throw new BadRecord();
        }
        return Fields.required(
                new BigDecimal(word.substring(HEAD - 1)).movePointLeft(decimals).toPlainString());
    }

    /** In metres. A word without a unit, such as a height in a code block, counts thousandths of the file's. */
    @Nullable
    BigDecimal length(FileRecord record, int index) throws Problem {
        return record.value(Integer.toString(index), this::length);
    }

    /** The length of a sight. */
    @Nullable
    BigDecimal distance(FileRecord record, int index) throws Problem {
        return record.value(Integer.toString(index), word -> Shot.measured(length(word)));
    }

    private @Nullable BigDecimal length(String word) throws BadRecord {
        return switch (word.charAt(HEAD - 2)) {
            case '0' -> log.length(number(word, 3), Measure.METRE);
            case '6' -> log.length(number(word, 4), Measure.METRE);
            case '8' -> log.length(number(word, 5), Measure.METRE);
            case '1' -> log.length(number(word, 3), Measure.FOOT);
            case '7' -> log.length(number(word, 4), Measure.FOOT);
            case '.' ->
                log.length(
                        word.substring(HEAD).matches("\\d+\\.\\d+")
                                ? Fields.required(word.substring(HEAD - 1))
                                : number(word, 3),
                        measure);
            default -> throw new BadRecord();
        };
    }

    /** In arc seconds. */
    @Nullable
    BigDecimal angle(FileRecord record, int index) throws Problem {
        return record.value(Integer.toString(index), word -> switch (word.charAt(HEAD - 2)) {
            case '2' -> log.angle(number(word, 5), Notation.GON);
            case '3' -> log.angle(number(word, 5), Notation.DEGREES);
            case '4' -> log.angle(number(word, 5), Notation.PACKED);
            case '5' -> log.angle(number(word, 4), Notation.MIL);
            case '.' -> log.angle(number(word, 5), null);
            default -> throw new BadRecord();
        });
    }
}
