package org.obrazac.forms.network.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.Observation.Kind;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.Measurements;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.TableType;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.messages.NetworkMessages;
import org.obrazac.text.messages.ObservedMessages;
import org.obrazac.workbook.Bounds;

/** Reads all observations, bases and approximate coordinates of a workbook as one network. */
public final class NetworkReader {
    /** A name as it was typed. Its point joins the network with the first observation that is not switched off. */
    private record Name(String text, CellRef ref) {}

    private static final int MOST_POINTS = Bounds.NETWORK_POINTS;

    private final FormContext context;
    private final Findings findings;
    private final boolean planned;
    private final Map<String, Integer> points = new LinkedHashMap<>();
    private final List<CellRef> pointRefs = new ArrayList<>();
    private final List<TypedNetwork.Entry> entries = new ArrayList<>();
    private final List<TypedNetwork.Off> off = new ArrayList<>();
    private final Map<List<String>, Integer> sets = new HashMap<>();
    private final Map<List<Integer>, CellRef> directions = new HashMap<>();
    private final List<Row> read = new ArrayList<>();

    /** Whether a row above has settled the station, if only by being refused. */
    private boolean stationed;

    private @Nullable Name station;
    private String set = "";
    private int ofBook;

    private NetworkReader(FormContext context) {
        this.context = context;
        this.findings = context.findings();
        this.planned = isPlanned(context);
    }

    /** Empty where there are no observations, and where a cell is refused: the rest would be another network. */
    public static Optional<TypedNetwork> read(FormContext context) {
        return new NetworkReader(context).readAll();
    }

    /** Directions and angles are numbered first. */
    private Optional<TypedNetwork> readAll() {
        if (sightsTooManyPoints()) {
            findings.refuse(null, NetworkMessages.NETWORK_TOO_LARGE, MOST_POINTS);
            return Optional.empty();
        }
        int refusals = findings.count(Finding.Severity.REFUSAL);
        Table previous = null;
        for (Table table : context.contents().tables()) {
            if (table.type().equals(NetworkTables.DIRECTIONS) || table.type().equals(NetworkTables.ANGLES)) {
                stationed &= previous != null && table.continues(previous);
                readStations(table, table.type().equals(NetworkTables.ANGLES) ? Kind.ANGLE : Kind.DIRECTION);
                previous = table;
            }
        }
        readShapes(context.contents().tables(NetworkTables.NAMED_ANGLES), NetworkTables.ANGLE_NAME, this::armsInName);
        List<Table> triangles = context.contents().tables(NetworkTables.TRIANGLES);
        Map<Row, AngleShapes.Arms> arms = AngleShapes.ofTriangles(triangles, findings);
        readShapes(triangles, NetworkTables.VERTEX, row -> Optional.ofNullable(arms.get(row)));
        context.contents().tables(NetworkTables.LENGTHS).forEach(table -> readLines(table, Kind.LENGTH));
        context.contents().tables(NetworkTables.AZIMUTHS).forEach(table -> readLines(table, Kind.AZIMUTH));
        context.fieldBook()
                .get()
                .filter(Measurements::isNetwork)
                .ifPresent(book -> book.forNetwork().forEach(this::take));
        List<BaseReader.TypedBase> bases = BaseReader.read(context, points);
        Map<String, ApproximateReader.Approximate> approximate = ApproximateReader.read(context);
        DerivedSides derived = DerivedSides.read(context, points);
        if (points.size() > MOST_POINTS) {
            findings.refuse(null, NetworkMessages.NETWORK_TOO_LARGE, MOST_POINTS);
        }
        if (read.size() + ofBook == 0) {
            off.stream().limit(1).forEach(first -> findings.refuse(first.ref(), ObservedMessages.OBSERVATIONS_ALL_OFF));
            context.contents().tables(NetworkTables.APPROXIMATE).stream()
                    .filter(table -> !table.rows().isEmpty())
                    .forEach(table -> {
                        findings.warn(table.ref(), ObservedMessages.APPROXIMATE_WITHOUT_NETWORK);
                        table.doubts().skipped(table.ref(), table.type());
                    });
            return Optional.empty();
        }
        NetworkSettings settings = NetworkSettings.read(context);
        warnOfMissingWeights();
        boolean whole = entries.size() == read.size() + ofBook && findings.count(Finding.Severity.REFUSAL) == refusals;
        return whole
                ? Optional.of(new TypedNetwork(
                        List.copyOf(points.keySet()),
                        pointRefs,
                        entries,
                        bases,
                        settings,
                        approximate,
                        off,
                        derived,
                        planned))
                : Optional.empty();
    }

