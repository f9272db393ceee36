package org.obrazac.forms.area.read;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Term;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.recognition.Titles;
import org.obrazac.text.messages.TableMessages;

/** A parcel whose corners stand side by side: their names in its heading, and their Y and X in the two rows under it. */
final class CornersAcrossReading {
    static final List<Term> AXES = List.of(CommonColumns.Y.term(), CommonColumns.X.term());

    /** A label may repeat its axis or say metres in brackets. Any other unit would not be converted. */
    private static final Pattern PLAIN_LABEL = Pattern.compile("(?iu)[^(\\[]+(?:[(\\[][mмyxen][)\\]])?");

    private CornersAcrossReading() {}

    static boolean isParcel(SheetTable table) {
        int first = table.heading().lastRow() + 1;
        List<String> labels = Stream.of(first, first + 1)
                .map(row -> table.row(row).field(CommonColumns.POINT).cell().text())
                .toList();
        Titles titles = table.titles();
        return table.series().size() > 2
                && !table.statesLengthUnit()
                && labels.stream().allMatch(PLAIN_LABEL.asMatchPredicate())
                && AXES.stream()
                        .allMatch(axis -> labels.stream().filter(axis::labels).count() == 1)
                && (titles.mention(AreaTables.AREA.term())
                        || titles.below().stream().map(titles::textAt).anyMatch(AreaRequestReading::isLabelOfArea));
    }

    static void decide(List<Table> tables, Decider decider) {
        tables.forEach(table -> table.rows().forEach(row -> decider.decide(row, ParcelReading.CORNERS_LISTED)));
        ParcelReading.decideCaptionedOutline(tables, decider);
    }

    /** A row for each corner, as the usual table has. All of them are the first row of the sheet's table. */
    static List<Row> corners(Table table, Findings findings) {
        List<Row> axes = AXES.stream()
                .flatMap(axis -> table.rows().stream()
                        .filter(row -> row.isLabelled(axis))
                        .limit(1))
                .toList();
        table.rows().stream()
                .filter(row -> !axes.contains(row))
                .forEach(row -> findings.refuse(
                        row.ref(),
                        TableMessages.MEASUREMENTS_NOT_READ,
                        row.field(CommonColumns.POINT).cell().text()));
        return axes.size() < AXES.size()
                ? List.of()
                : table.series().stream()
                        .map(column -> table.rows()
                                .get(0)
                                .with(
                                        CommonColumns.POINT,
                                        table.field(table.heading().lastRow(), column))
                                .with(CommonColumns.Y, table.field(axes.get(0).index(), column))
                                .with(CommonColumns.X, table.field(axes.get(1).index(), column)))
                        .toList();
    }
}
