package org.obrazac.table.recognition;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;
import org.obrazac.table.read.Binding;
import org.obrazac.table.values.CellShapes;

/** What a row's neighbours and its table tell about it. Rows are given by their place in the list, and nothing is changed. */
record RowContext(SheetTable table, List<RowShape> rows) {
    private static final List<Term> RESULTS = Stream.of("row.result", "answer.area", "answer.doubleArea")
            .map(Term::named)
            .toList();

    private static final Term ROLE = Term.named("caption.point");

    private static final Pattern BAND_REMARK =
            Pattern.compile("(?<=\\d)((,| [-–—]| ?\\() ?\\p{L}(?=.*\\p{L}{3})|(?iu: [kк]\\.? ?[oо]\\.? )).*");

    /** Text on both sides of an equals sign. */
    static final Pattern EQUATION = Pattern.compile(".+=.*[^ =]");

    boolean isAfterGap(int i) {
        return i > 0 && rows.get(i).row().index() > rows.get(i - 1).row().index() + 1;
    }

    /** Whether the next row is data that would belong to a group which this row starts. */
    boolean isFollowedByNameless(int i) {
        return i + 1 < rows.size()
                && !rows.get(i + 1).startsGroup()
                && !rows.get(i + 1).names().isEmpty()
                && (rows.get(i + 1).isComplete()
                        || rows.get(i + 1).labels().stream().allMatch(table::isKnownName));
    }

    boolean isWide(RowShape shape) {
        int first = shape.filledColumns().get(0);
        int last = table.grid().mergeAt(shape.row().index(), first).lastColumn();
        return table.heading().captions().stream()
                .anyMatch(caption -> first < caption.first() && caption.first() <= last);
    }

