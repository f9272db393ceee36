package org.obrazac.forms.detail;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.read.Heading;

/** Finds the coordinates that stand in the rows of form 8. */
final class JoinReading {
    private JoinReading() {}

    /** Two headings that begin with Y and two with X, such as Ya, Xa, Yb and Xb, are those of the two points in their order. */
    static Map<Column, Integer> pins(Grid grid, Heading heading) {
        List<List<Integer>> axes = Stream.of(CommonColumns.Y, CommonColumns.X)
                .map(axis -> heading.captions().stream()
                        .filter(caption -> caption.holdsWordOf(axis)
                                || axis.term()
                                        .matches(caption.text()
                                                .replaceFirst("(?iu)(?:.* )?(\\p{L})_?[ab12аб]\\b.*", "$1")))
                        .map(Heading.Caption::first)
                        .toList())
                .toList();
        if (!heading.has(Joins.BEARING) || axes.stream().anyMatch(columns -> columns.size() != 2)) {
            return Map.of();
        }
        List<Column> columns = Joins.positions().toList();
        return IntStream.range(0, columns.size())
                .boxed()
                .collect(Collectors.toMap(columns::get, i -> axes.get(i % 2).get(i / 2)));
    }
}
