package org.obrazac.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;

/**
 * A label with its value.
 *
 * @param values never an empty list; a label without a value has one empty field
 */
public record Setting(SettingType type, CellRef label, List<Field> values) {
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
    String text() {
        return values.stream().map(field -> field.cell().shown()).collect(Collectors.joining("; "));
    }

    /** The unit that a setting of units names; any other word is refused. */
    public Optional<Unit> unit() {
        Quantity quantity = is(SettingType.ANGLE_UNIT) ? Quantity.ANGLE : Quantity.LENGTH;
        Optional<Unit> unit = quantity.unitNamed(value().cell().text());
        if (unit.isEmpty()) {
            choice();
        }
        return unit;
    }
}
