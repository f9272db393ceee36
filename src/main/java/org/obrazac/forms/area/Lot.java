package org.obrazac.forms.area;

import static org.obrazac.result.Expression.solved;
import static org.obrazac.text.messages.StateMessages.STATE_OFFICIAL_FROM;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Ground;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.forms.area.geometry.DividedParcel;
import org.obrazac.forms.area.geometry.Measures;
import org.obrazac.forms.area.geometry.Parcel;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.DivisionTable;
import org.obrazac.forms.area.read.State;
import org.obrazac.forms.area.read.TypedParcel;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultRow;
import org.obrazac.sheet.CellRef;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/**
 * A parcel as the papers see it, whether it was typed with corners, given by its number and area alone, or made by a division. Its final
 * area, its parts and its new parcels are added as they are computed.
 */
final class Lot {
    private final String name;
    private final CellRef ref;
    private final LengthUnit unit;
    private final State state;
    private final ResultRow row;
    private final @Nullable ParcelShape shape;
    private final Map<Point, String> names;
    private final @Nullable TypedParcel typed;
    private final boolean sound;
    private final List<LandPart> parts = new ArrayList<>();
    private final List<Lot> children = new ArrayList<>();
    private @Nullable BigDecimal official;
    private boolean agrees;
    private @Nullable Ground ground;

    private Lot(
            String name,
            CellRef ref,
            LengthUnit unit,
            State state,
            ResultRow row,
            @Nullable ParcelShape shape,
            Map<Point, String> names,
            @Nullable TypedParcel typed,
            boolean sound) {
        this.name = name;
        this.ref = ref;
        this.unit = unit;
        this.state = state;
        this.row = row;
        this.shape = shape;
        this.names = names;
        this.typed = typed;
        this.sound = sound;
    }

    static Lot of(Parcel parcel, State state, ResultRow row) {
        Map<Point, String> names = new HashMap<>();
        parcel.corners().forEach(corner -> names.putIfAbsent(corner.position().stripped(), corner.name()));
        return new Lot(
                parcel.name(),
                parcel.typed().ref(),
                parcel.typed().unit(),
                state,
                row,
                parcel.shape(),
                names,
                parcel.typed(),
                parcel.sound());
    }

    static Lot withoutCorners(TypedParcel typed, BigDecimal area) {
        Lot lot = new Lot(
                typed.name(),
                typed.ref(),
                typed.unit(),
                State.OLD,
                new ResultRow().with(AreaResults.OFFICIAL, area),
                null,
                Map.of(),
                typed,
                true);
        lot.setOfficial(area, true);
        return lot;
    }

    /** Adds one of the new parcels into which it is divided. */
    Lot addChild(DividedParcel divided, DividedParcel.Part part, ResultRow itsRow) {
        Lot child = new Lot(
                part.typed().name(),
                part.typed().row().ref(DivisionTable.NEW_PARCEL),
                unit,
                State.NEW,
                itsRow,
                part.shape(),
                divided.names(),
                null,
                true);
        children.add(child);
        return child;
    }

    /** @param withinLimit whether its corners were found to agree with it */
    void setOfficial(BigDecimal area, boolean withinLimit) {
        official = area;
        agrees = withinLimit;
    }

    String name() {
        return name;
    }

    CellRef ref() {
        return ref;
    }

    LengthUnit unit() {
        return unit;
    }

    State state() {
        return state;
    }

    ResultRow row() {
        return row;
    }

    /** Empty for one that a division has made. */
    Optional<TypedParcel> typed() {
        return Optional.ofNullable(typed);
    }

    boolean hasCorners() {
        return shape != null;
    }

    boolean isSound() {
        return sound;
    }

    ParcelShape shape() {
        return Objects.requireNonNull(shape, name);
    }

    Ground ground() {
        if (ground == null) {
            ground = Ground.of(shape(), unit);
        }
        return ground;
    }

    Stream<Point> corners() {
        return shape == null ? Stream.empty() : shape.boundary().stream().flatMap(ring -> ring.points().stream());
    }

    String nameOf(Point corner) {
        return Objects.requireNonNull(names.get(corner.stripped()));
    }

    /** That of the whole parcel, where it has no parts. */
    String use() {
        return typed().stream()
                .flatMap(own -> own.rows().stream())
                .filter(each -> each.has(AreaTables.USE))
                .map(each -> each.field(AreaTables.USE).cell().shown())
                .findFirst()
                .orElse("");
    }

    List<LandPart> parts() {
        return parts;
    }

    List<Lot> children() {
        return Collections.unmodifiableList(children);
    }

    /** What is left of it when all its divisions are made; itself, if it has none. */
    Stream<Lot> leaves() {
        return children.isEmpty() ? Stream.of(this) : children.stream().flatMap(Lot::leaves);
    }

    boolean hasOfficial() {
        return official != null;
    }

    /** The area that others may be balanced to: its balanced one, or else its official one if that agrees. */
    Optional<BigDecimal> settledArea() {
        return row.find(AreaResults.BALANCED)
                .map(ResultCell::number)
                .or(() -> Optional.ofNullable(agrees ? official : null));
    }

    /** Whether its area on the papers is the official one, and not one that was computed for it. */
    boolean keepsOfficial() {
        return official != null
                && (state == State.OLD || (agrees && (!children.isEmpty() || row.has(AreaResults.BALANCED))))
                && row.find(AreaResults.BALANCED)
                        .filter(balanced -> !Decimals.same(balanced.number(), Objects.requireNonNull(official)))
                        .isEmpty();
    }

    /** The whole m² that every page gives it. */
    Expression finalArea() {
        if (row.has(AreaResults.BALANCED)) {
            return row.get(AreaResults.BALANCED);
        }
        return keepsOfficial()
                ? row.find(AreaResults.OFFICIAL)
                        .<Expression>map(cell -> cell)
                        .orElse(solved(Objects.requireNonNull(official)))
                : row.get(AreaResults.ROUNDED);
    }

    /** What follows that figure: the same in ha a m², and the area from coordinates where that is another. */
    Text finalUnits() {
        BigDecimal area = finalArea().number();
        BigDecimal computed = hasCorners() ? row.number(AreaResults.ROUNDED) : area;
        if (Decimals.same(area, computed)) {
            return hasCorners() ? (Text) row.get(AreaResults.OTHER_UNITS).value() : Measures.inHectares(area);
        }
        return keepsOfficial()
                ? Message.of(STATE_OFFICIAL_FROM, Measures.inHectares(area), computed)
                : Measures.balancedFrom(area, computed);
    }
}
