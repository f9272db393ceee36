package org.obrazac.table;

import java.util.List;
import java.util.regex.Pattern;
import org.obrazac.sheet.Cell;
import org.obrazac.text.Script;

/** What a printed page has between its rows of data: page marks, carried sums, notes and places to sign. */
final class NonDataRows {
    private static final Pattern NOTE = Pattern.compile(
            "(?iu)(napomen|primedb|primjedb|opomb|напомен|примедб)\\p{L}*\\b.*|(notes?|remarks?)\\b.*|\\*.*");
    private static final Pattern SENTENCE = Pattern.compile("(?=.{16})\\S*\\p{L}{2}\\S*( \\S+){2,}");
    private static final Pattern TITLE = Pattern.compile("\\p{L}{6,} \\p{L}{4,}.*|" + SENTENCE.pattern());
    private static final Pattern PAGE = Pattern.compile(
            "(?iu)(strana|stranica|stran|str\\.|list|page) ?(br\\. ?)?\\d+\\.?( ?(od|of|/) ?\\d+)?|[-–—] ?\\d+ ?[-–—]");
    private static final Pattern LABELLED =
            Pattern.compile("(?iu)k\\. ?o\\. ?\\p{L}.*|(?!(parcel|grup|group|čestic|figur))[\\p{L} ]{4,}: ?\\p{L}.*");
    private static final Pattern SUM = Pattern.compile("(?iu)(ukupn[aoi]|svega|zbir|zbroj|skupaj|vsota|total) .+"
            + "|(za )?(prenos|prijenos|donos|pren[ij]{0,2}eto|(carried|brought) forward)(?!\\p{L}).*");
    private static final Pattern SIGNING = Pattern.compile("(?iu)m\\. ?p\\.|.*_{4,}.*");
    private static final Pattern METRES = Pattern.compile("(?iu)[\\[(]?[mм][2²]?[\\])]?|[-–—]");

    private static final Pattern FIGURE = Pattern.compile("[^\\p{L}]*\\d[^\\p{L}]*");

    private NonDataRows() {}

    /** A row that says of itself that it is a note. */
    static boolean isNote(List<Cell> row) {
        return row.size() <= 2
                && row.get(0).text().length() >= 4
                && row.stream().allMatch(Cell::isText)
                && NOTE.matcher(row.get(0).text()).matches();
    }

    static boolean isPageMark(String text) {
        return PAGE.matcher(Script.toLatin(text)).matches();
    }

    /** Text alone in its row, that is too wordy for a name. */
    static boolean isProse(String text, boolean afterGap) {
        return (afterGap ? TITLE : SENTENCE).matcher(text).matches()
                || LABELLED.matcher(Script.toLatin(text)).matches();
    }

    /** The label of a sum that no form defines, as in Ukupno tačaka or Prenos. */
    static boolean isSum(Cell cell) {
        return cell.isText()
                && cell.text().length() > 4
                && SUM.matcher(Script.toLatin(cell.text())).matches();
    }

    static boolean isForSigning(List<Cell> row) {
        return row.stream()
                        .allMatch(cell ->
                                cell.isText() && !FIGURE.matcher(cell.text()).matches())
                && row.stream()
                        .anyMatch(cell ->
                                SIGNING.matcher(Script.toLatin(cell.text())).matches());
    }

    /** A further row of a heading that only repeats the usual unit. */
    static boolean isUnits(List<Cell> row) {
        return row.size() > 1
                && row.stream().allMatch(cell -> METRES.matcher(cell.text()).matches());
    }
}
