package org.obrazac.table.stored;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.text.Records;

/** A cell in stored tables: null where it is empty, a bare number or text where that is all, and otherwise an object. */
final class CellJson {
    private CellJson() {}

    static @Nullable Object write(Cell cell) {
        boolean formula = cell.origin() == Cell.Origin.FORMULA;
        boolean plain = !formula && cell.mask() == null && !cell.struck();
        if (cell.isEmpty()) {
            return null;
        }
        if (plain && (cell.kind() == Cell.Kind.NUMBER || cell.isText())) {
            return cell.isText() ? cell.text() : cell.number();
        }
        return StoredObject.written(
                "kind", Records.nameOf(cell.kind()),
                "text", cell.kind() == Cell.Kind.NUMBER ? null : cell.text(),
                "number", cell.number(),
                "shown", cell.mask(),
                "formula", formula,
                "struck", cell.struck());
    }

    static Cell read(@Nullable Object json) {
        if (json == null) {
            return Cell.EMPTY;
        }
        if (!(json instanceof Map<?, ?>)) {
            return json instanceof String text ? ofText(text) : Cell.of(StoredObject.numberOf(json));
        }
        StoredObject stored = StoredObject.of(json);
        Cell.Kind kind = stored.constant("kind", Cell.Kind.class);
        Cell bare = switch (kind) {
            case EMPTY -> Cell.EMPTY;
            case NUMBER -> Cell.of(StoredObject.numberOf(stored.get("number")));
            case TEXT -> ofText(stored.text("text"));
            case DATE, BROKEN, STALE ->
                new Cell(kind, stored.text("text"), stored.numberIfAny("number"), Cell.Origin.TYPED);
        };
        return new Cell(
                bare.kind(),
                bare.text(),
                bare.number(),
                stored.is("formula") ? Cell.Origin.FORMULA : Cell.Origin.TYPED,
                stored.textIfAny("shown"),
                stored.is("struck"));
    }

    /** It was tidied when it was read, and stays as it is. */
    private static Cell ofText(String text) {
        return text.isEmpty() ? Cell.EMPTY : new Cell(Cell.Kind.TEXT, text, null, Cell.Origin.TYPED);
    }
}
