package org.obrazac.forms.transformation;

import static org.obrazac.forms.transformation.TransformationTables.LIMIT;
import static org.obrazac.forms.transformation.TransformationTables.SOURCE_Y;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.columns.Precision;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.SettingType;
import org.obrazac.table.read.Settings;
import org.obrazac.table.read.Table;

/**
 * A transformation as its sheet gives it.
 *
 * @param table the first of its tables
 * @param limit of a common point's residual; null where none is stated
 */
record TypedTransformation(
        Table table,
        Settings settings,
        List<TypedPoint> points,
        @Nullable BigDecimal limit) {
    boolean isGeographic() {
        return !table.has(SOURCE_Y);
    }

    boolean continues(TypedTransformation above) {
        return Set.copyOf(settings.all()).equals(Set.copyOf(above.settings.all()))
                && table.setting(LIMIT).equals(above.table.setting(LIMIT))
                && isGeographic() == above.isGeographic();
    }

    List<TypedPoint> commonPoints() {
        return points.stream().filter(point -> point.given() != null).toList();
    }

    List<TypedPoint> newPoints() {
        return points.stream().filter(point -> point.given() == null).toList();
    }

    /** A setting's value as it is shown; empty where there is none. */
    String text(SettingType type) {
        return settings.get(type).stream()
                .flatMap(setting -> setting.values().stream())
                .map(field -> field.cell().shown())
                .collect(Collectors.joining(" "));
    }

    /** The text that names a system, in which a bare number is an EPSG code. */
    String system(SettingType type) {
        return text(type).replaceFirst("^\\d{4,5}$", "EPSG:$0");
    }

    /** A setting's value, or else the table's heading. */
    CellRef refOf(SettingType type) {
        return settings.get(type).map(setting -> setting.value().ref()).orElse(table.ref());
    }

    /** Those of the typed plane coordinates. */
    int decimals() {
        return Precision.of(points.stream()
                .flatMap(point -> Stream.of(isGeographic() ? null : point.source(), point.given()))
                .filter(Objects::nonNull)
                .flatMap(position -> Stream.of(position.y(), position.x())));
    }
}
