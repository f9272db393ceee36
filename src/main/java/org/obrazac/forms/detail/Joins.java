package org.obrazac.forms.detail;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.detail.Join;
import org.obrazac.engine.CommonColumns;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.Step;
import org.obrazac.report.Cited;
import org.obrazac.report.Listing;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.AngleReader;
import org.obrazac.table.Row;
import org.obrazac.table.Table;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Message;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.workbook.Blank;

/** Form 8: the bearing and length between two known points. */
public final class Joins extends Form {
    private static final Term NAME = Term.of(
            "Дирекциони угао и одстојање|Obrazac 8|Obrazac br. 8|Trigonometrijski obrazac br. 8",
            "Bearing and length|Form 8");
    private static final Term LENGTH =
            Term.of("Одстојање|Rastojanje|Udaljenost|Razdalja|Dužina|Duljina|Dolžina|~d", "Length|Distance|~d");
    private static final TableType LAYOUT = new TableType(
            NAME,
            List.of(CommonColumns.FROM, CommonColumns.TO, CommonColumns.BEARING),
            List.of(LENGTH),
            List.of(AngleReader.UNIT));
    private static final AngleFormat DEGREES = new AngleFormat(AngleUnit.DEG, 4);

    private record Asked(Row row, String from, String to, AngleFormat format) {}

    private record JoinResult(String from, String to, BigDecimal bearing, BigDecimal length) {}

    public Joins() {
        super(List.of(LAYOUT), List.of(blank()));
    }

    private static Blank blank() {
        return new Blank(
                "joins",
                NAME,
                List.of(Blank.Slot.angleUnit()),
                List.of(
                        Blank.Slot.text(CommonColumns.FROM, DetailMessages.HINT_KNOWN_POINT),
                        Blank.Slot.text(CommonColumns.TO, DetailMessages.HINT_KNOWN_POINT),
                        Blank.Slot.computed(CommonColumns.BEARING),
                        Blank.Slot.computed(LENGTH)));
    }

    @Override
    public void read(FormContext context) {
        List<Asked> asked = new ArrayList<>();
        for (Table table : context.contents().tables(LAYOUT)) {
            AngleUnit unit = table.column(CommonColumns.BEARING).orElseThrow().isCentesimal()
                    ? AngleUnit.GON
                    : context.angles().statedUnit(table, CommonColumns.BEARING).orElse(AngleUnit.SEXAGESIMAL);
            for (Row row : table.rows()) {
                String from = row.requiredName(CommonColumns.FROM);
                String to = row.requiredName(CommonColumns.TO);
                if (from != null && to != null) {
                    asked.add(new Asked(row, from, to, new AngleFormat(unit, 1)));
                }
            }
        }
        asked.forEach(join -> context.schedule().add(step(join, context)));
        if (!asked.isEmpty()) {
            context.schedule().finish(() -> report(asked, context));
        }
    }

    private static Step step(Asked asked, FormContext context) {
        Map<String, CellRef> needs = new LinkedHashMap<>();
        needs.put(asked.from(), asked.row().ref(CommonColumns.FROM));
        needs.put(asked.to(), asked.row().ref(CommonColumns.TO));
        return new Step(needs, Set.of(), () -> {
            if (context.points()
                    .get(asked.from())
                    .position()
                    .coincides(context.points().get(asked.to()).position())) {
                context.findings()
                        .refuse(
                                asked.row().ref(CommonColumns.TO),
                                DetailMessages.ENDS_COINCIDE,
                                asked.from(),
                                asked.to());
            }
        });
    }

    private static void report(List<Asked> asked, FormContext context) {
        List<Listing.Entry> rows = new ArrayList<>();
        asked.forEach(join -> rows.add(compute(join, context)));
        Tally.write(
                new Listing(
                        Message.of(DetailMessages.JOIN_TITLE),
                        List.of(
                                CommonColumns.FROM,
                                CommonColumns.TO,
                                "Δy",
                                "Δx",
                                CommonColumns.BEARING,
                                LENGTH,
                                "Δx + Δy",
                                "Δx − Δy",
                                "ν + 45°"),
                        rows),
                Message.of(DetailMessages.JOIN_FORMULAS),
                Message.of(DetailMessages.JOIN_CONTROL),
                context.results());
    }

    private static Listing.Entry compute(Asked asked, FormContext context) {
        Point between = context.points()
                .get(asked.to())
                .position()
                .minus(context.points().get(asked.from()).position());
        int decimals = Precision.of(Stream.of(between.y(), between.x()));
        Join join = new Join(Decimals.padded(between.y(), decimals), Decimals.padded(between.x(), decimals));
        BigDecimal exact = BigDecimal.valueOf(join.bearing());
        String ref = context.results()
                .add(
                        "joins",
                        new JoinResult(
                                asked.from(),
                                asked.to(),
                                DEGREES.number(DEGREES.bearing(exact)),
                                Precision.full(join.length())));
        AngleFormat format = asked.format();
        BigDecimal bearing = format.bearing(exact);
        Cited length = Precision.cited(join.length(), decimals, ref + "/length");
        context.cells().putAngle(asked.row(), CommonColumns.BEARING, bearing, format);
        context.cells().put(asked.row(), LENGTH, length.value());
        return Listing.Entry.of(
                        asked.from(),
                        asked.to(),
                        join.dy(),
                        join.dx(),
                        format.text(bearing),
                        length,
                        join.sum(),
                        join.difference(),
                        format.text(format.bearing(BigDecimal.valueOf(join.turnedBearing()))))
                .failedIf(!join.confirms(bearing.doubleValue(), format.step().doubleValue(), length.value()));
    }
}
