package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the names and numbers of a record. */
final class Fields {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,16}\\.?\\d{0,20}|\\.\\d{1,20})([eE][-+]?0?[0-2]?\\d)?");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=.)");
    private static final int LONGEST_TEXT = 200;

    /** Nothing that an instrument measures or stores is larger. */
    private static final double LARGEST = 1e9;

    private Fields() {}

    static BigDecimal required(String field) throws BadRecord {
        String text = field.strip();
        if (!NUMBER.matcher(text).matches() || Math.abs(Double.parseDouble(text)) > LARGEST) {
            throw new BadRecord();
        }
        return new BigDecimal(text);
    }

    /** A name or a code in a field that is filled up with zeros. */
    static String unpadded(String field) {
        return LEADING_ZEROS.matcher(field.strip()).replaceFirst("");
    }

    /** The characters from one position up to another, as far as the line goes, without the spaces around them. */
    static String cut(String line, int from, int to) {
        return line.substring(Math.min(from, line.length()), Math.min(to, line.length()))
                .strip();
    }

    /** The fields between commas, without the spaces around them. */
    static List<String> separated(String line) {
        return Stream.of(line.split(",", -1)).map(String::strip).toList();
    }

    /** Short enough for a cell and a message. */
    static String shortened(String text) {
        return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "…";
    }

    /** With no more decimals than it needs, between two bounds. */
    static BigDecimal trimmed(BigDecimal value, int least, int most) {
        BigDecimal bare = value.setScale(most, RoundingMode.HALF_UP).stripTrailingZeros();
        return bare.setScale(Math.max(least, bare.scale()), RoundingMode.UNNECESSARY);
    }
}
