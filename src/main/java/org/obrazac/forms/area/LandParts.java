package org.obrazac.forms.area;

import static org.obrazac.forms.area.AreaResults.AREA;
import static org.obrazac.forms.area.AreaResults.BALANCED;
import static org.obrazac.forms.area.AreaResults.CORRECTION;
import static org.obrazac.forms.area.AreaResults.ROUNDED;
import static org.obrazac.result.Expression.solved;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.AreaMessages.AREA_ROUNDED;
import static org.obrazac.text.messages.AreaMessages.AREA_VALUE_COUNT;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_AREA;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_BALANCED;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_CORRECTION;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_PARCEL;
import static org.obrazac.text.messages.StateMessages.PARTS_CONTROL_PLACED;
import static org.obrazac.text.messages.StateMessages.PARTS_CONTROL_SUM;
import static org.obrazac.text.messages.StateMessages.PARTS_LEAVE_GAP;
import static org.obrazac.text.messages.StateMessages.PARTS_METHOD;
import static org.obrazac.text.messages.StateMessages.PARTS_OVERLAP;
import static org.obrazac.text.messages.StateMessages.PARTS_SHEET;
import static org.obrazac.text.messages.StateMessages.PARTS_SUM_DIFFERS;
import static org.obrazac.text.messages.StateMessages.PARTS_TITLE;
import static org.obrazac.text.messages.StateMessages.PARTS_VALUE_PLACED;
import static org.obrazac.text.messages.StateMessages.PART_BEYOND_LIMIT;
import static org.obrazac.text.messages.StateMessages.PART_OUTSIDE;
import static org.obrazac.text.messages.StateMessages.PART_REST_EMPTY;
import static org.obrazac.text.messages.StateMessages.PART_REST_TWICE;
import static org.obrazac.text.messages.StateMessages.STATE_STATE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Shares;
import org.obrazac.core.area.Ground;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.output.Results;
import org.obrazac.forms.area.geometry.OfficialAreas;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.State;
import org.obrazac.forms.area.read.TypedParcel;
import org.obrazac.report.Listing;
import org.obrazac.report.Listings;
import org.obrazac.result.Check;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;

/** The parts of parcels by land use: those that are typed, those that follow a change of boundaries, their controls and their section. */
final class LandParts {
    static final ResultColumn NUMBER = named("number", AreaTables.PART_NUMBER).inJson();
    static final ResultColumn USE = like(AreaTables.USE).inJson();
    private static final ResultColumn FINAL =
            named("finalArea", BALANCING_BALANCED).inJson().cited();
    private static final ResultColumn PARTS = named("parts").inJson();

    private final Results results;
    private final Findings findings;
    private final Flaws flaws;
    private final Check placed = Check.measurement(Message.of(PARTS_TITLE), PARTS_CONTROL_PLACED);
    private final Check addUp =
            Check.arithmetic(Message.of(PARTS_TITLE), PARTS_CONTROL_SUM).counting(AREA_VALUE_COUNT);

    LandParts(Flaws flaws, FormContext context) {
        this.flaws = flaws;
        this.results = context.results();
        this.findings = context.findings();
        placed.counting(PARTS_VALUE_PLACED, Decimals.round(flaws.sliver(), 2));
    }

