package org.obrazac.table.recognition;

import java.util.List;
import java.util.regex.Pattern;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.messages.TableMessages;

/** Tells the rows of labels and remarks among a table's data from those that name a point or a parcel. */
final class NoteRows {

    /** A name of so many letters, without a digit, is a word. */
    static final Pattern WORD = Pattern.compile("\\p{L}{5,}[^\\d]*");

    private static final Term CORRELATE = Term.named("correlate");

    private final SheetTable table;
    private final List<RowShape> rows;
    private final RowContext context;

    NoteRows(RowContext context) {
        this.table = context.table();
        this.rows = context.rows();
        this.context = context;
    }

    /** A row of k1, k2 and k3, or of one of them alone, labels the cells in which the solution is to stand. */
    boolean labelsSeries(RowShape shape) {
        return shape.isCorrelateAlone()
                || ((shape.names().stream()
                                        .allMatch(name -> CORRELATE.labels(name.text())
                                                && shape.inputs().size() > 1)
                                || (shape.inputs().size() == 1
                                        && shape.inputs().get(0).text().matches("(?iu)[kк] ?\\d+")))
                        && table.type()
                                .series()
                                .filter(series -> shape.inputs().stream()
                                        .filter(cell -> !CORRELATE.labels(cell.text())
                                                || shape.inputs().size() == 1)
                                        .allMatch(cell -> cell.isText()
                                                && Character.isLetter(
                                                        cell.text().charAt(0))
                                                && (series.heading()
                                                                .matcher(cell.text())
                                                                .matches()
                                                        || cell.text().matches("(?iu)[kк] ?\\d+"))))
                                .isPresent());
    }

    /** Words without values after a table's total, where no data follows, label what is to be computed there. */
    boolean isFootLabel(int i) {
        return !rows.get(i).labels().isEmpty()
                && rows.subList(i, rows.size()).stream()
                        .allMatch(later -> later.valued().isEmpty()
                                && later.names().stream()
                                        .noneMatch(
                                                name -> table.isKnownName(name.shown()) || !CellShapes.isWords(name)));
    }

    /** Under the last name, a word in a column of numbers labels what follows it, as Treba or Σd does. */
    boolean isFootValue(int i) {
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

    /** After the last row of typed values, words name no point in a table whose points are all numbered and all have values. */
    boolean isAfterLastPoint(int i) {
        return rows.subList(i, rows.size()).stream().allMatch(this::hasOnlyWordsTyped)
                && !rows.get(i).names().isEmpty()
                && (rows.get(i).names().get(0).text().contains(" ")
                        || (table.type().isList() && context.isAfterGap(i))
                        || isRingClosed()
                        || table.bindings().keySet().stream()
                                .noneMatch(column -> column.quantity() == Quantity.COORDINATE))
                && table.rows().size() > 2
                && table.rows().stream()
                        .filter(row -> table.labelsAt(row.index()).isEmpty())
                        .map(RowShape::new)
                        .allMatch(shape -> !shape.valued().isEmpty()
                                && shape.names().stream().noneMatch(NoteRows::isWordy));
    }

    private boolean isRingClosed() {
        List<SheetRow> above = table.rows();
        return above.size() > 3
                && new RowShape(above.get(0)).names().containsAll(new RowShape(above.get(above.size() - 1)).names())
                && !new RowShape(above.get(above.size() - 1)).names().isEmpty();
    }

    private boolean hasOnlyWordsTyped(RowShape shape) {
        return shape.inputs().stream()
                .allMatch(cell -> shape.names().contains(cell)
                        ? (isWordy(cell) && (!table.isKnownName(cell.text()) || shape.isComplete()))
                                || !table.labelsAt(shape.row().index()).isEmpty()
                        : cell.origin() == Cell.Origin.FORMULA);
    }

    private static boolean isWordy(Cell name) {
        return name.isText() && name.text().length() > 2 && name.text().chars().noneMatch(Character::isDigit);
    }

    boolean isNote(int i, List<String> labels, boolean interrupted) {
        RowShape shape = rows.get(i);
        if (labels.stream()
                .anyMatch(label -> (label.indexOf('=') > 0 || NonDataRows.isSignature(label))
                        && !context.isPointName(label, shape))) {
            return true;
        }
        if (shape.isComplete()
                || labels.isEmpty()
                || context.isPointName(labels.get(0), shape)
                || labels.size() < shape.labels().size()) {
            return false;
        }
        List<Cell> cells = shape.filledColumns().stream().map(shape::cell).toList();
        String text =
                labels.stream().filter(label -> label.endsWith(":")).findFirst().orElse(labels.get(0));
        boolean named = shape.names().stream()
                .anyMatch(name -> !CellShapes.isWords(name) && !name.text().equals(text));
        if (!named
                && (NonDataRows.isLabel(text)
                        || NonDataRows.isBracket(text)
                        || shape.endsWithUnit()
                        || context.isResultLabel(text, shape)
                        || (shape.valued().isEmpty() && NonDataRows.beginsWithArea(text))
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
        return isProse(i, text, cells, interrupted);
    }

    /** Words where a name belongs, and no values. They are a name unless they are too many, or stand apart. */
    private boolean isProse(int i, String text, List<Cell> cells, boolean interrupted) {
        RowShape shape = rows.get(i);
        int words = NonDataRows.wordCount(text);
        boolean apart = context.isAfterGap(i) || interrupted;
        if (context.isWide(shape) || NonDataRows.isSentence(text) || context.isTitle(text)) {
            return true;
        }
        if (shape.startsGroup() && cells.size() == 1) {
            if (context.isFollowedByNameless(i) && words > 2 && !apart && i > 0) {
                table.doubts()
                        .meaning(
                                shape.firstCell(),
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
}
