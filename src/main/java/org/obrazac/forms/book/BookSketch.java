package org.obrazac.forms.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.book.Line;
import org.obrazac.core.book.Sight;
import org.obrazac.core.book.plane.Placed;
import org.obrazac.report.Sketch;
import org.obrazac.report.Sketch.Mark;
import org.obrazac.report.Sketch.Pen;

/** The drawing of the book: its stations, its points, and the sights that hold them together. */
final class BookSketch {
    /** More sights to detail points than these would hide the points. */
    private static final int MOST_DETAIL_SIGHTS = 200;

    private BookSketch() {}

    /** Its part of the job's sketch. A sight without a length is dashed. */
    static Sketch ofJob(SolvedBook book) {
        Map<String, Mark> marks = new LinkedHashMap<>();
        book.placing().points().forEach(point -> marks.put(point.name(), mark(point, book)));
        boolean withDetail =
                book.sights().lines().stream().filter(book::isDetail).count() <= MOST_DETAIL_SIGHTS;
        List<Sketch.Sight> sights = new ArrayList<>();
        for (Line line : book.sights().lines()) {
            Mark from = marks.get(line.from());
            Mark to = marks.get(line.to());
            if (from != null && to != null && (withDetail || !book.isDetail(line))) {
                Pen pen = line.sights().stream().anyMatch(Sight::hasLength) ? Pen.THIN : Pen.DASHED;
                sights.add(new Sketch.Sight(from, to, book.isDetail(line) ? Pen.FAINT : pen));
            }
        }
        return new Sketch(List.of(), List.copyOf(marks.values()), List.of()).withSights(sights);
    }

    /** The book alone, for the local page. Null where fewer than two points are placed. */
    static @Nullable Sketch alone(Sketch ofJob) {
        List<Sketch.Shape> shapes = ofJob.sights().stream()
                .filter(sight -> sight.pen() != Pen.FAINT)
                .map(sight ->
                        Sketch.Shape.line(List.of(sight.from().at(), sight.to().at()), sight.pen()))
                .toList();
        return ofJob.marks().size() < 2 ? null : new Sketch(shapes, ofJob.marks(), List.of());
    }

    /** At the rounded position, which the other forms get. */
    private static Mark mark(Placed point, SolvedBook book) {
        Sketch.Symbol ofNew = book.sights().stations().contains(point.name()) ? Sketch.Symbol.RING : Sketch.Symbol.DOT;
        return new Mark(
                Sketch.Spot.of(point.at().rounded()),
                point.name(),
                point.isComputed() ? ofNew : Sketch.Symbol.TRIANGLE);
    }
}
