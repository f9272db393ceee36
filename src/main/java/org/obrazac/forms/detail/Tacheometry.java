package org.obrazac.forms.detail;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.obrazac.core.Decimals;
import org.obrazac.core.detail.Sight;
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

/** Horizontal lengths and height differences from staff intercepts and vertical angles. */
public final class Tacheometry extends Form {
    private static final Term NAME = Term.of("Тахиметрија|Tahimetrijski zapisnik", "Tacheometry|Tachymetry|Stadia");
    private static final Term INTERCEPT = Term.of(
            "Одсечак l|Odsečak|Odsečak na letvi|Odsječak l|Odsječak|Odsek l|Odsek|~l",
            "Intercept l|Intercept|Staff intercept|~l");
    private static final Term CONSTANT =
            Term.of("Константа|Konstanta K|Multiplikaciona konstanta", "Constant|Constant K|Stadia constant");
    private static final TableType LAYOUT = new TableType(
            NAME,
            List.of(CommonColumns.STATION, CommonColumns.POINT, INTERCEPT, CommonColumns.VERTICAL_ANGLE),
            List.of(CommonColumns.LENGTH, CommonColumns.HEIGHT_DIFFERENCE),
            List.of(CONSTANT, AngleReader.UNIT));
    private static final BigDecimal USUAL_CONSTANT = BigDecimal.valueOf(100);

    /** No staff is longer, in metres. */
    private static final int LONGEST_STAFF = 7;

    private record Reading(
            Row row, String station, String point, BigDecimal constant, BigDecimal intercept, TypedAngle angle) {}

    private record SightResult(String station, String point, BigDecimal length, BigDecimal height) {}

    public Tacheometry() {
        super(List.of(LAYOUT), List.of(blank()));
    }

    private static Blank blank() {
        return new Blank(
                "tacheometry",
                NAME,
                List.of(Blank.Slot.positive(CONSTANT, DetailMessages.HINT_STADIA_CONSTANT), Blank.Slot.angleUnit()),
                List.of(
                        Blank.Slot.text(CommonColumns.STATION, DetailMessages.HINT_STADIA_STATION),
                        Blank.Slot.text(CommonColumns.POINT, AreaMessages.HINT_POINT),
                        Blank.Slot.positive(INTERCEPT, DetailMessages.HINT_INTERCEPT),
                        VerticalAngle.slot(),
                        Blank.Slot.computed(CommonColumns.LENGTH),
                        Blank.Slot.computed(CommonColumns.HEIGHT_DIFFERENCE)));
    }

    @Override
    public void read(FormContext context) {
        List<Reading> readings = new ArrayList<>();
        context.contents().tables(LAYOUT).forEach(table -> read(table, readings, context));
        if (!readings.isEmpty()) {
            context.schedule().finish(() -> report(readings, context));
        }
    }

    private static void read(Table table, List<Reading> readings, FormContext context) {
        BigDecimal constant = table.setting(CONSTANT)
                .map(setting -> setting.value().positive(CONSTANT))
                .orElse(USUAL_CONSTANT);
        String station = null;
        for (Row row : table.rows()) {
            if (station == null || row.has(CommonColumns.STATION)) {
                station = Objects.requireNonNullElse(row.requiredName(CommonColumns.STATION), "");
            }
            if (!row.has(CommonColumns.POINT) && !row.has(INTERCEPT) && !row.has(CommonColumns.VERTICAL_ANGLE)) {
                continue;
            }
            String point = row.requiredName(CommonColumns.POINT);
            BigDecimal intercept = row.field(INTERCEPT).positive(INTERCEPT);
            TypedAngle angle = VerticalAngle.read(row, context);
            if (point != null && intercept != null && angle != null) {
                if (intercept.doubleValue() > LONGEST_STAFF) {
                    context.findings().warn(row.ref(INTERCEPT), DetailMessages.INTERCEPT_LONG, intercept);
                }
                readings.add(new Reading(row, station, point, constant, intercept, angle));
            }
        }
    }

    private static void report(List<Reading> readings, FormContext context) {
        List<Listing.Entry> rows = new ArrayList<>();
        readings.forEach(reading -> rows.add(compute(reading, context)));
        Tally.write(
                new Listing(
                        Message.of(DetailMessages.SIGHT_TITLE),
                        List.of(
                                CommonColumns.STATION,
                                CommonColumns.POINT,
                                "K",
                                INTERCEPT,
                                CommonColumns.VERTICAL_ANGLE,
                                "d",
                                "h",
                                "K·l·cos α"),
                        rows),
                Message.of(DetailMessages.SIGHT_FORMULAS),
                Message.of(DetailMessages.SIGHT_CONTROL),
                context.results());
    }

    private static Listing.Entry compute(Reading reading, FormContext context) {
        TypedAngle angle = reading.angle();
        Sight sight = new Sight(
                reading.constant().multiply(reading.intercept()).doubleValue(),
                angle.seconds().doubleValue());
        String ref = context.results()
                .add(
                        "sights",
                        new SightResult(
                                reading.station(),
                                reading.point(),
                                Precision.full(sight.length()),
                                Precision.full(sight.height())));
        Cited length = Precision.cited(sight.length(), 2, ref + "/length");
        Cited height = Precision.cited(sight.height(), 2, ref + "/height");
        context.cells().put(reading.row(), CommonColumns.LENGTH, length.value());
        context.cells().put(reading.row(), CommonColumns.HEIGHT_DIFFERENCE, height.value());
        return Listing.Entry.of(
                        reading.station(),
                        reading.point(),
                        reading.constant(),
                        Decimals.padded(reading.intercept(), 3),
                        TypedAngle.formatOf(List.of(angle), 0).text(angle.seconds()),
                        length,
                        height,
                        Decimals.round(sight.slope(), 2))
                .failedIf(!sight.confirms(length.value(), height.value()));
    }
}
