package org.obrazac.sheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Language;
import org.obrazac.text.Text;

/**
 * What is to be written into a cell: a number in an Excel format, or text that is never taken for a formula.
 *
 * @param formula one of ours, in the notation of .xlsx and without its equals sign. The number or the text is then its saved result
 */
public record Content(
        @Nullable BigDecimal number,
        String text,
        String format,
        @Nullable String formula) {
    public static final String GENERAL = "General";
    public static final String TEXT = "@";

    private static final List<String> FIXED = IntStream.rangeClosed(0, 15)
            .mapToObj(n -> n == 0 ? "0" : "0." + "0".repeat(n))
            .toList();

    public Content(@Nullable BigDecimal number, String text, String format) {
        this(number, text, format, null);
    }

    /** Just what a cell holds in its file. */
    public static Content copyOf(Cell cell) {
        String verbatim = cell.verbatim();
        return cell.number() == null
                ? new Content(null, verbatim == null ? cell.text() : verbatim, GENERAL)
                : new Content(verbatim == null ? cell.number() : new BigDecimal(verbatim), "", GENERAL);
    }

    /** In the text format, a spreadsheet would show the formula itself once it is edited. */
    public Content byFormula(String ours) {
        return new Content(number, text, format.equals(TEXT) ? GENERAL : format, ours);
    }

    /** The number as a file is to hold it: with the digits that a spreadsheet shows, unless it is a copy. */
    public @Nullable BigDecimal stored() {
        return number == null || format.equals(GENERAL) ? number : number.round(Cell.PRECISION);
    }

    /** Shown with the value's own decimals. */
    public static Content of(BigDecimal number) {
        return new Content(number, "", FIXED.get(Math.max(0, Math.min(number.scale(), FIXED.size() - 1))));
    }

    public static Content of(String text) {
        // Excel shows a long text in the text format as ###.
        return new Content(null, text, text.isEmpty() || text.length() > 255 ? GENERAL : TEXT);
    }

    /** A decimal or an integer stays a number; anything else is worded. */
    public static Content of(Object value, Language language) {
        if (value instanceof BigDecimal number) {
            return of(number);
        }
        return value instanceof Integer count ? of(BigDecimal.valueOf(count)) : of(Text.of(value, language));
    }

    /** The cell that reading it back gives. */
    public Cell asCell() {
        Cell value = number == null ? Cell.of(text) : Cell.of(number);
        return formula == null ? value : value.byFormula(FormulaShape.of(formula));
    }

    /** How many characters it takes to show. */
    public int length() {
        return number == null
                ? text.length()
                : Math.max(number.precision(), number.scale() + 1) + 2 - Math.min(0, number.scale());
    }
}
