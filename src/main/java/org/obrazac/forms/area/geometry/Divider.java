package org.obrazac.forms.area.geometry;

import static org.obrazac.text.messages.ParcelMessages.DIVISION_AMBIGUOUS;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CROSSES_ARC;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CUT_MISSES;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_FALLS_APART;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_NO_CORNER;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_NO_SIDE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_OF;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_OUT_OF_REACH;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_POINT_COUNT;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_POINT_OFF_SIDE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_POINT_OUT_OF_REACH;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_POINT_TAKEN;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_REST_MISSING;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_SHAPE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_SIDE_GONE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_TOO_LARGE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Cut;
import org.obrazac.core.area.Division;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.Precision;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.forms.area.read.DivisionTable;
import org.obrazac.forms.area.read.TypedDivision;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;

/** Makes the cuts of one division, names its new corners, and enters them into the register. */
final class Divider {
    /** Sizes that come within so many m² of the whole parcel leave no rest. */
    private static final BigDecimal NO_REST = BigDecimal.ONE;

    /** A staked point this near to a new corner was probably meant to be it. */
    private static final double NEAR_CORNER = 0.5;

    private final TypedDivision typed;
    private final Parcel parcel;
    private final ParcelShape shape;
    private final CornerNames cornerNames;
    private final FormContext context;
    private final Findings findings;
    private final LengthUnit unit;
    private final BigDecimal whole;
    private final Map<String, Point> positions = new HashMap<>();
    private final Map<Point, String> names = new HashMap<>();
    private final List<Cut> cuts = new ArrayList<>();

    /**
     * Prepares a division.
     *
     * @param parcel as it is typed
     * @param earlier the divisions of that parcel so far, one of whose new parcels this one divides; none for the first
     * @param others the points through which its cuts pass, but for its own corners
     */
    Divider(
            TypedDivision typed,
            Parcel parcel,
            List<DividedParcel> earlier,
            List<PointEntry> others,
            CornerNames cornerNames,
            FormContext context) {
        this.typed = typed;
        this.parcel = parcel;
        this.cornerNames = cornerNames;
        this.context = context;
        this.findings = context.findings();
        this.unit = parcel.typed().unit();
        this.shape = earlier.stream()
                .flatMap(divided -> divided.parts().stream())
                .filter(part -> part.typed().name().equals(typed.name()))
                .map(DividedParcel.Part::shape)
                .reduce(parcel.shape(), (before, after) -> after);
        this.whole = Measures.squareMetres(shape.doubleArea(), unit);
        parcel.corners().forEach(corner -> know(corner.name(), corner.position()));
        earlier.forEach(divided -> divided.names().forEach((position, name) -> know(name, position)));
        Table own = parcel.corners().get(0).entry().row().table();
        for (PointEntry entry : others) {
            KnownPoint point = entry.typed() != null
                    ? entry.located(context.points())
                    : context.points().get(entry.name());
            know(entry.name(), point.asReadBy(own).position());
        }
    }

    private void know(String name, Point position) {
        positions.putIfAbsent(name, position);
        names.putIfAbsent(position.stripped(), name);
    }

    /** Empty where it is refused. */
    Optional<DividedParcel> divide() {
        TypedDivision.Part rest = rest();
        if (rest == null) {
            return Optional.empty();
        }
        List<TypedDivision.Part> cutOff =
                typed.parts().stream().filter(part -> !part.equals(rest)).toList();
        Division division;
        try {
            division = new Division(
                    shape,
                    Precision.of(Stream.concat(positions.values().stream(), shape.outline().points().stream())
                            .flatMap(point -> Stream.of(point.y(), point.x()))));
        } catch (Cut.Impossible e) {
            findings.refuse(typed.ref(), DIVISION_SHAPE, typed.name());
            return Optional.empty();
        }
        for (TypedDivision.Part part : cutOff) {
            if (!cut(part, division)) {
                return Optional.empty();
            }
        }
        if (!rest.newPoints().isEmpty()) {
            findings.refuse(
                    rest.row().ref(DivisionTable.NEW_POINTS),
                    DIVISION_POINT_COUNT,
                    0,
                    rest.newPoints().size());
        }
        List<ParcelShape> shapes = division.parts();
        List<DividedParcel.Part> parts = new ArrayList<>();
        for (TypedDivision.Part part : typed.parts()) {
            int index = cutOff.indexOf(part);
            parts.add(new DividedParcel.Part(
                    part,
                    shapes.get(index < 0 ? cutOff.size() : index),
                    part.wanted(whole),
                    index < 0 ? null : squareMetres(division.toleranceOf(index)),
                    index < 0 ? null : cuts.get(index)));
        }
        return Optional.of(new DividedParcel(typed, shape, unit, parts, names, squareMetres(division.tolerance())));
    }

    private BigDecimal squareMetres(BigDecimal area) {
        return unit.toSquareMetres(area).setScale(2, RoundingMode.UP);
    }