    Optional<Column> groupColumn() {
        for (Column column : table.bindings().keySet()) {
            if (column.isGroup()) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }

    boolean holdsKeyword(RowShape shape) {
        return table.bindings().keySet().stream()
                .filter(column -> !column.choices().isEmpty())
                .anyMatch(
                        column -> column.choices().stream().anyMatch(shape.row().field(column)::is));
    }

    /** Whether it names a result, as Površina or 2P does at the foot of a list of coordinates. Amid the rows, P is a point. */
    boolean isResultLabel(String text, RowShape shape) {
        String label = text.replaceFirst(" ?[(\\[].*| [mм][2²]$", "");
        return RESULTS.stream().anyMatch(result -> Titles.saysOnly(label, result))
                && (text.length() > 2
                        || rows.stream()
                                .noneMatch(other ->
                                        other.row().index() > shape.row().index() && other.isComplete()));
    }

    /** Whether its few cells are the value of a label that stands before them, as Merena dužina: does. */
    boolean followsLabel(RowShape shape) {
        boolean measure = shape.inputs().size() == 1
                && CellShapes.number(shape.inputs().get(0))
                        .filter(number -> !CellShapes.isWhole(number))
                        .isPresent();
        return !shape.isComplete()
                && (shape.cell(table.heading().firstColumn() - 1)
                                .text()
                                .matches(".*\\p{L}.*[:=]|(\\p{L}+ )+\\p{L}+\\.?")
                        || isUnitAlone(shape)
                        || (table.type().isList() && ((measure && isLabelledBefore(shape)) || statesOtherValue(shape))))
                && !table.isKnownName(shape.cell(shape.filledColumns().get(0)).shown());
    }

    private static boolean isUnitAlone(RowShape shape) {
        return shape.inputs().size() == 1
                && CaptionReader.SQUARE_METRES
                        .matcher(shape.inputs().get(0).text())
                        .matches()
                && ColumnValues.filled(
                                        shape.row().table().grid(),
                                        shape.row().index(),
                                        0,
                                        shape.filledColumns().get(0))
                                .size()
                        > 1;
    }

    /** Whether several words begin it that end as a label does, or stand before an angle, which no list holds. */
    private static boolean statesOtherValue(RowShape shape) {
        String first = shape.cell(shape.filledColumns().get(0)).text();
        return NonDataRows.hasSeveralWords(first)
                && (first.matches(".*[:=]")
                        || shape.inputs().stream().anyMatch(cell -> cell.text().contains("°")));
    }

    /** A date by itself, set apart under the last row, is that of a signature. */
    boolean isDateAlone(int i) {
        RowShape shape = rows.get(i);
        return i == rows.size() - 1
                && isAfterGap(i)
                && shape.inputs().size() == 1
                && shape.inputs().get(0).kind() == Cell.Kind.DATE
                && !table.isKnownName(shape.inputs().get(0).shown());
    }

    /** Whether words that name nothing stand before its first value, under the heading or just before it. */
    boolean isLabelledBefore(RowShape shape) {
        return IntStream.range(
                        table.heading().firstColumn() - 1, shape.filledColumns().get(0) + 1)
                .filter(column -> !table.reads(column))
                .anyMatch(
                        column -> NonDataRows.hasSeveralWords(shape.cell(column).text()));
    }

    /** Whether a text with a sign, as B − A, stands before its values in a column that is not read. */
    boolean isSymbolBefore(RowShape shape) {
        int first = shape.filledColumns().get(0);
        return !table.reads(first) && shape.cell(first).text().matches("\\S+ ?[-−–+] ?\\S+|Δ.*");
    }

    /** Whether it is the caption of the next table, as Stanica beside the station's name is under a list of points. */
    boolean namesRole(RowShape shape) {
        return !shape.holdsNumbers()
                && table.type().isList()
                && shape.labels().stream().anyMatch(ROLE::matches);
    }

    boolean isTitle(String text) {
        return table.context().vocabulary().types().stream()
                .anyMatch(type -> type.title().matches(text));
    }

    /** Whether a row without values stands where a group's name does, over rows that would else join the group above. */
    boolean namesRowsBelow(int i) {
        RowShape shape = rows.get(i);
        return shape.startsGroup()
                && shape.valued().isEmpty()
                && isFollowedByNameless(i)
                && !holdsKeyword(rows.get(i + 1));
    }

    /** The name in a row such as Parcela 211/1, or in a short text that is merged across the table. */
    Optional<String> bandOf(int i) {
        RowShape shape = rows.get(i);
        List<Integer> filled = shape.filledColumns();
        if (filled.size() != 1 || groupColumn().isEmpty() || !isFollowedByNameless(i)) {
            return Optional.empty();
        }
        String text = NonDataRows.withoutContinued(shape.cell(filled.get(0)).shown());
        boolean brief = NonDataRows.wordCount(text) <= 1
                && text.chars().anyMatch(Character::isDigit)
                && !NonDataRows.isPageMark(text);
        return NonDataRows.bandName(text, groupColumn().orElseThrow())
                .map(name -> withoutRemark(name, shape))
                .or(() -> Optional.of(text).filter(any -> brief && isWide(shape)))
                .or(() -> Optional.of(text)
                        .filter(any ->
                                followsAreaLabel(i) && !NonDataRows.isOfFootOrPage(text) && !NonDataRows.isNote(text))
                        .map(title -> withoutRemark(title, shape)));
    }

    /** Once a label of its area has closed a figure that a band named, any title names the next. */
    private boolean followsAreaLabel(int i) {
        return i > 0
                && table.span(groupColumn().orElseThrow()).isEmpty()
                && rows.get(i - 1).labels().stream()
                        .anyMatch(label -> isResultLabel(label.replaceFirst(" ?[:=]$", ""), rows.get(i - 1)))
                && !isResultLabel(rows.get(i).labels().stream().findFirst().orElse(""), rows.get(i));
    }

    /** 211/1 from 211/1 – njiva, unless another band has that number too, and only the remarks tell them apart. */
    private String withoutRemark(String name, RowShape band) {
        String number = BAND_REMARK.matcher(name).replaceFirst("");
        String own = band.cell(band.filledColumns().get(0)).text();
        return number.equals(name)
                        || table.context().ofEarlierRelease()
                        || IntStream.range(0, table.grid().height())
                                .mapToObj(row -> table.grid()
                                        .at(row, band.filledColumns().get(0))
                                        .text())
                                .filter(other -> other.contains(number))
                                .anyMatch(other -> !other.equals(own)
                                        && BAND_REMARK
                                                .matcher(other)
                                                .replaceFirst("")
                                                .equals(BAND_REMARK.matcher(own).replaceFirst("")))
                ? name
                : number;
    }

    /** A point's name may look like a label, as 12=T3 does. Then its row has values, while a label of values ends with its sign. */
    static boolean isNameWithValues(String label, RowShape shape) {
        return label.matches("[^Σ]+[=:][^Σ]*[^ =:Σ]")
                && !NonDataRows.isSignature(label)
                && !shape.valued().isEmpty();
    }
    /** Whether a label is a point's name, by its values or by a name that is known on either side of its sign. */
    boolean isPointName(String label, RowShape shape) {
        return isNameWithValues(label, shape)
                || (EQUATION.matcher(label).matches()
                        && !NonDataRows.isSentence(label)
                        && Stream.of(label.split(" ?= ?", -1)).anyMatch(table::isKnownName)
                        && shape.filledColumns().size() == 1
                        && !shape.startsGroup()
                        && !shape.names().isEmpty());
    }

    /** Whether this row, or one that follows it without a gap, is data by its values or by a name known elsewhere. */
    boolean resumes(int i) {
        boolean namesAlone = table.rows().stream()
                .limit(50)
                .allMatch(row -> new RowShape(row).valued().isEmpty());
        for (int r = i; r < rows.size() && (r == i || !isAfterGap(r)); r++) {
            RowShape shape = rows.get(r);
            if (shape.isComplete()
                    || (namesAlone && shape.names().stream().anyMatch(name -> table.isKnownName(name.shown())))) {
                return true;
            }
        }
        return false;
    }

    /** Whether an empty row separates two runs of a parcel's corners, each long enough to be a parcel. */
    boolean isUnnamedBlock(int i) {
        boolean parcels = isAfterGap(i)
                && table.type().isSequence()
                && groupColumn().filter(table.type()::requires).isPresent();
        return parcels
                && i >= 3
                && i + 2 < rows.size()
                && !holdsKeyword(rows.get(i))
                && IntStream.rangeClosed(i - 2, i + 2)
                        .noneMatch(r -> (r >= i && rows.get(r).startsGroup()) || (r != i && isAfterGap(r)));
    }

    /** A footer that an earlier run wrote stays one after the user has typed in it. */
    boolean hasOurLabel(SheetRow row) {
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
}