    /**
     * Computes the parts that are typed under a parcel whose final area is known.
     *
     * @param drawn those that have corners, with their products, by the cells of their numbers
     */
    void addTyped(Lot lot, Map<CellRef, ParcelResults.DrawnPart> drawn) {
        TypedParcel typed = lot.typed().orElseThrow();
        if (typed.parts().isEmpty()) {
            return;
        }
        if (lot.hasCorners() && lot.state() != State.OLD && !lot.row().has(BALANCED)) {
            lot.settledArea().ifPresent(area -> Balancing.share(solved(area), List.of(lot.row()), Map.of(), results));
        }
        List<ParcelResults.DrawnPart> own = typed.parts().stream()
                .flatMap(part -> Stream.ofNullable(drawn.get(part.outline().ref())))
                .toList();
        List<Ground> grounds = own.stream()
                .map(part -> Ground.of(part.parcel().shape(), lot.unit()))
                .toList();
        Ground left = lot.hasCorners() ? lot.ground().without(Ground.union(grounds)) : null;
        boolean oneUndrawn = typed.parts().size() - own.size() == 1;
        Map<ResultRow, BigDecimal> fixed = new HashMap<>();
        List<LandPart> rests = new ArrayList<>();
        for (TypedParcel.Part part : typed.parts()) {
            ParcelResults.DrawnPart corners = drawn.get(part.outline().ref());
            // The parcel's own results stand in its first row.
            ResultRow row = corners != null
                    ? corners.row()
                    : part.row().equals(typed.firstRow()) ? new ResultRow() : results.row(part.row());
            LandPart added = corners != null
                    ? new LandPart(
                            part.number(),
                            part.use(),
                            part.isBuilding(),
                            grounds.get(own.indexOf(corners)),
                            corners.parcel(),
                            true,
                            row)
                    : new LandPart(
                            part.number(), part.use(), part.isBuilding(), oneUndrawn ? left : null, null, true, row);
            lot.parts().add(added);
            BigDecimal official = OfficialAreas.ofPart(typed, part, findings);
            if (official != null) {
                fixed.put(row, official);
                compareOrTake(lot, part, row, official);
            } else if (corners == null) {
                rests.add(added);
            }
        }
        if (rests.size() > 1) {
            findings.refuse(
                    refOf(lot, rests.get(1)),
                    PART_REST_TWICE,
                    lot.name(),
                    rests.get(0).number(),
                    rests.get(1).number());
            lot.parts().clear();
            return;
        }
        boolean inPlace = !lot.hasCorners()
                || !lot.isSound()
                || checkPlaces(lot, own.size() == typed.parts().size() ? left : null);
        for (LandPart rest : rests) {
            List<ResultRow> others = lot.parts().stream()
                    .filter(part -> !part.equals(rest))
                    .map(LandPart::row)
                    .toList();
            others.forEach(row -> fixed.putIfAbsent(row, row.number(ROUNDED)));
            if (lot.hasCorners() && oneUndrawn) {
                rest.row().put(AREA, lot.row().get(AREA).minus(sum(AREA, others)));
            }
            rest.row()
                    .put(
                            ROUNDED,
                            (lot.hasCorners() ? lot.row().get(ROUNDED) : lot.finalArea()).minus(sum(ROUNDED, others)));
        }
        boolean shared = inPlace && Balancing.share(lot.finalArea(), rowsOf(lot), fixed, results);
        publish(lot, inPlace && (shared || rests.isEmpty()) ? null : inPlace ? rests.get(0) : null, inPlace);
    }

    /** An official area is a part's final one. Where it has corners too, the table's limit holds between the two. */
    private void compareOrTake(Lot lot, TypedParcel.Part part, ResultRow row, BigDecimal official) {
        if (!row.has(ROUNDED)) {
            row.put(ROUNDED, official);
            return;
        }
        OfficialAreas.limitOf(part.row().table())
                .filter(limit -> official.subtract(row.number(ROUNDED)).abs().compareTo(limit) > 0)
                .ifPresent(limit -> findings.error(
                        part.row().ref(AreaTables.OWN_OFFICIAL),
                        PART_BEYOND_LIMIT,
                        lot.name(),
                        part.number(),
                        official,
                        row.number(ROUNDED),
                        limit));
    }

    private static CellRef refOf(Lot lot, LandPart part) {
        return lot.typed()
                .map(typed ->
                        typed.parts().get(lot.parts().indexOf(part)).outline().ref())
                .orElse(lot.ref());
    }

    private static List<ResultRow> rowsOf(Lot lot) {
        return lot.parts().stream().map(LandPart::row).toList();
    }

    /** @param uncovered what the drawn parts leave of a parcel that has no other */
    private boolean checkPlaces(Lot lot, @Nullable Ground uncovered) {
        List<LandPart> drawn =
                lot.parts().stream().filter(part -> part.drawn() != null).toList();
        List<Ground> grounds = drawn.stream()
                .map(part -> Objects.requireNonNull(part.ground()))
                .toList();
        boolean holds = true;
        for (int i = 0; i < drawn.size(); i++) {
            holds &= isClear(
                    grounds.get(i).without(lot.ground()),
                    lot,
                    refOf(lot, drawn.get(i)),
                    PART_OUTSIDE,
                    drawn.get(i).number());
        }
        for (Ground.Overlap overlap : Ground.overlaps(grounds, flaws.sliver())) {
            LandPart later = drawn.get(overlap.second());
            holds &= isClear(
                    overlap.common(),
                    lot,
                    refOf(lot, later),
                    PARTS_OVERLAP,
                    List.of(drawn.get(overlap.first()).number(), later.number()));
        }
        return (uncovered == null || isClear(uncovered, lot, lot.ref(), PARTS_LEAVE_GAP, AreaTables.PART_NUMBER))
                && holds;
    }

