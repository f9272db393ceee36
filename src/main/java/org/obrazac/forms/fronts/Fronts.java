package org.obrazac.forms.fronts;

import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.hypotenuse;
import static org.obrazac.result.Expression.solved;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.FrontMessages.FRONT_BEYOND_LIMIT;
import static org.obrazac.text.messages.FrontMessages.FRONT_CONTROL;
import static org.obrazac.text.messages.FrontMessages.FRONT_FORMULAS;
import static org.obrazac.text.messages.FrontMessages.FRONT_FORMULAS_SCALED;
import static org.obrazac.text.messages.FrontMessages.FRONT_HEADLINE;
import static org.obrazac.text.messages.FrontMessages.FRONT_HINT_END;
import static org.obrazac.text.messages.FrontMessages.FRONT_HINT_LIMIT;
import static org.obrazac.text.messages.FrontMessages.FRONT_HINT_MEASURED;
import static org.obrazac.text.messages.FrontMessages.FRONT_HINT_SCALE;
import static org.obrazac.text.messages.FrontMessages.FRONT_LEGEND;
import static org.obrazac.text.messages.FrontMessages.FRONT_LIMIT;
import static org.obrazac.text.messages.FrontMessages.FRONT_LIMIT_UNREADABLE;
import static org.obrazac.text.messages.FrontMessages.FRONT_NOT_MEASURED;
import static org.obrazac.text.messages.FrontMessages.FRONT_OFF;
import static org.obrazac.text.messages.FrontMessages.FRONT_SCALE_IMPLAUSIBLE;
import static org.obrazac.text.messages.FrontMessages.FRONT_VALUE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.columns.Precision;
import org.obrazac.engine.limits.LinearLimit;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.report.Listings;
import org.obrazac.report.Sketch;
import org.obrazac.result.Check;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.text.messages.JobMessages;

/** Taped fronts against the lengths from coordinates. Each is a measurement control of its two points. */
public final class Fronts extends Form {
    private static final Column FROM = CommonColumns.FROM.hint(FRONT_HINT_END);
    private static final Column TO = CommonColumns.TO.hint(FRONT_HINT_END);
    static final Column MEASURED = Column.input("measured", Quantity.LENGTH)
            .positive()
            .usually(0, 500)
            .orHeadedAs(CommonColumns.LENGTH)
            .hint(FRONT_HINT_MEASURED);
    static final Column COMPUTED =
            Column.output("fromCoordinates", Quantity.LENGTH).hint(JobMessages.HINT_COMPUTED);
    private static final Column DIFFERENCE =
            Column.output("frontDifference", Quantity.LENGTH).hint(JobMessages.HINT_COMPUTED);
    private static final Column ALLOWED =
            Column.output("frontAllowed", Quantity.LENGTH).hint(JobMessages.HINT_COMPUTED);
    private static final Column OFF = CommonColumns.OFF;

    /** One length, or the three numbers of a·√d + b·d + c. */
    static final SettingType LIMIT =
            SettingType.of("frontLimit", Quantity.LENGTH, FRONT_HINT_LIMIT).cells(3);

    private static final SettingType SCALE = SettingType.of("frontScale", Quantity.NUMBER, FRONT_HINT_SCALE);

    /** No grid's scale is farther from 1. */
    private static final double MOST_DISTORTION = 0.002;

    private static final LinearLimit USUAL_LIMIT =
            new LinearLimit(BigDecimal.ZERO, BigDecimal.ZERO, new BigDecimal("0.10"));

    private static final TableType TYPE = TableType.named("fronts")
            .required(FROM, TO, MEASURED)
            .optional(COMPUTED, DIFFERENCE, ALLOWED, OFF, CommonColumns.REMARK.incidental())
            .settingsOnlyWithTable(LIMIT, SCALE)
            .proposedOnlyUnderTitle()
            .pinnedBy(FrontReading::lengths)
            .recognisedIf(FrontReading::isOfFronts)
            .keepingHvats();

