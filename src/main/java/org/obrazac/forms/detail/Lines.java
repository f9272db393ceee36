package org.obrazac.forms.detail;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.obrazac.core.detail.MeasuringLine;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.engine.points.Plausibility;
import org.obrazac.engine.schedule.Step;
import org.obrazac.text.Message;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.workbook.blank.Blank;

/** Form 22: points measured along a line between two known points, and square to it. */
public final class Lines extends Form {
    public Lines() {
        super(List.of(LineTable.TYPE, LineTable.WITHOUT_OFFSETS), List.of(Blank.of(LineTable.TYPE)));
    }

    @Override
    public void read(FormContext context) {
        List<TypedLine> lines = LineReader.read(
                context.contents().tables().stream()
                        .filter(table -> tables().contains(table.type()))
                        .toList(),
                context.limits(),
                context.findings());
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
            context.schedule().finish(() -> LineResults.write(lines, context));
        }
    }

    private static void register(TypedLine typed, FormContext context) {
        MeasuringLine line = typed.resolved(context.points());
        Plausibility.checkPoints(
                typed.ends().stream().map(end -> end.located(context.points())).toList());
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
