package org.obrazac.forms.book;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.obrazac.core.Decimals;
import org.obrazac.core.book.SetUp;
import org.obrazac.core.book.Sight;
import org.obrazac.core.book.Sights;
import org.obrazac.core.book.plane.Oriented;
import org.obrazac.core.book.plane.Placed;
import org.obrazac.core.book.plane.Placing;
import org.obrazac.core.book.plane.PointFix;
import org.obrazac.core.network.coordinates.Unsolvable;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.text.Message;
import org.obrazac.text.messages.BookMessages;

/** Says what each station and point lacks that could not be computed, and warns of those whose geometry is weak. */
record UnplacedPoints(TypedBook book, Sights sights, Placing placing, Findings findings) {
    /** An error of the backsight's mark grows by as much as a polar sight is longer. */
    private static final double FARTHEST_BEYOND_BACKSIGHT = 5;

    /** A weak fix with a σ of more than so many millimetres is of no use. */
    private static final double USELESS = 1000;

    void report() {
        placing.moved().stream()
                .limit(1)
                .forEach(setUp -> findings.warn(
                        book.cells().of(setUp.ofPosition()),
                        BookMessages.STATION_GIVEN_ELSEWHERE,
                        setUp.station(),
                        book.cells()
                                .of(placing.point(setUp.station()).orElseThrow().source())));
        book.setUps().forEach(this::ofSetUp);
        sights.points().stream()
                .filter(name ->
                        !sights.stations().contains(name) && placing.point(name).isEmpty())
                .forEach(this::ofTarget);
        placing.points().forEach(this::ofGeometry);
    }

    private void ofSetUp(SetUp setUp) {
        List<Sight> own = sights.from(setUp);
        Oriented oriented = placing.orientationOf(setUp).orElse(null);
        if (oriented != null) {
            ofBacksights(oriented);
        } else if (placing.point(setUp.station()).isEmpty()) {
            long known = own.stream()
                    .map(Sight::target)
                    .distinct()
                    .filter(name -> placing.point(name).isPresent())
                    .count();
            if (!isUnsolvable(setUp.station(), book.cells().of(setUp.source()))) {
                findings.error(
                        book.cells().of(setUp.source()), BookMessages.STATION_WITHOUT_POSITION, setUp.station(), known);
            }
        } else if (own.stream()
                .anyMatch(sight ->
                        sight.hasDirection() && placing.point(sight.target()).isEmpty())) {
            findings.error(
                    book.cells().of(setUp.source()),
                    BookMessages.STATION_WITHOUT_ORIENTATION,
                    setUp.station(),
                    BookTable.ORIENTATION);
        }
        // A book that has no heights at all is one of the plane, and lacks nothing.
        boolean ofHeights = setUp.instrumentHeight() != null
                || own.stream().anyMatch(sight -> sight.aim().targetHeight() != null);
        List<Sight> bare = own.stream()
                .filter(sight -> sight.zenith() != null && sight.hasLength() && !sight.carriesHeight())
                .toList();
        if (ofHeights && !bare.isEmpty()) {
            Column missing = setUp.instrumentHeight() == null ? BookTable.INSTRUMENT_HEIGHT : BookTable.TARGET_HEIGHT;
            findings.warn(
                    book.cells().row(bare.get(0).row()).ref(missing),
                    BookMessages.SIGHTS_WITHOUT_HEIGHT,
                    setUp.station(),
                    bare.size(),
                    missing);
        }
    }

    private void ofBacksights(Oriented setUp) {
        OptionalDouble longest = setUp.on().stream()
                .mapToDouble(sight -> setUp.at()
                        .distanceTo(placing.point(sight.target()).orElseThrow().at()))
                .max();
        sights.from(setUp.setUp()).stream()
                .filter(sight -> longest.isPresent()
                        && sight.hasDirection()
                        && sight.hasLength()
                        && sight.length() > FARTHEST_BEYOND_BACKSIGHT * longest.getAsDouble())
                .findFirst()
                .ifPresent(sight -> findings.warn(
                        book.cells().of(sight.ofLength()),
                        BookMessages.BACKSIGHT_SHORT,
                        sight.station(),
                        sight.target(),
                        Decimals.round(longest.getAsDouble(), 1)));
    }

    /** A station that cannot be computed has its own finding, which covers its targets. */
    private void ofTarget(String name) {
        List<Sight> toward = sights.touching(name);
        CellRef cell = book.cells().of(toward.get(0).ofTarget());
        boolean fromSound = toward.stream()
                .allMatch(sight -> sight.hasDirection()
                        ? placing.orientationOf(sight.setUp()).isPresent()
                        : placing.point(sight.station()).isPresent());
        if (!isUnsolvable(name, cell) && fromSound) {
            findings.warn(cell, BookMessages.TARGET_NOT_COMPUTED, name);
        }
    }

    private boolean isUnsolvable(String name, CellRef cell) {
        Optional<Unsolvable.Reason> failure = placing.failureOf(name);
        failure.ifPresent(reason -> findings.error(
                cell,
                reason == Unsolvable.Reason.AMBIGUOUS ? BookMessages.FIX_AMBIGUOUS : BookMessages.FIX_UNSOLVABLE,
                name,
                CommonColumns.APPROXIMATE_Y,
                CommonColumns.APPROXIMATE_X));
        return failure.isPresent();
    }

    private void ofGeometry(Placed point) {
        PointFix fix = point.fix();
        if (fix != null && fix.isWeak()) {
            double sigma = fix.ellipse().major();
            findings.add(new Finding(
                    sigma > USELESS ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                    Message.of(BookMessages.FIX_WEAK, point.name(), Decimals.round(sigma / 1000, 3)),
                    book.cells().of(point.source())));
        }
    }
}
