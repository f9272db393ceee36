package org.obrazac.forms.book;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Term;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.RowShape;
import org.obrazac.table.recognition.Titles;
import org.obrazac.table.recognition.Vocabulary;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.messages.BookMessages;

/** The reading step of the field book: looks at what stands above and between its rows, and at its heading of lengths. */
final class BookReading {
    /** The lengths are headed by the bare word, which does not say that they are horizontal. */
    static final Decision LENGTHS_UNQUALIFIED = new Decision("lengthsUnqualified");

    /** Its directions are headed as bearings, so the zero of the circle points along +X. */
    static final Decision ORIENTED = new Decision("oriented");

    /** On a row: the coordinates beside its sight are given. */
    static final Decision GIVEN_TARGET = new Decision("givenTarget");

    /** Its directions count from the backsight that its caption or its column names: they are headed as angles, or a note says so. */
    static final Decision FROM_BACKSIGHT = new Decision("fromBacksight");

    /** It holds one traverse that no form 19 lists. */
    static final Decision AS_NETWORK = new Decision("asNetwork");

    /** Its column of stations says what each row's point is: the station, a backsight or a detail. */
    static final Decision ROLES = new Decision("roles");

    /** On a row of such a book: its point is the station. */
    static final Decision STATION_ROW = new Decision("stationRow");

    /** On a row: in place of a station it has the instrument's height, as i = 1.51. */
    static final Decision HEIGHT_FOR_STATION = new Decision("heightForStation");

    /** On a station's own row: one column is headed by the symbols of both heights, and here holds the instrument's. */
    static final Decision HEIGHT_UNDER_BOTH = new Decision("heightUnderBoth");

    /** On a row: the station's name is followed by the instrument's height. */
    static final Decision STATION_WITH_HEIGHT = new Decision("stationWithHeight");

    /** A note says that the target's height is written only where it changes. */
    static final Decision HEIGHT_UNTIL_CHANGED = new Decision("heightUntilChanged");

    /** As 128 / 1.65 or S1 (i = 1,55). */
    static final Pattern NAME_AND_HEIGHT =
            Pattern.compile("(.*[^ ,;/(]) ?(?:/ ?|[,;( ] ?[iи] ?= ?)([012][.,]\\d{2,3})(?: ?[mм])?\\)?");

    /** On a row: its target's name is followed by a bracket that calls it the backsight. */
    static final Decision TARGET_WITH_ROLE = new Decision("targetWithRole");

    /** On a row without readings: its one word only says what kind of sights follow, as Detalj does. */
    static final Decision TITLE_OF_SIGHTS = new Decision("titleOfSights");

    /** A name, and a word in brackets. */
    static final Pattern NAME_AND_ROLE = Pattern.compile("(.*\\S) ?\\((\\p{L}{3,})\\.?\\)");

    /** The symbol of the instrument's height, and its metres. */
    static final Pattern STATED_HEIGHT = Pattern.compile("(\\p{L}{1,2}) ?= ?(\\d[.,]\\d+) ?[mм]?");

    private static final Term SAYS_BACKSIGHT = Term.named("remark.backsight");
    private static final Pattern ZERO = Pattern.compile(" 0° ?00['′] ?00[\"″]");
    private static final Term SAYS_ZEROED = Term.named("title.zeroed");
    private static final Term SAYS_HORIZONTAL = Term.named("title.horizontal");

    /** So many rows above the headings may be the book's head. */
    static final int HEAD_ROWS = 15;

    private BookReading() {}

