package org.obrazac.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.core.Angles;
import org.obrazac.report.Control;
import org.obrazac.report.Headline;
import org.obrazac.report.Listing;
import org.obrazac.report.Section;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.TableType;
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

    protected RowForm(TableType type, Wording wording) {
        super(type);
        this.type = type;
        this.wording = wording;
    }

    /** Computes one row whose inputs could all be read, and checks the result by another route. */
    protected abstract void compute(FormRow row);

    /** The columns that name points whose coordinates it needs. */
    protected List<Column> knownPoints() {
        return List.of();
    }

    @Override
    public final void read(FormContext context) {
        List<FormRow> rows = new ArrayList<>();
        for (Table table : context.contents().tables(type)) {
            RowInputs inputs = new RowInputs(table, context);
            for (Row row : table.rows()) {
                inputs.read(row).map(typed -> new FormRow(typed, context)).ifPresent(typed -> {
                    rows.add(typed);
                    plan(typed, context);
                });
            }
        }
        if (!rows.isEmpty()) {
            context.schedule().finish(() -> report(rows, context));
        }
    }

    /** A row that needs no point is computed at once, so that all that is wrong with a sheet is told together. */
    private void plan(FormRow row, FormContext context) {
        Map<String, CellRef> needs = new LinkedHashMap<>();
        knownPoints().forEach(column -> needs.put(row.name(column), row.source().ref(column)));
        if (needs.isEmpty()) {
            compute(row);
        } else {
            context.schedule().add(new Step(needs, Set.of(), () -> compute(row)));
        }
    }

    private void report(List<FormRow> rows, FormContext context) {
        Results results = context.results();
        List<Column> columns = type.columns();
        List<Listing.Entry> entries = new ArrayList<>();
        for (FormRow row : rows) {
            String ref = results.add(wording.jsonKey(), row.json());
            row.fill();
            trace(row, context);
            List<Object> cells = Stream.concat(
                            columns.stream().map(column -> row.listed(column, ref)), row.workings().values().stream())
                    .toList();
            entries.add(new Listing.Entry(Listing.Kind.BODY, cells).failedIf(!row.holds()));
        }
        Set<FormRow.Working> workings = rows.get(0).workings().keySet();
        List<Object> headings = Stream.concat(
                        columns.stream(), workings.stream().map(FormRow.Working::heading))
                .toList();
        String ids = Stream.concat(
                        columns.stream().map(Column::id), workings.stream().map(FormRow.Working::id))
                .collect(Collectors.joining(" "));
        Text title = Message.of(wording.title());
        results.add(new Section(
                "detail-table",
                new Data(
                        new Listing(title, headings, entries).named(wording.jsonKey(), ids),
                        Message.of(wording.formulas()))));
        results.add(new Headline(title, entries.size(), language -> ""));
        results.add(checkOf(title, Message.of(wording.check()), entries));
    }

    /** A result that is computed from an earlier one follows a slip in it: the row is computed again with that slip. */
    private void trace(FormRow row, FormContext context) {
        Trace trace = context.cells().trace();
        for (Column column : trace.isOn() ? type.columns() : List.<Column>of()) {
            if (column.sources().stream()
                    .anyMatch(source -> type.declared(source).isComputed())) {
                trace.follows(row.source(), column, off -> {
                    FormRow slipped = row.withSlips(
                            source -> column.sources().contains(source) ? off.of(row.source(), source) : 0);
                    compute(slipped);
                    double deviation = slipped.get(column) - row.get(column);
                    return column.quantity() == Quantity.ANGLE ? Angles.signed(deviation) : deviation;
                });
            }
        }
    }

    /** One control over rows that are each checked by themselves; a row that fails is marked as failed. */
    public static Control checkOf(Text subject, Text name, List<Listing.Entry> rows) {
        long sound =
                rows.stream().filter(row -> row.kind() != Listing.Kind.FAILED).count();
        return new Control(
                Control.Kind.ARITHMETIC,
                subject,
                name,
                Message.of(DetailMessages.DETAIL_ROWS_AGREE, sound, rows.size()),
                sound == rows.size());
    }
}
