package org.obrazac.forms.book;

import static org.obrazac.engine.output.CommonResults.FROM;
import static org.obrazac.engine.output.CommonResults.TO;
import static org.obrazac.forms.book.BookColumns.metres;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.BookMessages.BOOK_ALLOWED;
import static org.obrazac.text.messages.BookMessages.BOOK_BACK;
import static org.obrazac.text.messages.BookMessages.BOOK_CORRECTED;
import static org.obrazac.text.messages.BookMessages.BOOK_DISCREPANCY;
import static org.obrazac.text.messages.BookMessages.BOOK_FORTH;
import static org.obrazac.text.messages.BookMessages.BOOK_HEIGHT_NETWORK;
import static org.obrazac.text.messages.BookMessages.BOOK_HEIGHT_TRAVERSE;
import static org.obrazac.text.messages.BookMessages.BOOK_MEAN;
import static org.obrazac.text.messages.BookMessages.BOOK_RISES;

import java.util.List;
import org.obrazac.core.Decimals;
import org.obrazac.core.book.BookRules;
import org.obrazac.core.book.Line;
import org.obrazac.core.book.Sight;
import org.obrazac.core.book.heights.HeightTraverse;
import org.obrazac.core.book.heights.Rise;
import org.obrazac.core.book.heights.RiseNetwork;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.text.Message;

/** Forms 28 and K, and the network of heights. */
record HeightResults(SolvedBook book, BookColumns columns) {
    private static final ResultColumn LENGTH = metres("length", BookTable.LENGTH);
    private static final ResultColumn MEAN = metres("mean", BOOK_MEAN);
    private static final ResultColumn CORRECTION = metres("v", "v");
    private static final ResultColumn CORRECTED = metres("corrected", BOOK_CORRECTED);
    private static final ResultColumn HEIGHT = named("h", BookTable.H);

    /** In millimetres, like its limit. */
    private static final ResultColumn MISCLOSURE = named("misclosure").inJson();

    private static final ResultColumn LIMIT = named("limit").inJson("limit", 0);

    /** Form 28. The heights of the detail stand with their polar points. */
    ResultTable rises() {
        ResultColumn discrepancy = metres("discrepancy", BOOK_DISCREPANCY);
        ResultColumn allowed = metres("allowed", BOOK_ALLOWED);
        ResultTable table = new ResultTable(
                "rises",
                BOOK_RISES,
                FROM,
                TO,
                LENGTH,
                columns.angle("zenith", BookTable.ZENITH),
                metres("instrumentHeight", "i"),
                metres("targetHeight", "l"),
                metres("rise", "ΔH"),
                discrepancy,
                allowed,
                MEAN);
        BookRules rules = book.typed().rules();
        for (Rise rise : book.levels().rises().stream()
                .filter(each -> !book.isDetail(each.line()))
                .toList()) {
            for (Sight sight : rise.sights()) {
                table.add(
                                sight.station(),
                                sight.target(),
                                rise.length(),
                                sight.zenith(),
                                sight.setUp().instrumentHeight(),
                                sight.aim().targetHeight(),
                                sight.rise(rise.length(), rules.refraction()))
                        .failedIf(book.failedAt(sight));
            }
            ResultRow last = table.rows().get(table.rows().size() - 1);
            last.put(
                    MEAN,
                    rise.toward(rise.sights().get(rise.sights().size() - 1).target()));
            Double forth = rise.seenFrom(rise.line().from(), rules.refraction());
            Double back = rise.seenFrom(rise.line().to(), rules.refraction());
            if (forth != null && back != null) {
                last.with(discrepancy, forth + back).with(allowed, rules.bothWays(rise.length()));
            }
        }
        return table;
    }

    /** The height differences that were adjusted together. */
    ResultTable network() {
        ResultTable table = new ResultTable(
                "bookHeightNetwork",
                BOOK_HEIGHT_NETWORK,
                FROM,
                TO,
                LENGTH,
                metres("rise", "ΔH"),
                CORRECTION,
                CORRECTED,
                HEIGHT);
        for (RiseNetwork network : book.levels().networks()) {
            for (int i = 0; i < network.sides().size(); i++) {
                Rise side = network.sides().get(i);
                Line line = side.line();
                table.add(
                                line.from(),
                                line.to(),
                                side.length(),
                                side.mean(),
                                network.correction(i),
                                side.mean() + network.correction(i),
                                book.levels().heightOf(line.to()).orElseThrow())
                        .failedIf(side.sights().stream().anyMatch(book::failedAt));
            }
        }
        return table;
    }

    /** Form K. A side's values stand on the row of the point that it reaches. */
    ResultTable traverse(HeightTraverse traverse, Results results) {
        List<String> points = traverse.points();
        results.add("heightTraverses", new ResultRow())
                .with(CommonResults.NAME, traverse.name())
                .with(FROM, points.get(0))
                .with(TO, points.get(points.size() - 1))
                .with(MISCLOSURE, traverse.misclosure().movePointRight(3))
                .with(LIMIT, 1000 * traverse.limit());
        ResultTable table = new ResultTable(
                "heightTraverse",
                Message.of(
                        BOOK_HEIGHT_TRAVERSE,
                        traverse.name(),
                        traverse.misclosure(),
                        Decimals.round(traverse.limit(), 3)),
                CommonResults.POINT,
                LENGTH,
                metres("forth", BOOK_FORTH),
                metres("back", BOOK_BACK),
                MEAN,
                CORRECTION,
                CORRECTED,
                HEIGHT);
        double refraction = book.typed().rules().refraction();
        table.add(points.get(0)).put(HEIGHT, traverse.heights().get(0));
        for (int i = 0; i < traverse.sides().size(); i++) {
            Rise side = traverse.sides().get(i);
            ResultRow row = table.add(
                    points.get(i + 1),
                    side.length(),
                    side.seenFrom(points.get(i), refraction),
                    side.seenFrom(points.get(i + 1), refraction),
                    traverse.rises().get(i),
                    traverse.corrections().get(i));
            row.with(CORRECTED, row.get(MEAN).plus(row.get(CORRECTION)))
                    .with(HEIGHT, traverse.heights().get(i + 1));
        }
        List<ResultRow> sides = List.copyOf(table.rows());
        table.total(
                        "Σ",
                        traverse.sides().stream().mapToDouble(Rise::length).sum(),
                        null,
                        null,
                        sum(MEAN, sides),
                        traverse.misclosure(),
                        sum(CORRECTED, sides))
                .failedIf(traverse.misclosure().abs().doubleValue() > traverse.limit());
        return table;
    }
}
