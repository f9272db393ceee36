package org.obrazac.forms.area.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.SettingType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Setting;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.NonDataRows;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.recognition.Titles;
import org.obrazac.table.recognition.Vocabulary;

/** Tells from the texts around a list of coordinates that its area is asked for. Without them, Tačka, Y and X are form 25. */
public final class AreaRequestReading {
    private static final Term LIST = Term.named("same.list");

    /** A table that begins further down has a title of its own, which counts before the sheet's. */
    private static final int MOST_ROWS_OF_HEAD = 8;

    private AreaRequestReading() {}

    /**
     * A label or a column waits for its area, or a title asks for one. A title also stands over the list of a workbook that has its parcels
     * elsewhere, and Spisak koordinata i površina asks for nothing unless it names a parcel.
     */
    static boolean isParcel(SheetTable table) {
        if (!table.has(CommonColumns.Y) || !table.has(CommonColumns.X) || isTitledAsGroup(table)) {
            return false;
        }
        Titles titles = table.titles();
        boolean named = table.own().hasLabel(SettingType.captionOf(AreaTables.PARCEL));
        boolean waits = Stream.of(
                                AreaTables.AREA,
                                AreaTables.DOUBLE_AREA,
                                AreaTables.BY_Y,
                                AreaTables.BY_X,
                                AreaTables.SPAN_Y,
                                AreaTables.SPAN_X)
                        .anyMatch(table::has)
                || titles.below().stream().map(titles::textAt).anyMatch(AreaRequestReading::isLabelOfArea);
        boolean asked = titles.naming(AreaTables.AREA.term())
                        .filter(title -> named
                                || titles.textAt(title).matches(".*[:=]")
                                || !(Titles.mentions(titles.textAt(title), LIST)
                                        || isHeadingOfColumn(title, table.grid())))
                        .isPresent()
                || (named && Titles.mentions(table.sheet(), AreaTables.AREA.term()));
        boolean calledList = titles.justAbove().stream()
                        .limit(1)
                        .map(titles::textAt)
                        .anyMatch(title ->
                                Titles.mentions(title, LIST) && !Titles.mentions(title, AreaTables.AREA.term()))
                && table.heading().row() > MOST_ROWS_OF_HEAD;
        boolean member = titles.naming(AreaTables.GROUP.term())
                .filter(title -> isOfMembers(title, table.grid()))
                .isPresent();
        boolean ring = isClosed(table) && titles.mentionInHead(Term.named("same.parcel"));
        return ((waits || member) && named) || ((ring || waits || (asked && !calledList)) && !hasAreasElsewhere(table));
    }

    /** Whether its first point comes again as its last, which a list has no reason for. */
    private static boolean isClosed(SheetTable table) {
        List<Cell> names = table.span(CommonColumns.POINT)
                .map(span -> table.valuesAt(span.first()).cells())
                .orElse(List.of());
        return names.size() > 3
                && names.get(0).text().equals(names.get(names.size() - 1).text())
                && !table.doubts().wasComputedBefore();
    }

    private static boolean isHeadingOfColumn(CellRef text, Grid grid) {
        return !NonDataRows.hasSeveralWords(grid.at(text.row(), text.column()).text())
                && ColumnValues.filled(grid, text.row(), 0, grid.width(text.row()))
                                .size()
                        > 2;
    }

    /** Further down its sheet, a figure's own caption counts before a control group's title that stands higher. So does it before that of the block to its left. */
    private static boolean isTitledAsGroup(SheetTable table) {
        Optional<CellRef> own =
                table.own().get(SettingType.captionOf(AreaTables.PARCEL)).map(Setting::label);
        return table.titles()
                .naming(AreaTables.GROUP.term())
                .filter(title -> !isOfMembers(title, table.grid())
                        && own.filter(caption -> caption.row() == title.row()
                                        ? table.heading().spans(caption.column())
                                                && title.column()
                                                        < table.heading().firstColumn()
                                        : caption.row() > Math.max(MOST_ROWS_OF_HEAD, title.row()))
                                .isEmpty())
                .isPresent();
    }

    /** Parcele kontrolne grupe stands over the members, and over no outline. */
    static boolean isOfMembers(CellRef title, Grid grid) {
        return Vocabulary.wordsOf(grid.at(title.row(), title.column()).text()).stream()
                .limit(1)
                .anyMatch(word -> Titles.mentions(word, Term.named("same.parcel")));
    }

