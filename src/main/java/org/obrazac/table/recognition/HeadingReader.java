package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Term;
import org.obrazac.table.layout.HeadingRows;
import org.obrazac.table.read.Heading;
import org.obrazac.table.values.CellShapes;

/** Reads a row as headings, together with the rows below where they carry it on. */
public final class HeadingReader {
    private static final int MOST_ROWS = 3;
    private static final int WAITING_ROWS = 12;
    private static final Pattern EXPLANATION =
            Pattern.compile("(?<=\\S) (\\([^()]+ [^()]+\\)|= .+|\\S{1,2} ?→ ?\\S{1,2})");

    private final Grid grid;
    private final Vocabulary vocabulary;

    public HeadingReader(Grid grid, Vocabulary vocabulary) {
        this.grid = grid;
        this.vocabulary = vocabulary;
    }

    /**
     * The headings that begin in this row, one for each table that stands side by side; most rows have none.
     *
     * @param data the columns in which this row holds another table's data
     */
    List<Heading> read(int row, BitSet data) {
        if (!holdsText(row, data)
                || isUnderHeading(row, data)
                || !(holdsHeadingWord(row, data) || holdsHeadingWord(row + 1, data))) {
            return List.of();
        }
        BitSet taken = withoutTitles(row, data);
        Heading heading = from(row, taken);
        if (heading.lastRow() > row && isTitle(heading, taken)) {
            return List.of();
        }
        if (strength(heading) == 0) {
            return List.of();
        }
        List<Heading> parts = split(withRunOfCorners(withUnheadedNames(withNumbers(heading, taken), taken)));
        return parts.size() == 1 ? parts : parts.stream().map(this::deepened).toList();
    }

    /** Whether texts that begin in the row above are merged down into this one, between its own. It is then no heading by itself. */
    private boolean isUnderHeading(int row, BitSet taken) {
        return IntStream.range(1, grid.width(row) - 1)
                .anyMatch(c -> !taken.get(c)
                        && grid.mergeAt(row, c).firstRow() == row - 1
                        && grid.at(row - 1, c).isText()
                        && grid.at(row, c - 1).isText()
                        && grid.at(row, c + 1).isText());
    }

    /** Of tables side by side, one may have a further row of headings where its neighbour has values already. */
    private Heading deepened(Heading part) {
        int width = IntStream.range(part.row(), part.row() + MOST_ROWS)
                .map(grid::width)
                .max()
                .orElse(0);
        Heading alone = from(part.row(), outside(part.firstColumn(), part.lastColumn(), width));
        return alone.lastRow() > part.lastRow() ? alone : part;
    }

    /**
     * A heading may share its row with a title: its own, before it and over nothing, or that of the table beside it, whose heading is a row
     * lower. The title's columns count as taken.
     */
    private BitSet withoutTitles(int row, BitSet data) {
        BitSet taken = (BitSet) data.clone();
        int width = Math.max(grid.width(row), grid.width(row + 1));
        int first = IntStream.range(0, width)
                .filter(c -> !data.get(c) && !grid.at(row, c).isEmpty())
                .findFirst()
                .orElse(0);
        boolean valuesBelow =
                ColumnValues.filled(grid, row + 1, first + 1, width).stream().anyMatch(CellShapes::isValue);
        if (valuesBelow
                && IntStream.rangeClosed(row + 1, row + 2)
                        .allMatch(below -> grid.at(below, first).isEmpty())
                && (grid.at(row, first).text().endsWith(":")
                        || IntStream.rangeClosed(1, 2)
                                .allMatch(next -> grid.at(row, first + next).isEmpty()
                                        && grid.at(row + 1, first + next).isEmpty()))) {
            taken.set(first);
        }
        for (int gap = 1; gap < width && valuesBelow; gap++) {
            if (grid.at(row, gap).isEmpty()
                    && !grid.isCovered(row, gap)
                    && grid.at(row + 1, gap).isEmpty()) {
                if (isTitleOverHeading(row, 0, gap - 1, width)) {
                    taken.set(0, gap);
                } else if (isTitleOverHeading(row, gap + 1, width, width)) {
                    taken.set(gap, width + 1);
                }
            }
        }
        return taken;
    }

    private boolean isTitleOverHeading(int row, int first, int last, int width) {
        return ColumnValues.filled(grid, row, first, last).size() == 1
                && ColumnValues.filled(grid, row + 1, first, last).stream().allMatch(Cell::isText)
                && headsTable(captioned(row + 1, row + 1, outside(first, last, width)));
    }