    static void decide(List<Table> tables, Decider decider) {
        for (int i = 0; i < tables.size(); i++) {
            Table table = tables.get(i);
            Grid grid = decider.onSheet(table).grid();
            decider.remark(table, () -> BookDoubtsReading.checkRowsBetween(table, grid, decider));
            if (i == 0 || !table.continues(tables.get(i - 1))) {
                decider.remark(table, () -> BookDoubtsReading.checkHead(table, grid, decider.findings()));
            }
            decideStationCells(table, decider);
            decideGivenTargets(table, decider);
            if (decider.onSheet(table).titles().above().stream()
                            .map(decider.onSheet(table).titles()::textAt)
                            .anyMatch(note -> Titles.mentions(note, BookTable.TARGET_HEIGHT.term())
                                    && Titles.mentions(note, Term.named("title.whenChanged")))
                    && !decider.isOfEarlierRelease()) {
                decider.decide(table, HEIGHT_UNTIL_CHANGED);
            }
            decider.remark(table, () -> BookDoubtsReading.doubtUnreadNumbers(table, decider));
            if (i == 0) {
                decider.remark(table, () -> BookDoubtsReading.doubtUnreadHeight(table, decider));
            }
            decider.remark(table, () -> decideUnlistedTraverse(table, decider));
            table.span(BookTable.DIRECTION)
                    .flatMap(span -> table.heading().over(span.first()))
                    .filter(caption -> caption.is(CommonColumns.BEARING) && !caption.is(BookTable.DIRECTION))
                    .ifPresent(caption -> decider.decide(table, ORIENTED));
            Titles titles = decider.onSheet(table).titles();
            table.span(BookTable.LENGTH)
                    .filter(span -> isBare(span.heading()) && !speaksOfLengths(titles, SAYS_HORIZONTAL))
                    .ifPresent(span -> decider.decide(table, LENGTHS_UNQUALIFIED));
            if (countsFromBacksight(table, grid)) {
                decider.decide(table, FROM_BACKSIGHT);
                decider.remark(table, () -> BookDoubtsReading.doubtUnreadReading(table, decider));
            }
        }
    }

    /** Whether its directions are headed as angles, or one text, from the backsight's label down to the heading, speaks both of the circle's zero and of that point. */
    private static boolean countsFromBacksight(Table table, Grid grid) {
        Optional<Setting> caption = table.own().get(BookTable.BACKSIGHT);
        if (caption.isEmpty() && !table.has(BookTable.BACKSIGHT_POINT)) {
            return false;
        }
        return table.span(BookTable.DIRECTION)
                        .filter(span -> Titles.mentions(span.heading(), Term.named("angle")))
                        .isPresent()
                || IntStream.range(
                                caption.map(backsight -> backsight.label().row())
                                        .orElse(0),
                                table.heading().row())
                        .boxed()
                        .flatMap(row -> ColumnValues.filled(grid, row, 0, grid.width(row)).stream())
                        .map(Cell::text)
                        .anyMatch(text -> (Titles.mentions(text, SAYS_ZEROED)
                                        || ZERO.matcher(text).find())
                                && (Titles.mentions(text, BookTable.BACKSIGHT.term())
                                        || caption.filter(backsight -> Vocabulary.wordsOf(text.replaceFirst("\\.$", ""))
                                                        .contains(backsight
                                                                .value()
                                                                .cell()
                                                                .shown()))
                                                .isPresent()));
    }

    /** A book that is titled as a traverse and holds nothing else is adjusted, since polar points would share out no misclosure. */
    private static void decideUnlistedTraverse(Table table, Decider decider) {
        Set<String> stations = table.rows().stream()
                .filter(row -> row.has(BookTable.STATION))
                .map(row -> row.field(BookTable.STATION).cell().shown())
                .collect(Collectors.toSet());
        long others = table.rows().stream()
                .map(row -> row.field(BookTable.TARGET).cell().shown())
                .filter(target -> !target.isEmpty() && !stations.contains(target))
                .distinct()
                .count();
        if (!decider.isOfEarlierRelease()
                && stations.size() > 2
                && others <= 2
                && !decider.hasTableOf(Set.of("traverse"))
                && !decider.settings().hasLabel(BookTable.NETWORK)) {
            Titles titles = decider.onSheet(table).titles();
            titles.naming(Term.named("subject.traverse")).ifPresent(title -> {
                decider.decide(table, AS_NETWORK);
                decider.findings().note(title, BookMessages.TRAVERSE_NOT_LISTED, BookTable.NETWORK);
            });
            if (titles.mention(Term.named("title.networkAdjustment")) && !table.is(AS_NETWORK)) {
                decider.decide(table, AS_NETWORK);
            }
        }
    }

