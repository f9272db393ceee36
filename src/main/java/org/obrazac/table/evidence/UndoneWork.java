package org.obrazac.table.evidence;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;
import org.obrazac.table.read.ConfirmableFindings;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.RowRole;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.Titles;
import org.obrazac.table.recognition.Vocabulary;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.TableMessages;

/** Stops a job that would pass with its work undone: at measurements that no form read, and at a result that is asked for in vain. */
public final class UndoneWork {
    /** The columns whose values are measured for the sake of a computation. */
    private static final Set<String> MEASUREMENTS = Set.of(
            "direction",
            "angle",
            "traverseAngle",
            "zenith",
            "verticalAngle",
            "slopeLength",
            "backReading",
            "foreReading",
            "heightDifference",
            "riseThere",
            "chainage",
            "free");

    /** What the title of a table of measurements may name. */
    private static final List<String> SURVEYS =
            List.of("subject.levelling", "subject.traverse", "subject.directions", "subject.angles", "title.polar");

    /** The columns that a list leaves empty only to have them computed. */
    private static final Set<String> RESULTS = Set.of("area", "doubleArea", "bearing", "dy", "spanY", "byY");

    private static final Term COMPUTING = Term.named("title.computing");
    private static final Term TO_COMPUTE = Term.named("title.toCompute");
    private static final Term AREA = Term.named("same.area");
    private static final int LONGEST_LABEL = 7;

    /** An angle takes three cells and may have its label before them. */
    private static final int LEAST_ACROSS = 4;

    private static final Term BEARING = Term.named("bearing");

    private UndoneWork() {}

    public static boolean isToldBy(Finding finding) {
        return Stream.of(
                        TableMessages.MEASUREMENTS_NOT_READ,
                        TableMessages.RESULT_NOT_GIVEN,
                        TableMessages.AREA_NOT_GIVEN,
                        SheetMessages.HEADING_MISSING)
                .anyMatch(finding.message()::is);
    }

    /** Call it once all rows have their roles. A layout has settled what is read, and needs no such check. */
    public static void check(
            Book book,
            List<Table> tables,
            Supplier<Vocabulary> loose,
            boolean anyUnread,
            Supplier<Map<CellRef, String>> unreadTexts,
            ConfirmableFindings doubts) {
        if (anyUnread) {
            for (Block block : Block.allIn(book, loose.get())) {
                unreadMeasurements(block, tables)
                        .or(() -> unreadColumn(block, tables, loose.get()))
                        .or(() -> unreadBesideLists(block, tables))
                        .ifPresent(slot -> doubts.unlessComputedBefore(
                                slot.ref(),
                                TableMessages.MEASUREMENTS_NOT_READ,
                                slot.wording().text()));
            }
            if (tables.stream().allMatch(table -> table.type().isList())) {
                book.grids().forEach(grid -> checkAcross(grid, loose.get(), doubts));
            }
        }
        tables.stream()
                .filter(table -> table.type().isList() && !table.isStated())
                .forEach(list -> checkUnheaded(list, book.grid(list.sheet()), doubts));
        UnreadBoundaries.check(tables, unreadTexts, doubts);
        checkCutHeadings(tables, book, doubts);
        if (tables.stream()
                .noneMatch(table -> (table.type().keepsHvats()
                                && table.type().columns().stream()
                                        .anyMatch(column -> column.quantity() == Quantity.AREA))
                        || table.type().captionedColumns().keySet().stream()
                                .anyMatch(column -> column.id().equals("parcel")))) {
            tables.stream()
                    .filter(table -> !table.isStated() && !table.rows().isEmpty())
                    .flatMap(table -> placesForAreas(table, book.grid(table.sheet())))
                    .findFirst()
                    .ifPresent(place -> doubts.unlessComputedBefore(
                            place,
                            TableMessages.AREA_NOT_GIVEN,
                            book.stored(place).text()));
        }
        if (tables.stream().allMatch(table -> table.type().isList())) {
            tables.stream()
                    .filter(table -> !table.isStated() && !table.rows().isEmpty())
                    .forEach(list -> checkRequests(list, book.grid(list.sheet()), doubts));
        }
    }

