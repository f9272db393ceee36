package org.obrazac.forms.book;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Term;
import org.obrazac.table.read.ConfirmableFindings;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.recognition.Titles;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.StateGrid;
import org.obrazac.text.messages.BookMessages;
import org.obrazac.text.messages.LevellingMessages;
import org.obrazac.text.messages.TableMessages;

/** Looks around a field book's table for what is not read, and could be meant to change a result. */
final class BookDoubtsReading {
    private static final Term LENGTH_CORRECTION = Term.named("lengthCorrection");

    private static final Pattern STADIA_CONSTANT =
            Pattern.compile("(?iu)(?:^|[ ,;])[kк](?:onstanta|онстанта)? ?[=:] ?(\\d+(?:[.,]\\d+)?)");

    private static final Pattern AFTER_LABEL = Pattern.compile(" ?[:=\\[(\\d+−-].*");

    private BookDoubtsReading() {}

    /** Beside a column of backsights, an unread column of angles or readings may say what the circle showed there, which is otherwise zero. */
    static void doubtUnreadReading(Table table, Decider decider) {
        if (!table.has(BookTable.BACKSIGHT_POINT)) {
            return;
        }
        SheetTable sheet = decider.onSheet(table);
        stopAtFirstUnread(table, decider, caption -> {
            ColumnValues values = sheet.valuesAt(caption.first());
            return !values.isEmpty()
                    && !values.isOfFormulas()
                    && (values.beginsAngleInParts()
                            || values.cells().stream()
                                    .anyMatch(cell -> CellShapes.number(cell).isEmpty()
                                            && AngleText.parse(cell.text()).isPresent())
                            || Stream.of(BookTable.BACKSIGHT, BookTable.BACKSIGHT_READING)
                                    .anyMatch(label -> Titles.mentions(caption.text(), label.term())));
        });
    }

    /** Where its columns of results would stay empty for want of a measurement, numbers that are not read may be that measurement. */
    static void doubtUnreadNumbers(Table table, Decider decider) {
        Predicate<Column> typed = column -> table.rows().stream().anyMatch(row -> row.has(column));
        boolean noPositions = table.has(BookTable.Y)
                && Stream.of(BookTable.SLOPE, BookTable.LENGTH, BookTable.UPPER_HAIR, BookTable.STADIA_LENGTH)
                        .noneMatch(typed);
        boolean noHeights = (table.has(BookTable.H)
                        || table.heading().captions().stream()
                                .anyMatch(caption ->
                                        caption.wording().namesPlainly(CommonColumns.HEIGHT_DIFFERENCE.term())
                                                || caption.text().startsWith("Δh"))
                        || (table.has(BookTable.INSTRUMENT_HEIGHT) && table.has(BookTable.TARGET_HEIGHT)))
                && (!(table.has(BookTable.TARGET_HEIGHT) || table.has(BookTable.MIDDLE_HAIR))
                        || Stream.of(BookTable.ZENITH, CommonColumns.VERTICAL_ANGLE, BookTable.VERTICAL_DISTANCE)
                                .noneMatch(typed));
        SheetTable sheet = decider.onSheet(table);
        stopAtFirstUnread(table, decider, caption -> {
            ColumnValues values = sheet.valuesAt(caption.first());
            return (noPositions || noHeights)
                    && (!caption.wording().descriptive() || caption.holdsWordOf(CommonColumns.HEIGHT_DIFFERENCE))
                    && values.numbers().size() > 1
                    && !values.countsRows()
                    && !values.isOfFormulas()
                    && (noPositions || !values.numbers().stream().allMatch(CellShapes::isWhole));
        });
    }

    private static void stopAtFirstUnread(Table table, Decider decider, Predicate<Heading.Caption> mayBeMeasured) {
        table.heading().captions().stream()
                .filter(caption -> !decider.onSheet(table).reads(caption.first()))
                .filter(mayBeMeasured)
                .findFirst()
                .ifPresent(caption -> decider.doubts()
                        .unlessComputedBefore(
                                table.headingRef(caption.first()),
                                TableMessages.MEASUREMENTS_NOT_READ,
                                caption.text()));
    }

    /** Where its heights could be computed and no point has one, a number after the word for a height in its head is probably the station's. */
    static void doubtUnreadHeight(Table table, Decider decider) {
        if (table.rows().isEmpty()
                || Stream.of(BookTable.ZENITH, CommonColumns.VERTICAL_ANGLE, BookTable.VERTICAL_DISTANCE)
                        .noneMatch(table::has)
                || decider.tables().stream()
                        .flatMap(any -> any.rows().stream())
                        .anyMatch(row -> row.has(BookTable.H) || row.has(BookTable.RECORDED_H))) {
            return;
        }
        Grid grid = decider.onSheet(table).grid();
        IntStream.range(
                        Math.max(0, table.heading().row() - BookReading.HEAD_ROWS),
                        table.heading().row())
                .boxed()
                .flatMap(row -> IntStream.range(0, grid.width(row)).mapToObj(column -> grid.ref(row, column)))
                .filter(label -> BookTable.H
                                .term()
                                .labels(grid.at(label.row(), label.column())
                                        .text()
                                        .replaceFirst("(?<=\\p{L}) .*", ""))
                        && StateGrid.couldBe("h", grid.at(label.row(), label.column() + 1)))
                .findFirst()
                .ifPresent(label -> decider.doubts()
                        .unlessComputedBefore(
                                label,
                                LevellingMessages.LEVELLING_HEIGHT_NOT_READ,
                                table.rows()
                                        .get(0)
                                        .field(BookTable.STATION)
                                        .cell()
                                        .shown()));
    }

    /** A note or an empty row among the sights may be meant to begin a set-up, or to change a height. */
    static void checkRowsBetween(Table table, Grid grid, Decider decider) {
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
    static void checkHead(Table table, Grid grid, Findings findings) {
        for (int row = Math.max(0, table.heading().row() - BookReading.HEAD_ROWS);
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
