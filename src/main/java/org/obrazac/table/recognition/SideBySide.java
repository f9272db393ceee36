package org.obrazac.table.recognition;

import java.util.List;
import java.util.stream.Stream;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Term;
import org.obrazac.table.read.Heading;

/** Cuts a row of headings into those of the tables that stand side by side. */
final class SideBySide {

    private final Grid grid;
    private final Vocabulary vocabulary;
    private final HeadingReader headings;

    SideBySide(Grid grid, Vocabulary vocabulary, HeadingReader headings) {
        this.grid = grid;
        this.vocabulary = vocabulary;
        this.headings = headings;
    }

    /** Cuts where both sides are whole tables: at an empty column, or else where a heading comes a second time, but not amid the parts of one value. */
    List<Heading> split(Heading heading) {
        List<Heading.Caption> captions = heading.captions();
        for (boolean atGap : new boolean[] {true, false}) {
            for (int cut = 1; cut < captions.size(); cut++) {
                Heading.Caption next = captions.get(cut);
                Heading left = heading.part(0, cut);
                Heading right = heading.part(cut, captions.size());
                boolean apart = captions.get(cut - 1).last() + 1 < next.first();
                if (atGap && apart) {
                    left = withoutOwnTitle(left);
                    right = withoutOwnTitle(right);
                }
                boolean seam = atGap
                        ? apart
                        : left.captions().stream()
                                        .anyMatch(caption ->
                                                areAlike(caption, next) && !isRowNumberBefore(heading, caption, next))
                                && !areAlike(captions.get(cut - 1), next);
                if (seam
                        && !belongsToLeft(left, right)
                        && !areTwoEnds(left, right)
                        && ((isWhole(right) && isWhole(left))
                                || (atGap && (isApart(left, right) || isSummary(left, right))))) {
                    return Stream.concat(split(left).stream(), split(right).stream())
                            .toList();
                }
            }
        }
        return List.of(heading);
    }

    /** Beside a heading of two rows, the upper row may hold the title of a table whose heading is the lower one alone. */
    private Heading withoutOwnTitle(Heading part) {
        if (part.lastRow() == part.row()
                || ColumnValues.filled(grid, part.row(), part.firstColumn(), part.lastColumn())
                                .size()
                        != 1) {
            return part;
        }
        Heading lower = headings.captioned(
                part.lastRow(),
                part.lastRow(),
                HeadingReader.outside(part.firstColumn(), part.lastColumn(), grid.width(part.lastRow())));
        return headings.strength(lower) > headings.strength(part) && isWhole(lower) ? lower : part;
    }

    /** A right part that repeats the left one's names row by row, and has fewer values, belongs to it: as results that wait, or as the sides between its points. */
    private boolean belongsToLeft(Heading left, Heading right) {
        if (Stream.of("from", "to", "bearing")
                        .map(Term::named)
                        .allMatch(term -> right.captions().stream()
                                .anyMatch(caption -> caption.wording().is(term)))
                && left.captions().size() <= 4
                && left.captions().stream()
                        .anyMatch(caption -> caption.wording().is(Term.named("y")))) {
            // Form 8 beside the list of its points.
            return false;
        }
        ColumnValues names = ColumnValues.under(grid, left, left.firstColumn());
        List<Integer> valued = names.rows().stream()
                .filter(row -> !grid.at(row, right.firstColumn() + 1).isEmpty())
                .toList();
        long unnamed = names.rows().stream()
                .filter(row -> !grid.at(row, left.firstColumn())
                        .text()
                        .equals(grid.at(row, right.firstColumn()).text()))
                // Only the common points of a transformation are named again.
                .filter(row -> !(grid.at(row, right.firstColumn()).isEmpty()
                        && new Titles(grid, left).mention(Term.named("subject.transformation"))))
                .count();
        // The paper forms repeat the points' names in their last column.
        boolean echoed = !names.isEmpty()
                && names.rows().stream()
                        .allMatch(row -> grid.at(row, left.firstColumn())
                                .text()
                                .equals(grid.at(row, right.lastColumn()).text()));
        return echoed
                || (valued.size() > 1
                        && valued.size() < names.rows().size()
                        && names.cells().size() == names.rows().size()
                        && unnamed <= (right.captions().get(0).wording().is(Term.named("from")) ? 1 : 0));
    }

    /** A line's start and its end may each have a name and coordinates. */
    private static boolean areTwoEnds(Heading left, Heading right) {
        return left.captions().get(0).wording().is(Term.named("from"))
                && right.captions().get(0).wording().is(Term.named("to"));
    }

    /** ID over 1, 2, 3 is no first column of points where a plain heading of points follows. */
    private boolean isRowNumberBefore(Heading heading, Heading.Caption earlier, Heading.Caption later) {
        return earlier.wording().strength() < later.wording().strength()
                && ColumnValues.under(grid, heading, earlier.first()).countsRows();
    }

    private static boolean areAlike(Heading.Caption one, Heading.Caption other) {
        return other.wording().meanings().keySet().stream()
                .anyMatch(term -> other.wording().is(term) && one.wording().is(term));
    }

    /** Beyond an empty column, a whole table with names of its own is no part of a neighbour that has names too. */
    private boolean isApart(Heading left, Heading right) {
        return left.captions().size() > 1
                && headings.strength(left) > 2
                && ColumnValues.under(grid, left, left.lastColumn() + 1).isEmpty()
                && ColumnValues.under(grid, left, left.firstColumn()).namesRows()
                && isWhole(right);
    }

    /** Beyond an empty column, a few rows under a heading that the whole table to the left has too are a summary of it. */
    private boolean isSummary(Heading left, Heading right) {
        ColumnValues rows = ColumnValues.under(grid, left, left.firstColumn());
        return right.captions().size() > 1
                && left.captions().stream()
                        .anyMatch(caption -> areAlike(caption, right.captions().get(0)))
                && rows.at(left.lastColumn() + 1).isEmpty()
                && rows.rows().stream()
                        .filter(row -> !grid.at(row, right.firstColumn()).isEmpty())
                        .toList()
                        .equals(rows.rows()
                                .subList(
                                        0,
                                        Math.min(
                                                rows.rows().size() / 2,
                                                rows.at(right.firstColumn())
                                                        .cells()
                                                        .size())))
                && isWhole(left);
    }

    private boolean isWhole(Heading heading) {
        return vocabulary.types().stream()
                .anyMatch(type -> type.requirements().size() > 1
                        && type.series().isEmpty()
                        && ColumnBinder.bind(grid, heading, type).lacking().stream()
                                .allMatch(any -> !type.isSequence()
                                        && type.captionedColumns().containsKey(any.get(0))));
    }
}
