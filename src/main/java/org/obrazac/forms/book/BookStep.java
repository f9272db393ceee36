package org.obrazac.forms.book;

import static org.obrazac.text.messages.BookMessages.FACE_UNKNOWN;
import static org.obrazac.text.messages.BookMessages.SET_NOT_TIED;

import java.util.Optional;
import java.util.Set;
import org.obrazac.core.book.Comparisons;
import org.obrazac.core.book.Line;
import org.obrazac.core.book.Obstacles;
import org.obrazac.core.book.Shot;
import org.obrazac.core.book.Sight;
import org.obrazac.core.book.Sights;
import org.obrazac.core.book.heights.Levels;
import org.obrazac.core.book.plane.Placed;
import org.obrazac.core.book.plane.Placing;
import org.obrazac.core.book.plane.PlaneChecks;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.points.Heights;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.engine.points.Points;
import org.obrazac.engine.schedule.OpenStep;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.BookMessages;

/** Computes one book in turns with the other forms, and gives them its points. */
final class BookStep implements OpenStep, Obstacles {
    private final TypedBook book;
    private final FormContext context;
    private final Comparisons checks;
    private final Sights sights;
    private final GridLengths lengths;
    private final BookMeasurements measurements;
    private final Placing placing;

    BookStep(TypedBook book, FormContext context) {
        this.book = book;
        this.context = context;
        this.checks = new Comparisons();
        this.sights = new Sights(book.observed(), checks, this);
        this.lengths = new GridLengths(book, sights, context);
        this.measurements = new BookMeasurements(book, sights, lengths, checks, context.points());
        this.placing = new Placing(book.observed(), sights, checks, lengths::of, measurements.takenDirections());
    }

    void plan() {
        context.fieldBook().set(measurements);
        context.schedule().add(this);
        context.schedule().finish(this::report);
    }

    @Override
    public boolean mayGive(String name) {
        return sights.points().contains(name);
    }

    @Override
    public boolean advance(Set<String> reserved) {
        placing.advance(name -> book.cells().givenPoint(name, context.points()), reserved);
        boolean gave = false;
        for (String name : sights.points()) {
            Placed point =
                    context.points().isListed(name) ? null : placing.point(name).orElse(null);
            if (point != null) {
                context.points()
                        .add(new KnownPoint(
                                name,
                                point.at().rounded(),
                                book.cells().row(point.source().row()),
                                sourceOf(point),
                                point.isComputed()));
                gave = true;
            }
        }
        return gave;
    }

    private static Text sourceOf(Placed point) {
        return point.from().isEmpty()
                ? BookColumns.words(point.method())
                : Message.of(
                        BookMessages.BOOK_SOURCE_POLAR,
                        point.from().stream().map(Sight::station).distinct().toList());
    }

    @Override
    public void explain() {
        new BookControls(checks, book).checks().forEach(check -> check.errors().forEach(context.findings()::add));
        new UnplacedPoints(book, sights, placing, context.findings()).report();
    }

    private void report() {
        BookCells cells = book.cells();
        Points register = context.points();
        book.setUps().forEach(setUp -> BookPlausibility.ofOrientation(cells.row(setUp.row()), register));
        BookPlausibility.ofBareLengths(book, register, context.findings());
        Levels levels = new Levels(
                book.observed(),
                sights,
                checks,
                name -> cells.givenHeight(name, register),
                measurements.courses(),
                this::groundLength);
        levels.heights()
                .forEach((name, height) -> register.heights()
                        .add(name, new Heights.Height(height.value(), cells.of(height.source()), height.computed())));
        // In an audit, a typed length is a figure to be compared like any other.
        new PlaneChecks(sights, placing, book.rules(), checks, measurements.takenLengths(), !context.isAudit()).run();
        new BookControls(checks, book).checks().forEach(context.results()::add);
        new UnplacedPoints(book, sights, placing, context.findings()).report();
        BookResults.write(new SolvedBook(book, sights, lengths, placing, levels, checks), context);
    }

    @Override
    public void setNotTied(Shot shot) {
        context.findings().refuse(book.cells().row(shot.row()).ref(BookTable.SET), SET_NOT_TIED, shot.station());
    }

    @Override
    public void faceUnknown(Shot shot) {
        context.findings().refuse(book.cells().row(shot.row()).ref(BookTable.ZENITH), FACE_UNKNOWN, shot.target());
    }

    private Optional<Double> groundLength(Line line) {
        return placing.point(line.from())
                .flatMap(from -> placing.point(line.to()).map(to -> from.at().distanceTo(to.at())));
    }
}
