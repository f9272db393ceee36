package org.obrazac.engine.audit;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;

/** Where to look for a slip among the inputs, the likeliest rows first. */
final class Neighbourhood {
    private Neighbourhood() {}

    /**
     * Three rings of rows: those at and beside a fault or a failed control, with any that name the same points; the rest
     * of those tables; and all others.
     */
    static List<List<Row>> rings(Comparison comparison, Collection<Row> rows) {
        Set<CellRef> marked = new HashSet<>();
        Stream.concat(
                        comparison.faults().keySet().stream(),
                        comparison.failures().stream().flatMap(failure -> Stream.ofNullable(failure.cell())))
                .forEach(cell -> marked.add(new CellRef(cell.sheet(), cell.row(), 0)));
        BiFunction<Row, Integer, Boolean> isMarked =
                (row, below) -> marked.contains(row.table().ref(row.index() + below, 0));
        Set<Row> near = rows.stream()
                .filter(row -> isMarked.apply(row, 0) || (isMarked.apply(row, -1) && isMarked.apply(row, 1)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        rows.stream()
                .filter(row -> isMarked.apply(row, -1) || isMarked.apply(row, 1))
                .forEach(near::add);
        Set<String> names = near.stream().flatMap(Neighbourhood::names).collect(Collectors.toSet());
        List<Row> namesakes = rows.stream()
                .filter(row -> row.has(CommonColumns.Y) && names(row).anyMatch(names::contains))
                .toList();
        Set<Table> tables = rows.stream()
                .map(Row::table)
                .distinct()
                .filter(table -> Stream.concat(table.rows().stream(), table.totals().stream())
                        .anyMatch(row -> isMarked.apply(row, 0)))
                .collect(Collectors.toSet());
        near.addAll(namesakes);
        Map<Boolean, List<Row>> far = rows.stream()
                .filter(row -> !near.contains(row))
                .collect(Collectors.partitioningBy(row -> tables.contains(row.table())));
        return List.of(List.copyOf(near), far.getOrDefault(true, List.of()), far.getOrDefault(false, List.of()));
    }

    /** The cells that failed controls name, the first slip, and the two that are most wrong. */
    static List<CellRef> worst(Comparison comparison) {
        List<Comparison.Entry> slips =
                comparison.slips().stream().map(Comparison.Fault::entry).toList();
        return Stream.of(
                        comparison.failures().stream().limit(1).flatMap(failure -> Stream.ofNullable(failure.cell())),
                        slips.stream()
                                .sorted(Comparator.comparingDouble(
                                        entry -> -Math.abs(entry.deviation()) / entry.tolerance()))
                                .limit(2)
                                .map(Comparison.Entry::cell),
                        slips.stream().limit(1).map(Comparison.Entry::cell))
                .flatMap(cells -> cells)
                .toList();
    }

    private static Stream<String> names(Row row) {
        return Stream.of(CommonColumns.POINT, CommonColumns.FROM, CommonColumns.TO)
                .map(term -> row.field(term).cell().text())
                .filter(name -> !name.isEmpty());
    }
}
