package org.obrazac.table.recognition;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.Term;
import org.obrazac.table.read.RowRole;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.Field;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.TableMessages;

/**
 * Sorts the rows under a heading into data, totals and what is left out. The rule: a row that could be data is data,
 * whatever its words say. Notes and small tables after an empty row end the table, and where rows of data follow them
 * that would change the rows above, the job stops.
 */
final class RowSorter {

    /** As P=1350 or 13 a 50 m². */
    private static final Pattern MEASURE = Pattern.compile("(?iu)\\p{L}+\\.? ?= ?\\d.*|.*\\d ?(m2|m²|м2|м²|ha|ха)");

    private final SheetTable table;
    private final List<RowShape> rows;
    private final RowContext context;
    private final boolean mayEnd;
    private final Findings findings;
    private final RunningSums sums;
    private final WorkingRows working;
    private final NoteRows notes;

    /** The note after which no data has come yet. */
    private @Nullable CellRef interruption;

    private boolean summed;
    private boolean ended;
    private boolean toldOfRowsBelow;

    private RowSorter(FoundTable found) {
        this.table = found.table();
        this.rows = found.rows();
        this.context = new RowContext(table, rows);
        this.mayEnd = found.lastRow() == null;
        this.findings = table.findings();
        this.sums = new RunningSums(table);
        this.working = new WorkingRows(context, sums);
        this.notes = new NoteRows(context);
    }

    static void sort(FoundTable found) {
        found.rows()
                .forEach(shape -> found.table()
                        .label(
                                shape.row(),
                                shape.labelsAmong(found.table().type().rowLabels())));
        if (found.rows().stream().allMatch(RowSorter::isEmptyFooter)) {
            found.rows().forEach(shape -> found.table().add(shape.row(), RowRole.NOTE));
            return;
        }
        RowSorter sorter = new RowSorter(found);
        for (int i = 0; i < found.rows().size(); i++) {
            sorter.sort(i);
        }
    }

    /** A form in which nothing is typed has only the labels of its footer. */
    private static boolean isEmptyFooter(RowShape shape) {
        return shape.filledColumns().size() == 1
                && (shape.labels().contains("Σ")
                        || !shape.row().table().labelsAt(shape.row().index()).isEmpty());
    }

    /** Notes the names on a table's rows that are data beyond doubt. */
    static void learnNames(FoundTable found, Set<String> known) {
        RowSorter sorter = new RowSorter(found);
        List<Term> ofForm = found.table().type().rowLabels();
        for (RowShape shape : found.rows()) {
            List<String> labels = shape.isPlainData() ? List.of() : shape.labels();
            boolean total =
                    labels.stream().anyMatch(label -> NonDataRows.isTotal(label) || NonDataRows.isOtherSum(label));
            boolean labelled = labels.stream()
                    .anyMatch(label -> label.equals("Σ")
                            || (NonDataRows.isLabel(label) && !RowContext.isNameWithValues(label, shape))
                            || ofForm.stream().anyMatch(term -> term.matches(label)));
            if (!labelled && (total ? sorter.working.couldBeData(shape) : shape.isComplete())) {
                shape.names().forEach(name -> known.add(name.shown()));
                sorter.sums.add(shape);
            } else if (labels.isEmpty() && shape.names().isEmpty()) {
                // Values may stand on rows of their own, between those of the names.
                sorter.sums.add(shape);
            }
        }
    }

    private void sort(int i) {
        RowShape shape = rows.get(i);
        SheetRow row = shape.row();
        if (ended) {
            leaveBelow(shape);
        } else if (i == 0 && isColumnNumbers(shape)) {
            if (isAmongSmallValues(shape)) {
                findings.warn(shape.firstCell(), SheetMessages.ROW_TAKEN_FOR_COLUMN_NUMBERS);
            }
            table.add(row, RowRole.COLUMN_NUMBERS);
        } else if (shape.isStruck()) {
            sortStruck(i);
        } else if (working.isOwnWorking(i, summed, interruption != null)) {
            leaveNote(i);
        } else if (working.isUnlabelledSum(i)) {
            findings.note(shape.firstCell(), SheetMessages.ROW_TAKEN_FOR_TOTAL);
            table.add(row, RowRole.OTHER_TOTAL);
            summed |= !shape.names().isEmpty();
        } else if ((shape.isPlainData() && !notes.isFootValue(i))
                || (shape.isKnownNumberAlone() && !context.hasOurLabel(shape.row()))
                || !sortByWords(i)) {
            addData(i);
        }
    }

