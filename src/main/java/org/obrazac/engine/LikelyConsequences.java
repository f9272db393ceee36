package org.obrazac.engine;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.engine.points.Points;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;

/**
 * Tells which errors may only follow from another. An error may do so if its row names a point that another table computes, and that table,
 * or one on whose points it rests, has an error too. It changes no finding, so a protocol is the same with it and without.
 */
public final class LikelyConsequences {
    private static final Set<String> NAMING_POINTS =
            Set.of("point", "station", "target", "backsight", "from", "to", "left", "right");

    private final List<Table> tables;
    private final Points points;
    private final Map<Table, Finding> firstErrors = new HashMap<>();
    private final Map<Table, Optional<Finding>> origins = new HashMap<>();

    private LikelyConsequences(Computation computation) {
        this.tables = computation.tables();
        this.points = computation.results().points();
    }

    /** Each such error, with the cell of the one to correct first. */
    public static Map<Finding, CellRef> of(Computation computation) {
        Findings findings = computation.findings();
        return findings.refused() || findings.count(Finding.Severity.ERROR) < 2
                ? Map.of()
                : new LikelyConsequences(computation).among(findings.all());
    }

    private Map<Finding, CellRef> among(List<Finding> findings) {
        Map<CellRef, List<Row>> rows = tables.stream()
                .flatMap(table -> table.rows().stream())
                .collect(Collectors.groupingBy(row -> startOfRow(row.ref())));
        Map<Finding, Row> errors = new LinkedHashMap<>();
        for (Finding finding : findings) {
            CellRef cell = finding.cell();
            if (cell != null && finding.severity() == Finding.Severity.ERROR) {
                // Tables may stand side by side.
                rows.getOrDefault(startOfRow(cell), List.of()).stream()
                        .filter(row -> row.table().reads(cell.column()))
                        .findFirst()
                        .ifPresent(row -> errors.put(finding, row));
            }
        }
        errors.forEach((error, row) -> firstErrors.putIfAbsent(row.table(), error));
        Map<Finding, CellRef> following = new LinkedHashMap<>();
        errors.forEach((error, row) -> behind(Stream.of(row))
                .filter(origin -> !origin.equals(firstErrors.get(row.table())))
                .map(Finding::cell)
                .ifPresent(cell -> following.put(error, cell)));
        return following;
    }

    private static CellRef startOfRow(CellRef cell) {
        return new CellRef(cell.sheet(), cell.row(), 0);
    }

    /** The first error behind the points that these rows take from other tables. */
    private Optional<Finding> behind(Stream<Row> rows) {
        return rows.flatMap(this::sourcesOf)
                .map(this::originIn)
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The first error behind a table, or else in it. */
    private Optional<Finding> originIn(Table table) {
        Optional<Finding> origin = origins.get(table);
        if (origin == null) {
            Optional<Finding> own = Optional.ofNullable(firstErrors.get(table));
            // Two tables may each take points from the other.
            origins.put(table, own);
            origin = behind(table.rows().stream()).or(() -> own);
            origins.put(table, origin);
        }
        return origin;
    }

    private Stream<Table> sourcesOf(Row row) {
        return row.table().type().columns().stream()
                .filter(column -> NAMING_POINTS.contains(column.id()))
                .map(row::field)
                // Reading a name may complain of it, and this must add no finding.
                .map(field ->
                        Field.alone(field.cell(), field.ref(), new Findings()).name())
                .filter(name -> name != null && points.isListed(name))
                .map(points::get)
                .filter(KnownPoint::computed)
                .map(point -> point.row().table())
                .filter(source -> !source.equals(row.table()));
    }
}