    /** All the columns of so wide a row but these. */
    static BitSet outside(int first, int last, int width) {
        BitSet outside = new BitSet();
        outside.set(0, width + 1);
        outside.clear(first, last + 1);
        return outside;
    }

    private static boolean headsTable(Heading heading) {
        return heading.captions().stream()
                        .filter(caption -> caption.wording().strength() > 0)
                        .count()
                > 1;
    }

    /** Numbers in brackets under all the columns can be no data, and so belong to the heading. Under one wide caption, they head its columns. */
    private Heading withNumbers(Heading heading, BitSet taken) {
        int row = heading.lastRow() + 1;
        List<String> texts = IntStream.range(0, grid.width(row))
                .filter(c -> !taken.get(c) && !grid.at(row, c).isEmpty())
                .mapToObj(c -> grid.at(row, c).text())
                .toList();
        if (!HeadingRows.areBracketedNumbers(texts)) {
            return heading;
        }
        boolean underOne = heading.captions().size() > 1
                && heading.captions().stream()
                                .filter(caption ->
                                        !grid.at(row, caption.first()).isEmpty())
                                .count()
                        == 1;
        return underOne ? captioned(heading.row(), row, taken) : new Heading(heading.row(), row, heading.captions());
    }

    private List<Heading> split(Heading heading) {
        return new SideBySide(grid, vocabulary, this).split(heading);
    }

    private boolean holdsText(int row, BitSet taken) {
        for (int c = taken.nextClearBit(0); c < grid.width(row); c = taken.nextClearBit(c + 1)) {
            if (grid.at(row, c).isText()) {
                return true;
            }
        }
        return false;
    }

    private boolean holdsHeadingWord(int row, BitSet taken) {
        for (int c = taken.nextClearBit(0); c < grid.width(row); c = taken.nextClearBit(c + 1)) {
            Cell cell = grid.at(row, c);
            if (cell.isText() && vocabulary.hasMeaning(cell.text())) {
                return true;
            }
        }
        return false;
    }

    private Heading from(int row, BitSet taken) {
        Heading heading = captioned(row, row, taken);
        while (heading.lastRow() < row + MOST_ROWS - 1 && isCarriedOn(heading, taken)) {
            heading = captioned(row, heading.lastRow() + 1, taken);
        }
        return heading;
    }

    /** Whether the rows below make as good a heading by themselves, or those of more tables, so that the first one is a title or a setting. So it is where its only text spoils the heading of names under it. */
    private boolean isTitle(Heading heading, BitSet taken) {
        Heading below = from(heading.row() + 1, taken);
        int gain = strength(heading) - strength(below);
        if (heading.captions().stream()
                .anyMatch(
                        caption -> grid.mergeAt(heading.row(), caption.first()).lastRow() > heading.row())) {
            return false;
        }
        boolean spoilsFirst = ColumnValues.filled(grid, heading.row(), heading.firstColumn() + 1, heading.lastColumn())
                        .isEmpty()
                && below.over(heading.firstColumn())
                        .filter(own -> vocabulary.headsNames(own.wording()))
                        .isPresent()
                && !heading.captions().get(0).wording().extras().unknown().isEmpty();
        return gain < 0
                || spoilsFirst
                || (split(below).size() > split(heading).size() && (!namesBothEnds(heading) || namesBothEnds(below)))
                || (gain == 0 && !grid.at(heading.row(), heading.firstColumn()).isEmpty());
    }

    private static boolean namesBothEnds(Heading heading) {
        return Stream.of("from", "to")
                .map(Term::named)
                .allMatch(end -> heading.captions().stream()
                        .anyMatch(caption -> caption.wording().is(end)));
    }

    int strength(Heading heading) {
        return heading.captions().stream()
                .mapToInt(caption -> vocabulary.strengthAsHeading(caption.wording()))
                .sum();
    }