    /** False where the words leave it data. */
    private boolean sortByWords(int i) {
        RowShape shape = rows.get(i);
        SheetRow row = shape.row();
        if (context.hasOurLabel(row)
                || (!table.labelsAt(row.index()).isEmpty()
                        && !(table.type().series().isPresent() && isOtherHeading(i)))) {
            table.add(row, RowRole.DATA);
            return true;
        }
        List<String> labels = shape.labels().stream()
                .filter(label -> !table.isKnownName(label))
                .toList();
        boolean total = labels.stream().anyMatch(NonDataRows::isTotal)
                && (labels.contains("Σ") || !(working.couldBeData(shape) || context.namesRowsBelow(i)));
        summed |= total;
        if (total && table.type().hasTotals()) {
            table.add(row, RowRole.TOTAL);
        } else if (total
                || (labels.stream().anyMatch(NonDataRows::isOtherSum)
                        && !working.couldBeData(shape)
                        && !working.isEquation(shape))) {
            findings.note(shape.firstCell(), SheetMessages.ROW_TAKEN_FOR_TOTAL);
            table.add(row, RowRole.OTHER_TOTAL);
        } else if (context.bandOf(i).isPresent()) {
            interruption = null;
            table.addBand(row, context.bandOf(i).orElseThrow());
        } else if (isOtherHeading(i)) {
            ended = true;
            table.add(row, RowRole.BELOW);
        } else if (!shape.touchesForm() || (shape.inputs().isEmpty() && labels.isEmpty())) {
            sortWithoutInputs(i);
        } else if (context.followsLabel(shape)
                || context.isDateAlone(i)
                || (summed && labels.stream().anyMatch(label -> label.endsWith(":")))
                || context.namesRole(shape)
                || (summed && notes.isFootLabel(i))
                || notes.isFootValue(i)
                || notes.isAfterLastPoint(i)
                || notes.labelsSeries(shape)
                || notes.isNote(i, labels, interruption != null)) {
            leaveNote(i);
        } else {
            return false;
        }
        return true;
    }

    /** Whether it heads a small table: words or symbols, after an empty row, over each value of the next row. */
    private boolean isOtherHeading(int i) {
        RowShape shape = rows.get(i);
        if (!mayEnd
                || !(context.isAfterGap(i) || interruption != null)
                || i + 1 == rows.size()
                || context.isAfterGap(i + 1)) {
            return false;
        }
        List<Integer> filled = shape.filledColumns();
        RowShape next = rows.get(i + 1);
        return filled.size() > 1
                && filled.stream()
                        .map(shape::cell)
                        .allMatch(cell -> cell.isText() && !CellShapes.isValue(cell) && !table.isKnownName(cell.text()))
                && filled.stream().anyMatch(c -> shape.cell(c).text().length() > 3)
                && next.filledColumns().stream()
                        .filter(c -> table.reads(c) && CellShapes.isValue(next.cell(c)))
                        .allMatch(filled::contains);
    }

    /** Computed values by themselves, such as corrections on a row of their own, or something in unread columns alone. */
    private void sortWithoutInputs(int i) {
        RowShape shape = rows.get(i);
        table.add(shape.row(), shape.touchesForm() ? RowRole.NOTE : RowRole.UNREAD);
        if (context.isAfterGap(i)
                && shape.filledColumns().stream().map(shape::cell).allMatch(CellShapes::isWords)) {
            interrupt(shape);
        }
    }

    private void leaveNote(int i) {
        RowShape shape = rows.get(i);
        String text = shape.labels().isEmpty() ? "" : shape.labels().get(0);
        table.add(shape.row(), RowRole.NOTE);
        boolean ofThePage = NonDataRows.isPageMark(text) || context.isTitle(text);
        boolean waitsForResult =
                shape.valued().isEmpty() && context.isResultLabel(text.replaceFirst(" ?[:=]$", ""), shape);
        if (!text.isEmpty() && !waitsForResult && !NonDataRows.isNote(text) && !context.isTitle(text)) {
            findings.note(shape.firstCell(), SheetMessages.ROW_TAKEN_FOR_NOTE, text);
        }
        boolean mayBeName = !NonDataRows.isLabel(text)
                || (table.type().isSequence()
                        && RowContext.EQUATION.matcher(text).matches());
        boolean unmarked =
                !NonDataRows.isNote(text) && mayBeName && !shape.names().isEmpty();
        if (!ofThePage && (context.isAfterGap(i) || unmarked || context.isWide(shape))) {
            interrupt(shape);
        }
    }

    private void interrupt(RowShape shape) {
        if (interruption == null && mayEnd && !table.rows().isEmpty()) {
            interruption = shape.firstCell();
        }
    }