    /** Its empty columns, and the labels among and under its rows with nothing after them, that begin with the word for an area or are in m². */
    private static Stream<CellRef> placesForAreas(Table table, Grid grid) {
        Predicate<String> ofArea = text -> {
            List<String> words = Vocabulary.wordsOf(text);
            return !words.isEmpty()
                    && words.size() < LONGEST_LABEL
                    && (AREA.matches(words.get(0)) || words.stream().skip(1).anyMatch(word -> word.matches("[mм][2²]")))
                    && words.stream().noneMatch(word -> word.matches("\\d.*"));
        };
        // A table that evidence has placed spans only the columns that it reads.
        int top = table.heading().row();
        Stream<CellRef> columns = IntStream.range(table.heading().firstColumn(), grid.width(top))
                .takeWhile(column ->
                        table.heading().spans(column) || !grid.at(top, column).isEmpty())
                .filter(column -> ofArea.test(grid.at(top, column).text())
                        && table.rows().stream()
                                .allMatch(row -> grid.at(row.index(), column).isEmpty()))
                .mapToObj(column -> grid.ref(top, column));
        Stream<CellRef> labels = table.notes().stream()
                .map(note -> note.index())
                .filter(row -> ColumnValues.filled(grid, row, 0, grid.width(row)).stream()
                                .noneMatch(cell -> CellShapes.number(cell).isPresent())
                        && grid.width(row) > 0)
                .flatMap(row -> IntStream.rangeClosed(
                                table.heading().firstColumn(), table.heading().lastColumn())
                        .filter(column -> ofArea.test(grid.at(row, column).text())
                                && CellShapes.number(grid.at(row + 1, column))
                                        .filter(any -> table.row(row + 1).role() != RowRole.DATA)
                                        .isEmpty())
                        .mapToObj(column -> grid.ref(row, column)));
        return Stream.concat(columns, labels);
    }

    /** A form without rows, whose heading stands right on that of a list, has lost its rows to that list. */
    private static void checkCutHeadings(List<Table> tables, Book book, ConfirmableFindings doubts) {
        tables.stream()
                .filter(form -> !form.type().isList() && form.rows().isEmpty() && !form.isStated())
                .forEach(form -> tables.stream()
                        .filter(list -> list.type().isList()
                                && !list.isStated()
                                && list.sheet().equals(form.sheet())
                                && list.heading().row() == form.heading().lastRow() + 1
                                && list.heading().overlaps(form.heading()))
                        .limit(1)
                        .filter(list -> tables.stream()
                                .allMatch(
                                        any -> any.type().isList() || any.rows().isEmpty()))
                        .forEach(list -> doubts.unlessComputedBefore(
                                form.ref(),
                                TableMessages.RESULT_NOT_GIVEN,
                                book.stored(form.ref()).text(),
                                list.type().title())));
    }

    /** Angles in a column without a heading, between those of a list, are another table's that was not found. */
    private static void checkUnheaded(Table list, Grid grid, ConfirmableFindings doubts) {
        Heading heading = list.heading();
        IntStream.rangeClosed(heading.firstColumn(), heading.lastColumn())
                .filter(column -> heading.over(column).isEmpty())
                .mapToObj(column -> ColumnValues.under(grid, heading, column))
                .filter(values -> values.cells().stream()
                                .filter(cell -> cell.isText()
                                        && AngleText.parse(cell.text())
                                                .filter(angle -> angle.numbers().size() == 3)
                                                .isPresent())
                                .count()
                        > 2)
                .findFirst()
                .ifPresent(values -> doubts.unlessComputedBefore(
                        grid.ref(values.rows().get(0), values.column()),
                        TableMessages.MEASUREMENTS_NOT_READ,
                        CellRef.letters(values.column())));
    }

    /** Where only lists were read, the name of a measurement before a row of typed values heads a table that runs across its sheet. */
    private static void checkAcross(Grid grid, Vocabulary vocabulary, ConfirmableFindings doubts) {
        for (int row = 0; row < grid.height(); row++) {
            int index = row;
            List<Cell> cells = ColumnValues.filled(grid, row, 0, grid.width(row));
            if (cells.size() > LEAST_ACROSS
                    && CellShapes.isWords(cells.get(0))
                    && cells.stream()
                            .skip(1)
                            .allMatch(cell -> CellShapes.isValue(cell) && cell.origin() != Cell.Origin.FORMULA)
                    && MEASUREMENTS.stream()
                            .map(Term::named)
                            .anyMatch(vocabulary.read(cells.get(0).text())::namesPlainly)) {
                IntStream.range(0, grid.width(row))
                        .filter(column -> !grid.at(index, column).isEmpty())
                        .limit(1)
                        .forEach(column -> doubts.unlessComputedBefore(
                                grid.ref(index, column),
                                TableMessages.MEASUREMENTS_ACROSS,
                                cells.get(0).text()));
            }
        }
    }

