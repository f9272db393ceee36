package org.obrazac.forms.detail;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.detail.Slope;
import org.obrazac.engine.CommonColumns;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.report.Cited;
import org.obrazac.report.Listing;
import org.obrazac.table.AngleReader;
import org.obrazac.table.Row;
import org.obrazac.table.Table;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.TypedAngle;
import org.obrazac.text.Message;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.workbook.Blank;

/** Slope lengths, reduced to the horizontal by their height difference or their vertical angle. */
public final class Slopes extends Form {
    private static final Term NAME = Term.of(
            "Редукција косих дужина|Redukcija dužina|Redukcija kosih duljina|Redukcija dolžin",
            "Reduction of slope lengths");
    private static final TableType LAYOUT = new TableType(
            NAME,
            List.of(CommonColumns.FROM, CommonColumns.TO, CommonColumns.SLOPE_LENGTH),
            List.of(CommonColumns.HEIGHT_DIFFERENCE, CommonColumns.VERTICAL_ANGLE, CommonColumns.LENGTH),
            List.of(AngleReader.UNIT));

    /** Of the height and the angle, one is there. */
    private record Side(
            Row row,
            String from,
            String to,
            BigDecimal measured,
            @Nullable BigDecimal height,
            @Nullable TypedAngle angle,
            Slope slope) {}

    private record SlopeResult(String from, String to, BigDecimal length) {}

    public Slopes() {
        super(List.of(LAYOUT), List.of(blank()));
    }

    private static Blank blank() {
        return new Blank(
                "slopes",
                NAME,
                List.of(Blank.Slot.angleUnit()),
                List.of(
                        Blank.Slot.text(CommonColumns.FROM, AreaMessages.HINT_POINT),
                        Blank.Slot.text(CommonColumns.TO, AreaMessages.HINT_POINT),
                        Blank.Slot.positive(CommonColumns.SLOPE_LENGTH, DetailMessages.HINT_SLOPE_LENGTH),
                        Blank.Slot.number(CommonColumns.HEIGHT_DIFFERENCE, DetailMessages.HINT_SLOPE_HEIGHT),
                        VerticalAngle.slot(),
                        Blank.Slot.computed(CommonColumns.LENGTH)));
    }

    @Override
    public void read(FormContext context) {
        List<Side> sides = new ArrayList<>();
        for (Table table : context.contents().tables(LAYOUT)) {
            table.rows().forEach(row -> read(row, context).ifPresent(sides::add));
        }
        if (!sides.isEmpty()) {
            context.schedule().finish(() -> report(sides, context));
        }
    }

    private static Optional<Side> read(Row row, FormContext context) {
        String from = row.requiredName(CommonColumns.FROM);
        String to = row.requiredName(CommonColumns.TO);
        BigDecimal measured = row.field(CommonColumns.SLOPE_LENGTH).positive(CommonColumns.SLOPE_LENGTH);
        if (row.has(CommonColumns.HEIGHT_DIFFERENCE) == row.has(CommonColumns.VERTICAL_ANGLE)) {
            context.findings()
                    .refuse(
                            row.ref(
                                    row.table().has(CommonColumns.HEIGHT_DIFFERENCE)
                                            ? CommonColumns.HEIGHT_DIFFERENCE
                                            : CommonColumns.VERTICAL_ANGLE),
                            DetailMessages.SLOPE_NEEDS_ONE);
            return Optional.empty();
        }
        BigDecimal height = row.number(CommonColumns.HEIGHT_DIFFERENCE);
        TypedAngle angle = row.has(CommonColumns.VERTICAL_ANGLE) ? VerticalAngle.read(row, context) : null;
        if (from == null || to == null || measured == null) {
            return Optional.empty();
        }
        if (height != null && height.abs().compareTo(measured) >= 0) {
            context.findings()
                    .refuse(row.ref(CommonColumns.HEIGHT_DIFFERENCE), DetailMessages.SLOPE_TOO_STEEP, height, measured);
            return Optional.empty();
        }
        Optional<Slope> slope = height != null
                ? Optional.of(Slope.byHeight(measured.doubleValue(), height.doubleValue()))
                : Optional.ofNullable(angle)
                        .map(a -> Slope.byAngle(
                                measured.doubleValue(), a.seconds().doubleValue()));
        return slope.map(s -> new Side(row, from, to, measured, height, angle, s));
    }

    private static void report(List<Side> sides, FormContext context) {
        int decimals = Precision.of(sides.stream().map(Side::measured));
        List<Listing.Entry> rows = new ArrayList<>();
        for (Side side : sides) {
            Slope slope = side.slope();
            String ref = context.results()
                    .add("slopes", new SlopeResult(side.from(), side.to(), Precision.full(slope.length())));
            Cited length = Precision.cited(slope.length(), decimals, ref + "/length");
            context.cells().put(side.row(), CommonColumns.LENGTH, length.value());
            BigDecimal height = side.height();
            TypedAngle angle = side.angle();
            rows.add(Listing.Entry.of(
                            side.from(),
                            side.to(),
                            Decimals.padded(side.measured(), decimals),
                            height == null ? "" : Decimals.padded(height, 2),
                            angle == null
                                    ? ""
                                    : TypedAngle.formatOf(List.of(angle), 0).text(angle.seconds()),
                            length,
                            Decimals.round(slope.reduction(), decimals))
                    .failedIf(!slope.confirms(length.value())));
        }
        Tally.write(
                new Listing(
                        Message.of(DetailMessages.SLOPE_TITLE),
                        List.of(
                                CommonColumns.FROM,
                                CommonColumns.TO,
                                CommonColumns.SLOPE_LENGTH,
                                CommonColumns.HEIGHT_DIFFERENCE,
                                CommonColumns.VERTICAL_ANGLE,
                                CommonColumns.LENGTH,
                                Message.of(DetailMessages.SLOPE_REDUCTION)),
                        rows),
                Message.of(DetailMessages.SLOPE_FORMULAS),
                Message.of(DetailMessages.SLOPE_CONTROL),
                context.results());
    }
}
