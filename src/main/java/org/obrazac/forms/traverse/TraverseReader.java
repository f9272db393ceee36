package org.obrazac.forms.traverse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.TraverseMessages;

/** Reads the traverses of form 19, and refuses those whose rows do not make one. */
final class TraverseReader {

    private final FormContext context;
    private final Findings findings;
    private final List<TypedTraverse> traverses = new ArrayList<>();
    private final List<BareTraverse> bare = new ArrayList<>();

    private TraverseReader(FormContext context) {
        this.context = context;
        this.findings = context.findings();
    }

    /** A traverse that lists only its points is bare, and waits for the field book. */
    record ReadTraverses(List<TypedTraverse> typed, List<BareTraverse> bare) {}

    static ReadTraverses read(FormContext context) {
        TraverseReader reader = new TraverseReader(context);
        TraverseRows.cut(
                Stream.of(TraverseTable.TYPE, TraverseTable.STATIONS)
                        .flatMap(type -> context.contents().tables(type).stream())
                        .toList(),
                SeparateSides.joining(context.contents(), context.findings()),
                context.findings(),
                (row, above) -> {},
                reader::add);
        AngularLimit.acceptQuotations(
                reader.traverses.stream()
                        .map(traverse -> traverse.rules().angularFactor())
                        .toList(),
                context.contents());
        return new ReadTraverses(reader.traverses, reader.bare);
    }

    private void add(TraverseRows rows) {
        if (!rows.points().isEmpty()) {
            read(rows, rows.name().isEmpty() ? Integer.toString(traverses.size() + bare.size() + 1) : rows.name());
        }
        List<CellRef> corrections = rows.corrections();
        if (!corrections.isEmpty()) {
            findings.note(
                    corrections.get(0),
                    TraverseMessages.ANGLE_CORRECTION_LEFT_OUT,
                    corrections.stream().map(CellRef::a1).toList());
        }
    }

    private boolean isBare(List<PointRows> points) {
        return context.fieldBook().get().isPresent()
                && points.size() > 1
                && points.stream()
                        .noneMatch(point -> point.hasLength()
                                || point.has(TraverseTable.ANGLE)
                                || point.has(CommonColumns.BEARING)
                                || point.has(CommonColumns.TO));
    }

