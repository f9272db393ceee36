package org.obrazac.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.report.Cited;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.text.AngleFormat;

/**
 * One result: a number, a name, a text, or further rows. {@link ResultRow#put} makes it, and the form may then say how it is
 * written and where. In an {@link Expression} it stands for its number as that is printed.
 */
public final class ResultCell implements Expression.Source {
    /** How a number of arc seconds is written. */
    public enum AngleKind {
        ANGLE,
        /** Rounded, and then brought into 0° to 360°. */
        DIRECTION,
        /** A correction or a misclosure: a signed count of seconds or cc. */
        SMALL
    }

    /** The format of a result that is an angle. */
    public record Angle(AngleFormat format, AngleKind kind) {}

    private static final double EXACT_STEP = 1e-6;

    private final ResultRow row;
    private final ResultColumn column;
    private final @Nullable Object value;
    private @Nullable Expression expression;
    private int decimals = ResultColumn.OWN_DECIMALS;
    private @Nullable Angle angle;
    private @Nullable Object printedAs;
    private @Nullable Row sheetRow;
    private @Nullable CellRef sheetCell;
    private boolean filled;
    private boolean exact;
    private @Nullable Expression ofFormulas;
    private HandWork byHand = HandWork.EXACT;

    ResultCell(ResultRow row, ResultColumn column, @Nullable Object value, @Nullable Expression expression) {
        this.row = row;
        this.column = column;
        this.value = value;
        this.expression = expression;
        this.sheetRow = row.source();
        this.filled = column.filled() != null && value != null;
    }

    /** The same result once more, written alike. */
    static ResultCell repeating(ResultRow row, ResultColumn column, ResultCell original) {
        ResultCell cell = new ResultCell(row, column, original.value, original);
        cell.decimals = original.decimalsIn(original.column);
        cell.angle = original.angle;
        return cell;
    }

    /** Printed and filled with so many decimals. The JSON result keeps those of its column. */
    public ResultCell decimals(int places) {
        decimals = places;
        return this;
    }

    public ResultCell asAngle(AngleFormat format) {
        return as(format, AngleKind.ANGLE);
    }

    public ResultCell asDirection(AngleFormat format) {
        return as(format, AngleKind.DIRECTION);
    }

    public ResultCell asSmallAngle(AngleFormat format) {
        return as(format, AngleKind.SMALL);
    }

    private ResultCell as(AngleFormat format, AngleKind kind) {
        angle = new Angle(format, kind);
        return this;
    }

    /** The page shows this in its place: the same figure with further zeros, say, or nothing. */
    public ResultCell printedAs(Object shown) {
        printedAs = ResultColumn.worded(shown);
        return this;
    }

    /** It belongs in this row of the user's sheet, and not in that of its own row. */
    public ResultCell in(Row other) {
        sheetRow = other;
        return this;
    }

    /** It fills this very cell, as a coefficient fills one of a series of columns. */
    public ResultCell at(CellRef cell) {
        sheetCell = cell;
        filled = value != null;
        return this;
    }

    /** Leaves the user's sheet as it is unless this holds. A typed value is not filled, for one. */
    public ResultCell filledIf(boolean wanted) {
        filled &= wanted;
        return this;
    }

    /** Says how it follows from results that were not yet there when it was put. */
    public ResultCell follows(Expression how) {
        expression = how;
        return this;
    }

    /** The same, unless that way gives another figure, as it does where the core took the mean of several. */
    public ResultCell followsIfItGivesThis(Expression how) {
        return isGivenBy(how) ? follows(how) : this;
    }

    /** Whether an expression gives this figure, once it is rounded alike. */
    public boolean isGivenBy(Expression how) {
        BigDecimal number = number();
        double difference = how.number().subtract(number).doubleValue();
        double step = (angle == null ? number.ulp() : angle.format.step()).doubleValue();
        return Math.abs(angle == null ? difference : Angles.signed(difference)) <= step / 2 + 1e-9;
    }

    /** A workbook's formula must give the core's very digits, and so takes this way, where a clerk takes another. */
    public ResultCell inFormulas(Expression how) {
        ofFormulas = how;
        return this;
    }

    /** Null for a value that the core solved. */
    public @Nullable Expression inFormulas() {
        return ofFormulas != null ? ofFormulas : expression;
    }

    /** Whether the form states its decimals. Otherwise it has those of its value. */
    public boolean isRounded() {
        return decimalsIn(column) != ResultColumn.OWN_DECIMALS;
    }

    /** By hand it may differ by so many units of its last place, and so much besides. */
    public ResultCell within(double units, double absolute) {
        byHand = byHand.within(units, absolute);
        return this;
    }

