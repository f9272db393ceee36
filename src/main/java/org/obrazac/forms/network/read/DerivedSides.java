package org.obrazac.forms.network.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.values.Field;
import org.obrazac.text.messages.ObservedMessages;
import org.obrazac.text.messages.WeightsMessages;

/**
 * The sides whose precision is asked for.
 *
 * @param sets the total number of sets to distribute; null where it is not stated
 */
public record DerivedSides(List<Asked> asked, @Nullable Sets sets) {
    private static final int MOST_SETS = 100_000;

    public record Asked(int from, int to, Row row) {}

    public record Sets(int count, CellRef ref) {}

    static boolean isAsked(Row row) {
        return row.table().has(NetworkTables.DERIVED) && !row.has(NetworkTables.BASE) && !row.has(CommonColumns.LENGTH);
    }

    static List<Row> rows(FormContext context) {
        return context.contents().tables().stream()
                .filter(table -> table.has(NetworkTables.DERIVED))
                .flatMap(table -> table.rows().stream())
                .filter(row -> isAsked(row) && !NetworkTables.isMarked(row, NetworkTables.OFF))
                .toList();
    }

    /** The points are those of the observations, with their indexes. */
    static DerivedSides read(FormContext context, Map<String, Integer> points) {
        Findings findings = context.findings();
        Map<Set<Integer>, Asked> asked = new LinkedHashMap<>();
        for (Row row : rows(context)) {
            if (points.isEmpty()) {
                findings.refuse(row.table().ref(), WeightsMessages.DERIVED_SIDE_WITHOUT_NETWORK);
                continue;
            }
            Integer from = end(row, CommonColumns.FROM, points);
            Integer to = end(row, CommonColumns.TO, points);
            if (from != null && from.equals(to)) {
                findings.refuse(row.ref(CommonColumns.TO), WeightsMessages.DERIVED_SIDE_TO_ITSELF);
            } else if (from != null && to != null) {
                Asked first = asked.putIfAbsent(Set.of(from, to), new Asked(from, to, row));
                if (first != null) {
                    findings.refuse(
                            row.ref(),
                            WeightsMessages.DERIVED_SIDE_REPEATED,
                            first.row().ref());
                }
            }
        }
        return new DerivedSides(List.copyOf(asked.values()), sets(context));
    }

    private static @Nullable Integer end(Row row, Column column, Map<String, Integer> points) {
        String name = row.requiredName(column);
        Integer point = name == null ? null : points.get(name);
        if (name != null && point == null) {
            row.field(column).findings().refuse(row.ref(column), ObservedMessages.BASE_END_UNOBSERVED, name);
        }
        return point;
    }

    private static @Nullable Sets sets(FormContext context) {
        Sets first = null;
        for (Setting setting : context.contents().settings().all()) {
            Field field = setting.value();
            Integer count = setting.is(NetworkTables.SETS) && !field.isEmpty()
                    ? field.count(NetworkTables.SETS, MOST_SETS)
                    : null;
            if (count != null && first == null) {
                first = new Sets(count, field.ref());
            } else if (count != null && first != null && count != first.count()) {
                context.findings()
                        .refuse(
                                field.ref(),
                                ObservedMessages.NETWORK_SETTING_DIFFERS,
                                NetworkTables.SETS,
                                count,
                                first.count(),
                                first.ref());
            }
        }
        return first;
    }
}
