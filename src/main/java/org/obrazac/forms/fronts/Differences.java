package org.obrazac.forms.fronts;

import static org.obrazac.result.Expression.hypotenuse;
import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.AreaMessages.LIST_GIVEN;
import static org.obrazac.text.messages.FrontMessages.DIFFERENCE_BEYOND_LIMIT;
import static org.obrazac.text.messages.FrontMessages.DIFFERENCE_CONTROL;
import static org.obrazac.text.messages.FrontMessages.DIFFERENCE_FORMULAS;
import static org.obrazac.text.messages.FrontMessages.DIFFERENCE_HINT_CADASTRAL;
import static org.obrazac.text.messages.FrontMessages.DIFFERENCE_HINT_LIMIT;
import static org.obrazac.text.messages.FrontMessages.DIFFERENCE_HINT_OWN;
import static org.obrazac.text.messages.FrontMessages.DIFFERENCE_VALUE;
import static org.obrazac.text.messages.FrontMessages.DIFFERENCE_VALUE_NO_LIMIT;
import static org.obrazac.text.messages.FrontMessages.FRONT_HINT_END;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.columns.Precision;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.report.Listings;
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
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.messages.JobMessages;

/** The cadastre's coordinates of corners against the job's own. They are only compared, and never become given points. */
public final class Differences extends Form {
    private static final Column POINT = CommonColumns.POINT.hint(FRONT_HINT_END);
    private static final Column CADASTRAL_Y =
            Column.input("cadastralY", Quantity.COORDINATE).hint(DIFFERENCE_HINT_CADASTRAL);
    private static final Column CADASTRAL_X =
            Column.input("cadastralX", Quantity.COORDINATE).hint(DIFFERENCE_HINT_CADASTRAL);
    static final Column Y = CommonColumns.Y.orComputed().hint(DIFFERENCE_HINT_OWN);
    private static final Column X = CommonColumns.X.orComputed().hint(DIFFERENCE_HINT_OWN);
    static final Column DY = CommonColumns.DY.hint(JobMessages.HINT_COMPUTED);
    private static final Column DX = CommonColumns.DX.hint(JobMessages.HINT_COMPUTED);
    static final Column DISTANCE =
            Column.output("pointDifference", Quantity.LENGTH).hint(JobMessages.HINT_COMPUTED);
    static final SettingType LIMIT = SettingType.of("differenceLimit", Quantity.LENGTH, DIFFERENCE_HINT_LIMIT);

    private static final TableType TYPE = TableType.named("differences")
            .required(POINT, CADASTRAL_Y, CADASTRAL_X)
            .optional(Y, X, DY, DX, DISTANCE)
            .settingsOnlyWithTable(LIMIT)
            .proposedOnlyUnderTitle()
            .recognisedIf(FrontReading::isOfDifferences)
            .keepingHvats();

    private record Compared(
            PointEntry entry, Point cadastral, @Nullable BigDecimal limit) {}

    public Differences() {
        super(TYPE);
    }

    @Override
    public void read(FormContext context) {
        Map<Unit, List<Compared>> byUnit = new EnumMap<>(Unit.class);
        for (Table table : context.contents().tables(TYPE)) {
            BigDecimal limit = table.setting(LIMIT)
                    .map(setting -> setting.value().positive(LIMIT))
                    .orElse(null);
            for (Row row : table.rows()) {
                PointEntry entry = PointEntry.read(row);
                BigDecimal y = row.requiredNumber(CADASTRAL_Y);
                BigDecimal x = row.requiredNumber(CADASTRAL_X);
                // The job's own coordinates may be typed here, as in form 25.
                Optional.ofNullable(entry.typed())
                        .ifPresent(typed -> context.points()
                                .add(new KnownPoint(entry.name(), typed, row, Message.of(LIST_GIVEN), false)));
                if (y != null && x != null) {
                    byUnit.computeIfAbsent(table.lengthUnit(), any -> new ArrayList<>())
                            .add(new Compared(entry, new Point(y, x), limit));
                }
            }
        }
        byUnit.forEach((unit, rows) -> context.schedule().finish(() -> write(rows, unit, context)));
    }

