package org.obrazac.engine.rows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.obrazac.core.Point;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.columns.Precision;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.read.AngleReader;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;

/** One row of a {@link RowForm} while it is computed. Lengths are in metres, and angles in arc seconds. */
public final class FormRow {

    private final RowInputs.Values typed;
    private final FormContext context;
    private final RowForm form;
    private final ResultRow results;

    /** The values whose decimals the lengths get. */
    private final List<BigDecimal> measures = new ArrayList<>();

    private boolean holds;

    FormRow(RowInputs.Values typed, RowForm form, FormContext context) {
        this.typed = typed;
        this.form = form;
        this.context = context;
        this.results = context.results().row(typed.row());
        typed.names().forEach((column, name) -> results.put(form.resultColumn(column), name));
        typed.numbers().forEach((column, number) -> results.put(form.resultColumn(column), number));
        typed.angles()
                .forEach((column, angle) -> results.put(form.resultColumn(column), angle.seconds())
                        .asAngle(TypedAngle.formatOf(List.of(angle), 0)));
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

    public double get(Column column) {
        return typed(column).doubleValue();
    }

    /** A typed value, as a part of an expression. */
    public Expression input(Column column) {
        return Expression.input(source(), column, typed(column));
    }

    /** The lengths that are computed get this input's decimals. They get those of the points that were looked up, too. */
    public void keepDecimalsOf(Column column) {
        measures.add(typed(column));
    }

    /** The position of the point in one of the form's {@linkplain RowForm#knownPoints known-point columns}. */
    public KnownPoint point(Column column) {
        List<Column> axes = form.positionColumns(column);
        KnownPoint point = axes.stream().anyMatch(this::has)
                ? new KnownPoint(
                        name(column),
                        new Point(coordinate(axes.get(0)), coordinate(axes.get(1))),
                        source(),
                        language -> "",
                        false)
                : context.points().get(name(column)).asReadBy(source().table());
        Collections.addAll(measures, point.position().y(), point.position().x());
        return point;
    }

    /** One coordinate of such a point, as a part of an expression: its Y for the axis 0, and its X for 1. */
    public Expression coordinate(Column point, int axis) {
        List<Column> own = form.positionColumns(point);
        Point position = point(point).position();
        BigDecimal value = axis == 0 ? position.y() : position.x();
        return own.stream().anyMatch(this::has)
                ? input(own.get(axis))
                : context.results().coordinate(name(point), axis == 0 ? CommonColumns.Y : CommonColumns.X, value);
    }

    private BigDecimal coordinate(Column axis) {
        return Objects.requireNonNullElse(source().requiredNumber(axis), BigDecimal.ZERO);
    }

    /** A setting that is a number above zero. */
    public BigDecimal setting(SettingType type, BigDecimal usual) {
        return source().table()
                .setting(type)
                .map(setting -> setting.value().positive(type))
                .orElse(usual);
    }

    /**
     * States a result of the core, with how it follows on paper. An angle is printed to a tenth of a second. Only results that are
     * on the blank form are added to a table that lacks them.
     */
    public ResultCell put(Column column, double value, Expression how) {
        return roundedLike(column, results.put(form.resultColumn(column), value, how))
                .filledIf(column.hint().isPresent() || source().table().has(column));
    }

    /** States an intermediate value in one of the form's {@linkplain RowForm#workings workings}, rounded like a result. */
    public void show(ResultColumn working, double value, Column like) {
        roundedLike(like, results.put(working, value));
    }

    /** States an intermediate value as it is. */
    public void show(ResultColumn working, BigDecimal value) {
        results.put(working, value);
    }

    private ResultCell roundedLike(Column column, ResultCell result) {
        return column.quantity() == Quantity.ANGLE
                ? result.asDirection(format(column))
                : result.decimals(Precision.of(measures.stream()));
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

    /** Says whether the printed results agree with those of another route. A row that is not checked fails. */
    public void check(boolean agrees) {
        holds = agrees;
    }

    /** The same check for the workbook's formulas: what another route misses a typed value by, which the results' rounding must explain. */
    public void checkInFormulas(Expression deviation, ResultCell rounded) {
        context.results()
                .addLive(
                        source().ref(),
                        form.checkName(),
                        deviation,
                        Expression.constant(rounded.number().ulp()));
    }

    boolean holds() {
        return holds;
    }

    ResultRow results() {
        return results;
    }
}
