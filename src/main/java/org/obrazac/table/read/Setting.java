package org.obrazac.table.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.UsualRange;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.Measures;
import org.obrazac.table.values.Numbers;

/**
 * A label with its value.
 *
 * @param values never an empty list; a label without a value has one empty field
 * @param source what those values were made from
 */
public record Setting(SettingType type, CellRef label, List<Field> values, Source source) {
    /** Where a setting's values stand. The names are stored in protocols, and never change. */
    public enum Place {
        /** In the cells to the right of its label. */
        BESIDE_LABEL,
        /** In the column that its label heads, in the row of the point that it belongs to. */
        UNDER_LABEL,
        /** Further on in the row of a point's name, with no label of their own. Their size tells what they are. */
        BY_SIZE,

        /** In the label's own cell, after the label. */
        IN_LABEL,
        /** In the name of its sheet. It is told at the first cell of its table. */
        IN_SHEET_NAME,
        /** In a layout, or in the cells that a layout points to. */
        IN_LAYOUT
    }

    /**
     * A setting's values as they were typed.
     *
     * @param typed a cell for each value, and perhaps one more that holds their unit
     * @param unit that of a bare number among them; null where the setting is not a number
     */
    public record Source(
            Place place, List<Cell> typed, @Nullable Unit unit) {}

    /** Converts what was typed, where it is a number, into the unit in which forms get it. */
    public static Field converted(Field typed, SettingType type, @Nullable Unit unit, boolean stated) {
        UsualRange usual = type.usual();
        Optional<Character> mark = usual == null
                ? Optional.empty()
                : Numbers.markBySize(typed.cell().text().replaceFirst(" ?\\p{L}+$", ""), usual);
        Field marked = new Field(typed.cell(), typed.ref(), typed.findings(), typed.glossary(), () -> mark, null);
        Field settled = mark.isEmpty()
                ? typed
                : marked.peek().map(number -> typed.holding(Cell.of(number))).orElse(marked);
        return unit == null ? typed : Measures.converted(settled, type.quantity(), unit, stated, type.wantedUnit());
    }

    public Field value() {
        return values.get(0);
    }

    public boolean is(SettingType other) {
        return type.id().equals(other.id());
    }

    /** Which of its keywords it holds; any other word is refused. */
    public @Nullable Term choice() {
        return value().choice(type.choices());
    }

    /** Its values as they were typed. */
    public String text() {
        return values.stream().map(field -> field.cell().shown()).collect(Collectors.joining("; "));
    }

    /** The angle that it spells out, in one cell or in three. Empty for a bare number. */
    public Optional<AngleText.Parts> speltAngle() {
        return AngleText.parse(
                AngleText.ofParts(values.stream().map(Field::cell).toList())
                        .orElse(value().cell().shown()));
    }

    /** The unit that a setting of units names; any other word is refused. */
    public Optional<Unit> unit() {
        Quantity quantity = is(SettingType.ANGLE_UNIT) ? Quantity.ANGLE : Quantity.LENGTH;
        Optional<Unit> unit = quantity.units().stream()
                .filter(each -> value().glossary().meansByItself(value().cell().text(), each.term()))
                .findFirst();
        if (unit.isEmpty()) {
            choice();
        }
        return unit;
    }
}
