package org.obrazac.forms.book;

import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.BookMessages.BOOK_SET_UPS;
import static org.obrazac.text.messages.BookMessages.BOOK_SHEET;
import static org.obrazac.text.messages.BookMessages.BOOK_SIGHTS;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.book.SetMeans;
import org.obrazac.core.book.Shot;
import org.obrazac.core.book.Sight;
import org.obrazac.core.book.plane.Placed;
import org.obrazac.core.book.plane.PointFix;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.report.Listing;
import org.obrazac.report.Sketch;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.RowRole;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.BookMessages;

/** The results of a computed book: a row for each reading, its tables, its controls, its sheet and its section of the protocol. */
final class BookResults {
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

    private static final ResultColumn TARGET = BookColumns.TARGET.inJson();
    private static final ResultColumn DIRECTION = named("direction").inJson("direction", CommonResults::degrees);
    private static final ResultColumn ZENITH = named("zenith").inJson("zenith", CommonResults::degrees);
    private static final ResultColumn SLOPE = BookColumns.metresInJson("slopeLength", BookTable.SLOPE);

    private BookResults() {}

    static void write(SolvedBook book, FormContext context) {
        Results results = context.results();

        book.placing().points().stream()
                .filter(point -> point.isComputed() && !isControlled(point, book))
                .forEach(point -> results.addUncontrolled(point.name()));
        book.sights().setUps().forEach(means -> putReadings(means, book, context));
        BookColumns columns = new BookColumns(book.typed().format());
        SetResults sets = new SetResults(book, columns);
        PointResults points = new PointResults(book, columns);
        HeightResults heights = new HeightResults(book, columns);
        Sketch sketch = BookSketch.ofJob(book);
        results.sketch().add(sketch);
        Data data = new Data(
                remarks(book),
                sets.directions().listing(),
                sets.zeniths().listing(),
                sets.means(results).listing(),
                sets.lengths().listing(),
                points.stations(results).listing(),
                points.backsights().listing(),
                points.fixes().listing(),
                points.polar().listing(),
                points.offsets().listing(),
                points.twice().listing(),
                points.local(results).listing(),
                heights.rises().listing(),
                heights.network().listing(),
                book.levels().traverses().stream()
                        .map(traverse -> heights.traverse(traverse, results).listing())
                        .toList(),
                sets.switchedOff().listing(),
                BookSketch.alone(sketch));
        results.addSection("field-book", data);
        results.addHeadline(
                Message.of(BOOK_SIGHTS),
                book.typed().setUps().stream()
                        .mapToInt(setUp -> setUp.shots().size())
                        .sum(),
                Message.of(BOOK_SET_UPS, book.typed().setUps().size()));
        results.addSheetInMetres(
                Message.of(BOOK_SHEET),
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
                        .toList());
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

    /** A sight's point is filled in beside its first reading. */
    private static void putReadings(SetMeans means, SolvedBook book, FormContext context) {
        Map<Shot, Sight> begun = means.sights().stream()
                .collect(Collectors.toMap(sight -> sight.shots().get(0), sight -> sight));
        PolarWork work = new PolarWork(means.setUp(), book, context);
        for (Shot shot : means.setUp().shots()) {
            ResultRow row = context.results()
                    .add("readings", rowOf(book.typed().cells().row(shot.row()), context.results()))
                    .with(BookColumns.STATION, shot.station())
                    .with(TARGET, shot.target())
                    .with(DIRECTION, shot.direction())
                    .with(ZENITH, shot.zenith())
                    .with(SLOPE, shot.slope());
            work.put(row, shot, begun.get(shot));
        }
    }

    private static List<Text> remarks(SolvedBook book) {
        BookSettings settings = book.typed().settings();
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
                        settings.scale() == 1
                                ? Message.of(BookMessages.BOOK_NOT_REDUCED)
                                : Message.of(BookMessages.BOOK_SCALED, BigDecimal.valueOf(settings.scale())));
        return List.of(
                Message.of(
                        BookMessages.BOOK_FORMULAS,
                        BookSettings.shown(settings.rules().refraction())),
                reduction,
                settings.formulas());
    }

    /** A backsight that only a caption names has no row to be filled, and coordinates that are given stay as they are typed. */
    private static ResultRow rowOf(Row row, Results results) {
        if (row.role() != RowRole.DATA) {
            return results.row();
        }
        return results.row(row.is(BookReading.GIVEN_TARGET) ? row.without(BookTable.Y, BookTable.X) : row);
    }
}