    /** A row that could be read. Its length is in its table's unit. */
    private record Front(
            Row row,
            BigDecimal measured,
            LinearLimit limit,
            @Nullable BigDecimal scale) {}

    public Fronts() {
        super(TYPE);
    }

    @Override
    public void read(FormContext context) {
        Map<Unit, List<Front>> byUnit = new EnumMap<>(Unit.class);
        for (Table table : context.contents().tables(TYPE)) {
            LinearLimit limit = table.setting(LIMIT).map(Fronts::limit).orElse(USUAL_LIMIT);
            BigDecimal scale = table.setting(SCALE).map(Fronts::scale).orElse(null);
            for (Row row : table.rows()) {
                String from = row.requiredName(FROM);
                String to = row.requiredName(TO);
                if (CommonColumns.isMarked(row, OFF)) {
                    context.findings().note(row.ref(OFF), FRONT_OFF, row.index() + 1);
                } else if (from != null && from.equals(to)) {
                    context.findings().refuse(row.ref(TO), DetailMessages.ENDS_COINCIDE, from, from);
                } else if (!row.has(MEASURED)) {
                    context.findings().warn(row.ref(MEASURED), FRONT_NOT_MEASURED, row.index() + 1);
                } else {
                    Optional.ofNullable(row.number(MEASURED))
                            .ifPresent(measured -> byUnit.computeIfAbsent(table.lengthUnit(), any -> new ArrayList<>())
                                    .add(new Front(row, measured, limit, scale)));
                }
            }
        }
        byUnit.forEach((unit, fronts) -> context.schedule().finish(() -> write(fronts, unit, context)));
    }

    private static @Nullable BigDecimal scale(Setting setting) {
        BigDecimal scale = setting.value().number();
        if (scale != null && Math.abs(scale.doubleValue() - 1) > MOST_DISTORTION) {
            setting.value().findings().refuse(setting.value().ref(), FRONT_SCALE_IMPLAUSIBLE, scale);
        }
        return scale;
    }

    private static LinearLimit limit(Setting setting) {
        List<BigDecimal> terms = setting.values().stream()
                .flatMap(field -> Stream.ofNullable(field.number()))
                .toList();
        if ((terms.size() != 1 && terms.size() != 3) || terms.stream().anyMatch(term -> term.signum() < 0)) {
            setting.value().findings().refuse(setting.value().ref(), FRONT_LIMIT_UNREADABLE);
            return USUAL_LIMIT;
        }
        return terms.size() == 1
                ? new LinearLimit(BigDecimal.ZERO, BigDecimal.ZERO, terms.get(0))
                : new LinearLimit(terms.get(0), terms.get(1), terms.get(2));
    }

