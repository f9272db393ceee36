package org.obrazac.forms.traverse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.TraverseMessages;

/** A traverse that is typed as two tables: its stations with their angles, and further on its sides, each with its two ends. */
final class SeparateSides {

    private SeparateSides() {}

    /** Gives each station's row the length of the side to the next station. A side that joins no two neighbours, or comes twice, is refused. */
    static UnaryOperator<Row> joining(Contents contents, Findings findings) {
        Map<Set<String>, Row> sides = new LinkedHashMap<>();
        for (Row side : rowsOf(contents.tables(TraverseTable.SIDES))) {
            if (sides.putIfAbsent(ends(side, CommonColumns.FROM, side, CommonColumns.TO), side) != null) {
                findings.refuse(side.ref(CommonColumns.FROM), TraverseMessages.SIDE_NOT_OF_TRAVERSE);
            }
        }
        Map<Row, Row> joined = new HashMap<>();
        List<Row> stations = rowsOf(contents.tables(TraverseTable.STATIONS));
        for (int i = 0; i + 1 < stations.size(); i++) {
            Row station = stations.get(i);
            Row side = sides.remove(ends(station, CommonColumns.POINT, stations.get(i + 1), CommonColumns.POINT));
            if (side != null) {
                joined.put(station, station.with(CommonColumns.LENGTH, side.field(CommonColumns.LENGTH)));
            }
        }
        sides.values()
                .forEach(side -> findings.refuse(side.ref(CommonColumns.FROM), TraverseMessages.SIDE_NOT_OF_TRAVERSE));
        return row -> joined.getOrDefault(row, row);
    }

    private static List<Row> rowsOf(List<Table> tables) {
        return tables.stream().flatMap(table -> table.rows().stream()).toList();
    }

    private static Set<String> ends(Row one, Column namingOne, Row other, Column namingOther) {
        return Set.copyOf(List.of(
                one.field(namingOne).cell().shown(),
                other.field(namingOther).cell().shown()));
    }
}
