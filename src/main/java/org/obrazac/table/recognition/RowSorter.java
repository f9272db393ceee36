package org.obrazac.table.recognition;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;
import org.obrazac.table.read.Binding;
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
    /** A name of so many letters, without a digit, is a word. */
    private static final Pattern WORD = Pattern.compile("\\p{L}{5,}[^\\d]*");

    private static final Pattern WORD_ALONE = Pattern.compile("\\p{L}{3,}");

    /** As P=1350 or 13 a 50 m². */
    private static final Pattern MEASURE = Pattern.compile("(?iu)\\p{L}+\\.? ?= ?\\d.*|.*\\d ?(m2|m²|м2|м²|ha|ха)");

    private final SheetTable table;
    private final List<RowShape> rows;
    private final RowContext context;
    private final boolean mayEnd;
    private final Findings findings;
    private final RunningSums sums;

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
            if (!labelled && (total ? sorter.couldBeData(shape) : shape.isComplete())) {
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
                findings.warn(firstCell(shape), SheetMessages.ROW_TAKEN_FOR_COLUMN_NUMBERS);
            }
            table.add(row, RowRole.COLUMN_NUMBERS);
        } else if (shape.isStruck()) {
            sortStruck(i);
        } else if (isOwnWorking(i)) {
            leaveNote(i);
        } else if (isUnlabelledSum(i)) {
            findings.note(firstCell(shape), SheetMessages.ROW_TAKEN_FOR_TOTAL);
            table.add(row, RowRole.OTHER_TOTAL);
            summed |= !shape.names().isEmpty();
        } else if ((shape.isPlainData() && !isFootValue(i))
                || (shape.isKnownNumberAlone() && !hasOurLabel(shape.row()))
                || !sortByWords(i)) {
            addData(i);
        }
    }

    /** False where the words leave it data. */
    private boolean sortByWords(int i) {
        RowShape shape = rows.get(i);
        SheetRow row = shape.row();
        if (hasOurLabel(row)
                || (!table.labelsAt(row.index()).isEmpty()
                        && !(table.type().series().isPresent() && isOtherHeading(i)))) {
            table.add(row, RowRole.DATA);
            return true;
        }
        List<String> labels = shape.labels().stream()
                .filter(label -> !table.isKnownName(label))
                .toList();
        boolean total = labels.stream().anyMatch(NonDataRows::isTotal)
                && (labels.contains("Σ") || !(couldBeData(shape) || context.namesRowsBelow(i)));
        summed |= total;
        if (total && table.type().hasTotals()) {
            table.add(row, RowRole.TOTAL);
        } else if (total
                || (labels.stream().anyMatch(NonDataRows::isOtherSum) && !couldBeData(shape) && !isEquation(shape))) {
            findings.note(firstCell(shape), SheetMessages.ROW_TAKEN_FOR_TOTAL);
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
                || isFootLabel(i)
                || isFootValue(i)
                || labelsSeries(shape)
                || isNote(i, labels)) {
            leaveNote(i);
        } else {
            return false;
        }
        return true;
    }

    /** A footer that an earlier run wrote stays one after the user has typed in it. */
    private boolean hasOurLabel(SheetRow row) {
        for (Binding binding : table.bindings().values()) {
            if (binding.column().quantity() == Quantity.NAME
                    && !binding.spans().isEmpty()
                    && isOurText(table.grid().stored(row.index(), binding.main().first()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOurText(Cell cell) {
        return cell.isText() && cell.origin() == Cell.Origin.COMPUTED;
    }

    /** Under the last typed values, it has only formulas that sum the rows above, and no name or a word that is no label of ours. */
    private boolean isUnlabelledSum(int i) {
        RowShape shape = rows.get(i);
        return !shape.isPlainData()
                && shape.inputs().size() > shape.names().size()
                && hasOnlyFormulas(shape)
                && shape.labels().size() == shape.names().size()
                && shape.labels().stream()
                        .allMatch(label -> (WORD_ALONE.matcher(label).matches() || label.matches("\\[ *]"))
                                && !NonDataRows.isTotal(label))
                && table.labelsAt(shape.row().index()).isEmpty()
                && rows.subList(i + 1, rows.size()).stream()
                        .allMatch(later ->
                                later.valued().isEmpty() || (!later.names().isEmpty() && hasOnlyFormulas(later)))
                && sums.areSummedBy(shape, false);
    }

    private static boolean hasOnlyFormulas(RowShape shape) {
        return shape.inputs().stream()
                .allMatch(cell ->
                        cell.origin() == Cell.Origin.FORMULA || shape.names().contains(cell));
    }

    /** Words before nothing but formulas are the office's own working, where they cannot be a row of data or stand under the total. */
    private boolean isOwnWorking(int i) {
        RowShape shape = rows.get(i);
        if (shape.isPlainData()
                || shape.inputs().isEmpty()
                || !table.labelsAt(shape.row().index()).isEmpty()
                || hasOurLabel(shape.row())) {
            return false;
        }
        List<Cell> typed = shape.inputs().stream()
                .filter(cell -> cell.origin() != Cell.Origin.FORMULA)
                .toList();
        return typed.size() < shape.inputs().size()
                && (typed.isEmpty()
                        ? !shape.isComplete()
                                && !table.type().isSequence()
                                && (context.isLabelledBefore(shape)
                                        || context.isWide(shape)
                                        || context.isSymbolBefore(shape))
                        : (summed
                                        || shape.labels().stream()
                                                .anyMatch(label -> label.endsWith(":")
                                                        || (!shape.isComplete()
                                                                && (label.contains(" ")
                                                                        || context.isAfterGap(i)
                                                                        || interruption != null
                                                                        || followsLabelledRow(i)))
                                                        || (!table.type().isSequence()
                                                                && NonDataRows.isDerivedPoint(label))))
                                && typed.equals(shape.names())
                                && shape.names().stream()
                                        .allMatch(name -> name.text().chars().noneMatch(Character::isDigit)
                                                && !NonDataRows.isTotal(name.text()))
                                && rows.subList(i + 1, rows.size()).stream().noneMatch(RowShape::isPlainData));
    }

    private boolean followsLabelledRow(int i) {
        return i > 0 && !table.labelsAt(rows.get(i - 1).row().index()).isEmpty();
    }

    /** A condition may be named after a sum, as Zbir uglova is. Its coefficients then are no sums of those above. */
    private boolean isEquation(RowShape shape) {
        return table.type().series().isPresent()
                && shape.isComplete()
                && (sums.isEmpty() || !sums.areSummedBy(shape, true))
                && table.series().stream()
                        .map(shape::cell)
                        .anyMatch(cell -> cell.number() != null && cell.origin() != Cell.Origin.FORMULA);
    }

    /** A complete row is data unless it sums the rows above, or brings a sum forward to the top of a page. */
    private boolean couldBeData(RowShape shape) {
        boolean carried = shape.names().size() == 1 && shape.labels().stream().anyMatch(NonDataRows::isOtherSum);
        boolean counted = table.bindings().keySet().stream()
                .anyMatch(column -> column.quantity() == Quantity.COUNT || column.quantity() == Quantity.COEFFICIENT);
        return shape.isComplete()
                && !counted
                && shape.labels().stream().noneMatch(label -> label.startsWith("Σ "))
                && (sums.isEmpty()
                        ? !carried
                        : !sums.areSummedBy(shape, shape.labels().stream().anyMatch(NonDataRows::isTotal)));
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

    /** A row of k1, k2 and k3, or of one of them alone, labels the cells in which the solution is to stand. */
    private boolean labelsSeries(RowShape shape) {
        return shape.isCorrelateAlone()
                || ((shape.names().isEmpty()
                                || (shape.inputs().size() == 1
                                        && shape.inputs().get(0).text().matches("(?iu)[kк] ?\\d+")))
                        && table.type()
                                .series()
                                .filter(series -> shape.inputs().stream()
                                        .allMatch(cell -> cell.isText()
                                                && Character.isLetter(
                                                        cell.text().charAt(0))
                                                && series.heading()
                                                        .matcher(cell.text())
                                                        .matches()))
                                .isPresent());
    }

    /** Words without values after a table's total, where no data follows, label what is to be computed there. */
    private boolean isFootLabel(int i) {
        return summed
                && !rows.get(i).labels().isEmpty()
                && rows.subList(i, rows.size()).stream()
                        .allMatch(later -> later.valued().isEmpty()
                                && later.names().stream()
                                        .noneMatch(
                                                name -> table.isKnownName(name.shown()) || !CellShapes.isWords(name)));
    }

    /** Under the last name, a word in a column of numbers labels what follows it, as Treba or Σd does. */
    private boolean isFootValue(int i) {
        RowShape shape = rows.get(i);
        Cell first = shape.cell(shape.filledColumns().get(0));
        return shape.inputs().contains(first)
                && first.isText()
                && first.text().chars().anyMatch(Character::isLetter)
                && first.text().chars().noneMatch(Character::isDigit)
                && !context.holdsKeyword(shape)
                && rows.subList(i, rows.size()).stream()
                        .allMatch(later -> later.names().isEmpty());
    }

    private boolean isNote(int i, List<String> labels) {
        RowShape shape = rows.get(i);
        if (labels.stream().anyMatch(label -> label.indexOf('=') > 0 && !context.isPointName(label, shape))) {
            return true;
        }
        if (shape.isComplete()
                || labels.isEmpty()
                || context.isPointName(labels.get(0), shape)
                || labels.size() < shape.labels().size()) {
            return false;
        }
        List<Cell> cells = shape.filledColumns().stream().map(shape::cell).toList();
        String text = labels.get(0);
        boolean named = shape.names().stream()
                .anyMatch(name -> !CellShapes.isWords(name) && !name.text().equals(text));
        if (!named
                && (NonDataRows.isLabel(text)
                        || NonDataRows.isBracket(text)
                        || shape.endsWithUnit()
                        || context.isResultLabel(text, shape)
                        || NonDataRows.isNote(text)
                        || NonDataRows.isPageMark(text))) {
            return true;
        }
        if (!shape.valued().isEmpty() || named) {
            return false;
        }
        if (shape.names().isEmpty() || cells.stream().anyMatch(cell -> NonDataRows.isForSigning(cell.text()))) {
            return shape.inputs().stream().allMatch(CellShapes::isWords) && !context.holdsKeyword(shape);
        }
        return isProse(i, text, cells);
    }

    /** Words where a name belongs, and no values. They are a name unless they are too many, or stand apart. */
    private boolean isProse(int i, String text, List<Cell> cells) {
        RowShape shape = rows.get(i);
        int words = NonDataRows.wordCount(text);
        boolean apart = context.isAfterGap(i) || interruption != null;
        if (context.isWide(shape) || NonDataRows.isSentence(text) || context.isTitle(text)) {
            return true;
        }
        if (shape.startsGroup() && cells.size() == 1) {
            if (context.isFollowedByNameless(i) && words > 2 && !apart && i > 0) {
                table.doubts()
                        .meaning(
                                firstCell(shape),
                                TableMessages.ROW_NAME_OR_NOTE,
                                text,
                                context.groupColumn().orElseThrow());
            }
            return !context.isFollowedByNameless(i) && words > 0 && CellShapes.isWords(cells.get(0));
        }
        boolean wordy = words > 1 || WORD.matcher(text).matches();
        return wordy
                && cells.stream().allMatch(CellShapes::isWords)
                && (apart
                        || (cells.size() == 1
                                && !table.type().isSequence()
                                && (words > 1
                                        || table.type().requirements().stream()
                                                .anyMatch(any -> any.get(0).quantity() == Quantity.COORDINATE))));
    }

    private void leaveNote(int i) {
        RowShape shape = rows.get(i);
        String text = shape.labels().isEmpty() ? "" : shape.labels().get(0);
        table.add(shape.row(), RowRole.NOTE);
        boolean ofThePage = NonDataRows.isPageMark(text) || context.isTitle(text);
        boolean waitsForResult =
                shape.valued().isEmpty() && context.isResultLabel(text.replaceFirst(" ?[:=]$", ""), shape);
        if (!text.isEmpty() && !waitsForResult && !NonDataRows.isNote(text) && !context.isTitle(text)) {
            findings.note(firstCell(shape), SheetMessages.ROW_TAKEN_FOR_NOTE, text);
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
            interruption = firstCell(shape);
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
                    firstCell(shape), SheetMessages.ROW_HIDDEN, shape.row().index() + 1);
        }
        if (table.type().isSequence() && !shape.isPlainData() && !shape.isKnownNumberAlone()) {
            doubtStrangePoint(i);
        }
        if (table.type().isSequence() && shape.startsGroup() && !table.rows().isEmpty()) {
            doubtAreaAsName(shape);
        }
        if (note == null && context.isUnnamedBlock(i)) {
            findings.warn(
                    firstCell(shape),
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
                            || (apart && WORD.matcher(name.text()).matches()))) {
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
            findings.warn(firstCell(shape), TableMessages.ROWS_BELOW_LEFT_OUT, table.lastRow() + 1);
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
                    firstCell(shape), TableMessages.ROW_STRUCK, shape.row().index() + 1);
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

    private CellRef firstCell(RowShape shape) {
        return table.grid().ref(shape.row().index(), shape.filledColumns().get(0));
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