    /** By hand, all the figures of this group may have the other sign. */
    public ResultCell eitherSign(Object group) {
        byHand = byHand.eitherSign(group);
        return this;
    }

    /** By hand it may be worked in this way too. */
    public ResultCell orAs(Expression other) {
        byHand = byHand.orAs(other);
        return this;
    }

    /** By hand there is some freedom in it, as in which row gets the odd unit of a misclosure. */
    public ResultCell asChoice() {
        byHand = byHand.asChoice();
        return this;
    }

    /** It stands under its column, and by hand may have fewer decimals than the figures above it. */
    public ResultCell asTotal() {
        byHand = byHand.asTotal();
        return this;
    }

    /** It is not rounded, so 3 is 3.000 and differs from a typed 3.07. */
    public ResultCell exact() {
        exact = true;
        return this;
    }

    /** A unit of the last place to which it is rounded. */
    public double step() {
        return exact ? EXACT_STEP : number().ulp().doubleValue();
    }

    /** By hand it is often not written, though the rest of its column is. */
    public ResultCell mayBeLeftOut() {
        byHand = byHand.asOptional();
        return this;
    }

    /** By hand it may differ as another result may. */
    public ResultCell byHand(HandWork like) {
        byHand = like;
        return this;
    }

    public ResultColumn column() {
        return column;
    }

    /** As it was put, with all its digits. */
    public Object value() {
        return Objects.requireNonNull(value, column.id());
    }

    /** Null for a value that the core solved from the job's inputs as a whole. */
    public @Nullable Expression expression() {
        return expression;
    }

    public @Nullable Angle angle() {
        return angle;
    }

    public HandWork byHand() {
        return byHand;
    }

    /** The row of the user's sheet that it belongs in, whether or not it fills it. */
    public @Nullable Row sheetRow() {
        return sheetRow;
    }

    /** Null unless it was put {@linkplain #at at} one cell. */
    public @Nullable CellRef sheetCell() {
        return sheetCell;
    }

    public boolean isFilled() {
        Column target = column.filled();
        return filled && (sheetCell != null || (sheetRow != null && (target == null || !sheetRow.hides(target))));
    }

    @Override
    public BigDecimal number() {
        return numberIn(column);
    }

    /** With the digits that its rounding takes off, for a result that the core works on with. */
    public Expression unrounded() {
        return new Expression.Unrounded(this);
    }

    private int decimalsIn(ResultColumn variant) {
        return variant.decimals() == ResultColumn.OWN_DECIMALS ? decimals : variant.decimals();
    }

    private BigDecimal numberIn(ResultColumn variant) {
        BigDecimal number = ResultColumn.rounded((Number) value(), decimalsIn(variant));
        if (angle == null || angle.kind == AngleKind.ANGLE) {
            return number;
        }
        return angle.kind == AngleKind.DIRECTION ? angle.format.bearing(number) : angle.format.round(number);
    }

    /** As the page shows it: a decimal, an integer, a {@link Cited}, a text, a string, or what a template takes apart. */
    public Object printed() {
        return printedIn(column);
    }

    Object printedIn(ResultColumn variant) {
        Object shown = printedAs != null ? printedAs : formatted(variant);
        String pointer = variant.isCited() && shown instanceof BigDecimal ? pointer() : null;
        return pointer == null ? shown : new Cited((BigDecimal) shown, pointer);
    }

    /** One figure of a result that is a list in the JSON result, as the page shows it with so many decimals. */
    public Cited citing(int index, int places) {
        return new Cited(
                ResultColumn.rounded((Number) ((List<?>) value()).get(index), places),
                Objects.requireNonNull(pointer()) + "/" + index);
    }

    private Object formatted(ResultColumn variant) {
        if (!(value instanceof BigDecimal || value instanceof Double)) {
            return ResultRow.forTemplates(value());
        }
        BigDecimal number = numberIn(variant);
        if (angle == null) {
            return variant.printOf(number);
        }
        return angle.kind == AngleKind.SMALL ? angle.format.smallText(number) : angle.format.text(number);
    }

    /** Its place in the JSON result, or that of the result which it repeats; null where neither has one. */
    private @Nullable String pointer() {
        String ofRow = column.jsonKey() == null ? null : row.pointer();
        if (ofRow != null) {
            return ofRow + "/" + column.jsonKey();
        }
        return expression instanceof ResultCell original ? original.pointer() : null;
    }

    /** As the JSON result has it. */
    Object json() {
        return value instanceof Number number ? column.jsonOf(number) : ResultRow.forJson(value());
    }
}
