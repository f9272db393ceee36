package org.obrazac.engine.points;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.text.Script;
import org.obrazac.text.messages.TableMessages;

/** Points out names that a reader takes for one and the program for two: T1 and Cyrillic Т1, or 001 and 1. */
public final class TwinNames {
    private static final String CYRILLIC = "АВЕЈКМНОРСТХаејорсух";
    private static final String LOOKALIKES = "ABEJKMHOPCTXaejopcyx";

    private record Named(String name, Row row, CellRef ref) {}

    private TwinNames() {}

    /** Where one twin is given and the other would be computed, a traverse or a network has lost a given point: that stops. */
    public static void check(Contents contents, Points points, Findings findings) {
        Map<String, Named> names = new LinkedHashMap<>();
        for (Table table : contents.tables()) {
            for (Column column : table.bindings().keySet()) {
                boolean ofPoints = column.quantity() == Quantity.NAME
                        && (!column.isGroup() || column.equals(CommonColumns.STATION));
                for (Row row : ofPoints ? table.rows() : List.<Row>of()) {
                    Field field = row.field(column);
                    names.computeIfAbsent(field.cell().shown(), name -> new Named(name, row, field.ref()));
                }
            }
        }
        Map<String, Named> bySkeleton = new HashMap<>(names);
        for (Named named : names.values()) {
            skeletonsOf(named.name())
                    .map(skeleton -> bySkeleton.putIfAbsent(skeleton, named))
                    .filter(twin -> twin != null && !twin.equals(named))
                    .limit(1)
                    .forEach(twin -> report(named, Objects.requireNonNull(twin), points, findings));
        }
    }

    /** The Latin names that it could be taken for; none for a plain Latin name. */
    private static Stream<String> skeletonsOf(String name) {
        if (name.chars().noneMatch(Script::isCyrillic)) {
            return name.matches("0+\\d+") ? Stream.of(name.replaceFirst("^0+(?=\\d)", "")) : Stream.empty();
        }
        StringBuilder alike = new StringBuilder();
        name.chars()
                .forEach(
                        c -> alike.append(CYRILLIC.indexOf(c) < 0 ? (char) c : LOOKALIKES.charAt(CYRILLIC.indexOf(c))));
        return Stream.of(alike.toString(), Script.toLatin(name)).distinct();
    }

    private static void report(Named named, Named twin, Points points, Findings findings) {
        boolean cyrillic =
                Stream.of(named, twin).allMatch(each -> each.name().chars().anyMatch(Script::isCyrillic));
        List<Named> computed = Stream.of(named, twin)
                .filter(each ->
                        points.isListed(each.name()) && points.get(each.name()).computed())
                .toList();
        boolean bothListed = points.isListed(named.name()) && points.isListed(twin.name());
        // Two Cyrillic names are never twins, though В looks like B and Б is written so.
        if (cyrillic) {
            return;
        }
        if (bothListed && computed.size() == 1) {
            Named other = computed.get(0).equals(named) ? twin : named;
            named.row()
                    .table()
                    .doubts()
                    .meaning(
                            computed.get(0).ref(),
                            TableMessages.NAMES_TWINS,
                            computed.get(0).name(),
                            other.name(),
                            other.ref());
        } else {
            findings.warn(named.ref(), TableMessages.NAMES_TWINS, named.name(), twin.name(), twin.ref(), "");
        }
    }
}