    /** The row without a size, or else the last one if the sizes add up to the parcel. Null where there is none. */
    private TypedDivision.@Nullable Part rest() {
        List<TypedDivision.Part> parts = typed.parts();
        TypedDivision.Part rest = parts.stream()
                .filter(TypedDivision.Part::takesTheRest)
                .findFirst()
                .orElse(null);
        TypedDivision.Part last = parts.get(parts.size() - 1);
        BigDecimal asked = Decimals.sum(parts, part -> Objects.requireNonNullElse(part.wanted(whole), BigDecimal.ZERO));
        BigDecimal left = whole.subtract(asked);
        // Final areas add up to the official area, and are held against that when the parts are balanced.
        if (rest == null
                && last.through().isEmpty()
                && last.width() == null
                && (left.abs().compareTo(NO_REST) < 0 || last.isSizedByContract())) {
            return last;
        }
        if (left.signum() <= 0) {
            TypedDivision.Part lastSized =
                    parts.stream().filter(part -> part.wanted(whole) != null).reduce(last, (earlier, later) -> later);
            findings.refuse(
                    lastSized.sizeRef(),
                    DIVISION_TOO_LARGE,
                    Decimals.round(asked, 2),
                    typed.name(),
                    Decimals.round(whole, 2));
            return null;
        }
        if (rest == null) {
            findings.refuse(
                    last.sizeRef(),
                    DIVISION_REST_MISSING,
                    typed.name(),
                    Decimals.round(whole, 2),
                    Decimals.round(asked, 2));
        }
        return rest;
    }

    /** False where it is refused. */
    private boolean cut(TypedDivision.Part part, Division division) {
        Point from = position(part, DivisionTable.FROM, part.from());
        Point to = position(part, DivisionTable.TO, part.to());
        List<Point> through = part.through().stream()
                .flatMap(name -> Stream.ofNullable(position(part, DivisionTable.THROUGH, name)))
                .toList();
        if (from == null || to == null || findings.refused()) {
            return false;
        }
        BigDecimal wanted = part.wanted(whole);
        BigDecimal width = part.width();
        Cut cut = new Cut(
                from,
                to,
                wanted == null ? null : wanted.divide(unit.toSquareMetres(BigDecimal.ONE), MathContext.DECIMAL64),
                through,
                width == null ? null : width.divide(unit.toMetres(BigDecimal.ONE), MathContext.DECIMAL64),
                part.square());
        cuts.add(cut);
        try {
            Division.NewCorners made = division.cut(cut);
            if (through.size() > 1) {
                warnOfMissedPoints(part, through, made.corners());
            }
            if (made.ambiguous()) {
                findings.warn(
                        part.row().ref(DivisionTable.THROUGH), DIVISION_AMBIGUOUS, part.name(), part.from(), part.to());
            }
            return enter(made.corners(), part);
        } catch (Cut.Impossible e) {
            refuse(e.obstacle(), part);
            return false;
        }
    }

    private void warnOfMissedPoints(TypedDivision.Part part, List<Point> staked, List<Point> corners) {
        for (int i = 0; i < staked.size(); i++) {
            double off = corners.stream()
                    .mapToDouble(staked.get(i)::distanceTo)
                    .min()
                    .orElse(NEAR_CORNER);
            if (off < NEAR_CORNER) {
                findings.warn(
                        part.row().ref(DivisionTable.THROUGH),
                        DIVISION_POINT_OFF_SIDE,
                        part.through().get(i),
                        Decimals.round(off, 2));
            }
        }
    }

    private @Nullable Point position(TypedDivision.Part part, Column column, String name) {
        Point position = positions.get(name);
        if (name.isEmpty()) {
            part.row().requiredName(column);
        } else if (position == null) {
            findings.refuse(part.row().ref(column), DIVISION_NO_CORNER, name, typed.name());
        }
        return position;
    }

    private void refuse(Cut.Obstacle obstacle, TypedDivision.Part part) {
        MessageKey reason = switch (obstacle) {
            case SHAPE, NO_SIDE -> DIVISION_NO_SIDE;
            case SIDE_GONE -> DIVISION_SIDE_GONE;
            case OUT_OF_REACH ->
                part.width() != null || part.square() || part.through().size() > 1
                        ? DIVISION_CUT_MISSES
                        : part.through().isEmpty() ? DIVISION_OUT_OF_REACH : DIVISION_POINT_OUT_OF_REACH;
            case FALLS_APART -> DIVISION_FALLS_APART;
            case CROSSES_ARC -> DIVISION_CROSSES_ARC;
        };
        boolean ofSide = obstacle == Cut.Obstacle.NO_SIDE || obstacle == Cut.Obstacle.SIDE_GONE;
        findings.refuse(
                ofSide ? part.row().ref(DivisionTable.FROM) : part.sizeRef(),
                reason,
                part.name(),
                part.from(),
                part.to());
    }

    /** False where the row's names do not match its new corners. */
    private boolean enter(List<Point> corners, TypedDivision.Part part) {
        List<String> given = part.newPoints();
        if (!given.isEmpty() && given.size() != corners.size()) {
            findings.refuse(
                    part.row().ref(DivisionTable.NEW_POINTS), DIVISION_POINT_COUNT, corners.size(), given.size());
            return false;
        }
        // A point's row tells its unit, and the table of divisions has none.
        Row row = unit == LengthUnit.HVAT ? parcel.corners().get(0).entry().row() : part.row();
        for (int i = 0; i < corners.size(); i++) {
            Point corner = corners.get(i);
            Optional<String> standing = given.isEmpty() ? cornerNames.standingAt(corner) : Optional.empty();
            String name = given.isEmpty() ? standing.orElseGet(cornerNames::next) : given.get(i);
            if (!given.isEmpty() && cornerNames.isTakenElsewhere(name, corner)) {
                findings.refuse(
                        part.row().ref(DivisionTable.NEW_POINTS), DIVISION_POINT_TAKEN, name, corner.y(), corner.x());
                return false;
            }
            know(name, corner);

            if (standing.isEmpty()) {
                context.points().add(new KnownPoint(name, corner, row, Message.of(DIVISION_OF, typed.name()), true));
            }
        }
        return true;
    }
}
