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
import org.obrazac.result.ResultTable;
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

    private static final List<String> SIDES = List.of("old", "new");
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
        List<Listing> onSheet = new ArrayList<>();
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
                ResultRow whole = state(change, results);
                Text title = Change.title(change.before(), change.after());
                // A sheet has no heading over several columns, so each side's first one names its state.
                onSheet.add(statement(
                        change,
                        whole,
                        Message.of(STATE_SHEET_TITLE, title),
                        List.of(STATE_OLD_PARCEL, DIVISION_NEW_PARCEL)));
                views.add(new View(
                        statement(change, whole, title, List.of(BALANCING_PARCEL, BALANCING_PARCEL)),
                        change.comparison(),
                        drawn ? sketches.before(change) : null,
                        typed ? sketches.after(change) : null,
                        typed ? ResultRow.views(after) : List.of()));
            }
        }
        if (!views.isEmpty()) {
            results.addSection("changes", new Data(views));
            SheetBuilder sheet = results.sheetWithVerdict();
            onSheet.forEach(sheet::listing);
            results.add(sheet.named(Message.of(STATE_SHEET)));
        }
        if (!corners.isEmpty()) {
            SheetBuilder sheet = results.sheetWithVerdict();
            corners.forEach(sheet::listing);
            results.add(sheet.named(Message.of(STATE_SHEET_CORNERS)));
        }
    }

    private static ResultRow state(Change change, Results results) {
        List<ResultRow> before =
                change.before().stream().map(ChangeResults::row).toList();
        List<ResultRow> after = change.after().stream().map(ChangeResults::row).toList();
        return results.add("changes", new ResultRow())
                .with(OLD_AREA, sum(AREA, before))
                .with(NEW_AREA, sum(AREA, after))
                .with(OLD, before)
                .with(NEW, after);
    }

    /** @param firstHeadings of the old side and of the new one */
    private static Listing statement(Change change, ResultRow whole, Text title, List<Object> firstHeadings) {
        List<List<Object>> left = lines(change.before());
        List<List<Object>> right = lines(change.after());
        ResultTable table = new ResultTable("change", title);
        for (int side = 0; side < SIDES.size(); side++) {
            for (int c = 0; c < IDS.size(); c++) {
                int column = c;
                table.column(SIDES.get(side) + IDS.get(c), c == 0 ? firstHeadings.get(side) : HEADINGS.get(c))
                        .onlyIf(Stream.concat(left.stream(), right.stream())
                                .anyMatch(line -> !line.get(column).equals("")));
            }
        }
        List<Object> none = Collections.nCopies(IDS.size(), "");
        for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
            table.add(Stream.concat(
                            (i < left.size() ? left.get(i) : none).stream(),
                            (i < right.size() ? right.get(i) : none).stream())
                    .toArray());
        }
        table.total(
                        STATE_TOTAL,
                        null,
                        null,
                        null,
                        whole.get(OLD_AREA),
                        STATE_TOTAL,
                        null,
                        null,
                        null,
                        whole.get(NEW_AREA))
                .failedIf(!Decimals.same(whole.number(OLD_AREA), whole.number(NEW_AREA)));
        return table.listing();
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
    private static List<List<Object>> lines(List<Lot> lots) {
        List<List<Object>> lines = new ArrayList<>();
        for (Lot lot : lots) {
            Object area = lot.finalArea().number();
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
