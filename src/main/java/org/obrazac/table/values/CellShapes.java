package org.obrazac.table.values;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Term;

/** What a cell looks like, before it is known what it is for. */
public final class CellShapes {
    private static final Term DITTO_WORD = Term.named("row.ditto");
    private static final Pattern DITTO =
            Pattern.compile("[-–—]? ?(?:[\"″„“”〃]|['’,]{2}) ?[-–—]?|[-–—] ?(?:\\|\\||II|ll|//) ?[-–—]");
    private static final Pattern DASH = Pattern.compile("[-−–—]+|/|\\./\\.");

    private CellShapes() {}

    /** A stroke that stands for nothing. */
    public static boolean isDash(Cell cell) {
        return isMark(cell) && DASH.matcher(cell.text()).matches();
    }

    /** A mark that stands for the value above. */
    public static boolean isDitto(Cell cell) {
        return cell.isText()
                && cell.text().length() <= 6
                && (isMark(cell)
                        ? DITTO.matcher(cell.text()).matches()
                        : cell.text().length() > 2 && DITTO_WORD.matches(cell.text()));
    }

    private static boolean isMark(Cell cell) {
        return cell.isText() && !Character.isLetterOrDigit(cell.text().charAt(0));
    }

    public static boolean isMinus(String text) {
        return text.length() == 1 && "-−–—".contains(text);
    }

    public static boolean isSign(Cell cell) {
        return cell.text().equals("+") || isMinus(cell.text());
    }

    /** Whether it is meant as a number or an angle, though it may be mistyped. */
    public static boolean isValue(Cell cell) {
        if (!cell.isText()) {
            return !cell.isEmpty();
        }
        String text = cell.text();
        int digits = 0;
        int letters = 0;
        for (int i = 0; i < text.length(); i++) {
            digits += Character.isDigit(text.charAt(i)) ? 1 : 0;
            letters += Character.isLetter(text.charAt(i)) ? 1 : 0;
        }
        return digits > 0
                && text.indexOf('=') < 0
                && (letters <= digits || Character.isDigit(text.charAt(0)))
                && letters <= 4;
    }

    /** Whether it is a word or several, and no value. */
    public static boolean isWords(Cell cell) {
        return cell.isText()
                && !isValue(cell)
                && !isDitto(cell)
                && cell.text().chars().anyMatch(c -> Character.isLetter(c) || c == '_');
    }

    /** Its number, under either decimal mark. */
    public static Optional<BigDecimal> number(Cell cell) {
        return cell.isText()
                ? Numbers.parse(cell.text(), '.').or(() -> Numbers.parse(cell.text(), ','))
                : Optional.ofNullable(cell.number());
    }

    public static boolean isWhole(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0;
    }
}