    private static void write(List<Compared> rows, Unit unit, FormContext context) {
        Results results = context.results();
        JobPoints points = new JobPoints(context);
        ResultColumn name = like(POINT).inJson("name");
        ResultColumn cadastralY = like(CADASTRAL_Y);
        ResultColumn cadastralX = like(CADASTRAL_X);
        ResultColumn dy = JobPoints.inMetres(
                filling(DY).headed(JobPoints.headed(DY, unit)).signed(), unit);
        ResultColumn dx = JobPoints.inMetres(
                filling(DX).headed(JobPoints.headed(DX, unit)).signed(), unit);
        ResultColumn distance = JobPoints.inMetres(
                named("distance", JobPoints.headed(DISTANCE, unit)).fills(DISTANCE), unit);
        ResultTable table = new ResultTable(
                "differences",
                TYPE.title(),
                name,
                CommonResults.Y,
                CommonResults.X,
                cadastralY,
                cadastralX,
                dy,
                dx,
                distance);
        Check check = Check.measurement(TYPE.title(), DIFFERENCE_CONTROL);
        for (Compared compared : rows) {
            Row typed = compared.entry().row();
            KnownPoint point = points.named(typed, POINT);
            if (point == null) {
                continue;
            }
            ResultRow row = CommonResults.withPosition(
                    table.append(results.add("differences", results.row(typed))).with(name, point.name()),
                    compared.entry(),
                    point.position(),
                    context.results());
            int decimals = Precision.of(
                    Stream.of(point.position().y(), point.position().x()));
            ResultCell east = row.put(
                            dy,
                            row.get(CommonResults.Y)
                                    .minus(row.put(
                                            cadastralY,
                                            Expression.input(
                                                    typed,
                                                    CADASTRAL_Y,
                                                    compared.cadastral().y()))))
                    .decimals(decimals)
                    .eitherSign(table);
            ResultCell north = row.put(
                            dx,
                            row.get(CommonResults.X)
                                    .minus(row.put(
                                            cadastralX,
                                            Expression.input(
                                                    typed,
                                                    CADASTRAL_X,
                                                    compared.cadastral().x()))))
                    .decimals(decimals)
                    .eitherSign(table);
            BigDecimal apart = row.put(distance, hypotenuse(east, north))
                    .decimals(decimals)
                    .number();
            BigDecimal limit = compared.limit();
            if (limit == null) {
                check.inconclusive();
            } else {
                check.within(unit.convert(apart, Unit.M), limit)
                        .marking(row)
                        .elseError(
                                typed.ref(
                                        east.number()
                                                                .abs()
                                                                .compareTo(north.number()
                                                                        .abs())
                                                        >= 0
                                                ? CADASTRAL_Y
                                                : CADASTRAL_X),
                                DIFFERENCE_BEYOND_LIMIT,
                                point.name(),
                                apart,
                                unit,
                                limit);
            }
        }
        if (context.findings().refused()) {
            return;
        }
        BigDecimal largest = Collections.max(
                table.rows().stream().map(row -> row.number(distance)).toList());
        List<BigDecimal> limits = rows.stream()
                .flatMap(row -> Stream.ofNullable(row.limit()))
                .distinct()
                .map(limit -> Decimals.padded(limit, 2))
                .toList();
        results.add(
                limits.isEmpty()
                        ? check.saying(DIFFERENCE_VALUE_NO_LIMIT, largest, unit)
                        : check.counting(DIFFERENCE_VALUE, largest, unit, limits));
        results.addSection(
                "listings",
                new Listings(
                        TYPE.title(),
                        List.of(Message.of(DIFFERENCE_FORMULAS)),
                        List.of(table.aligned().listing())));
    }
}
