package org.obrazac.forms.detail;

import static org.obrazac.result.Expression.hypotenuse;
import static org.obrazac.result.ResultColumn.named;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.text.messages.JobMessages;

/** Form 8: the bearing and length between two known points. */
public final class Joins extends RowForm {
    private static final Column FROM = CommonColumns.FROM.hint(DetailMessages.HINT_KNOWN_POINT);
    private static final Column TO = CommonColumns.TO.hint(DetailMessages.HINT_KNOWN_POINT);
    private static final Column DY = CommonColumns.DY;
    private static final Column DX = CommonColumns.DX;
    static final Column BEARING = CommonColumns.BEARING.computed().hint(JobMessages.HINT_COMPUTED);
    private static final Column LENGTH =
            Column.output("joinLength", Quantity.LENGTH).id("length").hint(JobMessages.HINT_COMPUTED);

    /** A point's coordinates may stand after its name. */
    private static final Map<Column, List<Column>> POSITIONS = Map.of(
            FROM, List.of(Column.input("fromY", Quantity.COORDINATE), Column.input("fromX", Quantity.COORDINATE)),
            TO, List.of(Column.input("toY", Quantity.COORDINATE), Column.input("toX", Quantity.COORDINATE)));

    /** Over a list of points, the one from which each is reached. */
    private static final SettingType STATION = SettingType.captionOf(CommonColumns.STATION);

    /** The same, under the words From point. */
    private static final SettingType START = SettingType.of("caption.origin", Quantity.NAME, null);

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
                        .captions(STATION, START)
                        .pinnedBy(JoinReading::pins)
                        .readBy(JoinReading::decide)
                        .settings(SettingType.ANGLE_UNIT),
                new Wording(
                        "joins", DetailMessages.JOIN_TITLE, DetailMessages.JOIN_FORMULAS, DetailMessages.JOIN_CONTROL));
    }

    static Stream<Column> positions() {
        return Stream.of(FROM, TO).flatMap(name -> Objects.requireNonNull(POSITIONS.get(name)).stream());
    }

    @Override
    protected List<Column> positionColumns(Column point) {
        return POSITIONS.getOrDefault(point, List.of());
    }

    /** Where each end has a row, a row is joined to the one just under it, or else reached from the station that stands over them all. */
    @Override
    protected List<Row> rowsOf(Table table) {
        if (!JoinReading.hasRowForEachEnd(table)) {
            return table.rows();
        }
        // A cell before the name may say which end it is, as Ta does.
        List<Row> rows = table.rows().stream()
                .map(row -> row.cells(FROM).size() == 2
                                && row.cells(FROM).get(0).cell().text().matches("\\p{L}{1,2}( \\(\\p{L}+\\))?")
                                && !row.cells(FROM).get(1).isEmpty()
                        ? row.with(FROM, row.cells(FROM).get(1))
                        : row)
                .toList();
        Optional<Setting> station =
                table.own().get(STATION).or(() -> table.own().get(START));
        if (station.isPresent()) {
            return rows.stream()
                    .map(row -> toPointOf(
                            row,
                            row.without(positionColumns(FROM).toArray(Column[]::new))
                                    .with(FROM, station.get().value())))
                    .toList();
        }
        if (table.is(JoinReading.ONLY_ENDS)) {
            return rows.stream().map(row -> row.without(FROM)).toList();
        }
        List<Row> joined = new ArrayList<>();
        for (int i = 0; i < rows.size(); i += table.is(JoinReading.IN_PAIRS) ? 2 : 1) {
            Row row = rows.get(i);
            if (i + 1 < rows.size() && rows.get(i + 1).index() == row.index() + 1) {
                Row next = rows.get(i + 1);
                joined.add(
                        table.is(JoinReading.END_FIRST) ? toPointOf(row, startingAt(next, row)) : toPointOf(next, row));
            } else if (i == 0
                    || table.is(JoinReading.IN_PAIRS)
                    || rows.get(i - 1).index() < row.index() - 1) {
                joined.add(row.without(TO));
            }
        }
        return joined;
    }

    /** The line, starting at the point that another row lists. */
    private Row startingAt(Row start, Row line) {
        Row started = line.with(FROM, start.field(FROM));
        for (Column axis : positionColumns(FROM)) {
            started = started.with(axis, start.field(axis));
        }
        return started;
    }

    /** The line, ending at the point that another row, or its own, lists. */
    private Row toPointOf(Row end, Row line) {
        return line.with(TO, end.field(FROM))
                .with(
                        positionColumns(TO).get(0),
                        end.field(positionColumns(FROM).get(0)))
                .with(
                        positionColumns(TO).get(1),
                        end.field(positionColumns(FROM).get(1)));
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
        ResultCell dy =
                row.put(DY, between.y().doubleValue(), row.coordinate(TO, 0).minus(row.coordinate(FROM, 0)));
        ResultCell dx =
                row.put(DX, between.x().doubleValue(), row.coordinate(TO, 1).minus(row.coordinate(FROM, 1)));
        ResultCell bearing = row.put(BEARING, join.bearing(), Expression.bearing(dy, dx));
        ResultCell length = row.put(LENGTH, join.length(), hypotenuse(dy, dx));
        row.checkInFormulas(
                dy.times(bearing.sin()).plus(dx.times(bearing.cos())).minus(length), length);
        row.show(SUM, join.sum().doubleValue(), LENGTH);
        row.show(DIFFERENCE, join.difference().doubleValue(), LENGTH);
        row.show(TURNED_BEARING, join.turnedBearing(), BEARING);
        row.check(join.confirms(
                bearing.number().doubleValue(), row.format(BEARING).step().doubleValue(), length.number()));
    }
}