    /** The next row belongs to a heading if it holds only words, and either explains it, as a row of units does, or has none where names go. */
    private boolean isCarriedOn(Heading heading, BitSet taken) {
        int row = heading.lastRow() + 1;
        List<Integer> filled = IntStream.range(0, grid.width(row))
                .filter(c -> !taken.get(c) && !grid.at(row, c).isEmpty())
                .boxed()
                .toList();
        boolean mergedDown = heading.captions().stream()
                .anyMatch(
                        caption -> grid.mergeAt(heading.row(), caption.first()).lastRow() >= row);
        if (filled.isEmpty()
                || HeadingRows.areBracketedNumbers(
                        filled.stream().map(c -> grid.at(row, c).text()).toList())
                || filled.stream()
                        .map(c -> grid.at(row, c))
                        .anyMatch(cell -> !isPartOfHeading(cell)
                                && !(mergedDown
                                        && cell.isText()
                                        && (Character.isLetter(cell.text().charAt(0))
                                                || cell.text().matches("\\d{1,2}\\.?"))))
                || IntStream.range(0, grid.width(heading.row()))
                        .anyMatch(
                                c -> !taken.get(c) && grid.at(heading.row(), c).number() != null)) {
            return false;
        }
        boolean units = filled.size() > 1
                && filled.stream()
                        .allMatch(c -> isUnit(vocabulary.read(grid.at(row, c).text())));
        if (mergedDown || units || strength(captioned(heading.row(), row, taken)) > strength(heading)) {
            return true;
        }
        return strength(heading) > 0
                && filled.stream().anyMatch(heading::spans)
                && filled.stream().noneMatch(c -> isName(heading, c) || isBand(heading, c));
    }

    /** A letter alone, other than m, may name a point, though D is also the degree. */
    private static boolean isUnit(ParsedLabel words) {
        return !words.extras().units().isEmpty()
                && words.extras().unknown().isEmpty()
                && !words.text().matches("\\p{Lu}|[a-ln-z]");
    }

    private boolean isPartOfHeading(Cell cell) {
        return cell.isText()
                && !cell.text().equals(".")
                && (!CellShapes.isValue(cell)
                        || (cell.text().length() > 1 && isUnderstood(vocabulary.read(cell.text()))));
    }

    private static boolean isUnderstood(ParsedLabel wording) {
        return wording.strength() > 0
                || (wording.extras().unknown().isEmpty()
                        && !Character.isDigit(wording.text().charAt(0)));
    }

    private boolean isName(Heading heading, int column) {
        Cell cell = grid.at(heading.lastRow() + 1, column);
        ParsedLabel.Extras words = vocabulary.read(cell.text()).extras();
        boolean addsNothing = cell.text().length() > 2
                && words.unknown().isEmpty()
                && words.units().isEmpty();
        return !addsNothing
                && !CellShapes.isDash(cell)
                && heading.over(column)
                        .filter(caption ->
                                vocabulary.headsNames(caption.wording()) && !isPartedByAxes(caption, heading))
                        .isPresent();
    }

    /** Under one wide heading, as Od točke, a point's number may be followed by the headings of its coordinates. */
    private boolean isPartedByAxes(Heading.Caption wide, Heading heading) {
        return wide.width() > 2
                && Stream.of("y", "x")
                        .map(Term::named)
                        .allMatch(axis -> IntStream.rangeClosed(wide.first() + 1, wide.last())
                                .anyMatch(column -> axis.labels(
                                        grid.at(heading.lastRow() + 1, column).text())));
    }

    /** Whether the cell below is merged across several headings. */
    private boolean isBand(Heading heading, int column) {
        int last = grid.mergeAt(heading.lastRow() + 1, column).lastColumn();
        return heading.captions().stream().anyMatch(caption -> column < caption.first() && caption.first() <= last);
    }

    /** Joins what stands over each column in these rows. */
    public Heading captioned(int row, int lastRow, BitSet taken) {
        int width = IntStream.rangeClosed(row, lastRow).map(grid::width).max().orElse(0);
        List<Heading.Caption> captions = new ArrayList<>();
        int column = taken.nextClearBit(0);
        while (column < width) {
            int lowest = lowestFilled(row, lastRow, column);
            int last = lowest < 0 ? column : grid.mergeAt(lowest, column).lastColumn();
            if (lowest >= 0) {
                captions.add(new Heading.Caption(
                        column, last - column + 1, wordingOver(textOver(row, lowest, column), column, lastRow)));
            }
            column = taken.nextClearBit(last + 1);
        }
        return new Heading(row, lastRow, captions);
    }

    /** Over a column that waits for its values, an explanation need not be understood: in brackets, after an equals sign, or in symbols. */
    private ParsedLabel wordingOver(String text, int column, int lastRow) {
        ParsedLabel whole = vocabulary.read(text);
        if (whole.strength() > 0 || !vocabulary.isLoose()) {
            return whole;
        }
        Matcher explained = EXPLANATION.matcher(text);
        if (!explained.find()
                || IntStream.rangeClosed(lastRow + 1, lastRow + WAITING_ROWS)
                        .anyMatch(below -> CellShapes.isValue(grid.at(below, column)))) {
            return whole;
        }
        ParsedLabel bare = vocabulary.read(explained.replaceFirst(""));
        return bare.strength() > 1
                        && bare.extras()
                                .units()
                                .containsAll(
                                        whole.extras().withoutPrepositions().units())
                ? bare.of(text)
                : whole;
    }