    /** A list of coordinates for a control group that has a table of its own is only a list. */
    static boolean isControlGroup(SheetTable table) {
        Titles titles = table.titles();
        return table.has(CommonColumns.Y)
                && !hasOutlineListedElsewhere(table)
                && isTitledAsGroup(table)
                && titles.naming(AreaTables.GROUP.term())
                        .filter(title -> !titles.mention(LIST)
                                || !table.isHeadedElsewhere(AreaTables.GROUP)
                                || titles.below().stream()
                                        .map(titles::textAt)
                                        .anyMatch(AreaRequestReading::isLabelOfArea))
                        .isPresent();
    }

    /** Sirke's products are worked for single parcels too. A title then names one, or asks for an area that a label waits for, and none speaks of a group. */
    static boolean namesOnlyParcel(SheetTable table) {
        // A parcel that was filled has a column of areas. Without one, an earlier release computed a control group,
        // which it stays.
        if (table.doubts().wasComputedBefore() && !table.heading().has(AreaTables.AREA)) {
            return false;
        }
        Titles titles = table.titles();
        return !titles.mention(AreaTables.GROUP.term())
                && (titles.mention(Term.named("same.parcel"))
                        || (titles.mention(AreaTables.AREA.term())
                                && !titles.mention(Term.named("same.group"))
                                && titles.below().stream()
                                        .map(titles::textAt)
                                        .anyMatch(AreaTables.ANSWER_AREA::labels)));
    }

    /** Up to two further words may say whose area it is, as in Površina eksploatacionog polja (ha), and any number of them before a blank to write on. */
    static boolean isLabelOfArea(String text) {
        String label = bare(text);
        boolean blank =
                text.matches("\\p{L}{5,} .*_{3,}.*") && AreaTables.ANSWER_AREA.matches(text.replaceFirst(" .*", ""));
        return blank
                || (!label.equals(text) && saysWhoseArea(label))
                || Titles.saysOnly(label, AreaTables.ANSWER_AREA)
                || Titles.saysOnly(label, AreaTables.ANSWER_DOUBLE_AREA);
    }

    private static String bare(String label) {
        return label.replaceFirst("( iznosi| znaša| je| износи)?( ?[(\\[:=,_].*|$)", "");
    }

    /** An area that a register states is none to be computed. */
    public static boolean saysWhoseArea(String label) {
        String words = bare(label);
        return words.matches("\\p{L}{4,}( \\p{Ll}{3,}){1,2}")
                && AreaTables.ANSWER_AREA.matches(words.replaceFirst(" .*", ""))
                && !Titles.mentions(words, Term.named("remark.registeredArea"));
    }

    /** Whether one such label is all that speaks of an area around a list. The list's area is then the one that it means. */
    static boolean isAskedForByOneLabel(SheetTable table) {
        Titles titles = table.titles();
        List<String> labels = titles.below().stream()
                .map(titles::textAt)
                .filter(text -> Titles.mentions(text, AreaTables.AREA.term()))
                .toList();
        return labels.size() == 1
                && saysWhoseArea(labels.get(0))
                && !titles.mention(AreaTables.AREA.term())
                && !table.has(AreaTables.AREA);
    }

    /** Figures that list their corners by name need a list of coordinates, whatever its title says. */
    private static boolean hasCornersListedElsewhere(SheetTable table) {
        return table.cellsUnderHeadingsOf(AreaTables.PARCEL).anyMatch(cell -> ParcelReading.cornersCounted(cell) > 3);
    }

    static boolean hasOutlineListedElsewhere(SheetTable table) {
        return hasCornersListedElsewhere(table)
                && table.cellsUnderHeadingsOf(AreaTables.PARCEL)
                        .anyMatch(cell -> Titles.mentions(cell.text(), Term.named("same.group")));
    }

    private static boolean hasAreasElsewhere(SheetTable table) {
        return table.isHeadedElsewhere(AreaTables.PARCEL, CommonColumns.POINT)
                || hasCornersListedElsewhere(table)
                || table.isHeadedElsewhere(AreaTables.GROUP)
                || table.followsTableWithout(AreaTables.PARCELS, CommonColumns.Y);
    }
}
