package org.obrazac.forms.example;

import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.text.messages.DetailMessages.LINE_VALUE;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_CONTROL_CLOSURE;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_LINE_OVER_LIMIT;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.obrazac.core.levelling.LevellingLine;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.Results;
import org.obrazac.report.Listing;
import org.obrazac.result.Check;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;

/** Levels around a loop: the first row has a height, and each further row the difference that reaches its point. */
public final class HeightLoop extends Form {
    private static final Column POINT = CommonColumns.POINT;
    private static final Column RISE = CommonColumns.HEIGHT_DIFFERENCE;
    private static final Column HEIGHT = CommonColumns.HEIGHT.orComputed();
    private static final Column CORRECTION = Column.output("riseCorrection", Quantity.LENGTH);
    private static final TableType TYPE =
            TableType.named("levelling-line").required(POINT, RISE, HEIGHT).optional(CORRECTION);

    private static final ResultColumn NAME = like(POINT).inJson("name");
    private static final ResultColumn DH = like(RISE);
    private static final ResultColumn V = filling(CORRECTION).inJson("correction");
    private static final ResultColumn H = filling(HEIGHT).inJson().cited();
    private static final BigDecimal LIMIT = new BigDecimal("0.010");

    private record Data(Listing listing) {}

    public HeightLoop() {
        super(TYPE);
    }

    @Override
    public void read(FormContext context) {
        for (Table table : context.contents().tables(TYPE)) {
            List<Row> rows = table.rows();
            BigDecimal start = rows.get(0).requiredNumber(HEIGHT);
            List<BigDecimal> rises =
                    rows.stream().skip(1).map(row -> row.requiredNumber(RISE)).toList();
            // This runs only if no cell of the workbook was refused.
            context.schedule()
                    .finish(() -> state(
                            rows,
                            LevellingLine.of(start, start, rises, Collections.nCopies(rises.size(), BigDecimal.ONE)),
                            context.results()));
        }
    }

    private static void state(List<Row> rows, LevellingLine line, Results results) {
        ResultTable table = new ResultTable("loop", TYPE.title(), NAME, DH, V, H);
        rows.forEach(
                typed -> table.append(results.add("loop", results.row(typed))).put(NAME, typed.name(POINT)));
        table.rows().get(0).put(H, line.heights().get(0)).filledIf(false);
        for (int i = 1; i < rows.size(); i++) {
            ResultRow row = table.rows().get(i);
            ResultCell rise =
                    row.put(DH, Expression.input(rows.get(i), RISE, line.rises().get(i - 1)));
            // The core shares the misclosure. By hand, the odd millimetre may go to another row.
            ResultCell correction = row.put(V, line.corrections().get(i - 1)).within(1, 0);
            row.put(
                    H,
                    line.heights().get(i),
                    table.rows().get(i - 1).get(H).plus(rise).plus(correction));
        }
        ResultRow total = table.total("Σ", sum(DH, table.rows()), sum(V, table.rows()));
        BigDecimal misclosure = total.number(V);
        Check closure =
                Check.measurement(table.title(), LEVELLING_CONTROL_CLOSURE).saying(LINE_VALUE, misclosure, LIMIT);
        closure.within(misclosure, LIMIT)
                .marking(total)
                .elseError(
                        rows.get(0).ref(),
                        LEVELLING_LINE_OVER_LIMIT,
                        rows.get(0).name(POINT),
                        misclosure.movePointRight(3),
                        LIMIT.movePointRight(3));
        results.add(closure);
        results.addSection("coordinates", new Data(table.listing()));
    }
}
