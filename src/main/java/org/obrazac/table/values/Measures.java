package org.obrazac.table.values;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Quantity;
import org.obrazac.table.Unit;
import org.obrazac.text.messages.TableMessages;

/** Converts the number in a cell from the unit in which it was typed. */
public final class Measures {
    /** A number with whatever a text or a mask has before and after it. */
    private static final Pattern SURROUNDED =
            Pattern.compile("([^\\d]*?)([-−+]? ?\\d(?:[\\d .,'’]*\\d)?) ?\\)?([^\\d]*|\\p{L}+2)");

    private Measures() {}

    /**
     * The same field with its number in the wanted unit. What is no number stays, to be refused by whoever needs one.
     *
     * @param typed the unit of a bare number
     * @param stated whether a heading or a label states that unit, so that the cell may not name another
     */
    public static Field converted(Field field, Quantity quantity, Unit typed, boolean stated, Unit wanted) {
        Cell cell = field.cell();
        if (cell.kind() != Cell.Kind.NUMBER && !cell.isText()) {
            return field;
        }
        Optional<BigDecimal> bare = field.peek();
        if (cell.mask() == null && bare.isPresent()) {
            return typed == wanted
                    ? field
                    : field.holding(Cell.of(typed.convert(bare.get(), wanted)).from(cell.origin()));
        }
        Matcher parts = SURROUNDED.matcher(cell.shown());
        if (!parts.matches() || (cell.isText() && !parts.group(1).isEmpty())) {
            boolean zeroAsDash = bare.filter(number -> number.signum() == 0).isPresent();
            return cell.mask() == null || zeroAsDash ? field : field.holding(Cell.of(cell.shown()));
        }
        Optional<Unit> own = parts.group(3).isBlank() ? Optional.of(typed) : quantity.unitNamed(parts.group(3));
        Optional<BigDecimal> number = cell.isText()
                ? field.holding(Cell.of(parts.group(2))).peek()
                : bare.flatMap(value -> asShown(value, parts.group(2)));
        if (own.isEmpty() || number.isEmpty()) {
            return field.holding(Cell.of(cell.shown()));
        }
        if (stated && own.get() != typed) {
            field.findings().refuse(field.ref(), TableMessages.CELL_UNIT_DIFFERS, cell.shown(), typed);
        }
        return field.holding(Cell.of(own.get().convert(number.get(), wanted)).from(cell.origin()));
    }

    /** The stored number where the mask only rounds it, and what is shown where the mask moves its decimal mark. */
    private static Optional<BigDecimal> asShown(BigDecimal stored, String digits) {
        String ungrouped = digits.replace(" ", "");
        return Numbers.parse(ungrouped, '.')
                .or(() -> Numbers.parse(ungrouped, ','))
                .map(shown -> shown.abs().subtract(stored.abs()).abs().compareTo(shown.ulp()) < 0 ? stored : shown);
    }
}