    private static void write(List<Front> fronts, Unit unit, FormContext context) {
        Results results = context.results();
        JobPoints points = new JobPoints(context);
        int decimals = Precision.of(fronts.stream().map(Front::measured));
        ResultColumn measured = JobPoints.inMetres(
                named("measured", JobPoints.headed(MEASURED, unit)).decimals(decimals), unit);
        ResultColumn length = JobPoints.inMetres(
                named("length", JobPoints.headed(COMPUTED, unit))
                        .fills(COMPUTED)
                        .decimals(decimals),
                unit);
        ResultColumn difference = JobPoints.inMetres(
                named("difference", JobPoints.headed(DIFFERENCE, unit))
                        .fills(DIFFERENCE)
                        .decimals(decimals)
                        .signed(),
                unit);
        ResultColumn limit = JobPoints.inMetres(
                named("limit", JobPoints.headed(ALLOWED, unit)).fills(ALLOWED).decimals(decimals), unit);
        ResultColumn inGrid = JobPoints.inMetres(
                named("inGrid", JobPoints.headed(Term.named("frontInGrid"), unit))
                        .decimals(decimals),
                unit);
        ResultColumn remark = like(CommonColumns.REMARK);
        ResultTable table = new ResultTable(
                "fronts",
                TYPE.title(),
                CommonResults.FROM,
                CommonResults.TO,
                measured,
                inGrid,
                length,
                difference,
                limit,
                remark);
        Check check = Check.measurement(TYPE.title(), FRONT_CONTROL);
        List<Sketch.Sight> lines = new ArrayList<>();
        List<Sketch.Side> sides = new ArrayList<>();
        for (Front front : fronts) {
            KnownPoint from = points.named(front.row(), FROM);
            KnownPoint to = points.named(front.row(), TO);
            if (from == null || to == null) {
                continue;
            }
            ResultRow row = table.append(results.add("fronts", results.row(front.row())))
                    .with(CommonResults.FROM, from.name())
                    .with(CommonResults.TO, to.name());
            ResultCell taped = row.put(measured, Expression.input(front.row(), MEASURED, front.measured()));
            BigDecimal scale = front.scale();
            ResultCell reduced = scale == null ? taped : row.put(inGrid, taped.times(constant(scale)));
            Point between = to.position().minus(from.position());
            ResultCell computed = row.put(
                    length,
                    from.position().distanceTo(to.position()),
                    hypotenuse(solved(between.y()), solved(between.x())));
            BigDecimal off = row.put(difference, reduced.minus(computed))
                    .eitherSign(difference)
                    .number();
            double metres = unit.convert(BigDecimal.ONE, Unit.M).doubleValue();
            BigDecimal allowed = row.put(
                            limit, front.limit().at(computed.number().doubleValue() * metres) / metres)
                    .number();
            row.put(remark, front.row().name(CommonColumns.REMARK));
            if (check.within(off, allowed)
                    .marking(row)
                    .elseError(
                            front.row().ref(MEASURED),
                            FRONT_BEYOND_LIMIT,
                            from.name(),
                            to.name(),
                            taped.number(),
                            computed.number(),
                            allowed,
                            unit)
                    .holds()) {
                results.addControlled(from.name());
                results.addControlled(to.name());
            }
            lines.add(new Sketch.Sight(mark(from), mark(to), Sketch.Pen.DASHED));
            sides.add(new Sketch.Side(
                    mark(from).at(), mark(to).at(), front.measured().doubleValue(), true));
        }
        if (context.findings().refused()) {
            return;
        }
        ResultRow worst = Collections.max(
                table.rows(), Comparator.comparing(row -> row.number(difference).abs()));
        results.add(check.counting(FRONT_VALUE, worst.number(difference).abs(), worst.number(limit), unit));
        results.addHeadline(Message.of(FRONT_HEADLINE), fronts.size());
        List<BigDecimal> scales = fronts.stream()
                .flatMap(front -> Stream.ofNullable(front.scale()))
                .distinct()
                .toList();
        List<Text> limits = fronts.stream()
                .map(Front::limit)
                .distinct()
                .map(Fronts::formula)
                .toList();
        results.addSection(
                "listings",
                new Listings(
                        TYPE.title(),
                        List.of(Message.of(scales.isEmpty() ? FRONT_FORMULAS : FRONT_FORMULAS_SCALED, limits, scales)),
                        List.of(table.withoutEmptyColumns().listing())));
        results.sketch().explain(Message.of(FRONT_LEGEND));
        List<Sketch.Mark> marks = lines.stream()
                .flatMap(line -> Stream.of(line.from(), line.to()))
                .distinct()
                .toList();
        results.sketch()
                .add(new Sketch(List.of(), marks, List.of(), unit == Unit.HVAT ? LengthUnit.HVAT : LengthUnit.METRE)
                        .withSights(lines)
                        .withSides(sides));
    }

    private static Sketch.Mark mark(KnownPoint point) {
        return new Sketch.Mark(Sketch.Spot.of(point.position()), point.name(), Sketch.Symbol.DOT);
    }

    private static Text formula(LinearLimit limit) {
        return limit.a().signum() == 0 && limit.b().signum() == 0
                ? Message.of(FRONT_LIMIT, Decimals.padded(limit.c(), 2))
                : limit.formula();
    }
}