    /** Tells it from the directions' targets alone, which spares reading the values of a network that is far too large. */
    private boolean sightsTooManyPoints() {
        List<Row> rows = context.contents().tables(NetworkTables.DIRECTIONS).stream()
                .flatMap(table -> table.rows().stream())
                .toList();
        return rows.size() > 2 * MOST_POINTS
                && rows.stream()
                        .filter(row -> !NetworkTables.isMarked(row, NetworkTables.OFF))
                        .map(row -> row.field(NetworkTables.TARGET).cell().shown())
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .skip(MOST_POINTS)
                        .findAny()
                        .isPresent();
    }

    private void readStations(Table table, Kind kind) {
        List<Column> targets = NetworkTables.targetsOf(kind);
        table.reportRemarks();
        for (Row row : table.rows()) {
            boolean observed =
                    row.has(NetworkTables.valueOf(kind)) || targets.stream().anyMatch(row::has);
            if (row.has(CommonColumns.STATION) || (observed && !stationed)) {
                Name next = name(row, CommonColumns.STATION);
                boolean same = stationed
                        && station != null
                        && next != null
                        && station.text().equals(next.text());
                set = same ? set : "";
                station = next;
                stationed = true;
            }
            set = Objects.requireNonNullElse(row.name(NetworkTables.SET), set);
            if (observed && isOn(row, kind, station == null ? "" : station.text())) {
                readRow(row, kind, station);
            }
        }
    }

    /** Reads angles whose three points all follow from one column. */
    private void readShapes(List<Table> tables, Column naming, Function<Row, Optional<AngleShapes.Arms>> shape) {
        tables.forEach(Table::reportRemarks);
        for (Row row : tables.stream().flatMap(table -> table.rows().stream()).toList()) {
            CellRef ref = row.ref(naming);
            shape.apply(row)
                    .filter(arms -> isOn(row, Kind.ANGLE, arms.station()))
                    .ifPresent(arms -> readRow(
                            row,
                            Kind.ANGLE,
                            new Name(arms.station(), ref),
                            List.of(new Name(arms.left(), ref), new Name(arms.right(), ref))));
        }
    }

    private Optional<AngleShapes.Arms> armsInName(Row row) {
        Field name = row.field(NetworkTables.ANGLE_NAME);
        Optional<AngleShapes.Arms> arms = AngleShapes.named(name.cell().text());
        if (arms.isEmpty()) {
            findings.refuse(
                    name.ref(),
                    ObservedMessages.ANGLE_NAME_UNREADABLE,
                    name.cell().text());
        }
        return arms;
    }

    private void readLines(Table table, Kind kind) {
        table.reportRemarks();
        for (Row row : table.rows()) {
            boolean measured = kind == Kind.AZIMUTH || NetworkTables.isMeasuredLength(row);
            if (!isOn(row, kind, row.field(CommonColumns.FROM).cell().text()) || !measured) {
                continue;
            }
            if (row.has(NetworkTables.BASE)) {
                findings.refuse(row.ref(CommonColumns.LENGTH), ObservedMessages.LENGTH_AND_BASE);
            }
            readRow(row, kind, name(row, CommonColumns.FROM));
        }
    }

    /** A row that is switched off is only listed, so nothing in it is refused. */
    private boolean isOn(Row row, Kind kind, String from) {
        if (!NetworkTables.isMarked(row, NetworkTables.OFF)) {
            return true;
        }
        Column value = row.has(NetworkTables.BASE) ? NetworkTables.BASE : NetworkTables.valueOf(kind);
        off.add(new TypedNetwork.Off(
                value,
                from,
                NetworkTables.targetsOf(kind).stream()
                        .map(column -> row.field(column).cell().text())
                        .collect(Collectors.joining("–")),
                row.cells(value).stream().map(field -> field.cell().text()).collect(Collectors.joining(" ")),
                row.field(NetworkTables.OFF).cell().text(),
                row.ref(value)));
        return false;
    }

    private void readRow(Row row, Kind kind, @Nullable Name from) {
        readRow(
                row,
                kind,
                from,
                NetworkTables.targetsOf(kind).stream()
                        .flatMap(column -> Stream.ofNullable(name(row, column)))
                        .toList());
    }

