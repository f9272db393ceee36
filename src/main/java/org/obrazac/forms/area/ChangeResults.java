package org.obrazac.forms.area;

import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.AreaMessages.AREA_EXACT;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_PARCEL;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_NEW_PARCEL;
import static org.obrazac.text.messages.StateMessages.STATE_OLD_PARCEL;
import static org.obrazac.text.messages.StateMessages.STATE_PART_AREA;
import static org.obrazac.text.messages.StateMessages.STATE_SHEET;
import static org.obrazac.text.messages.StateMessages.STATE_SHEET_CORNERS;
import static org.obrazac.text.messages.StateMessages.STATE_SHEET_TITLE;
import static org.obrazac.text.messages.StateMessages.STATE_TOTAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.output.SheetBuilder;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.report.Listing;
import org.obrazac.report.Sketch;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** The statement of the old and the new state side by side, and the sheet of the new parcels' corners and fronts. */
final class ChangeResults {
    private static final ResultColumn OLD_AREA = named("oldArea").inJson();
    private static final ResultColumn NEW_AREA = named("newArea").inJson();
    private static final ResultColumn OLD = named("old").inJson();
    private static final ResultColumn NEW = named("new").inJson();
    private static final ResultColumn AREA = named("area").inJson();
    private static final ResultColumn PARTS = named("parts").inJson();

    /** The columns of either side. Those of parts are left out where there are none. */
    private static final List<String> IDS = List.of("Parcel", "Part", "Use", "PartArea", "Area");

    private static final List<Object> HEADINGS = List.of(
            Message.of(BALANCING_PARCEL),
            AreaTables.PART_NUMBER,
            AreaTables.USE,
            Message.of(STATE_PART_AREA),
            Message.of(AREA_EXACT));

    /**
     * One change, as the template sees it.
     *
     * @param comparison of the official and the computed area; null, like the sketches, where a division's own section has them
     */
    private record View(
            Listing statement,
            @Nullable Text comparison,
            @Nullable Sketch sketchBefore,
            @Nullable Sketch sketchAfter,
            List<Object> after) {}

    private record Data(List<View> changes) {}

    private ChangeResults() {}

    static void write(List<Change> changes, LotSketches sketches, Results results) {
        List<View> views = new ArrayList<>();
        List<Listing> corners = new ArrayList<>();
        for (Change change : changes) {
            List<ResultRow> after = change.after().stream()
                    .map(lot -> Boundaries.of(lot, change.isNewCorner()))
                    .toList();
            after.forEach(parcel -> corners.add(Boundaries.listing(parcel)));
            sketches.addTo(results.sketch(), change);
            boolean typed = change.comparison() != null;
            // A division that nothing balances has no statement, since its whole m² need not add up.
            if (typed
                    || (!after.isEmpty()
                            && Decimals.same(Change.areaOf(change.before()), Change.areaOf(change.after())))) {
                boolean drawn = typed && change.before().stream().anyMatch(Lot::hasCorners);
                views.add(new View(
                        statement(change, results),
                        change.comparison(),
                        drawn ? sketches.before(change) : null,
                        typed ? sketches.after(change) : null,
                        typed ? ResultRow.views(after) : List.of()));
            }
        }
        if (!views.isEmpty()) {
            results.addSection("changes", new Data(views));
            SheetBuilder sheet = results.sheetWithVerdict();
            views.forEach(view -> sheet.listing(withStates(view.statement())));
            results.add(sheet.named(Message.of(STATE_SHEET)));
        }
        if (!corners.isEmpty()) {
            SheetBuilder sheet = results.sheetWithVerdict();
            corners.forEach(sheet::listing);
            results.add(sheet.named(Message.of(STATE_SHEET_CORNERS)));
        }
    }

    /** A sheet has no heading over several columns, so each side's first one names its state. */
    private static Listing withStates(Listing statement) {
        List<Object> headings = new ArrayList<>(statement.headings());
        headings.set(0, Message.of(STATE_OLD_PARCEL));
        headings.set(headings.size() / 2, Message.of(DIVISION_NEW_PARCEL));
        return new Listing(Message.of(STATE_SHEET_TITLE, statement.title()), headings, statement.rows());
    }

    private static Listing statement(Change change, Results results) {
        List<ResultRow> before =
                change.before().stream().map(ChangeResults::row).toList();
        List<ResultRow> after = change.after().stream().map(ChangeResults::row).toList();
        ResultRow whole = results.add("changes", new ResultRow())
                .with(OLD_AREA, sum(AREA, before))
                .with(NEW_AREA, sum(AREA, after))
                .with(OLD, before)
                .with(NEW, after);
        List<List<Object>> left = lines(change.before(), before);
        List<List<Object>> right = lines(change.after(), after);
        List<Integer> shown = IntStream.range(0, IDS.size())
                .filter(c -> Stream.concat(left.stream(), right.stream())
                        .anyMatch(line -> !line.get(c).equals("")))
                .boxed()
                .toList();
        List<Object> none = Collections.nCopies(IDS.size(), "");
        List<Listing.Entry> entries = new ArrayList<>();
        for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
            entries.add(new Listing.Entry(
                    Listing.Kind.BODY,
                    beside(i < left.size() ? left.get(i) : none, i < right.size() ? right.get(i) : none, shown)));
        }
        Text total = Message.of(STATE_TOTAL);
        entries.add(new Listing.Entry(
                        Listing.Kind.TOTAL,
                        beside(
                                List.of(total, "", "", "", whole.printed(OLD_AREA)),
                                List.of(total, "", "", "", whole.printed(NEW_AREA)),
                                shown))
                .failedIf(!Decimals.same(whole.number(OLD_AREA), whole.number(NEW_AREA))));
        return new Listing(
                Change.title(change.before(), change.after()),
                beside(HEADINGS, HEADINGS, shown),
                entries,
                "change",
                beside(
                        IDS.stream().map(id -> "old" + id).toList(),
                        IDS.stream().map(id -> "new" + id).toList(),
                        shown));
    }

    private static <T> List<T> beside(List<T> left, List<T> right, List<Integer> shown) {
        return Stream.of(left, right)
                .flatMap(side -> shown.stream().map(side::get))
                .toList();
    }

    private static ResultRow row(Lot lot) {
        List<ResultRow> parts = lot.parts().stream()
                .map(part -> new ResultRow()
                        .with(LandParts.NUMBER, part.number())
                        .with(LandParts.USE, part.use())
                        .with(AREA, part.finalArea().number()))
                .toList();
        return new ResultRow()
                .with(CommonResults.NAME, lot.name())
                .with(AREA, lot.finalArea().number())
                .with(PARTS, parts.isEmpty() ? null : parts);
    }

    /** A line for each part. The first of a parcel has its number and its area. */
    private static List<List<Object>> lines(List<Lot> lots, List<ResultRow> rows) {
        List<List<Object>> lines = new ArrayList<>();
        for (int i = 0; i < lots.size(); i++) {
            Lot lot = lots.get(i);
            Object area = rows.get(i).printed(AREA);
            if (lot.parts().isEmpty()) {
                lines.add(List.of(lot.name(), "", lot.use(), "", area));
            }
            for (int p = 0; p < lot.parts().size(); p++) {
                LandPart part = lot.parts().get(p);
                lines.add(List.of(
                        p == 0 ? lot.name() : "",
                        part.number(),
                        part.use(),
                        part.finalArea().number(),
                        p == 0 ? area : ""));
            }
        }
        return lines;
    }
}
