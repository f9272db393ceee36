package org.obrazac.forms.levelling;

import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.filling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.engine.output.Results;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;

/** The rows labelled Σ in the user's books and lines. Each gets the sums of the rows since the last such row. */
final class SumRows {
    private static final List<ResultColumn> SUMMED = List.of(
            filling(LevellingTables.BACK),
            filling(LevellingTables.FORE),
            filling(LevellingTables.SECOND_BACK),
            filling(LevellingTables.SECOND_FORE),
            filling(LevellingTables.BACK_LENGTH),
            filling(LevellingTables.FORE_LENGTH),
            filling(LevellingTables.KILOMETRES),
            LevellingResults.RISE,
            LevellingResults.CORRECTION,
            LevellingResults.ADJUSTED);

    private SumRows() {}

    /**
     * States the sums of one table.
     *
     * @param legs the results of each leg, by the row in which its difference stands
     */
    static void write(Table table, Map<Row, ResultRow> legs, Results results) {
        Set<Row> totals = Set.copyOf(table.totals());
        List<Row> above = new ArrayList<>();
        for (Row row : totals.isEmpty() ? List.<Row>of() : table.rowsAndTotals()) {
            if (totals.contains(row)) {
                ResultRow total = results.row(row);
                for (ResultColumn column : SUMMED) {
                    if (sumsEachSign(row, Objects.requireNonNull(column.filled()))) {
                        continue;
                    }
                    List<Expression> terms = above.stream()
                            .flatMap(each -> term(each, column, legs).stream())
                            .toList();
                    total.put(column, terms.isEmpty() ? null : sum(terms)).asTotal();
                }
                above.clear();
            } else if (!LevellingTables.isMarked(row, LevellingTables.OFF)) {
                above.add(row);
            }
        }
    }

    /** The office's two sums under + and − stay, since one net sum beside the other would be wrong. */
    private static boolean sumsEachSign(Row total, Column column) {
        return total.table()
                .binding(column)
                .filter(pair -> pair.isSignPair()
                        && pair.spans().stream()
                                .noneMatch(span -> total.typedAt(span.first()).isEmpty()))
                .isPresent();
    }

    private static Optional<Expression> term(Row row, ResultColumn result, Map<Row, ResultRow> legs) {
        Column column = Objects.requireNonNull(result.filled());
        if (row.table().has(column) && row.table().type().declared(column).isRead()) {
            return row.field(column).peek().map(number -> Expression.input(row, column, number));
        }
        return LevellingValues.byPoints(row)
                .flatMap(part -> Stream.ofNullable(legs.get(part)))
                .findFirst()
                .flatMap(leg -> leg.find(result))
                .filter(ResultCell::isFilled)
                .map(cell -> cell);
    }
}
