package org.obrazac.forms.transformation;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Term;
import org.obrazac.table.read.Heading;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.recognition.Titles;
import org.obrazac.table.recognition.Vocabulary;

/** Tells a transformation's source from its target where no heading says which is which, as in y (HDKS), x (HDKS), E, N. */
final class TwoSystemsReading {
    private static final Term SUBJECT = Term.named("title.transformation");
    private static final Term TO_TRANSFORM = Term.named("title.toTransform");
    private static final Term SOURCE_SYSTEM = Term.named("title.sourceSystem");

    private static final Term TARGET_SYSTEM = Term.named("title.targetSystem");

    /** No abscissa of a state grid is so small. */
    private static final double LARGEST_LOCAL = 25_000;

    /** As Y − Y0, a column of the working. */
    private static final Pattern DIFFERENCE = Pattern.compile("\\S{1,3} ?[-−–] ?\\S{1,4}");

    private TwoSystemsReading() {}

    /**
     * Of two pairs of coordinates under a title of a transformation, the target is the one that is called so, or else that has gaps, or else that is not local, or else the right one. One pair
     * is the source where its title calls it local, or to be transformed.
     */
    static Map<Column, Integer> pins(Grid grid, Heading heading) {
        List<Integer> ys = columnsLike(heading, CommonColumns.Y);
        List<Integer> xs = columnsLike(heading, CommonColumns.X);
        if (ys.isEmpty()
                || ys.size() > 2
                || ys.size() != xs.size()
                || (heading.has(TransformationTables.SOURCE_Y) && (ys.size() == 1 || heading.has(CommonColumns.Y)))
                || heading.has(TransformationTables.LATITUDE)) {
            return Map.of();
        }
        Titles titles = new Titles(grid, heading);
        if (ys.size() == 1) {
            boolean local = isLocal(ColumnValues.under(grid, heading, xs.get(0)));
            boolean target = titles.justAbove().stream()
                    .limit(1)
                    .map(titles::textAt)
                    .anyMatch(title -> Titles.mentions(title, TARGET_SYSTEM)
                            && !Titles.mentions(title, SOURCE_SYSTEM)
                            && !Titles.mentions(title, SUBJECT));
            return isCalled(titles, TO_TRANSFORM)
                            || (isCalled(titles, SOURCE_SYSTEM) && !target)
                            || (local && titles.naming(SUBJECT).isPresent())
                    ? Map.of(TransformationTables.SOURCE_Y, ys.get(0), TransformationTables.SOURCE_X, xs.get(0))
                    : Map.of();
        }
        ColumnValues values = ColumnValues.under(grid, heading, ys.get(0));
        if (!titles.mention(SUBJECT)
                && !isCalled(titles, TO_TRANSFORM)
                && (values.isEmpty() || !values.at(ys.get(1)).isEmpty())) {
            return Map.of();
        }
        List<Integer> called = IntStream.range(0, 2)
                .boxed()
                .filter(pair -> Titles.mentions(
                                heading.over(ys.get(pair)).orElseThrow().text(), SOURCE_SYSTEM)
                        || Titles.mentions(
                                heading.over(ys.get(1 - pair)).orElseThrow().text(), TARGET_SYSTEM))
                .toList();
        boolean secondIsSource = called.size() == 1
                ? called.get(0) == 1
                : heading.has(TransformationTables.SOURCE_Y)
                        ? heading.over(ys.get(1)).orElseThrow().is(TransformationTables.SOURCE_Y)
                        : values.cells().size() == values.at(ys.get(1)).cells().size()
                                ? isLocal(values.at(xs.get(1))) && !isLocal(values.at(xs.get(0)))
                                : values.cells().size()
                                        < values.at(ys.get(1)).cells().size();
        int source = secondIsSource ? 1 : 0;
        return Map.of(
                TransformationTables.SOURCE_Y,
                ys.get(source),
                TransformationTables.SOURCE_X,
                xs.get(source),
                TransformationTables.Y,
                ys.get(1 - source),
                TransformationTables.X,
                xs.get(1 - source));
    }

    private static boolean isLocal(ColumnValues abscissae) {
        return abscissae.numbers().stream().anyMatch(x -> x.abs().doubleValue() < LARGEST_LOCAL);
    }

    private static List<Integer> columnsLike(Heading heading, Column axis) {
        return heading.captions().stream()
                .filter(caption -> caption.holdsWordOf(axis)
                        && !caption.is(CommonColumns.DY)
                        && !caption.is(CommonColumns.DX)
                        && Vocabulary.wordsOf(caption.text()).stream().noneMatch(word -> word.startsWith("Δ"))
                        && !DIFFERENCE.matcher(caption.text()).matches())
                .map(Heading.Caption::first)
                .toList();
    }

    private static boolean isCalled(Titles titles, Term kind) {
        return Titles.mentions(titles.grid().name(), kind)
                || titles.justAbove().stream().anyMatch(ref -> Titles.mentions(titles.textAt(ref), kind));
    }

    static boolean isToldByValues(SheetTable table) {
        return table.has(TransformationTables.SOURCE_Y) && !table.heading().has(TransformationTables.SOURCE_Y);
    }

    /** A local list is only a list, unless the workbook speaks of a transformation and has no table of one. */
    static boolean isAskedFor(SheetTable table) {
        return isToldByValues(table)
                && ((table.has(TransformationTables.Y)
                                && (table.titles().mention(SUBJECT) || table.isMentionedOnAnySheet(SUBJECT)))
                        || isCalled(table.titles(), TO_TRANSFORM)
                        || (table.isMentionedOnAnySheet(SUBJECT)
                                && !table.isHeadedElsewhere(TransformationTables.SOURCE_Y)));
    }
}
