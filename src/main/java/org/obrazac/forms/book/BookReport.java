package org.obrazac.forms.book;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.engine.Cells;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.Results;
import org.obrazac.engine.SheetBuilder;
import org.obrazac.report.Headline;
import org.obrazac.report.Listing;
import org.obrazac.report.Section;
import org.obrazac.report.Sketch;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.BookMessages;

/** Hands back a computed book: its result, its controls, its cells, its sheet and its section of the protocol. */
final class BookReport {
    /** The book as its template sees it. A listing may have no rows. */
    private record Data(
            List<Text> remarks,
            Listing directions,
            Listing zeniths,
            Listing means,
            Listing lengths,
            Listing stations,
            Listing backsights,
            Listing fixes,
            Listing polar,
            Listing offsets,
            Listing twice,
            Listing local,
            Listing rises,
            Listing heightNetwork,
            List<Listing> heightTraverses,
            Listing off,
            @Nullable Sketch sketch) {}

    /** A careful person rounds the orientation and the length before the coordinates, by so many metres. */
    private static final double ROUNDING_BY_HAND = 0.002;

    private BookReport() {}

    static void write(SolvedBook book, FormContext context) {
        Results results = context.results();
        BookResult.write(book, results);
        book.checks().controls().forEach(results::add);
        book.placing().points().stream()
                .filter(point -> point.isComputed() && !isControlled(point, book))
                .forEach(point -> results.addUncontrolled(point.name()));
        book.sights().all().forEach(sight -> fill(sight, book, context.cells()));

        Printer print = new Printer(book.typed().format());
        SetListings sets = new SetListings(book, print);
        PointListings points = new PointListings(book, print);
        HeightListings heights = new HeightListings(book, print);
        Sketch sketch = BookSketch.ofJob(book);
        results.sketch().add(sketch);
        Data data = new Data(
                remarks(book),
                sets.directions(),
                sets.zeniths(),
                sets.means(),
                sets.lengths(),
                points.stations(),
                points.backsights(),
                points.fixes(),
                points.polar(),
                points.offsets(),
                points.twice(),
                points.local(),
                heights.rises(),
                heights.network(),
                heights.traverses(),
                sets.switchedOff(),
                BookSketch.alone(sketch));
        results.add(new Section("field-book", data));
        results.add(new Headline(
                Message.of(BookMessages.BOOK_SIGHTS),
                book.typed().setUps().stream()
                        .mapToInt(setUp -> setUp.shots().size())
                        .sum(),
                Message.of(BookMessages.BOOK_SET_UPS, book.typed().setUps().size())));

        SheetBuilder sheet = new SheetBuilder(context.language());
        Stream.concat(
                        Stream.of(
                                data.directions(),
                                data.zeniths(),
                                data.means(),
                                data.lengths(),
                                data.stations(),
                                data.backsights(),
                                data.fixes(),
                                data.twice(),
                                data.local(),
                                data.rises(),
                                data.heightNetwork()),
                        data.heightTraverses().stream())
                .filter(listing -> !listing.rows().isEmpty())
                .forEach(sheet::listing);
        results.add(sheet.named(Message.of(BookMessages.BOOK_SHEET)));
    }

    /** A polar point is controlled from a second set-up, or by repeated readings of it and of its orientation. */
    private static boolean isControlled(Placed point, SolvedBook book) {
        PointFix fix = point.fix();
        if (fix != null) {
            return fix.isControlled();
        }
        Sight first = point.from().get(0);
        List<Sight> backsights =
                book.placing().orientationOf(first.setUp()).orElseThrow().on();
        return point.from().stream().anyMatch(sight -> !sight.setUp().equals(first.setUp()))
                || ((first.isRepeated() || point.from().size() > 1)
                        && (backsights.size() > 1 || backsights.stream().anyMatch(Sight::isRepeated)));
    }

    private static void fill(Sight sight, SolvedBook book, Cells cells) {
        for (Shot shot : sight.shots()) {
            Double length = shot.horizontal();
            if (length != null
                    && shot.lengthColumn().equals(BookTable.SLOPE)
                    && (shot.length() == null || book.auditing())) {
                put(shot.row(), BookTable.LENGTH, Decimals.round(length, 3), cells);
            }
        }
        book.placing().point(sight.target()).ifPresent(point -> {
            put(sight.row(), BookTable.Y, point.at().rounded().y(), cells);
            put(sight.row(), BookTable.X, point.at().rounded().x(), cells);
        });
        book.levels().heightOf(sight.target()).ifPresent(height -> put(sight.row(), BookTable.H, height, cells));
    }

    private static void put(Row row, Column column, BigDecimal value, Cells cells) {
        cells.put(row, column, value);
        cells.trace().allow(row, column, 1, ROUNDING_BY_HAND);
    }

    private static List<Text> remarks(SolvedBook book) {
        Rules rules = book.typed().rules();
        DoubleSummaryStatistics factors = book.sights()
                .all()
                .flatMap(sight -> book.lengths().factorOf(sight).stream())
                .mapToDouble(Reduction.Factor::whole)
                .summaryStatistics();
        Text reduction = book.lengths()
                .reduction()
                .filter(any -> factors.getCount() > 0)
                .map(asked -> Message.of(
                        BookMessages.BOOK_REDUCED,
                        asked.grid().toString(),
                        Decimals.round(factors.getMin(), 7),
                        Decimals.round(factors.getMax(), 7)))
                .orElse(
                        rules.scale() == 1
                                ? Message.of(BookMessages.BOOK_NOT_REDUCED)
                                : Message.of(BookMessages.BOOK_SCALED, BigDecimal.valueOf(rules.scale())));
        return List.of(
                Message.of(BookMessages.BOOK_FORMULAS, Rules.shown(rules.refraction())), reduction, rules.formulas());
    }
}