    private boolean isClear(Ground suspect, Lot lot, CellRef ref, MessageKey finding, Object what) {
        List<Ground> pieces = suspect.piecesWiderThan(flaws.sliver());
        if (pieces.isEmpty()) {
            return placed.that(true).holds();
        }
        Ground flaw = Ground.union(pieces);
        flaws.draw(flaw, lot.unit());
        return placed.that(false)
                .elseError(ref, finding, lot.name(), what, Flaws.described(flaw, lot.unit()))
                .holds();
    }

    private void publish(Lot lot, @Nullable LandPart emptyRest, boolean inPlace) {
        for (LandPart part : lot.parts()) {
            part.row().with(NUMBER, part.number()).with(USE, part.use()).with(FINAL, part.finalArea());
        }
        lot.row().put(PARTS, rowsOf(lot));
        BigDecimal sum = sum(FINAL, rowsOf(lot)).number();
        if (emptyRest != null) {
            addUp.that(false).elseError(refOf(lot, emptyRest), PART_REST_EMPTY, lot.name(), emptyRest.number());
        } else if (inPlace) {
            addUp.that(Decimals.same(sum, lot.finalArea().number()))
                    .elseError(
                            lot.ref(),
                            PARTS_SUM_DIFFERS,
                            lot.name(),
                            sum,
                            lot.finalArea().number());
        }
    }

    /**
     * Gives the parts of some parcels to those that take their place, and have none of their own. A drawn part keeps its whole m², which
     * its pieces share, and each rest takes its new parcel's correction.
     */
    void follow(List<Lot> before, List<Lot> after, Predicate<Lot> wanted) {
        List<LandPart> old = before.stream().flatMap(LandParts::partsOrWhole).toList();
        if (before.stream().allMatch(lot -> lot.parts().isEmpty() && lot.use().isEmpty())
                || old.stream().anyMatch(part -> part.ground() == null)) {
            return;
        }
        Map<Lot, List<Piece>> pieces = new LinkedHashMap<>();
        old.forEach(part -> piecesOf(part, after)
                .forEach(piece -> pieces.computeIfAbsent(piece.lot(), any -> new ArrayList<>())
                        .add(piece)));
        boolean renumbered = before.size() > 1 || before.get(0).parts().isEmpty();
        pieces.forEach((lot, own) -> {
            if (wanted.test(lot)) {
                addPieces(lot, own, renumbered);
            }
        });
    }

    private static Stream<LandPart> partsOrWhole(Lot lot) {
        return lot.parts().isEmpty()
                ? Stream.of(new LandPart(
                        "",
                        lot.use(),
                        false,
                        lot.hasCorners() ? lot.ground() : null,
                        null,
                        true,
                        new ResultRow().with(ROUNDED, lot.finalArea().number())))
                : lot.parts().stream();
    }

    /**
     * What one new parcel has of an old part.
     *
     * @param area in m²
     * @param share of the part's final area
     */
    private record Piece(Lot lot, LandPart part, Ground ground, BigDecimal area, BigDecimal share, boolean whole) {}

    private List<Piece> piecesOf(LandPart part, List<Lot> after) {
        Map<Lot, Ground> common = new LinkedHashMap<>();
        after.forEach(
                lot -> common.put(lot, Objects.requireNonNull(part.ground()).within(lot.ground())));
        double largest =
                common.values().stream().mapToDouble(Ground::area).max().orElse(0);
        common.values()
                .removeIf(ground ->
                        ground.area() == 0 || (ground.area() < largest && !ground.isWiderThan(flaws.sliver())));
        if (common.isEmpty()) {
            return List.of();
        }
        List<BigDecimal> sizes = common.values().stream()
                .map(ground -> BigDecimal.valueOf(ground.area()))
                .toList();
        BigDecimal exact =
                part.row().find(AREA).map(ResultCell::number).orElseGet(() -> Decimals.sum(sizes, size -> size));
        List<BigDecimal> areas = sizes.size() == 1 && part.row().has(AREA)
                ? List.of(exact)
                : Shares.of(Decimals.round(exact, 2), sizes, new BigDecimal("0.01"));
        List<BigDecimal> shares = Shares.of(part.finalArea().number(), sizes, BigDecimal.ONE);
        List<Piece> pieces = new ArrayList<>();
        common.forEach((lot, ground) -> pieces.add(new Piece(
                lot,
                part,
                ground,
                areas.get(pieces.size()),
                shares.get(pieces.size()),
                part.whole() && sizes.size() == 1)));
        return pieces;
    }

