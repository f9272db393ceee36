package org.obrazac.result;

import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.table.Column;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Numerals;
import org.obrazac.text.Text;

/**
 * A column of results, with every place in which they appear. Each method gives a changed copy:
 *
 * <pre>{@code
 * ResultColumn RESTORED_Y = ResultColumn.filling(AreaTables.BY_Y).id("restoredY").inJson().cited();
 * }</pre>
 *
 * <p>A copy stands for the same results as its original. So a second table may list them under another id or heading.
 */
public final class ResultColumn {
    /** Of a column or a cell whose numbers keep the decimals that they have. */
    static final int OWN_DECIMALS = -1;

    private final Object identity;
    private String id;
    private Object heading;
    private @Nullable Column filled;
    private @Nullable String jsonKey;
    private @Nullable Function<Number, Object> jsonFormat;
    private int decimals = OWN_DECIMALS;
    private @Nullable Function<BigDecimal, Object> printFormat;
    private boolean cited;

    private ResultColumn(Object identity, String id, Object heading) {
        this.identity = identity;
        this.id = id;
        this.heading = heading;
    }

    /**
     * A column that only templates see, until it is given more.
     *
     * @param id its member in a template's data, and its id in a listing. It never changes once it is released
     */
    public static ResultColumn named(String id) {
        return new ResultColumn(new Object(), id, "");
    }

    /** The same, with a heading: a string, a text or a message's key. A list of them heads as many numbered columns. */
    public static ResultColumn named(String id, Object heading) {
        return named(id).headed(heading);
    }

    /** With the id and the heading of a column of the user's sheet, which it does not fill. */
    public static ResultColumn like(Column column) {
        return named(column.id(), column);
    }

    /** With the id and the heading of the column of the user's sheet that it fills. */
    public static ResultColumn filling(Column column) {
        return like(column).fills(column);
    }

    private ResultColumn with(Consumer<ResultColumn> change) {
        ResultColumn copy = new ResultColumn(identity, id, heading);
        copy.filled = filled;
        copy.jsonKey = jsonKey;
        copy.jsonFormat = jsonFormat;
        copy.decimals = decimals;
        copy.printFormat = printFormat;
        copy.cited = cited;
        change.accept(copy);
        return copy;
    }

    public ResultColumn id(String other) {
        return with(copy -> copy.id = other);
    }

    public ResultColumn headed(Object other) {
        return with(copy -> copy.heading = worded(other));
    }

    /** Its results go into this column of the user's sheet, which is added where the table lacks it. */
    public ResultColumn fills(Column column) {
        return with(copy -> copy.filled = column);
    }

    /** In the JSON result under its present id, with all its digits. */
    public ResultColumn inJson() {
        return inJson(id);
    }

    public ResultColumn inJson(String key) {
        return with(copy -> copy.jsonKey = key);
    }

    /** In the JSON result with so many decimals, however it is printed. */
    public ResultColumn inJson(String key, int places) {
        return inJson(key).with(copy -> copy.jsonFormat = number -> rounded(number, places));
    }

    /** In the JSON result in another unit. The conversion is given all the number's digits. */
    public ResultColumn inJson(String key, Function<BigDecimal, Object> conversion) {
        return inJson(key).with(copy -> copy.jsonFormat = number -> conversion.apply(exact(number)));
    }

    /** Printed and filled with so many decimals. */
    public ResultColumn decimals(int places) {
        return with(copy -> copy.decimals = places);
    }

    /** Printed in another way than it is filled: with its sign, in words, or with fewer decimals. */
    public ResultColumn printed(Function<BigDecimal, Object> format) {
        return with(copy -> copy.printFormat = format);
    }

    /** Its numbers are arc seconds, and are printed as directions from 0° up to 360°. */
    public ResultColumn asDirections(AngleFormat format) {
        return printed(seconds -> format.text(format.bearing(seconds)));
    }

    /** Its numbers are arc seconds, and are printed as angles. */
    public ResultColumn asAngles(AngleFormat format) {
        return printed(format::text);
    }

    /** Printed with its plus sign. */
    public ResultColumn signed() {
        return printed(number -> (Text) language -> Numerals.signed(number, language));
    }

    /** The page {@linkplain Cited cites} the figure's place in the JSON result, which must have it in the same unit. */
    public ResultColumn cited() {
        return with(copy -> copy.cited = true);
    }

    /** For a table that prints the figures in another unit than the JSON result has them in. */
    public ResultColumn uncited() {
        return with(copy -> copy.cited = false);
    }

    public String id() {
        return id;
    }

    public Object heading() {
        return heading;
    }

    /** The column of the user's sheet that it fills, if any. */
    public @Nullable Column filled() {
        return filled;
    }

    boolean isSame(ResultColumn other) {
        return identity.equals(other.identity);
    }

    @Nullable
    String jsonKey() {
        return jsonKey;
    }

    Object jsonOf(Number number) {
        return jsonFormat != null
                ? jsonFormat.apply(number)
                : number instanceof Double ? rounded(number, decimals) : number;
    }

    int decimals() {
        return decimals;
    }

    Object printOf(BigDecimal number) {
        return printFormat == null ? number : printFormat.apply(number);
    }

    boolean isCited() {
        return cited;
    }

    static BigDecimal rounded(Number number, int places) {
        if (places == OWN_DECIMALS) {
            return exact(number);
        }
        return number instanceof BigDecimal decimal
                ? Decimals.round(decimal, places)
                : Decimals.round(number.doubleValue(), places);
    }

    static BigDecimal exact(Number number) {
        if (number instanceof BigDecimal decimal) {
            return decimal;
        }
        return number instanceof Double
                ? BigDecimal.valueOf(number.doubleValue())
                : BigDecimal.valueOf(number.longValue());
    }

    /** A message's key stands for the message. */
    static Object worded(Object value) {
        return value instanceof MessageKey key ? Message.of(key) : value;
    }

    @Override
    public String toString() {
        return id;
    }
}