    private void addData(int i) {
        RowShape shape = rows.get(i);
        CellRef note = interruption;
        if (note != null) {
            if (!context.resumes(i)) {
                leaveBelow(shape);
                return;
            }
            interruption = null;
            if (table.type().isSequence() && !shape.startsGroup()) {
                table.doubts()
                        .meaning(
                                note, TableMessages.ROWS_AFTER_NOTE, shape.row().index() + 1);
            }
        }
        if (table.grid().isHidden(shape.row().index())) {
            findings.warn(
                    shape.firstCell(), SheetMessages.ROW_HIDDEN, shape.row().index() + 1);
        }
        if (table.type().isSequence() && !shape.isPlainData() && !shape.isKnownNumberAlone()) {
            doubtStrangePoint(i);
        }
        if (table.type().isSequence() && shape.startsGroup() && !table.rows().isEmpty()) {
            doubtAreaAsName(shape);
        }
        if (note == null && context.isUnnamedBlock(i)) {
            findings.warn(
                    shape.firstCell(),
                    TableMessages.ROWS_AFTER_GAP,
                    context.groupColumn().orElseThrow());
        }
        sums.add(shape);
        table.add(shape.row(), RowRole.DATA);
    }

    /** An area is often written under a parcel's number, and would cut the parcel in two. */
    private void doubtAreaAsName(RowShape shape) {
        Column group = context.groupColumn().orElseThrow();
        Field name = shape.row().field(group);
        if (MEASURE.matcher(name.cell().shown()).matches()) {
            table.doubts()
                    .meaning(
                            name.ref(),
                            TableMessages.ROW_NAME_OR_AREA,
                            name.cell().shown(),
                            group);
        }
    }

    /** A centroid or a reduction has coordinates too, and would be taken for a corner. */
    private void doubtStrangePoint(int i) {
        RowShape shape = rows.get(i);
        boolean lastOfBlock = i + 1 == rows.size()
                || context.isAfterGap(i + 1)
                || rows.get(i + 1).startsGroup();
        for (int column : shape.filledColumns()) {
            Cell name = shape.cell(column);
            boolean apart = context.isAfterGap(i)
                    && lastOfBlock
                    && !shape.startsGroup()
                    && i > 1
                    && !context.isAfterGap(i - 1)
                    && shape.isComplete();
            if (shape.names().contains(name)
                    && (NonDataRows.isDerivedPoint(name.text())
                            || (apart && NoteRows.WORD.matcher(name.text()).matches()))) {
                table.doubts()
                        .meaning(
                                table.grid().ref(shape.row().index(), column),
                                TableMessages.ROW_POINT_OR_NOT,
                                name.text());
            }
        }
    }

    private void leaveBelow(RowShape shape) {
        table.add(shape.row(), RowRole.BELOW);
        // A parcel whose corners are listed in one cell has names, and no values.
        boolean numbered = shape.names().stream()
                        .filter(name -> name.text().chars().anyMatch(Character::isDigit))
                        .count()
                > 1;
        if (!toldOfRowsBelow && (numbered || !shape.valued().isEmpty())) {
            toldOfRowsBelow = true;
            findings.warn(shape.firstCell(), TableMessages.ROWS_BELOW_LEFT_OUT, table.lastRow() + 1);
        }
    }

    /** A row that is struck through is cancelled. One that is so only in part, or that names the rows below, is unclear. */
    private void sortStruck(int i) {
        RowShape shape = rows.get(i);
        boolean orphans = shape.startsGroup()
                && context.isFollowedByNameless(i)
                && rows.get(i + 1).inputs().stream().noneMatch(Cell::struck);
        if (shape.inputs().stream().allMatch(Cell::struck) && !orphans) {
            findings.warn(
                    shape.firstCell(), TableMessages.ROW_STRUCK, shape.row().index() + 1);
            table.add(shape.row(), RowRole.STRUCK);
            return;
        }
        shape.filledColumns().stream()
                .filter(column -> shape.cell(column).struck() && table.reads(column))
                .limit(1)
                .forEach(column ->
                        findings.refuse(table.grid().ref(shape.row().index(), column), TableMessages.CELL_STRUCK));
        table.add(shape.row(), RowRole.DATA);
    }

    /** The paper forms number their columns 1, 2, 3 … under the heading. */
    private boolean isColumnNumbers(RowShape shape) {
        List<Integer> filled = shape.filledColumns();
        return mayEnd
                && shape.row().index() == table.heading().lastRow() + 1
                && filled.size() >= Math.max(3, table.bindings().size())
                && shape.countsColumns();
    }

    /** Only three cells, over coordinates as small as they are, could as well be point 1 at 2, 3. */
    private boolean isAmongSmallValues(RowShape shape) {
        return shape.filledColumns().size() == 3
                && rows.stream()
                        .skip(1)
                        .limit(1)
                        .flatMap(next -> next.inputs().stream())
                        .flatMap(cell -> CellShapes.number(cell).stream())
                        .allMatch(number -> number.abs().doubleValue() < 100);
    }
}
