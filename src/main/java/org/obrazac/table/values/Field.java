package org.obrazac.table.values;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Term;
import org.obrazac.text.Text;
import org.obrazac.text.messages.SheetMessages;

/**
 * One cell, read as a name or a number. What cannot be read is refused with its address, and comes back as null.
 *
 * @param glossary tells which keyword a text is
 * @param columnMark the decimal mark that the other numbers of its column prove, which settles a text such as 1.550
 * @param readAs the number that its text was taken for when its table was read; null where that is still open
 */
public record Field(
        Cell cell,
        CellRef ref,
        Findings findings,
        Glossary glossary,
        Supplier<Optional<Character>> columnMark,
        @Nullable BigDecimal readAs) {
    /** Far beyond any measurement, and small enough for products of such numbers to stay cheap. */
    private static final int MOST_DIGITS = 30;

    /** A cell that stands in no column. */
    public static Field alone(Cell cell, CellRef ref, Findings findings) {
        return alone(cell, ref, findings, Glossary.TODAY);
    }

    public static Field alone(Cell cell, CellRef ref, Findings findings, Glossary glossary) {
        return new Field(cell, ref, findings, glossary, Optional::empty, null);
    }

    public boolean isEmpty() {
        return cell.isEmpty();
    }

    public Field holding(Cell other) {
        return new Field(other, ref, findings, glossary, columnMark, null);
    }

    /** Whether it holds this keyword. */
    public boolean is(Term term) {
        return !isEmpty() && glossary.means(cell.text(), term);
    }

    /** Whether it shows this keyword, which the format of a number may have made of it. */
    public boolean shows(Term term) {
        return glossary.means(cell.shown(), term);
    }

    /** What the cell shows, as 001 or 211/1; null where it is empty or broken. */
    public @Nullable String name() {
        if (cell.kind() == Cell.Kind.DATE) {
            findings.warn(ref, SheetMessages.NAME_IS_DATE, cell.text());
        }
        return isEmpty() || isBroken() ? null : cell.shown();
    }

    /** Null where the cell is empty, which is never zero. */
    public @Nullable BigDecimal number() {
        if (isEmpty() || isBroken()) {
            return null;
        }
        BigDecimal value = peek().orElse(null);
        if (value != null && Math.abs(value.precision() - value.scale()) <= MOST_DIGITS) {
            return value;
        }
        if (cell.kind() == Cell.Kind.DATE) {
            findings.refuse(ref, SheetMessages.NUMBER_IS_DATE, cell.text());
        } else {
            findings.refuse(
                    ref,
                    Numbers.isDoubtful(cell.text()) ? SheetMessages.NUMBER_DOUBTFUL : SheetMessages.NUMBER_UNREADABLE,
                    cell.text());
        }
        return null;
    }

    /** As {@link #number}, and an empty cell is refused too. */
    public @Nullable BigDecimal requiredNumber(Text what) {
        if (isEmpty()) {
            findings.refuse(ref, SheetMessages.VALUE_MISSING, what);
        }
        return number();
    }

    /** As {@link #name}, and an empty cell is refused too. */
    public @Nullable String requiredName(Text what) {
        if (isEmpty()) {
            findings.refuse(ref, SheetMessages.NAME_MISSING, what);
        }
        return name();
    }

    /** As {@link #requiredNumber}, and the number must be above zero. */
    public @Nullable BigDecimal positive(Text what) {
        BigDecimal value = requiredNumber(what);
        if (value != null && value.signum() <= 0) {
            findings.refuse(ref, SheetMessages.NOT_POSITIVE, what, value);
            return null;
        }
        return value;
    }

    /** A whole number from 1 to the given most. */
    public @Nullable Integer count(Text what, int most) {
        BigDecimal value = requiredNumber(what);
        if (value == null) {
            return null;
        }
        if (value.signum() <= 0
                || value.stripTrailingZeros().scale() > 0
                || value.compareTo(BigDecimal.valueOf(most)) > 0) {
            findings.refuse(ref, SheetMessages.NOT_A_COUNT, what, value, most);
            return null;
        }
        return value.intValue();
    }

    /** The keyword that it holds; any other word is refused. */
    public @Nullable Term choice(Collection<Term> terms) {
        if (isEmpty() || isBroken()) {
            return null;
        }
        Term chosen = terms.stream().filter(this::is).findFirst().orElse(null);
        if (chosen == null) {
            findings.refuse(ref, SheetMessages.WORD_UNKNOWN, cell.text(), List.copyOf(terms));
        }
        return chosen;
    }

    /** The number, if it is one. Reports nothing. */
    public Optional<BigDecimal> peek() {
        if (cell.kind() == Cell.Kind.NUMBER) {
            return Optional.ofNullable(cell.number());
        }
        if (readAs != null || !cell.isText()) {
            return Optional.ofNullable(readAs);
        }
        return Numbers.isDoubtful(cell.text())
                ? columnMark.get().flatMap(mark -> Numbers.parse(cell.text(), mark))
                : Numbers.parse(cell.text());
    }

    /** Refuses a cell that has no value. */
    boolean isBroken() {
        if (cell.kind() == Cell.Kind.BROKEN) {
            findings.refuse(ref, SheetMessages.CELL_BROKEN, cell.text());
        }
        if (cell.kind() == Cell.Kind.STALE) {
            findings.refuse(ref, SheetMessages.FORMULA_STALE, cell.text());
        }
        return cell.kind() == Cell.Kind.BROKEN || cell.kind() == Cell.Kind.STALE;
    }
}
