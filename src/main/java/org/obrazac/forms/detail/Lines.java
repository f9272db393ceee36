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
import org.obrazac.engine.Plausibility;
import org.obrazac.engine.Step;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.text.Message;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.DetailMessages;

/** Form 22: points measured along a line between two known points, and square to it. */
public final class Lines extends Form {
    static final Column DISTANCE = Column.input("chainage", Quantity.LENGTH).hint(DetailMessages.HINT_LINE_DISTANCE);
    static final Column OFFSET = Column.input("offset", Quantity.LENGTH)
            .accepting(Qualifier.LEFT, Qualifier.RIGHT)
            .hint(DetailMessages.HINT_LINE_OFFSET);

    /** For offsets that are typed without a sign. */
    static final Column SIDE =
            Column.input("side", Quantity.KEYWORD).choices(Qualifier.LEFT.term(), Qualifier.RIGHT.term());

    static final SettingType LINE = SettingType.of("line", Quantity.NAME, DetailMessages.HINT_LINE);

    private static final TableType TYPE = TableType.named("lines")
            .numbered(22)
            .required(CommonColumns.POINT.hint(AreaMessages.HINT_POINT), DISTANCE, OFFSET)
            .optional(
                    SIDE,
                    CommonColumns.Y.orComputed().hint(DetailMessages.HINT_LINE_COORDINATE),
                    CommonColumns.X.orComputed().hint(DetailMessages.HINT_LINE_COORDINATE))
            .settings(LINE, LinearLimit.SETTING)
            // Apscisa and Ordinata alone, under no line's name, are the coordinates of form 25.
            .recognisedIf(table -> table.has(CommonColumns.Y)
                    || table.own().get(LINE).isPresent()
                    || !(table.heading().has(CommonColumns.X) && table.heading().has(CommonColumns.Y)));

    public Lines() {
        super(TYPE);
    }

    @Override
    public void read(FormContext context) {
        List<TypedLine> lines = LineReader.read(context.contents().tables(TYPE), context.limits(), context.findings());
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
