package org.obrazac.forms.traverse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.Measurements;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Term;
import org.obrazac.table.read.Row;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.messages.BookMessages;

/**
 * A form 19 that lists only its points. The field book gives its angles and lengths, and they are filled in.
 *
 * @param name and the rest are as in {@link TypedTraverse}
 */
record BareTraverse(
        String name, List<PointEntry> points, Map<Term, Row> footer, int lastRow, TypedTraverse.Rules rules) {
    /** Whatever its ends turn out to be, these are its own. */
    List<String> surelyNew() {
        return points.stream()
                .skip(2)
                .limit(Math.max(0, points.size() - 4))
                .map(PointEntry::name)
                .toList();
    }

    /**
     * Where the second point is known, the first orients the traverse, and so at its end. Empty where it is refused.
     * Call it when every form has been read.
     */
    Optional<TypedTraverse> measured(Measurements book, FormContext context) {
        Predicate<PointEntry> known = point -> point.typed() != null
                || context.points().isListed(point.name())
                || (context.schedule().isPromised(point.name()) && !surelyNew().contains(point.name()));
        int size = points.size();
        int first = size > 2 && known.test(points.get(1)) ? 1 : 0;
        // A loop may close on a start that only the book gives.
        boolean endKnown = size - 2 > first
                && (known.test(points.get(size - 2))
                        || points.get(size - 2).name().equals(points.get(first).name()));
        int last = endKnown ? size - 2 : size - 1;
        int refusals = context.findings().count(Finding.Severity.REFUSAL);
        List<Station> stations = IntStream.range(0, size)
                .mapToObj(i -> station(i, i >= first && i < last, i > first && i < last, book, context.findings()))
                .toList();
        List<Station> course = stations.subList(first, last + 1);
        book.carryHeights(name, course.stream().map(Station::name).toList());
        return Optional.of(new TypedTraverse(
                        name,
                        points.get(first).row().table(),
                        first > 0 ? stations.get(0) : null,
                        course,
                        last < size - 1 ? stations.get(size - 1) : null,
                        footer,
                        lastRow,
                        rules))
                .filter(any -> context.findings().count(Finding.Severity.REFUSAL) == refusals);
    }

    private Station station(int i, boolean leaves, boolean inner, Measurements book, Findings findings) {
        PointEntry point = points.get(i);
        TypedAngle angle = null;
        if (i > 0 && i < points.size() - 1) {
            String back = points.get(i - 1).name();
            String fore = points.get(i + 1).name();
            angle = book.angle(point.name(), back, fore).orElse(null);
            if (angle == null) {
                findings.refuse(point.ref(), BookMessages.BOOK_LACKS_ANGLE, point.name(), back, fore);
            }
        }
        Measurements.Length length =
                leaves ? book.length(point.name(), points.get(i + 1).name()).orElse(null) : null;
        if (leaves && length == null) {
            findings.refuse(
                    point.ref(),
                    BookMessages.BOOK_LACKS_LENGTH,
                    point.name(),
                    points.get(i + 1).name());
        }
        Row row = point.row();
        return new Station(
                inner ? new PointEntry(point.name(), row, null) : point,
                angle,
                row,
                null,
                length == null ? null : length.metres(),
                length == null ? row.ref(CommonColumns.LENGTH) : length.ref(),
                row);
    }
}
