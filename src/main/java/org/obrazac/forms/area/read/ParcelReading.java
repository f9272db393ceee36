package org.obrazac.forms.area.read;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Term;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.ParcelMessages;

/** The reading step of parcels: finds the rows that list all their corners in one cell, and the members of a control group. */
public final class ParcelReading {
    /** On a row: its cell of points names several, as 21, 24, 25 or 1-2-3-4. */
    public static final Decision CORNERS_LISTED = new Decision("cornersListed");

    /** On a table: its title says that its parcels make up the control group that it names. */
    public static final Decision MEMBERS_OF_GROUP = new Decision("membersOfGroup");

    private static final Term MEMBERSHIP = Term.named("title.members");

    /** A dash or a space separates names only where no comma does, since T-1 and R 12 are names too. */
    private static final List<Pattern> SEPARATORS = Stream.of(" *[,;] *", " +[-–—→>]+ +", " *[-–—→>]+ *", " +")
            .map(Pattern::compile)
            .toList();

    private static final int LEAST_CORNERS = 3;

    private ParcelReading() {}

    /** Only a row that is all of its parcel is a list. Among other corners, 12-3-1 is one point's name. */
    static void decide(List<Table> tables, Decider decider) {
        for (Table table : tables) {
            if (table.own().hasLabel(AreaTables.GROUP)
                    && decider.onSheet(table).titles().mention(MEMBERSHIP)) {
                decider.decide(table, MEMBERS_OF_GROUP);
            }
            if (table.setting(AreaTables.OFFICIAL).isPresent()) {
                decider.doubtRemarks(table, Term.named("remark.finalArea"), ParcelMessages.REMARK_FINAL_AREA);
            }
            List<Row> rows = table.rows();
            for (int i = 0; i < rows.size(); i++) {
                Row row = rows.get(i);
                if (row.has(AreaTables.PARCEL)
                        && !row.has(CommonColumns.Y)
                        && differ(rows, i, i - 1)
                        && differ(rows, i, i + 1)
                        && cornersIn(row).size() >= LEAST_CORNERS) {
                    decider.decide(row, CORNERS_LISTED);
                }
            }
        }
    }

    private static boolean differ(List<Row> rows, int own, int other) {
        if (other < 0 || other >= rows.size()) {
            return true;
        }
        Cell name = rows.get(other).field(AreaTables.PARCEL).cell();
        return name.isEmpty()
                ? other < own
                : !name.text()
                        .equals(rows.get(own).field(AreaTables.PARCEL).cell().text());
    }

    static List<String> cornersIn(Row row) {
        String text = row.field(CommonColumns.POINT).cell().text();
        return SEPARATORS.stream()
                .map(separator -> separator.splitAsStream(text).toList())
                .filter(names -> names.size() >= LEAST_CORNERS)
                .findFirst()
                .orElse(List.of());
    }
}
