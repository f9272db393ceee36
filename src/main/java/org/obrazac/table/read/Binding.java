package org.obrazac.table.read;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;

/**
 * Where a form's column stands in a sheet.
 *
 * @param spans usually one; two for a pair such as + and −, or left and right; up to three for a length measured there and
 *     back; any number for a series; none where the column's names stand in bands across the table
 */
public record Binding(Column column, List<Span> spans) {
    /** Whether the size of a negative value stands in this span. */
    public boolean isNegative(Span span) {
        return span.has(Qualifier.MINUS) || (span.has(Qualifier.LEFT) && column.quantity() != Quantity.ANGLE);
    }

    /** Whether positive values stand in one span and negative ones, without their sign, in the other. */
    public boolean isSignPair() {
        return spans.size() == 2 && isNegative(spans.get(0)) != isNegative(spans.get(1));
    }

    public boolean isRepeated() {
        return has(Qualifier.THERE) || has(Qualifier.BACK);
    }

    public static boolean isRepetition(Span span) {
        return span.has(Qualifier.THERE) || span.has(Qualifier.BACK);
    }

    /** The one span; of a length measured there and back, that of the mean if it has one. */
    public Span main() {
        for (Span span : spans) {
            if (!isRepetition(span)) {
                return span;
            }
        }
        return spans.get(0);
    }

    /** The span in which a value with this sign belongs. */
    public Span spanFor(int signum) {
        return isSignPair() ? spans.get(isNegative(spans.get(0)) == (signum < 0) ? 0 : 1) : main();
    }

    public boolean has(Qualifier qualifier) {
        for (int i = 0; i < spans.size(); i++) {
            if (spans.get(i).has(qualifier)) {
                return true;
            }
        }
        return false;
    }

    public boolean covers(int index) {
        for (Span span : spans) {
            if (span.covers(index)) {
                return true;
            }
        }
        return false;
    }

    /** Whether another span can stand beside these: each must hold another aspect of the value. */
    public boolean admits(Span other) {
        boolean pair = spans.size() == 1 && new Binding(column, List.of(spans.get(0), other)).isSignPair();
        boolean repeated = (isRepeated() || isRepetition(other))
                && spans.stream()
                        .noneMatch(span -> isRepetition(other)
                                ? span.qualifiers().equals(other.qualifiers())
                                : !isRepetition(span));
        return pair || repeated;
    }

    public Binding with(Span other) {
        return new Binding(
                column, Stream.concat(spans.stream(), Stream.of(other)).toList());
    }

    /** Whether its cell holds two names, of which it takes the left or the right one, or it is the To of a table that has a row for each end. */
    public boolean sharesCell(Collection<Binding> all) {
        return (column.quantity() == Quantity.NAME && (has(Qualifier.LEFT) || has(Qualifier.RIGHT)))
                || (column.id().equals("to")
                        && all.stream()
                                .anyMatch(other -> other.column.id().equals("from") && other.spans.equals(spans)));
    }
}
