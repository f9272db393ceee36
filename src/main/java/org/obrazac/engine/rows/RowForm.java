package org.obrazac.engine.rows;

import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.like;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.obrazac.core.Decimals;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.Precision;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.schedule.Step;
import org.obrazac.report.Listing;
import org.obrazac.result.Check;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultTable;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.DetailMessages;

/**
 * A form whose rows are computed one by one, each with a check of its own. From its columns follow the reading, the filled
 * cells, the JSON result, the protocol's listing and what an audit needs; docs/development.md has an example.
 */
public abstract class RowForm extends Form {
    /** A listing of the protocol with the formulas above it. */
    private record Data(Listing listing, Text formulas) {}

    /**
     * How the form is told.
     *
     * @param jsonKey its list in the JSON result, whose items have the names and the results under their columns' ids
     * @param check the name of the check that each row makes
     */
    public record Wording(String jsonKey, MessageKey title, MessageKey formulas, MessageKey check) {}

    private final TableType type;
    private final Wording wording;
    private final Map<Column, ResultColumn> columns = new LinkedHashMap<>();

    protected RowForm(TableType type, Wording wording) {
        super(type);
        this.type = type;
        this.wording = wording;
        type.columns().forEach(column -> columns.put(column, resultsOf(column)));
    }

    /** Computes one row whose inputs could all be read, and checks the result by another route. */
    protected abstract void compute(FormRow row);

    /** The columns that name points whose coordinates it needs. */
    protected List<Column> knownPoints() {
        return List.of();
    }

    /** The columns in which a row may give the Y and the X of such a point itself. They are not listed. */
    protected List<Column> positionColumns(Column point) {
        return List.of();
    }

    /** The rows to compute, where those are not simply the table's. */
    protected List<Row> rowsOf(Table table) {
        return table.rows();
    }

    /** The columns of intermediate values, which the protocol lists after the table's own. */
    protected List<ResultColumn> workings() {
        return List.of();
    }

    @Override
    public final void read(FormContext context) {
        List<FormRow> rows = new ArrayList<>();
        for (Table table : context.contents().tables(type)) {
            RowInputs inputs = new RowInputs(table, context);
            for (Row row : rowsOf(table)) {
                inputs.read(row).map(typed -> new FormRow(typed, this, context)).ifPresent(typed -> {
                    rows.add(typed);
                    plan(typed, context);
                });
            }
        }
        if (!rows.isEmpty()) {
            context.schedule().finish(() -> report(rows, context.results()));
        }
    }

    /** A row that needs no point is computed at once, so that all that is wrong with a sheet is told together. */
    private void plan(FormRow row, FormContext context) {
        Map<String, CellRef> needs = new LinkedHashMap<>();
        knownPoints().stream()
                .filter(column -> positionColumns(column).stream().noneMatch(row::has))
                .forEach(column -> needs.put(row.name(column), row.source().ref(column)));
        if (needs.isEmpty()) {
            compute(row);
        } else {
            context.schedule().add(new Step(needs, Set.of(), () -> compute(row)));
        }
    }

    private void report(List<FormRow> rows, Results results) {
        Text title = Message.of(wording.title());
        ResultTable table = new ResultTable(wording.jsonKey(), title);
        columns.keySet().stream()
                .filter(column -> knownPoints().stream()
                        .noneMatch(point -> positionColumns(point).contains(column)))
                .map(this::resultColumn)
                .forEach(table::column);
        workings().forEach(table::column);
        Check check = Check.arithmetic(title, wording.check()).counting(DetailMessages.DETAIL_ROWS_AGREE);
        for (FormRow row : rows) {
            check.that(row.holds()).marking(table.append(results.add(wording.jsonKey(), row.results())));
        }
        results.addSection("detail-table", new Data(table.listing(), Message.of(wording.formulas())));
        results.addHeadline(title, rows.size());
        results.add(check);
    }

    /**
     * The JSON result has the names, and the results that are on the blank form: lengths to six decimals, and angles in degrees.
     */
    private static ResultColumn resultsOf(Column column) {
        if (!column.isComputed()) {
            return column.quantity().isNumeric()
                    ? like(column).printed(number -> Decimals.padded(number, 2))
                    : like(column).inJson();
        }
        if (column.hint().isEmpty()) {
            return filling(column);
        }
        return column.quantity() == Quantity.ANGLE
                ? filling(column).inJson(column.id(), CommonResults::degrees)
                : filling(column).inJson(column.id(), Precision.FULL).cited();
    }

    MessageKey checkName() {
        return wording.check();
    }

    ResultColumn resultColumn(Column column) {
        return Objects.requireNonNull(columns.get(column), column.id());
    }
}
