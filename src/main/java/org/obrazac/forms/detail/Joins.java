package org.obrazac.forms.detail;

import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.hypotenuse;
import static org.obrazac.result.ResultColumn.named;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Point;
import org.obrazac.core.detail.Join;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.engine.points.Plausibility;
import org.obrazac.engine.rows.FormRow;
import org.obrazac.engine.rows.RowForm;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.read.Heading;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.text.messages.JobMessages;

/** Form 8: the bearing and length between two known points. */
public final class Joins extends RowForm {
    private static final Column FROM = CommonColumns.FROM.hint(DetailMessages.HINT_KNOWN_POINT);
    private static final Column TO = CommonColumns.TO.hint(DetailMessages.HINT_KNOWN_POINT);
    private static final Column DY = CommonColumns.DY;
    private static final Column DX = CommonColumns.DX;
    private static final Column BEARING = CommonColumns.BEARING.computed().hint(JobMessages.HINT_COMPUTED);
    private static final Column LENGTH =
            Column.output("joinLength", Quantity.LENGTH).id("length").hint(JobMessages.HINT_COMPUTED);

    /** A point's coordinates may stand after its name. */
    private static final Map<Column, List<Column>> POSITIONS = Map.of(
            FROM, List.of(Column.input("fromY", Quantity.COORDINATE), Column.input("fromX", Quantity.COORDINATE)),
            TO, List.of(Column.input("toY", Quantity.COORDINATE), Column.input("toX", Quantity.COORDINATE)));

    private static final ResultColumn SUM = named("sum", "Δx + Δy");
    private static final ResultColumn DIFFERENCE = named("difference", "Δx − Δy");
    private static final ResultColumn TURNED_BEARING = named("turnedBearing", "ν + 45°");

    public Joins() {
        super(
                TableType.named("joins")
                        .numbered(8)
                        .required(FROM, TO)
                        .optional(DY, DX)
                        .required(BEARING)
                        .optional(LENGTH)
                        .optional(positions().toArray(Column[]::new))
                        .pinnedBy(Joins::pins)
                        .settings(SettingType.ANGLE_UNIT),
                new Wording(
                        "joins", DetailMessages.JOIN_TITLE, DetailMessages.JOIN_FORMULAS, DetailMessages.JOIN_CONTROL));
    }

    private static Stream<Column> positions() {
        return Stream.of(FROM, TO).flatMap(name -> Objects.requireNonNull(POSITIONS.get(name)).stream());
    }

    /** Two headings that begin with Y and two with X, such as Ya, Xa, Yb and Xb, are those of the two points in their order. */
    private static Map<Column, Integer> pins(Grid grid, Heading heading) {
        List<List<Integer>> axes = Stream.of(CommonColumns.Y, CommonColumns.X)
                .map(axis -> heading.captions().stream()
                        .filter(caption -> caption.holdsWordOf(axis)
                                || axis.term()
                                        .matches(caption.text()
                                                .replaceFirst("(?iu)(?:.* )?(\\p{L})_?[ab12аб]\\b.*", "$1")))
                        .map(Heading.Caption::first)
                        .toList())
                .toList();
        if (!heading.has(BEARING) || axes.stream().anyMatch(columns -> columns.size() != 2)) {
            return Map.of();
        }
        List<Column> columns = positions().toList();
        return IntStream.range(0, columns.size())
                .boxed()
                .collect(Collectors.toMap(columns::get, i -> axes.get(i % 2).get(i / 2)));
    }

    @Override
    protected List<Column> positionColumns(Column point) {
        return POSITIONS.getOrDefault(point, List.of());
    }

    @Override
    protected List<Column> knownPoints() {
        return List.of(FROM, TO);
    }

    @Override
    protected List<ResultColumn> workings() {
        return List.of(SUM, DIFFERENCE, TURNED_BEARING);
    }

    @Override
    protected void compute(FormRow row) {
        KnownPoint from = row.point(FROM);
        KnownPoint to = row.point(TO);
        Plausibility.checkPoints(List.of(from, to));
        if (from.position().coincides(to.position())) {
            row.findings().refuse(row.source().ref(TO), DetailMessages.ENDS_COINCIDE, from.name(), to.name());
            return;
        }
        Point between = to.position().minus(from.position());
        Join join = new Join(between.y(), between.x());
        ResultCell dy = row.put(
                DY,
                between.y().doubleValue(),
                constant(to.position().y()).minus(constant(from.position().y())));
        ResultCell dx = row.put(
                DX,
                between.x().doubleValue(),
                constant(to.position().x()).minus(constant(from.position().x())));
        ResultCell bearing = row.put(BEARING, join.bearing(), Expression.bearing(dy, dx));
        ResultCell length = row.put(LENGTH, join.length(), hypotenuse(dy, dx));
        row.show(SUM, join.sum().doubleValue(), LENGTH);
        row.show(DIFFERENCE, join.difference().doubleValue(), LENGTH);
        row.show(TURNED_BEARING, join.turnedBearing(), BEARING);
        row.check(join.confirms(
                bearing.number().doubleValue(), row.format(BEARING).step().doubleValue(), length.number()));
    }
}
