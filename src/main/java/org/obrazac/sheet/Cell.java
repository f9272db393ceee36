package org.obrazac.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one cell holds.
 *
 * @param text the trimmed text; for a number, its digits; for a date, the date as the cell shows it
 * @param number a number at Excel's 15 significant digits, or a date's serial number
 * @param mask what a number or a time shows where its format adds to its digits, as in 001 or 145°48′56″; else null
 * @param struck whether any of it is struck through
 * @param verbatim the text or the digits that the file has, where tidying or rounding changed them. It is no part of the value
 * @param formulaShape the {@link FormulaShape} of its formula, where that is one which the last run wrote. Nor is this
 */
public record Cell(
        Kind kind,
        String text,
        @Nullable BigDecimal number,
        Origin origin,
        @Nullable String mask,
        boolean struck,
        @Nullable String verbatim,
        @Nullable String formulaShape) {
    public static final Cell EMPTY = new Cell(Kind.EMPTY, "", null, Origin.TYPED);

    /** The digits that a spreadsheet keeps. */
    public static final MathContext PRECISION = new MathContext(15, RoundingMode.HALF_UP);

    public enum Kind {
        EMPTY,
        NUMBER,
        TEXT,
        DATE,
        /** An error value, or a formula whose result cannot be had. */
        BROKEN,
        /** A formula that cannot be evaluated here, and whose saved result the file calls out of date. */
        STALE
    }

    public enum Origin {
        TYPED,
        FORMULA,
        /** Written by an earlier run, and not changed since. */
        COMPUTED
    }

    public Cell(Kind kind, String text, @Nullable BigDecimal number, Origin origin) {
        this(kind, text, number, origin, null, false);
    }

    public Cell(
            Kind kind, String text, @Nullable BigDecimal number, Origin origin, @Nullable String mask, boolean struck) {
        this(kind, text, number, origin, mask, struck, null, null);
    }

    public static Cell of(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        Cell cell = of(exact);
        return exact.precision() <= PRECISION.getPrecision()
                ? cell
                : new Cell(Kind.NUMBER, cell.text, cell.number, Origin.TYPED, null, false, exact.toString(), null);
    }

    public static Cell of(BigDecimal value) {
        BigDecimal shown = value.round(PRECISION).stripTrailingZeros();
        BigDecimal plain = shown.scale() < 0 ? shown.setScale(0, RoundingMode.UNNECESSARY) : shown;
        return new Cell(Kind.NUMBER, plain.toPlainString(), plain, Origin.TYPED);
    }

    /** Line breaks and runs of spaces of any kind become one space, and accents are composed. */
    public static Cell of(String text) {
        String tidy = text;
        if (!isOnePlainWord(text)) {
            tidy = Normalizer.normalize(withPlainSpaces(text).strip(), Normalizer.Form.NFC);
        }
        return text.isEmpty()
                ? EMPTY
                : new Cell(
                        tidy.isEmpty() ? Kind.EMPTY : Kind.TEXT,
                        tidy,
                        null,
                        Origin.TYPED,
                        null,
                        false,
                        tidy.equals(text) ? null : text,
                        null);
    }

    /** Drops invisible characters too. A pattern would take a good part of the time of a large job. */
    private static String withPlainSpaces(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        boolean afterSpace = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean invisible = c == 0xad || c == 0xfeff || (c >= 0x200b && c <= 0x200f);
            boolean space = Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == 0x85 || c == 0x180e;
            if (!invisible && !(space && afterSpace)) {
                plain.append(space ? ' ' : c);
                afterSpace = space;
            }
        }
        return plain.toString();
    }

    private static boolean isOnePlainWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    public Cell from(Origin source) {
        return new Cell(kind, text, number, source, mask, struck, verbatim, formulaShape);
    }

    public Cell byFormula(String shape) {
        return new Cell(kind, text, number, origin, mask, struck, verbatim, shape);
    }

    /** What the ledger knows it by: a formula of ours changes its value, and keeps its shape. */
    public String inLedger() {
        return formulaShape == null ? text : formulaShape;
    }

    public Cell showing(String masked) {
        return new Cell(kind, text, number, origin, of(masked).text, struck, verbatim, formulaShape);
    }

    public Cell struckThrough() {
        return new Cell(kind, text, number, origin, mask, true, verbatim, formulaShape);
    }

    /** What a person reads in it. */
    public String shown() {
        return mask == null ? text : mask;
    }

    public boolean isEmpty() {
        return kind == Kind.EMPTY;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell cell
                && kind == cell.kind
                && text.equals(cell.text)
                && Objects.equals(number, cell.number)
                && origin == cell.origin
                && Objects.equals(mask, cell.mask)
                && struck == cell.struck;
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    public boolean isText() {
        return kind == Kind.TEXT;
    }
}
