package org.obrazac.forms.detail;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.obrazac.core.detail.MeasuringLine;
import org.obrazac.engine.CommonColumns;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.KnownPoint;
import org.obrazac.engine.LinearLimit;
import org.obrazac.engine.Step;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.text.Message;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.workbook.Blank;

/** Form 22: points measured along a line between two known points, and square to it. */
public final class Lines extends Form {
    static final Term LINE = Term.of("Линија|Linija snimanja|Linija za snimanje|Merska linija", "Line|Measuring line");
    static final Term DISTANCE = Term.of(
            "Одстојање|Odstojanja|Rastojanje|Udaljenost|Razdalja|Stacionaža", "Chainage|Distance|Distance along");
    static final Term OFFSET = Term.of("Управна|Upravne|Okomica|Pravokotnica", "Offset|Offsets");
    private static final Term NAME = Term.of(
            "Тачке на линији|Obrazac 22|Obrazac br. 22|Trigonometrijski obrazac br. 22", "Points on a line|Form 22");
    private static final TableType LAYOUT = new TableType(
            NAME,
            List.of(CommonColumns.POINT, DISTANCE, OFFSET),
            List.of(CommonColumns.Y, CommonColumns.X),
            List.of(LINE, LinearLimit.TERM));

    public Lines() {
        super(List.of(LAYOUT), List.of(blank()));
    }

    private static Blank blank() {
        return new Blank(
                "lines",
                NAME,
                List.of(
                        Blank.Slot.text(LINE, DetailMessages.HINT_LINE),
                        Blank.Slot.number(LinearLimit.TERM, DetailMessages.HINT_LINE_LIMIT)),
                List.of(
                        Blank.Slot.text(CommonColumns.POINT, AreaMessages.HINT_POINT),
                        Blank.Slot.number(DISTANCE, DetailMessages.HINT_LINE_DISTANCE),
                        Blank.Slot.number(OFFSET, DetailMessages.HINT_LINE_OFFSET),
                        Blank.Slot.number(CommonColumns.Y, DetailMessages.HINT_LINE_COORDINATE),
                        Blank.Slot.number(CommonColumns.X, DetailMessages.HINT_LINE_COORDINATE)));
    }

    @Override
    public void read(FormContext context) {
        List<TypedLine> lines =
                LineReader.read(context.contents().tables(LAYOUT), context.limits(), context.findings());
        for (TypedLine line : lines) {
            line.ends().stream()
                    .filter(end -> end.typed() != null)
                    .forEach(end -> context.schedule()
                            .add(new Step(
                                    Map.of(),
                                    Set.of(end.name()),
                                    () -> context.points()
                                            .add(new KnownPoint(
                                                    end.name(),
                                                    end.position(context.points()),
                                                    end.row(),
                                                    Message.of(AreaMessages.LIST_GIVEN),
                                                    false)))));
            Set<String> gives =
                    line.points().stream().map(TypedLine.Measure::name).collect(Collectors.toSet());
            context.schedule().add(Step.of(line.ends(), gives, () -> register(line, context)));
        }
        if (!lines.isEmpty()) {
            context.schedule().finish(() -> LineReport.write(lines, context));
        }
    }

    private static void register(TypedLine typed, FormContext context) {
        MeasuringLine line = typed.resolved(context.points());
        if (line.start().coincides(line.end())) {
            context.findings()
                    .refuse(
                            typed.end().ref(),
                            DetailMessages.ENDS_COINCIDE,
                            typed.start().name(),
                            typed.end().name());
        }
        int decimals = typed.decimals(line);
        for (TypedLine.Measure point : typed.points()) {
            context.points()
                    .add(new KnownPoint(
                            point.name(),
                            line.at(point.distance(), point.offset(), decimals),
                            point.row(),
                            Message.of(DetailMessages.LINE_SOURCE, typed.name()),
                            true));
        }
    }
}
