package org.obrazac.forms.area.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.AreaMessages;

/** Reads a recapitulation in the user's workbook: whose it is, or its pages' sums where it stands alone. */
public final class TypedRecapitulation {
    private static final int MOST_PAGES = 100_000;

    /** The sums of one page, as they are typed. */
    public record TypedPage(
            Row row,
            int number,
            BigDecimal restoredY,
            BigDecimal restoredX,
            @Nullable BigDecimal subgroup) {}

    private TypedRecapitulation() {}

    /** The group that it names; else the last one above it on its sheet; else the only one. */
    public static Optional<TypedGroup> ownerOf(Table table, List<TypedGroup> groups, Findings findings) {
        Optional<String> name = table.own().name(AreaTables.GROUP);
        if (name.isPresent()) {
            return groups.stream()
                    .filter(group -> group.name().equals(name.get()))
                    .findFirst();
        }
        Optional<TypedGroup> above = groups.stream()
                .filter(group -> group.ref().sheet().equals(table.ref().sheet())
                        && group.ref().row() <= table.ref().row())
                .reduce((earlier, later) -> later);
        if (above.isEmpty() && groups.size() > 1) {
            findings.refuse(table.ref(), AreaMessages.RECAPITULATION_UNNAMED);
        }
        return above.or(() -> groups.stream().findFirst());
    }

    /** With no group in the workbook, the pages' sums are the input. */
    public static List<TypedPage> read(Table table, Findings findings) {
        boolean withSubgroups = table.rows().stream().anyMatch(row -> row.has(AreaTables.SUBGROUP));
        List<TypedPage> pages = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (Row row : table.rows()) {
            Integer number = row.field(AreaTables.PAGE).count(AreaTables.PAGE, MOST_PAGES);
            BigDecimal byY = row.requiredNumber(AreaTables.ON_Y);
            BigDecimal byX = row.requiredNumber(AreaTables.ON_X);
            BigDecimal subgroup = withSubgroups ? row.requiredNumber(AreaTables.SUBGROUP) : null;
            if (number != null && !seen.add(number)) {
                findings.error(row.ref(AreaTables.PAGE), AreaMessages.RECAPITULATION_PAGE_TWICE, number);
            }
            if (number != null && byY != null && byX != null) {
                pages.add(new TypedPage(row, number, byY, byX, subgroup));
            }
        }
        return pages;
    }
}
