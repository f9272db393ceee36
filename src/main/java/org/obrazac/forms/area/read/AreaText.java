package org.obrazac.forms.area.read;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.table.values.Field;
import org.obrazac.text.Text;

/** Reads an area that may be written as the cadastre writes it: 1 ha 26 a 82 m². */
public final class AreaText {
    private static final Pattern PARTS = Pattern.compile(
            "(?iu)(?:(\\d{1,9}) ?(?:ha|ха)\\.? ?)?(?:(\\d{1,2}) ?[aа]\\.? ?)?(?:(\\d{1,2}) ?[mм][2²])?");

    private AreaText() {}

    /** In m², and above zero. Null where the cell is empty or refused. */
    public static @Nullable BigDecimal read(Field field, Text what) {
        if (field.isEmpty()) {
            return null;
        }
        Matcher parts = PARTS.matcher(field.cell().text());
        if (!field.cell().isText() || !parts.matches()) {
            return field.positive(what);
        }
        long metres = 0;
        for (int part = 1; part <= 3; part++) {
            metres = 100 * metres + Long.parseLong(Objects.requireNonNullElse(parts.group(part), "0"));
        }
        return field.holding(Cell.of(BigDecimal.valueOf(metres))).positive(what);
    }
}
