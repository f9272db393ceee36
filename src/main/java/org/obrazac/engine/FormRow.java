package org.obrazac.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.report.Cited;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.AngleReader;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.read.Row;
import org.obrazac.table.SettingType;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;

/** One row of a {@link RowForm} while it is computed. Lengths are in metres, and angles in arc seconds. */
public final class FormRow {
    /** The column of an intermediate value. */
    record Working(String id, Object heading) {}

    private static final AngleFormat JSON_DEGREES = new AngleFormat(AngleUnit.DEG, 4);

    private final RowInputs.Typed typed;
    private final FormContext context;
    private final ToDoubleFunction<Column> slips;
    private final Map<Column, Double> results = new LinkedHashMap<>();
    private final Map<Working, Object> workings = new LinkedHashMap<>();
    private final List<Point> points = new ArrayList<>();
    private boolean holds;

    FormRow(RowInputs.Typed typed, FormContext context) {
        this(typed, context, column -> 0);
    }

    private FormRow(RowInputs.Typed typed, FormContext context, ToDoubleFunction<Column> slips) {
        this.typed = typed;
        this.context = context;
        this.slips = slips;
    }

    /** The same row, not yet computed, in which each result comes out so much off. */
    FormRow withSlips(ToDoubleFunction<Column> deviations) {
        return new FormRow(typed, context, deviations);
    }

    /** The row of the sheet. */
    public Row source() {
        return typed.row();
    }

    public FormContext context() {
        return context;
    }

    public Findings findings() {
        return context.findings();
    }

    public boolean has(Column column) {
        return typed.numbers().containsKey(column) || typed.angles().containsKey(column);
    }

    public String name(Column column) {
        return Objects.requireNonNull(typed.names().get(column), column.id());
    }

    /** A number that was typed, exactly. */
    public BigDecimal typed(Column column) {
        TypedAngle angle = typed.angles().get(column);
        return angle != null
                ? angle.seconds()
                : Objects.requireNonNull(typed.numbers().get(column), column.id());
    }

    /** An input, or a result that has been set. */
    public double get(Column column) {
        Double result = results.get(column);
        return result != null ? result : typed(column).doubleValue();
    }

    /** The position of the point in one of the form's {@linkplain RowForm#knownPoints known-point columns}. */
    public KnownPoint point(Column column) {
        KnownPoint point = context.points().get(name(column)).asReadBy(source().table());
        points.add(point.position());
        return point;
    }

    /** A setting that is a number above zero. */
    public BigDecimal setting(SettingType type, BigDecimal usual) {
        return source().table()
                .setting(type)
                .map(setting -> setting.value().positive(type))
                .orElse(usual);
    }

    public void set(Column column, double value) {
        results.put(column, value + slips.applyAsDouble(column));
    }

    /** A result as it is printed: a length with the decimals of what it is computed from, an angle to a tenth of a second. */
    public BigDecimal printed(Column column) {
        return column.quantity() == Quantity.ANGLE
                ? format(column).bearing(BigDecimal.valueOf(get(column)))
                : Decimals.round(get(column), decimals(column));
    }

    private int decimals(Column column) {
        Stream<BigDecimal> numbers = column.sources().stream()
                .flatMap(source -> Stream.ofNullable(typed.numbers().get(source)));
        return Precision.of(Stream.concat(numbers, points.stream().flatMap(point -> Stream.of(point.y(), point.x()))));
    }

    /** How an angle that is computed in this column is written. */
    public AngleFormat format(Column column) {
        Table table = source().table();
        boolean inParts = table.span(column)
                .filter(span -> span.width() > 1 && !AngleReader.isCentesimal(span))
                .isPresent();
        return new AngleFormat(
                inParts
                        ? AngleUnit.SEXAGESIMAL
                        : context.angles().statedUnit(table, column).orElse(AngleUnit.SEXAGESIMAL),
                1);
    }

    /**
     * Adds an intermediate value to the protocol's listing, rounded like a result.
     *
     * @param id of its column, for templates
     * @param heading a string or a text; every row must show the same ones
     */
    public void show(String id, Object heading, double value, Column like) {
        BigDecimal number = BigDecimal.valueOf(value);
        workings.put(
                new Working(id, heading),
                like.quantity() == Quantity.ANGLE
                        ? format(like).text(format(like).bearing(number))
                        : Decimals.round(number, decimals(like)));
    }

    /** Adds a value to the listing as it is. */
    public void show(String id, Object heading, BigDecimal value) {
        workings.put(new Working(id, heading), value);
    }

    /** Says whether the printed results agree with those of another route. A row that is not checked fails. */
    public void check(boolean agrees) {
        holds = agrees;
    }

    boolean holds() {
        return holds;
    }

    Map<Working, Object> workings() {
        return workings;
    }

    private List<Column> columns() {
        return source().table().type().columns();
    }

    /** Only results that are on the blank form are added to a table that lacks them. */
    void fill() {
        for (Column column : columns()) {
            if (results.containsKey(column)
                    && (isMain(column) || source().table().has(column))) {
                if (column.quantity() == Quantity.ANGLE) {
                    context.cells().putAngle(source(), column, printed(column), format(column));
                } else {
                    context.cells().put(source(), column, printed(column));
                }
            }
        }
    }

    private static boolean isMain(Column column) {
        return column.hint().isPresent();
    }

    /** The names and the main results: lengths to six decimals, and angles in degrees to eight. */
    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        for (Column column : columns()) {
            if (typed.names().containsKey(column)) {
                json.put(column.id(), name(column));
            } else if (results.containsKey(column) && isMain(column)) {
                json.put(
                        column.id(),
                        column.quantity() == Quantity.ANGLE
                                ? JSON_DEGREES.number(JSON_DEGREES.bearing(BigDecimal.valueOf(get(column))))
                                : Precision.full(get(column)));
            }
        }
        return json;
    }

    /** Its cell in the listing. A main result cites its place in the JSON result, which is under {@code ref}. */
    Object listed(Column column, String ref) {
        TypedAngle angle = typed.angles().get(column);
        if (angle != null) {
            return TypedAngle.formatOf(List.of(angle), 0).text(angle.seconds());
        }
        if (!results.containsKey(column)) {
            return has(column)
                    ? Decimals.padded(typed(column), 2)
                    : typed.names().getOrDefault(column, "");
        }
        if (column.quantity() == Quantity.ANGLE) {
            return format(column).text(printed(column));
        }
        return isMain(column) ? new Cited(printed(column), ref + "/" + column.id()) : printed(column);
    }
}
