package org.obrazac.forms.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.Observation.Kind;
import org.obrazac.engine.CommonColumns;
import org.obrazac.engine.FormContext;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Field;
import org.obrazac.table.Row;
import org.obrazac.table.Table;
import org.obrazac.table.Term;
import org.obrazac.table.TypedAngle;
import org.obrazac.text.messages.NetworkMessages;
import org.obrazac.text.messages.ObservedMessages;

/** Reads all observations, bases and approximate coordinates of a workbook as one network. */
final class NetworkReader {
    /** A name as it was typed. Its point joins the network with the first observation that is not switched off. */
    private record Name(String text, CellRef ref) {}

    private static final int MOST_POINTS = 10_000;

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

    private NetworkReader(FormContext context) {
        this.context = context;
        this.findings = context.findings();
        this.planned = NetworkPlan.isAsked(context);
    }

    /** Empty where there are no observations, and where a cell is refused: the rest would be another network. */
    static Optional<TypedNetwork> read(FormContext context) {
        return new NetworkReader(context).readAll();
    }

    /** Directions and angles are numbered first. */
    private Optional<TypedNetwork> readAll() {
        int refusals = findings.count(Finding.Severity.REFUSAL);
        Table previous = null;
        for (Table table : context.contents().tables()) {
            if (table.layout().equals(NetworkTables.DIRECTIONS)
                    || table.layout().equals(NetworkTables.ANGLES)) {
                stationed &= previous != null && table.continues(previous);
                readStations(table, table.layout().equals(NetworkTables.ANGLES) ? Kind.ANGLE : Kind.DIRECTION);
                previous = table;
            }
        }
        context.contents().tables(NetworkTables.LENGTHS).forEach(table -> readLines(table, Kind.LENGTH));
        context.contents().tables(NetworkTables.AZIMUTHS).forEach(table -> readLines(table, Kind.AZIMUTH));
        List<BaseReader.TypedBase> bases = BaseReader.read(context, points);
        Map<String, ApproximateReader.Approximate> approximate = ApproximateReader.read(context);
        DerivedSides derived = DerivedSides.read(context, points);
        if (points.size() > MOST_POINTS) {
            findings.refuse(null, NetworkMessages.NETWORK_TOO_LARGE, MOST_POINTS);
        }
        if (read.isEmpty()) {
            off.stream().limit(1).forEach(first -> findings.refuse(first.ref(), ObservedMessages.OBSERVATIONS_ALL_OFF));
            return Optional.empty();
        }
        NetworkSettings settings = NetworkSettings.read(context);
        warnOfMissingWeights();
        boolean whole = entries.size() == read.size() && findings.count(Finding.Severity.REFUSAL) == refusals;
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

    /** A table's rows, with those that only look like totals because a point has a name such as Šuma. */
    static List<Row> rows(Table table, Term from, Term to, Findings findings) {
        if (table.totals().isEmpty()) {
            return table.rows();
        }
        List<Row> all = Stream.concat(table.rows().stream(), table.totals().stream())
                .sorted(Comparator.comparingInt(Row::index))
                .toList();
        Function<Row, Stream<String>> names = row -> Stream.of(from, to)
                .filter(row::has)
                .map(term -> row.field(term).cell().text());
        Set<String> known = all.stream()
                .filter(row -> row.has(from) && row.has(to))
                .flatMap(names)
                .collect(Collectors.toSet());
        Set<Row> totals = new LinkedHashSet<>(table.totals());
        totals.removeIf(row -> names.apply(row).anyMatch(known::contains));
        totals.forEach(row -> findings.note(row.ref(), ObservedMessages.ROW_TAKEN_FOR_TOTAL));
        return all.stream().filter(row -> !totals.contains(row)).toList();
    }

    private void readStations(Table table, Kind kind) {
        List<Term> targets = NetworkTables.targetsOf(kind);
        warnOfLengths(table);
        for (Row row : rows(table, CommonColumns.STATION, targets.get(0), findings)) {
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

    private void readLines(Table table, Kind kind) {
        if (kind == Kind.AZIMUTH) {
            warnOfLengths(table);
        }
        for (Row row : rows(table, CommonColumns.FROM, CommonColumns.TO, findings)) {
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

    private void warnOfLengths(Table table) {
        if (NetworkTables.hasCaption(table, CommonColumns.LENGTH)) {
            findings.warn(table.ref(), ObservedMessages.LENGTHS_BESIDE_DIRECTIONS);
        }
    }

    /** A row that is switched off is only listed, so nothing in it is refused. */
    private boolean isOn(Row row, Kind kind, String from) {
        if (!NetworkTables.isMarked(row, NetworkTables.OFF)) {
            return true;
        }
        Term value = row.has(NetworkTables.BASE) ? NetworkTables.BASE : NetworkTables.valueOf(kind);
        off.add(new TypedNetwork.Off(
                value,
                from,
                NetworkTables.targetsOf(kind).stream()
                        .map(term -> row.field(term).cell().text())
                        .collect(Collectors.joining("–")),
                row.fields(value).stream().map(field -> field.cell().text()).collect(Collectors.joining(" ")),
                row.field(NetworkTables.OFF).cell().text(),
                row.ref(value)));
        return false;
    }

    private void readRow(Row row, Kind kind, @Nullable Name from) {
        read.add(row);
        Integer at = from == null ? null : point(from);
        List<Integer> ends = ends(row, kind, at);
        Term term = NetworkTables.valueOf(kind);
        TypedAngle angle =
                planned || kind == Kind.LENGTH ? null : context.angles().required(row, term);
        BigDecimal value = planned
                ? BigDecimal.ZERO
                : kind == Kind.LENGTH ? row.field(term).positive(term) : angle == null ? null : angle.seconds();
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
                    angle));
        }
    }

    private List<Integer> ends(Row row, Kind kind, @Nullable Integer at) {
        List<Integer> ends = new ArrayList<>();
        for (Term term : NetworkTables.targetsOf(kind)) {
            Name name = name(row, term);
            if (name == null) {
                continue;
            }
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

    private static @Nullable Name name(Row row, Term term) {
        String name = row.requiredName(term);
        return name == null ? null : new Name(name, row.ref(term));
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
        if (!without.isEmpty() && without.size() < read.size()) {
            Row row = without.get(0);
            Term term = row.table().has(NetworkTables.WEIGHT) ? NetworkTables.WEIGHT : NetworkTables.DEVIATION;
            findings.warn(row.ref(term), ObservedMessages.OBSERVED_WEIGHTS_MISSING, without.size());
        }
    }
}
