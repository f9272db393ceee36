package org.obrazac.table.evidence;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Quantity;
import org.obrazac.table.read.ConfirmableFindings;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.TableMessages;

/** Stops a job at a cell that lists the corners of a figure, and that no table has read. */
final class UnreadBoundaries {

    private static final Pattern BETWEEN_NAMES = Pattern.compile(" ?[-–,;] ?");

    /** Three numbers could be a date. */
    private static final int LEAST_NAMES = 4;

    private UnreadBoundaries() {}

    /** All its names must be those of listed points. Beside a survey they may be its course, so only lists and figures may have been read. */
    static void check(List<Table> tables, Supplier<Map<CellRef, String>> unreadTexts, ConfirmableFindings doubts) {
        if (!tables.stream()
                .allMatch(table -> table.type().isList() || table.type().keepsHvats())) {
            return;
        }
        unreadTexts.get().forEach((cell, text) -> {
            List<String> names = BETWEEN_NAMES
                    .splitAsStream(text.substring(text.lastIndexOf(':') + 1).strip())
                    .toList();
            if (Set.copyOf(names).size() >= LEAST_NAMES && listedNames(tables).containsAll(names)) {
                doubts.unlessComputedBefore(cell, TableMessages.BOUNDARY_NOT_READ);
            }
        });
    }

    private static Set<String> listedNames(List<Table> tables) {
        return tables.stream()
                .filter(table -> table.type().isList())
                .flatMap(table -> table.bindings().keySet().stream()
                        .filter(column -> column.quantity() == Quantity.NAME)
                        .flatMap(column -> table.rows().stream()
                                .map(row -> row.field(column).cell().shown())))
                .collect(Collectors.toSet());
    }
}
