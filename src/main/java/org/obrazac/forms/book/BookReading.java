package org.obrazac.forms.book;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.read.ConfirmableFindings;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.recognition.Titles;
import org.obrazac.table.recognition.Vocabulary;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.messages.BookMessages;
import org.obrazac.text.messages.TableMessages;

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

    /** A name, and a word in brackets. */
    static final Pattern NAME_AND_ROLE = Pattern.compile("(.*\\S) ?\\((\\p{L}{3,})\\.?\\)");

    /** The symbol of the instrument's height, and its metres. */
    static final Pattern STATED_HEIGHT = Pattern.compile("(\\p{L}{1,2}) ?= ?(\\d[.,]\\d+) ?[mм]?");

    private static final Term SAYS_BACKSIGHT = Term.named("remark.backsight");
    private static final Term SAYS_SLOPE = Term.named("title.slope");
    private static final Pattern ZERO = Pattern.compile(" 0° ?00['′] ?00[\"″]");
    private static final Term SAYS_ZEROED = Term.named("title.zeroed");
    private static final Term SAYS_HORIZONTAL = Term.named("title.horizontal");

    /** So many rows above the headings may be the book's head. */
    private static final int HEAD_ROWS = 15;

    private static final int GONS_IN_CIRCLE = 400;

    private static final Term LENGTH_CORRECTION = Term.named("lengthCorrection");
    private static final Pattern STADIA_CONSTANT =
            Pattern.compile("(?iu)(?:^|[ ,;])[kк](?:onstanta|онстанта)? ?[=:] ?(\\d+(?:[.,]\\d+)?)");
    private static final Pattern AFTER_LABEL = Pattern.compile(" ?[:=\\[(\\d+−-].*");

    private BookReading() {}

    static void decide(List<Table> tables, Decider decider) {
        for (int i = 0; i < tables.size(); i++) {
            Table table = tables.get(i);
            Grid grid = decider.onSheet(table).grid();
            decider.remark(table, () -> checkRowsBetween(table, grid, decider));
            if (i == 0 || !table.continues(tables.get(i - 1))) {
                decider.remark(table, () -> checkHead(table, grid, decider.findings()));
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
            decider.remark(table, () -> doubtUnreadNumbers(table, decider));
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
                decider.remark(table, () -> doubtUnreadReading(table, decider));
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

    /** Beside a column of backsights, an unread column of angles or readings may say what the circle showed there, which is otherwise zero. */
    private static void doubtUnreadReading(Table table, Decider decider) {
        if (!table.has(BookTable.BACKSIGHT_POINT)) {
            return;
        }
        SheetTable sheet = decider.onSheet(table);
        table.heading().captions().stream()
                .filter(caption -> !sheet.reads(caption.first()))
                .filter(caption -> {
                    ColumnValues values = sheet.valuesAt(caption.first());
                    return !values.isEmpty()
                            && !values.isOfFormulas()
                            && (values.beginsAngleInParts()
                                    || values.cells().stream()
                                            .anyMatch(cell ->
                                                    CellShapes.number(cell).isEmpty()
                                                            && AngleText.parse(cell.text())
                                                                    .isPresent())
                                    || Stream.of(BookTable.BACKSIGHT, BookTable.BACKSIGHT_READING)
                                            .anyMatch(label -> Titles.mentions(caption.text(), label.term())));
                })
                .findFirst()
                .ifPresent(caption -> decider.doubts()
                        .unlessComputedBefore(
                                table.headingRef(caption.first()),
                                TableMessages.MEASUREMENTS_NOT_READ,
                                caption.text()));
    }

    /** Where its columns of results would stay empty for want of a measurement, numbers that are not read may be that measurement. */
    private static void doubtUnreadNumbers(Table table, Decider decider) {
        Predicate<Column> typed = column -> table.rows().stream().anyMatch(row -> row.has(column));
        boolean noPositions = table.has(BookTable.Y)
                && Stream.of(BookTable.SLOPE, BookTable.LENGTH, BookTable.UPPER_HAIR)
                        .noneMatch(typed);
        boolean noHeights = (table.has(BookTable.H)
                        || (table.has(BookTable.INSTRUMENT_HEIGHT) && table.has(BookTable.TARGET_HEIGHT)))
                && (!(table.has(BookTable.TARGET_HEIGHT) || table.has(BookTable.MIDDLE_HAIR))
                        || Stream.of(BookTable.ZENITH, CommonColumns.VERTICAL_ANGLE, BookTable.VERTICAL_DISTANCE)
                                .noneMatch(typed));
        SheetTable sheet = decider.onSheet(table);
        table.heading().captions().stream()
                .filter(caption -> (noPositions || noHeights)
                        && !sheet.reads(caption.first())
                        && (!caption.wording().descriptive() || caption.holdsWordOf(CommonColumns.HEIGHT_DIFFERENCE)))
                .filter(caption -> {
                    ColumnValues values = ColumnValues.under(sheet.grid(), table.heading(), caption.first());
                    return values.numbers().size() > 1
                            && !values.countsRows()
                            && !values.isOfFormulas()
                            && (noPositions || !values.numbers().stream().allMatch(CellShapes::isWhole));
                })
                .findFirst()
                .ifPresent(caption -> decider.doubts()
                        .unlessComputedBefore(
                                table.headingRef(caption.first()),
                                TableMessages.MEASUREMENTS_NOT_READ,
                                caption.text()));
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
            if (roles && BookTable.STATION.term().matches(text)) {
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
    private static boolean namesRoles(ColumnValues column) {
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
                    .filter(row ->
                            row.equals(sights.get(0)) || !(row.has(BookTable.SLOPE) || row.has(BookTable.LENGTH)))
                    .filter(row -> table.is(ROLES) || !row.has(BookTable.STATION))
                    .forEach(row -> decider.decide(row, GIVEN_TARGET));
        }
    }

    private static boolean isBare(String heading) {
        String word = heading.replaceFirst(" ?[\\[(].*", "");
        return BookTable.LENGTH.term().matches(word) && !word.contains(" ") && !word.equalsIgnoreCase("HD");
    }

    private static boolean speaksOfLengths(Titles titles, Term kind) {
        return titles.above().stream()
                .map(titles::textAt)
                .anyMatch(text -> Titles.mentions(text, BookTable.LENGTH.term()) && Titles.mentions(text, kind));
    }

    /** The columns that their headings alone do not tell. */
    static Map<Column, Integer> pins(Grid grid, Heading heading) {
        Map<Column, Integer> pins = new HashMap<>(pinMeasurements(grid, heading));
        heading.captions().stream()
                .filter(caption -> isThirdAxis(caption, heading) && heading.has(BookTable.DIRECTION))
                .forEach(caption -> pins.put(BookTable.H, caption.first()));
        heading.captions().stream()
                .filter(caption -> heading.has(BookTable.DIRECTION)
                        && !heading.has(BookTable.STATION)
                        && namesRoles(ColumnValues.under(grid, heading, caption.first())))
                .limit(1)
                .forEach(caption -> pins.put(BookTable.STATION, caption.first()));
        heading.captions().stream()
                .filter(caption -> heading.has(BookTable.DIRECTION)
                        && caption.holdsWordOf(BookTable.STATION)
                        && ColumnValues.under(grid, heading, caption.first()).cells().stream()
                                .limit(1)
                                .anyMatch(cell ->
                                        NAME_AND_HEIGHT.matcher(cell.text()).matches()))
                .forEach(caption -> pins.put(BookTable.STATION, caption.first()));
        if (heading.has(BookTable.BACKSIGHT_POINT)) {
            pins.put(
                    BookTable.BACKSIGHT_POINT,
                    heading.captions().stream()
                            .filter(caption -> namesBacksights(grid, heading, caption))
                            .map(Heading.Caption::first)
                            .findFirst()
                            .orElse(TableType.NOWHERE));
        }
        // Srednji alone also heads a levelling's intermediate sights.
        heading.captions().stream()
                .filter(caption -> Stream.of(BookTable.UPPER_HAIR, BookTable.LOWER_HAIR)
                        .allMatch(hair -> Stream.of(caption.first() - 1, caption.last() + 1)
                                .flatMap(column -> heading.over(column).stream())
                                .anyMatch(beside -> beside.is(hair))))
                .forEach(caption -> pins.put(BookTable.MIDDLE_HAIR, caption.first()));
        return pins;
    }

    /** Under Orijentacija, a whole number could be an angle, unless it is beyond any circle or is a station's name too. */
    private static boolean namesBacksights(Grid grid, Heading heading, Heading.Caption caption) {
        if (!caption.is(BookTable.BACKSIGHT_POINT)
                || !heading.has(BookTable.STATION)
                || !heading.has(BookTable.TARGET)) {
            return false;
        }
        ColumnValues values = ColumnValues.under(grid, heading, caption.first());
        Set<String> stations = heading.captions().stream()
                .filter(other -> other.is(BookTable.STATION))
                .flatMap(other -> values.at(other.first()).cells().stream())
                .map(Cell::shown)
                .collect(Collectors.toSet());
        return caption.width() == 1
                && !values.beginsAngleInParts()
                && values.numbers().stream().allMatch(CellShapes::isWhole)
                && values.cells().stream()
                        .anyMatch(cell -> !caption.is(BookTable.ORIENTATION)
                                || stations.contains(cell.shown())
                                || CellShapes.number(cell)
                                        .map(number -> number.doubleValue() > GONS_IN_CIRCLE)
                                        .orElse(Character.isLetter(cell.text().charAt(0))));
    }

    /** Just after Y and X, a Z is the height, and no zenith angle. */
    private static boolean isThirdAxis(Heading.Caption caption, Heading heading) {
        return caption.is(BookTable.ZENITH)
                && caption.is(BookTable.H)
                && caption.width() == 1
                && heading.over(caption.first() - 1)
                        .filter(before -> before.is(BookTable.X) || before.is(BookTable.Y))
                        .isPresent();
    }

    /**
     * Beside zenith angles, bare lengths are slope lengths where a note says so. Without them, typed height differences stand in their
     * place.
     */
    private static Map<Column, Integer> pinMeasurements(Grid grid, Heading heading) {
        if (!heading.has(BookTable.DIRECTION)) {
            Map<Column, Integer> angles = pinAngles(grid, heading);
            return angles.isEmpty() ? pinBearings(grid, heading) : angles;
        }
        Optional<Integer> typed = heading.captions().stream()
                                .filter(caption -> caption.is(BookTable.DIRECTION))
                                .allMatch(caption -> ColumnValues.under(grid, heading, caption.first())
                                        .isOfFormulas())
                        && !heading.has(BookTable.ZENITH)
                ? ColumnValues.soleBareAngle(grid, heading)
                : Optional.empty();
        if (typed.isPresent() || heading.has(BookTable.SLOPE)) {
            return typed.map(column -> Map.of(BookTable.DIRECTION, column)).orElse(Map.of());
        }
        boolean inclined = heading.captions().stream()
                        .anyMatch(caption -> caption.is(BookTable.ZENITH) && !isThirdAxis(caption, heading))
                || heading.has(CommonColumns.VERTICAL_ANGLE);
        return heading.captions().stream()
                .filter(caption -> inclined
                        ? caption.is(BookTable.LENGTH)
                                && isBare(caption.text())
                                && speaksOfLengths(new Titles(grid, heading), SAYS_SLOPE)
                        : (caption.is(CommonColumns.HEIGHT_DIFFERENCE) || isExplainedRise(caption, heading))
                                && heading.has(BookTable.LENGTH)
                                && !ColumnValues.under(grid, heading, caption.first())
                                        .isEmpty())
                .limit(1)
                .collect(Collectors.toMap(
                        caption -> inclined ? BookTable.SLOPE : BookTable.VERTICAL_DISTANCE, Heading.Caption::first));
    }

    /** Its bracket says between what it was measured: to the prism where the book has that height, and else from station to point. */
    private static boolean isExplainedRise(Heading.Caption caption, Heading heading) {
        return CommonColumns.HEIGHT_DIFFERENCE.term().matches(caption.text().replaceFirst(" ?\\(.*\\)$", ""))
                && Titles.mentions(
                        caption.text(),
                        Term.named(heading.has(BookTable.TARGET_HEIGHT) ? "same.target" : "same.station"));
    }

    /** In a polar survey, the directions are the only angle in three cells that has nothing but units over it, or else those under the bare word for an angle. */
    private static Map<Column, Integer> pinAngles(Grid grid, Heading heading) {
        Term angle = Term.named("angle");
        return ColumnValues.soleBareAngle(grid, heading)
                .or(() -> heading.captions().stream()
                        .filter(caption -> caption.wording().is(angle)
                                && caption.wording().qualifiersAs(angle).isEmpty())
                        .map(Heading.Caption::first)
                        .findFirst())
                .filter(column -> isPolarSurvey(grid, heading))
                .map(column -> Map.of(BookTable.DIRECTION, column))
                .orElse(Map.of());
    }

    /** Its title says so, or its head has labels for a station and a backsight. */
    private static boolean isPolarSurvey(Grid grid, Heading heading) {
        Titles titles = new Titles(grid, heading);
        return titles.mention(Term.named("title.polar"))
                || titles.nameSetUp()
                || (!titles.mention(Term.named("subject.traverse"))
                        && Stream.of(BookTable.STATION.term(), BookTable.BACKSIGHT.term())
                                .allMatch(role -> IntStream.range(Math.max(0, heading.row() - HEAD_ROWS), heading.row())
                                        .anyMatch(row -> role.labels(grid.at(row, heading.firstColumn())
                                                .text()))));
    }

    /** An instrument that is oriented reads bearings. Beside a backsight or a traverse's angles they are results. */
    private static Map<Column, Integer> pinBearings(Grid grid, Heading heading) {
        if (!heading.has(CommonColumns.BEARING)) {
            return Map.of();
        }
        boolean polar = new Titles(grid, heading).mention(Term.named("title.polar"));
        boolean computed = Stream.of("backsight", "traverseAngle", "from", "dy")
                .filter(id -> !polar || !id.equals("dy"))
                .map(Term::named)
                .anyMatch(term -> heading.captions().stream()
                        .anyMatch(caption -> caption.wording().is(term)));
        return heading.captions().stream()
                .filter(caption -> !computed
                        && caption.is(CommonColumns.BEARING)
                        && !ColumnValues.under(grid, heading, caption.first()).isEmpty())
                .filter(caption -> (heading.has(BookTable.STATION) && heading.has(BookTable.TARGET))
                        || Stream.of("subject.field-book", "title.polar")
                                .map(Term::named)
                                .anyMatch(new Titles(grid, heading)::mention))
                .limit(1)
                .collect(Collectors.toMap(caption -> BookTable.DIRECTION, Heading.Caption::first));
    }

    /** A note or an empty row among the sights may be meant to begin a set-up, or to change a height. */
    private static void checkRowsBetween(Table table, Grid grid, Decider decider) {
        List<Row> rows = table.rows();
        Map<Integer, Row> notes = table.notes().stream().collect(Collectors.toMap(Row::index, note -> note));
        for (int i = 1; i < rows.size(); i++) {
            Row row = rows.get(i);
            List<Integer> between = IntStream.range(rows.get(i - 1).index() + 1, row.index())
                    .boxed()
                    .toList();
            between.stream()
                    .filter(notes::containsKey)
                    .forEach(index -> checkNote(table, index, grid, decider.doubts()));
            boolean newSet = row.has(BookTable.SET);
            if (!between.isEmpty()
                    && !row.has(BookTable.STATION)
                    && !newSet
                    && between.stream().allMatch(index -> grid.width(index) == 0)) {
                decider.findings().warn(row.ref(BookTable.STATION), BookMessages.SIGHTS_AFTER_GAP);
            }
        }
    }

    /**
     * A book's head may record a prism constant or a correction for the weather, which the instrument has usually
     * applied.
     */
    private static void checkHead(Table table, Grid grid, Findings findings) {
        for (int row = Math.max(0, table.heading().row() - HEAD_ROWS);
                row < table.heading().row();
                row++) {
            for (int column = 0; column < grid.width(row); column++) {
                Matcher constant = STADIA_CONSTANT.matcher(grid.at(row, column).text() + " "
                        + grid.at(row, column + 1).text());
                if (table.has(BookTable.UPPER_HAIR)
                        && constant.find()
                        && !Decimals.same(
                                new BigDecimal(constant.group(1).replace(',', '.')), StadiaReadings.CONSTANT)) {
                    findings.refuse(grid.ref(row, column), BookMessages.STADIA_CONSTANT_OTHER, StadiaReadings.CONSTANT);
                }
                String label = AFTER_LABEL.matcher(grid.at(row, column).text()).replaceFirst("");
                if (LENGTH_CORRECTION.matches(label)) {
                    findings.warn(grid.ref(row, column), BookMessages.CORRECTION_NOT_APPLIED, label);
                }
            }
        }
    }

    private static void checkNote(Table table, int index, Grid grid, ConfirmableFindings doubts) {
        for (int column = table.heading().firstColumn();
                column <= table.heading().lastColumn();
                column++) {
            String text = grid.at(index, column).text();
            boolean telling = text.contains("=")
                    || Pattern.compile("\\p{L}{3,}")
                            .matcher(text)
                            .results()
                            .anyMatch(word -> Stream.of(BookTable.STATION, BookTable.H, BookTable.ORIENTATION)
                                    .anyMatch(named -> named.term().matches(word.group())));
            if (telling) {
                doubts.meaning(table.ref(index, column), BookMessages.NOTE_AMONG_SIGHTS, text);
            }
        }
    }
}