    /** In a block that no form has, or that was taken for a mere list. Without names, its numbers are a scratch table. */
    private static Optional<Slot> unreadMeasurements(Block block, List<Table> tables) {
        List<Table> readers = tables.stream().filter(block::isReadAs).toList();
        boolean named = block.slots().stream()
                .anyMatch(slot -> slot.content() == Slot.Content.NAMES || slot.content() == Slot.Content.COUNTER);
        return block.slots().stream()
                .filter(slot -> named
                        && readers.stream().allMatch(table -> table.type().isList() && !table.reads(slot.first())))
                .filter(slot -> !slot.values().isOfFormulas()
                        && slot.sizes().length > 1
                        && (slot.content() == Slot.Content.ANGLES
                                ? isObserved(slot)
                                : readers.isEmpty()
                                        && MEASUREMENTS.stream()
                                                .map(Term::named)
                                                .anyMatch(slot.wording()::namesPlainly)))
                .findFirst();
    }

    /** In a book, typed values under all the words of a measurement that it lacks, whatever else their heading says. */
    private static Optional<Slot> unreadColumn(Block block, List<Table> tables, Vocabulary vocabulary) {
        return tables.stream()
                .filter(table -> table.type().isWary() && block.isReadAs(table))
                .flatMap(table -> block.slots().stream()
                        .filter(slot -> slot.isMeasured()
                                && !table.reads(slot.first())
                                && table.type().columns().stream()
                                        .anyMatch(column -> column.isNumericInput()
                                                && !column.isComputed()
                                                && column.usualRange().isPresent()
                                                && !table.has(column)
                                                && vocabulary.likeness(
                                                                slot.wording().text(), column.term())
                                                        >= 1)))
                .findFirst();
    }

    /**
     * Where only lists were read, they are there for this block if its title names a kind of survey, whatever its headings say. Points that are
     * only stated in a head are no job by themselves either.
     */
    private static Optional<Slot> unreadBesideLists(Block block, List<Table> tables) {
        List<Slot> measured = block.slots().stream().filter(Slot::isMeasured).toList();
        boolean surveyed = measured.size() > 1
                && tables.stream().noneMatch(block::isReadAs)
                && SURVEYS.stream()
                        .map(Term::named)
                        .anyMatch(survey -> new Titles(block.grid(), block.heading())
                                .naming(survey)
                                .isPresent());
        return tables.stream().allMatch(table -> table.type().isList() && (surveyed || table.isStated()))
                ? measured.stream().findFirst()
                : Optional.empty();
    }

    /** Latitudes differ by less than a degree, and form 25 lists the bearings that were computed. */
    private static boolean isObserved(Slot angles) {
        double[] degrees = angles.sizes();
        return degrees[degrees.length - 1] - degrees[0] > 3
                && !Titles.mentions(angles.wording().text(), BEARING)
                && !angles.wording().is(BEARING);
    }

    /** A workbook of lists alone computes nothing, whatever its titles and its empty columns ask for. */
    private static void checkRequests(Table list, Grid grid, ConfirmableFindings doubts) {
        Titles titles = new Titles(grid, list.heading());
        Stream<CellRef> emptyColumns = list.heading().captions().stream()
                .filter(caption -> RESULTS.stream()
                                .map(Term::named)
                                .anyMatch(result -> caption.wording().is(result)
                                        || caption.wording().namesPlainly(result))
                        && ColumnValues.under(grid, list.heading(), caption.first())
                                .isEmpty())
                .map(caption -> list.headingRef(caption.first()));
        // Under the list, a text sets a task, or stands over the heading of the table that was not read.
        Stream<CellRef> titlesBelow = titles.below().stream()
                .filter(ref -> Titles.mentions(titles.textAt(ref), TO_COMPUTE)
                        || (Titles.mentions(titles.textAt(ref), COMPUTING)
                                && ColumnValues.filled(grid, ref.row() + 1, 0, grid.width(ref.row() + 1)).stream()
                                                .filter(CellShapes::isWords)
                                                .count()
                                        > 2));
        Stream.of(
                        titles.naming(COMPUTING).filter(ref -> !tellsOrigin(titles.textAt(ref))).stream(),
                        titles.naming(Term.named("title.fromCoordinates")).stream(),
                        titles.above().stream().filter(ref -> Titles.mentions(titles.textAt(ref), TO_COMPUTE)),
                        emptyColumns,
                        titlesBelow)
                .flatMap(refs -> refs)
                .findFirst()
                .ifPresent(ref -> doubts.unlessComputedBefore(
                        ref,
                        TableMessages.RESULT_NOT_GIVEN,
                        titles.textAt(ref),
                        list.type().title()));
    }

    /** Transformacija: Helmert says where the coordinates came from, and asks for nothing. */
    private static boolean tellsOrigin(String title) {
        int colon = title.indexOf(':');
        return colon > 0 && colon < title.length() - 1 && Titles.saysOnly(title.substring(0, colon), COMPUTING);
    }
}