    private void read(TraverseRows rows, String name) {
        List<PointRows> points = rows.points();
        if (isBare(points)) {
            bare.add(new BareTraverse(
                    name,
                    points.stream().map(point -> PointEntry.read(point.row())).toList(),
                    rows.footer(),
                    rows.lastRow(),
                    TypedTraverse.Rules.of(rows.last().row().table(), context.limits())));
            return;
        }
        int refusals = findings.count(Finding.Severity.REFUSAL);

        int shift = points.get(0).row().is(TraverseReading.LENGTHS_ON_ARRIVAL) ? 1 : 0;
        int first = IntStream.range(0, points.size())
                        .filter(i -> points.get(i).hasLength())
                        .min()
                        .orElse(-1)
                - shift;
        int last = IntStream.range(0, points.size())
                        .filter(i -> points.get(i).hasLength())
                        .max()
                        .orElse(-1)
                + 1
                - shift;
        if (first < 0 || last == points.size()) {
            PointRows point = points.get(first < 0 ? 0 : last - 1);
            Column column = SideLengths.columnIn(point);
            findings.refuse(
                    point.rowWith(column, findings).ref(column),
                    first < 0 ? TraverseMessages.TRAVERSE_WITHOUT_SIDES : TraverseMessages.SIDE_WITHOUT_END);
            return;
        }
        // Beyond the orientation points, a row without a length has lost it.
        first = Math.min(first, 1);
        last = Math.max(last, points.size() - 2);
        boolean bearingsShifted = points.get(0).row().is(TraverseReading.BEARINGS_ON_ARRIVAL);
        List<Station> stations = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            boolean leaves = i >= first && i < last;
            PointRows withBearing = !bearingsShifted ? points.get(i) : i + 1 < points.size() ? points.get(i + 1) : null;
            stations.add(
                    station(points.get(i), leaves ? points.get(i + shift) : null, withBearing, i > first && i < last));
        }
        if (shift > 0) {
            findings.note(stations.get(first).lengthRef(), TraverseMessages.LENGTHS_ON_ARRIVAL);
        }
        Table table = stations.get(first).row().table();
        TypedTraverse traverse = StatedCourse.completed(
                StatedBearings.completed(new TypedTraverse(
                        name,
                        table,
                        first > 0 ? stations.get(0) : null,
                        List.copyOf(stations.subList(first, last + 1)),
                        last < stations.size() - 1 ? stations.get(last + 1) : null,
                        rows.footer(),
                        rows.lastRow(),
                        TypedTraverse.Rules.of(table, context.limits()))),
                context);
        if (findings.count(Finding.Severity.REFUSAL) == refusals) {
            check(traverse);
        }
        traverses.add(traverse);
    }

    /**
     * Reads one point.
     *
     * @param withLength the rows that hold the length of the side which leaves it; null where none leaves
     * @param withBearing those that may hold that side's bearing
     */
    private Station station(
            PointRows point, @Nullable PointRows withLength, @Nullable PointRows withBearing, boolean inner) {
        Row row = point.row();
        // Where rows name far ends, the angle stands with the sight that it leads to.
        Row angleRow = row.table().has(CommonColumns.TO)
                ? point.rows().stream()
                        .filter(each -> each.has(TraverseTable.ANGLE) && !PointRows.holdsCorrection(each))
                        .findFirst()
                        .orElse(null)
                : row;
        point.rows().stream()
                .filter(other -> !other.equals(row)
                        && (other.has(CommonColumns.Y)
                                || (other.has(TraverseTable.ANGLE)
                                        && !other.equals(angleRow)
                                        && !PointRows.holdsCorrection(other))))
                .forEach(other -> findings.refuse(
                        other.ref(CommonColumns.POINT), SheetMessages.NAME_MISSING, CommonColumns.POINT));
        // A first row with a bearing alone is an orientation that has no name.
        boolean nameless = withLength == null
                && !row.has(CommonColumns.POINT)
                && row.has(CommonColumns.BEARING)
                && !row.has(CommonColumns.Y);
        PointEntry entry = inner || nameless || point.isFarEnd()
                ? new PointEntry(Objects.requireNonNullElse(row.name(point.named()), ""), row, null)
                : PointEntry.read(row);
        Row bearingRow = withBearing == null || withBearing.rows().isEmpty()
                ? null
                : withBearing.rowWith(CommonColumns.BEARING, findings);
        Column length = SideLengths.columnIn(Objects.requireNonNullElse(withLength, point));
        Row sideRow =
                withLength != null ? withLength.rowWith(length, findings) : Objects.requireNonNullElse(bearingRow, row);
        return new Station(
                entry,
                angleRow == null ? null : context.angles().read(angleRow, TraverseTable.ANGLE),
                sideRow,
                bearingRow == null
                                || (withBearing != null
                                        && withBearing.isFarEnd()
                                        && !withBearing.has(CommonColumns.BEARING))
                        ? null
                        : context.angles().read(bearingRow, CommonColumns.BEARING),
                withLength == null ? null : SideLengths.read(sideRow, length, context),
                sideRow.ref(length),
                withBearing == null || withBearing.equals(Objects.requireNonNullElse(withLength, point))
                        ? sideRow
                        : withBearing.row());
    }

    private void check(TypedTraverse traverse) {
        Station start = traverse.start();
        Station end = traverse.end();
        for (Station station : traverse.course().subList(0, traverse.course().size() - 1)) {
            if (station.angle() == null
                    && station.bearing() == null
                    && (!station.equals(start) || traverse.back() != null)) {
                findings.refuse(
                        station.row().ref(TraverseTable.ANGLE),
                        TraverseMessages.TRAVERSE_ANGLE_MISSING,
                        station.name());
            }
        }
        if (traverse.fore() != null && end.angle() == null) {
            findings.refuse(end.row().ref(TraverseTable.ANGLE), TraverseMessages.END_ANGLE_MISSING, end.name());
        }
        List<Station> stray = new ArrayList<>();
        Stream.of(traverse.back(), traverse.fore()).filter(Objects::nonNull).forEach(stray::add);
        if (traverse.back() == null
                && !(traverse.closesOnFirstSide() && traverse.closing().equals(start))) {
            stray.add(start);
        }
        if (traverse.fore() == null && end.bearing() == null && !traverse.closesOnFirstSide()) {
            stray.add(end);
        }
        stray.stream()
                .filter(station -> station.angle() != null)
                .forEach(station -> findings.refuse(
                        station.row().ref(TraverseTable.ANGLE),
                        TraverseMessages.ANGLE_WITHOUT_ORIENTATION,
                        station.name()));
        refuseRepeatedPoints(traverse, findings);
    }

    static void refuseRepeatedPoints(TypedTraverse traverse, Findings findings) {
        Set<String> names = new HashSet<>(List.of(traverse.start().name()));
        for (Station station : traverse.course().subList(1, traverse.course().size() - (traverse.isLoop() ? 1 : 0))) {
            if (!names.add(station.name())) {
                findings.refuse(station.point().ref(), TraverseMessages.TRAVERSE_POINT_TWICE, station.name());
            }
        }
    }
}