    private int lowestFilled(int row, int lastRow, int column) {
        return IntStream.rangeClosed(row, lastRow)
                .filter(r -> !grid.at(r, column).isEmpty() && !(r > row && countsPoints(r, column)))
                .max()
                .orElse(-1);
    }

    /** Under one wide heading of points, 1., 2. and 3. only count its cells. */
    private boolean countsPoints(int row, int column) {
        Grid.Merge over = grid.mergeAt(row - 1, column);
        return grid.at(row, column).text().matches((column - over.firstColumn() + 1) + "\\.?")
                && over.lastColumn() > over.firstColumn() + 1
                && Titles.mentions(grid.at(over.firstRow(), over.firstColumn()).text(), Term.named("point"));
    }

    /** A word of an upper row stands over all that it is merged across, or over an unbroken run of lower headings. */
    private String textOver(int row, int lowest, int column) {
        List<String> texts = new ArrayList<>();
        for (int r = row; r <= lowest; r++) {
            Grid.Merge merge = grid.mergeAt(r, column);
            int c = merge.firstColumn();
            while (r < lowest
                    && grid.at(r, c).isEmpty()
                    && !grid.isCovered(r, c)
                    && !grid.at(r + 1, c - 1).isEmpty()) {
                c--;
            }
            if (merge.firstRow() == r && !grid.at(r, c).isEmpty()) {
                texts.add(grid.at(r, c).text());
            }
        }
        // A dash under a heading says that it has no unit. Only beside a + is it a sign.
        boolean paired = Stream.of(column - 1, column + 1)
                .anyMatch(c -> grid.at(lowest, c).text().equals("+"));
        if (texts.size() > 1 && !paired && CellShapes.isDash(grid.at(lowest, column))) {
            texts.remove(texts.size() - 1);
        }
        return String.join(" ", texts);
    }

    /** A column of names just before the others may have no heading, as in the corner of a table of equations. */
    private Heading withUnheadedNames(Heading heading, BitSet taken) {
        int before = heading.firstColumn() - 1;
        if (before < 0
                || taken.get(before)
                || !(namesRoles(heading, before)
                        || (vocabulary.isLoose()
                                && heading.captions().stream()
                                        .noneMatch(caption -> vocabulary.headsNames(caption.wording()))
                                && ColumnValues.under(grid, heading, before).namesRows()))) {
            return heading;
        }
        return new Heading(
                heading.row(),
                heading.lastRow(),
                Stream.concat(
                                Stream.of(new Heading.Caption(before, 1, vocabulary.read(""))),
                                heading.captions().stream())
                        .toList());
    }

    /** After a column of parcels, the last heading may stand over the first of their corners alone, and the others run on to the right. */
    private Heading withRunOfCorners(Heading heading) {
        Heading.Caption last = heading.captions().get(heading.captions().size() - 1);
        if (!last.wording().is(Term.named("point"))
                || heading.captions().stream()
                        .noneMatch(caption -> caption.wording().is(Term.named("parcel")))) {
            return heading;
        }
        IntSummaryStatistics runs = IntStream.range(heading.lastRow() + 1, grid.height())
                .takeWhile(row -> CellShapes.isValue(grid.at(row, last.first())))
                .map(row -> grid.at(row, heading.firstColumn()).isEmpty()
                        ? 0
                        : (int) IntStream.range(last.first(), grid.width(row))
                                .takeWhile(column -> grid.at(row, column).text().matches("\\p{L}{0,2}\\d{1,5}\\p{L}?"))
                                .count())
                .summaryStatistics();
        if (runs.getCount() == 0 || runs.getMin() < 3 || runs.getMax() < 4 || runs.getMax() <= last.width()) {
            return heading;
        }
        List<Heading.Caption> captions = new ArrayList<>(heading.captions());
        captions.set(captions.size() - 1, new Heading.Caption(last.first(), runs.getMax(), last.wording()));
        return new Heading(heading.row(), heading.lastRow(), captions);
    }

    /** Beside directions, such a column may say which row is the station. */
    private boolean namesRoles(Heading heading, int column) {
        return Term.named("station")
                        .matches(grid.at(heading.lastRow() + 1, column).text())
                && heading.captions().stream()
                        .anyMatch(caption -> caption.wording().is(Term.named("direction")));
    }
}