    private void readRow(Row row, Kind kind, @Nullable Name from, List<Name> targets) {
        read.add(row);
        Integer at = from == null ? null : point(from);
        List<Integer> ends = ends(targets, at);
        Column column = NetworkTables.valueOf(kind);
        TypedAngle angle =
                planned || kind == Kind.LENGTH ? null : context.angles().required(row, column);
        BigDecimal value = planned
                ? BigDecimal.ZERO
                : kind == Kind.LENGTH ? row.requiredNumber(column) : angle == null ? null : angle.seconds();
        Double weight = ObservationWeights.read(row, findings);
        if (from == null
                || at == null
                || ends.size() < NetworkTables.targetsOf(kind).size()) {
            return;
        }
        int target = ends.get(ends.size() - 1);
        int number = kind == Kind.DIRECTION ? sets.computeIfAbsent(List.of(from.text(), set), key -> sets.size()) : -1;
        if (kind == Kind.DIRECTION && !row.table().has(NetworkTables.SET)) {
            Field field = row.field(NetworkTables.TARGET);
            CellRef first = directions.putIfAbsent(List.of(at, target), field.ref());
            if (first != null) {
                findings.refuse(
                        field.ref(),
                        ObservedMessages.DIRECTION_REPEATED,
                        from.text(),
                        field.cell().text(),
                        first);
            }
        }
        if (value != null && weight != null) {
            entries.add(new TypedNetwork.Entry(
                    new Observation(
                            kind,
                            at,
                            kind == Kind.ANGLE ? ends.get(0) : -1,
                            target,
                            number,
                            value.doubleValue(),
                            weight),
                    row,
                    angle,
                    angle == null ? row.ref(column) : angle.ref()));
        }
    }

    private void take(Measurements.Measured measured) {
        int from = point(new Name(measured.station(), measured.ref()));
        int to = point(new Name(measured.target(), measured.ref()));
        double weight = 1 / (measured.sigma() * measured.sigma());
        Observation observation = measured.angle() == null
                ? Observation.length(from, to, measured.value(), weight)
                // No typed set has a key of one part.
                : Observation.direction(
                        from,
                        to,
                        sets.computeIfAbsent(List.of(Integer.toString(measured.setUp())), key -> sets.size()),
                        measured.value(),
                        weight);
        entries.add(new TypedNetwork.Entry(observation, measured.row(), measured.angle(), measured.ref()));
        ofBook++;
    }

    private List<Integer> ends(List<Name> targets, @Nullable Integer at) {
        List<Integer> ends = new ArrayList<>();
        for (Name name : targets) {
            Integer target = point(name);
            if (target.equals(at)) {
                findings.refuse(name.ref(), ObservedMessages.SIGHT_TO_ITSELF, name.text());
            } else if (ends.contains(target)) {
                findings.refuse(name.ref(), ObservedMessages.ANGLE_ARMS_SAME, name.text());
            } else {
                ends.add(target);
            }
        }
        return ends;
    }

    private static @Nullable Name name(Row row, Column column) {
        String name = row.requiredName(column);
        return name == null ? null : new Name(name, row.ref(column));
    }

    private int point(Name name) {
        return points.computeIfAbsent(name.text(), text -> {
            pointRefs.add(name.ref());
            return pointRefs.size() - 1;
        });
    }

    private void warnOfMissingWeights() {
        List<Row> without =
                read.stream().filter(row -> !ObservationWeights.isStated(row)).toList();
        if (!without.isEmpty() && without.size() < read.size() + ofBook) {
            Row row = without.get(0);
            Column column = row.table().has(NetworkTables.WEIGHT) ? NetworkTables.WEIGHT : NetworkTables.DEVIATION;
            findings.warn(row.ref(column), ObservedMessages.OBSERVED_WEIGHTS_MISSING, without.size());
        }
    }

    /** Whether a side is asked for, and no observation has a value. */
    private static boolean isPlanned(FormContext context) {
        Map<TableType, Column> values = Map.of(
                NetworkTables.DIRECTIONS, NetworkTables.DIRECTION,
                NetworkTables.ANGLES, NetworkTables.ANGLE,
                NetworkTables.LENGTHS, CommonColumns.LENGTH,
                NetworkTables.AZIMUTHS, NetworkTables.AZIMUTH);
        return !DerivedSides.rows(context).isEmpty()
                && values.entrySet().stream()
                        .noneMatch(kind -> context.contents().tables(kind.getKey()).stream()
                                .flatMap(table -> table.rows().stream())
                                .anyMatch(row -> row.has(kind.getValue())));
    }
}
