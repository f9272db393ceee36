package org.obrazac.forms.network.read;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.network.Network;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.values.Field;
import org.obrazac.text.messages.ObservedMessages;

/** Reads the errorless lengths of a network. */
final class BaseReader {
    record TypedBase(Network.Base base, CellRef ref) {}

    private final Findings findings;
    private final Map<String, Integer> points;
    private final Map<Set<Integer>, TypedBase> bases = new LinkedHashMap<>();

    private BaseReader(Findings findings, Map<String, Integer> points) {
        this.findings = findings;
        this.points = points;
    }

    /** The points are those of the observations, with their indexes. */
    static List<TypedBase> read(FormContext context, Map<String, Integer> points) {
        BaseReader reader = new BaseReader(context.findings(), points);
        context.contents().tables(NetworkTables.LENGTHS).stream()
                .flatMap(table -> table.rows().stream())
                .filter(row -> !NetworkTables.isMeasuredLength(row) && !NetworkTables.isMarked(row, NetworkTables.OFF))
                .filter(row -> !DerivedSides.isAsked(row))
                .forEach(reader::read);
        return List.copyOf(reader.bases.values());
    }

    private void read(Row row) {
        if (points.isEmpty()) {
            findings.warn(row.table().ref(), ObservedMessages.BASES_WITHOUT_NETWORK);
            row.table()
                    .doubts()
                    .skipped(row.table().headingRef(row.ref(NetworkTables.BASE).column()), NetworkTables.LENGTHS);

        } else {
            readBase(row);
        }
    }

    private void readBase(Row row) {
        Integer from = end(row, CommonColumns.FROM);
        Integer to = end(row, CommonColumns.TO);
        Field field = row.field(NetworkTables.BASE);
        BigDecimal length = row.requiredNumber(NetworkTables.BASE);
        if (ObservationWeights.isStated(row)) {
            findings.warn(field.ref(), ObservedMessages.BASE_HAS_WEIGHT);
        }
        if (from == null || to == null || length == null) {
            return;
        }
        if (from.equals(to)) {
            findings.refuse(
                    row.ref(CommonColumns.TO),
                    ObservedMessages.BASE_TO_ITSELF,
                    row.field(CommonColumns.TO).cell().text());
            return;
        }
        TypedBase first = bases.putIfAbsent(
                Set.of(from, to), new TypedBase(new Network.Base(from, to, length.doubleValue()), field.ref()));
        if (first != null) {
            findings.refuse(field.ref(), ObservedMessages.BASE_REPEATED, first.ref());
        }
    }

    private @Nullable Integer end(Row row, Column column) {
        String name = row.requiredName(column);
        if (name != null && !points.containsKey(name)) {
            findings.refuse(row.ref(column), ObservedMessages.BASE_END_UNOBSERVED, name);
        }
        return name == null ? null : points.get(name);
    }
}