    private static void decideStationCells(Table table, Decider decider) {
        boolean roles = table.span(BookTable.STATION)
                .filter(span -> namesRoles(decider.onSheet(table).valuesAt(span.first())))
                .isPresent();
        if (roles) {
            decider.decide(table, ROLES);
        }
        boolean bothHeights = !table.has(BookTable.INSTRUMENT_HEIGHT)
                && table.span(BookTable.TARGET_HEIGHT)
                        .filter(span -> span.heading().matches("(?u)[iи] ?/ ?.+"))
                        .isPresent();
        for (Row row : table.rows()) {
            String text = row.field(BookTable.STATION).cell().text();
            Matcher height = STATED_HEIGHT.matcher(text);
            Matcher target =
                    NAME_AND_ROLE.matcher(row.field(BookTable.TARGET).cell().text());
            if (target.matches() && SAYS_BACKSIGHT.matches(target.group(2)) && !decider.isOfEarlierRelease()) {
                decider.decide(row, TARGET_WITH_ROLE);
            }
            if (Term.named("row.sights")
                            .matches(row.field(BookTable.TARGET).cell().text())
                    && new RowShape(decider.onSheet(table).row(row.index()))
                                    .filledColumns()
                                    .size()
                            == 1) {
                decider.decide(row, TITLE_OF_SIGHTS);
            } else if (roles && BookTable.STATION.term().matches(text)) {
                decider.decide(row, STATION_ROW);
            } else if (height.matches()
                    && BookTable.INSTRUMENT_HEIGHT.term().matches(height.group(1))
                    && !row.has(BookTable.INSTRUMENT_HEIGHT)) {
                decider.decide(row, HEIGHT_FOR_STATION);
            } else if (!table.has(BookTable.INSTRUMENT_HEIGHT)
                    && NAME_AND_HEIGHT.matcher(text).matches()
                    && !decider.isOfEarlierRelease()) {
                decider.decide(row, STATION_WITH_HEIGHT);
            }
            if (bothHeights
                    && row.has(BookTable.STATION)
                    && !row.has(BookTable.directionOf(row))
                    && (roles ? BookTable.STATION.term().matches(text) : !row.has(BookTable.TARGET))) {
                decider.decide(row, HEIGHT_UNDER_BOTH);
            }
        }
    }

    /** Whether a column begins with the word for a station, and holds nothing but words. */
    static boolean namesRoles(ColumnValues column) {
        List<Cell> cells = column.cells();
        return cells.size() > 1
                && BookTable.STATION.term().matches(cells.get(0).text())
                && cells.stream()
                        .allMatch(cell ->
                                CellShapes.isWords(cell) && cell.text().chars().noneMatch(Character::isDigit));
    }

    /** In a book whose points are not yet computed, coordinates beside a sight are those of a given point. */
    private static void decideGivenTargets(Table table, Decider decider) {
        List<Row> sights = table.rows().stream()
                .filter(row -> row.has(BookTable.TARGET) && !row.is(STATION_ROW))
                .toList();
        List<Row> typed = sights.stream()
                .filter(row -> row.has(BookTable.Y) && row.has(BookTable.X))
                .toList();
        if (3 * typed.size() <= sights.size() || table.is(ROLES)) {
            typed.stream()
                    .filter(row -> row.equals(sights.get(0))
                            || isStationAlone(table.row(row.index() - 1))
                            || !(row.has(BookTable.SLOPE) || row.has(BookTable.LENGTH)))
                    .filter(row -> table.is(ROLES) || !row.has(BookTable.STATION))
                    .forEach(row -> decider.decide(row, GIVEN_TARGET));
        }
    }

    private static boolean isStationAlone(Row row) {
        return row.has(BookTable.STATION) && !row.has(BookTable.TARGET);
    }

    static boolean isBare(String heading) {
        String word = heading.replaceFirst(" ?[\\[(].*", "");
        return BookTable.LENGTH.term().matches(word) && !word.contains(" ") && !word.equalsIgnoreCase("HD");
    }

    static boolean speaksOfLengths(Titles titles, Term kind) {
        return titles.above().stream()
                .map(titles::textAt)
                .anyMatch(text -> Titles.mentions(text, BookTable.LENGTH.term()) && Titles.mentions(text, kind));
    }
}
