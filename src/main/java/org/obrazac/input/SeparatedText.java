package org.obrazac.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.SheetMessages;

/**
 * A text cut into rows and fields.
 *
 * @param separator a space stands for any run of spaces and tabs
 */
record SeparatedText(List<List<String>> rows, char separator) {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[;,]*\\R");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern BLANKS = Pattern.compile("\\h+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+([.,]\\d+)?");
    private static final int SAMPLE = 200;

    static SeparatedText of(String text) throws Problem {
        Matcher declared = DECLARED.matcher(text);
        boolean stated = declared.lookingAt();
        String body = stated ? text.substring(declared.end()) : text;
        char separator = stated ? declared.group(1).charAt(0) : separatorOf(body);
        return new SeparatedText(separator == ' ' ? words(body) : records(body, separator), separator);
    }

    /** Commas and spaces stand inside numbers too, so they come last, and the one that leaves more whole numbers wins. */
    private static char separatorOf(String text) {
        List<String> lines = text.lines()
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .limit(SAMPLE)
                .map(line -> QUOTED.matcher(line).replaceAll("0"))
                .toList();
        for (char plain : ";\t|".toCharArray()) {
            if (2
                            * lines.stream()
                                    .filter(line -> line.stripTrailing().indexOf(plain) >= 0)
                                    .count()
                    > lines.size()) {
                return plain;
            }
        }
        return numbers(lines, Pattern.compile(",")) >= numbers(lines, BLANKS) ? ',' : ' ';
    }

    private static long numbers(List<String> lines, Pattern separator) {
        return lines.stream()
                .filter(line -> separator.matcher(line).find())
                .flatMap(separator::splitAsStream)
                .filter(field -> NUMBER.matcher(field.strip()).matches())
                .count();
    }

    private static List<List<String>> words(String text) {
        return text.lines()
                .map(line -> BLANKS.splitAsStream(line)
                        .filter(word -> !word.isEmpty())
                        .toList())
                .collect(Collectors.toList());
    }

    private static List<List<String>> records(String text, char separator) throws Problem {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<List<String>> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                rows.add(record.toList());
            }
        } catch (IOException | UncheckedIOException e) {
            throw new Problem(e, SheetMessages.TEXT_QUOTE_OPEN, rows.size() + 1);
        }
        return rows;
    }
}