    private void addPieces(Lot lot, List<Piece> pieces, boolean renumbered) {
        // Rests of one use become one part. Where the parts are numbered anew, the drawn ones come first.
        Map<Object, List<Piece>> joined = new LinkedHashMap<>();
        pieces.stream()
                .sorted(Comparator.comparing(piece -> renumbered && piece.part().drawn() == null))
                .forEach(piece -> joined.computeIfAbsent(
                                piece.part().drawn() == null
                                        ? piece.part().use()
                                        : piece.part().row(),
                                any -> new ArrayList<>())
                        .add(piece));
        if (joined.keySet().equals(Set.of(""))) {
            return;
        }
        List<Piece> drawn =
                pieces.stream().filter(piece -> piece.part().drawn() != null).toList();
        boolean oneRest = joined.size() - drawn.size() == 1;
        Map<ResultRow, BigDecimal> fixed = new HashMap<>();
        for (List<Piece> alike : joined.values()) {
            LandPart part = alike.get(0).part();
            boolean isRest = part.drawn() == null;
            ResultRow row = new ResultRow();
            ResultCell area = row.put(
                    AREA,
                    isRest && oneRest
                            ? lot.row().number(AREA).subtract(Decimals.sum(drawn, Piece::area))
                            : Decimals.sum(alike, Piece::area));
            BigDecimal left =
                    lot.row().number(ROUNDED).subtract(Decimals.sum(drawn, piece -> Decimals.round(piece.area(), 0)));
            row.put(ROUNDED, isRest && oneRest ? left.max(BigDecimal.ZERO) : Decimals.round(area.number(), 0));
            if (!isRest && joined.size() > drawn.size()) {
                fixed.put(row, alike.get(0).share());
            }
            lot.parts()
                    .add(new LandPart(
                            renumbered ? String.valueOf(lot.parts().size() + 1) : part.number(),
                            part.use(),
                            part.building(),
                            Ground.union(alike.stream().map(Piece::ground).toList()),
                            part.drawn(),
                            alike.get(0).whole(),
                            row));
        }
        // A rest that is too small for the correction leaves it to all.
        if (!Balancing.share(lot.finalArea(), rowsOf(lot), fixed, results)) {
            Balancing.share(lot.finalArea(), rowsOf(lot), Map.of(), results);
        }
        publish(lot, null, true);
    }

    /** Adds the controls, and the section with the parts of these parcels. */
    void finish(List<Lot> lots) {
        Stream.of(placed, addUp).filter(Check::isMade).forEach(results::add);
        boolean states = lots.stream().anyMatch(lot -> lot.state() != State.NONE);
        ResultColumn parcel = named("parcel", BALANCING_PARCEL);
        ResultColumn state = named("state", STATE_STATE);
        ResultColumn area = AREA.headed(BALANCING_AREA).decimals(2);
        ResultTable table = new ResultTable(
                "parts",
                PARTS_TITLE,
                state,
                parcel,
                NUMBER,
                USE,
                area,
                ROUNDED.headed(AREA_ROUNDED),
                CORRECTION.headed(BALANCING_CORRECTION),
                FINAL);
        for (Lot lot : lots.stream()
                .filter(each -> each.hasCorners() && !each.parts().isEmpty())
                // A new parcel that is divided again belongs to neither state.
                .filter(each -> each.typed().isPresent() || each.children().isEmpty())
                .toList()) {
            Text ofState = (lot.state() == State.NONE && !lot.children().isEmpty() ? State.OLD : lot.state()).title();
            for (LandPart part : lot.parts()) {
                ResultRow own = part.row();
                boolean first = part.equals(lot.parts().get(0));
                table.add(
                        states && first ? ofState : null,
                        first ? lot.name() : null,
                        part.number(),
                        part.use(),
                        own.find(AREA).orElse(null),
                        own.get(ROUNDED),
                        own.find(CORRECTION).orElse(null),
                        own.get(FINAL));
            }
            List<ResultRow> rows = rowsOf(lot);
            table.total(
                    null,
                    null,
                    "Σ",
                    null,
                    rows.stream().allMatch(row -> row.has(AREA)) ? sum(AREA, rows) : null,
                    sum(ROUNDED, rows),
                    sum(CORRECTION, rows),
                    sum(FINAL, rows));
        }
        if (!table.isEmpty()) {
            Listing listing = table.withoutEmptyColumns().listing();
            results.addSection(
                    "listings", new Listings(listing.title(), List.of(Message.of(PARTS_METHOD)), List.of(listing)));
            results.add(results.sheetWithVerdict().listing(listing).named(Message.of(PARTS_SHEET)));
        }
    }
}
