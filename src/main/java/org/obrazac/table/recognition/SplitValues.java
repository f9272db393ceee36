package org.obrazac.table.recognition;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.Folding;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Span;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.TableMessages;

/** Finds an unread column that holds a part of a value: its minutes, its centimetres, its leading digits or its sign. */
final class SplitValues {
    private final SheetTable table;
    private final Set<Column> astray = new HashSet<>();

    SplitValues(SheetTable table) {
        this.table = table;
    }

    /**
     * Checks one unread column against each value of the table.
     *
     * @param wording its heading; null where it has none
     * @param filled the rows in which it holds something
     */
    void check(int column, @Nullable ParsedLabel wording, List<SheetRow> filled) {
        int understood = wording == null || isAnglePart(wording) ? 0 : wording.strength();
        if (understood > 1 || (wording != null && wording.descriptive())) {
            return;
        }
        for (Binding binding : table.bindings().values()) {
            if (binding.column().isNumericInput() && binding.column().bearsOnResult()) {
                if (understood == 0) {
                    checkAstray(column, wording, filled, binding);
                    checkNeighbour(column, wording, filled, binding);
                }
                // A weak word of another form, such as Položaj, may head signs too.
                checkSigns(column, wording, filled, binding);
            }
        }
    }

    private Cell cell(SheetRow row, int column) {
        return table.grid().at(row.index(), column);
    }

    private Optional<BigDecimal> number(SheetRow row, int column) {
        return CellShapes.number(cell(row, column));
    }

    private static boolean isAnglePart(ParsedLabel wording) {
        return wording.extras().units().stream()
                .map(Folding::key)
                .anyMatch(word -> Stream.of(Unit.MIN, Unit.SEC)
                        .map(Unit::term)
                        .anyMatch(unit -> unit.has(word) && !unit.isWeak(word)));
    }

    /** Minutes or seconds that do not follow their degrees. */
    private void checkAstray(int column, @Nullable ParsedLabel wording, List<SheetRow> filled, Binding binding) {
        boolean lacksParts =
                binding.column().quantity() == Quantity.ANGLE && binding.main().width() < 3;
        if (lacksParts
                && wording != null
                && isAnglePart(wording)
                && filled.stream().anyMatch(row -> number(row, column).isPresent())
                && astray.add(binding.column())) {
            table.findings().refuse(table.headingRef(column), SheetMessages.ANGLE_PART_ASTRAY, binding.column());
        }
    }

    /** Small numbers right after a column of whole ones, or whole ones wedged in before it. */
    private void checkNeighbour(int column, @Nullable ParsedLabel wording, List<SheetRow> filled, Binding binding) {
        Span span = binding.main();
        boolean angle = binding.column().quantity() == Quantity.ANGLE;
        boolean wordless = wording == null
                || (wording.extras().unknown().isEmpty()
                        && !wording.extras().units().isEmpty());
        Predicate<SheetRow> fraction =
                row -> number(row, span.last()).filter(CellShapes::isWhole).isPresent()
                        && number(row, column)
                                .filter(part -> part.signum() >= 0
                                        && part.doubleValue() < (angle ? 100 : 1000)
                                        && (angle || CellShapes.isWhole(part)))
                                .isPresent();
        Predicate<SheetRow> leading = row -> number(row, span.first()).isPresent()
                && number(row, column).filter(CellShapes::isWhole).isPresent();
        boolean after =
                column == span.last() + 1 && !(angle && span.width() == 3) && !astray.contains(binding.column());
        boolean wedged = column == span.first() - 1
                && table.reads(column - 1)
                && table.bindings().values().stream()
                        .noneMatch(other -> other.column().isNumericInput() && other.covers(column - 1));
        if (wordless) {
            filled.stream()
                    .filter(row -> (after && fraction.test(row)) || (wedged && leading.test(row)))
                    .limit(1)
                    .forEach(row -> table.findings()
                            .refuse(
                                    table.grid().ref(row.index(), span.first()),
                                    angle ? SheetMessages.ANGLE_PARTS_UNHEADED : TableMessages.VALUE_PARTS_UNHEADED,
                                    binding.column(),
                                    CellRef.letters(column)));
        } else if (after
                && !followsOtherAxis(span)
                && filled.stream().allMatch(fraction)
                && table.rows().stream()
                        .allMatch(row -> number(row, span.last())
                                .map(CellShapes::isWhole)
                                .orElse(true))) {
            table.doubts().meaning(table.headingRef(column), TableMessages.COLUMN_MAY_SPLIT_VALUE, binding.column());
        }
    }

    /** Where Y has no cell for its centimetres, X has none either. */
    private boolean followsOtherAxis(Span span) {
        return table.bindings().values().stream()
                .anyMatch(other -> other.column().quantity() == Quantity.COORDINATE && other.covers(span.first() - 1));
    }

    /** A column of nothing but signs and dashes, next to a value that has no column for its sign. */
    private void checkSigns(int column, @Nullable ParsedLabel wording, List<SheetRow> filled, Binding binding) {
        Span span = binding.main();
        Column own = binding.column();
        boolean before = column == span.first() - 1;
        if (!own.isSigned()
                || span.signColumn() >= 0
                || !(before || column == span.last() + 1)
                || filled.stream().anyMatch(row -> CellShapes.isValue(cell(row, column)))) {
            return;
        }
        boolean signs = filled.stream().anyMatch(row -> cell(row, column).text().equals("+"))
                || (wording != null && wording.extras().qualifiers().contains(Qualifier.SIGN));
        boolean likely = before
                && (wording == null
                        || (own.quantity() != Quantity.COORDINATE
                                && filled.stream().allMatch(row -> CellShapes.isSign(cell(row, column)))));
        filled.stream()
                .filter(row -> (signs || likely)
                        && row.has(own)
                        && CellShapes.isMinus(cell(row, column).text()))
                .limit(1)
                .forEach(row -> table.findings()
                        .refuse(table.grid().ref(row.index(), column), TableMessages.DASH_OR_SIGN, own));
    }
}
