package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.TableType;
import org.obrazac.table.read.Setting;
import org.obrazac.table.values.CellShapes;

/** Finds a table that is {@linkplain TableType#madeOfLabels made of labels}, as Gauss's brackets [aa] = 4.2, [ab] = −1.3 are. */
final class LabelledValues {
    /** Fewer could be a remark. */
    private static final int LEAST_VALUES = 3;

    /** An empty row may stand between two of its rows. */
    private static final int WIDEST_GAP = 2;

    private final Grid grid;
    private final ReadingContext context;
    private final CaptionReader captions;
    private final List<TableType> types;

    LabelledValues(Grid grid, ReadingContext context, CaptionReader captions) {
        this.grid = grid;
        this.context = context;
        this.captions = captions;
        this.types = context.vocabulary().types().stream()
                .filter(type -> type.labels().isPresent())
                .toList();
    }

    /** The one that begins in this row. */
    Optional<SheetTable> from(int first) {
        for (TableType type : types) {
            TableType.Labels labels = type.labels().orElseThrow();
            List<Setting> values = new ArrayList<>(in(first, labels));
            int last = first;
            for (int row = first + 1; !values.isEmpty() && row <= last + WIDEST_GAP; row++) {
                last = values.addAll(in(row, labels)) ? row : last;
            }
            if (values.size() >= LEAST_VALUES) {
                return Optional.of(StatedPoints.tableOf(type, values, first, last, grid, context));
            }
        }
        return Optional.empty();
    }

    private List<Setting> in(int row, TableType.Labels labels) {
        List<Setting> values = new ArrayList<>();
        for (int column = 0; column < grid.width(row); column++) {
            Cell cell = grid.at(row, column);
            Matcher label = cell.isText() ? labels.pattern().matcher(cell.text()) : null;
            if (label != null && label.matches()) {
                CellRef ref = grid.ref(row, column);
                (label.group(1) == null
                                ? captions.beside(ref, labels.value())
                                : Optional.of(captions.inLabel(labels.value(), ref, label.group(1))))
                        .filter(value -> CellShapes.number(value.value().cell()).isPresent())
                        .ifPresent(values::add);
            }
        }
        return values;
    }
}
