package org.obrazac.forms.occupations;

import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.input;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_APART;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_BEYOND_BOUND;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_CONTROL_GIVEN;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_CONTROL_HEIGHTS;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_CONTROL_QUALITY;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_CONTROL_SPREAD;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_COUNT;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_FORMULAS;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_FROM_GIVEN;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_HEADLINE;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_HEIGHTS_APART;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_HEIGHT_FROM_GIVEN;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_HEIGHT_SPREAD;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_MEANS;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_NOT_FIXED;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_OFF_GIVEN;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_SPREAD;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_TWO_APART;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_VALUE;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_VALUE_NONE;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_VALUE_QUALITY;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_VISITS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.report.Listings;
import org.obrazac.result.Check;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.table.Column;
import org.obrazac.table.SettingType;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;

/** The means of the occupied points, each occupation's residuals, and the controls. */
final class OccupationResults {
    private static final BigDecimal USUAL_LIMIT = new BigDecimal("0.05");
    private static final BigDecimal USUAL_HEIGHT_LIMIT = new BigDecimal("0.10");
    private static final int MILLIMETRES = 3;

    private static final ResultColumn POINT = like(OccupationTable.POINT).inJson("name");
    private static final ResultColumn Y = filling(OccupationTable.Y).inJson();
    private static final ResultColumn X = filling(OccupationTable.X).inJson();
    private static final ResultColumn H = like(OccupationTable.HEIGHT).inJson();
    private static final ResultColumn SOLUTION = like(OccupationTable.SOLUTION);
    private static final ResultColumn VY =
            filling(OccupationTable.RESIDUAL_Y).inJson().signed();
    private static final ResultColumn VX =
            filling(OccupationTable.RESIDUAL_X).inJson().signed();
    private static final ResultColumn VH =
            filling(OccupationTable.RESIDUAL_H).inJson().signed();
    private static final ResultColumn COUNT = named("count", OCCUPATION_COUNT).inJson();
    private static final ResultColumn MEAN_Y =
            filling(OccupationTable.MEAN_Y).inJson("y").cited();
    private static final ResultColumn MEAN_X =
            filling(OccupationTable.MEAN_X).inJson("x").cited();
    private static final ResultColumn MEAN_H =
            filling(OccupationTable.MEAN_H).inJson("h").cited();
    private static final ResultColumn SPREAD =
            named("spread", OCCUPATION_SPREAD).decimals(MILLIMETRES).inJson().cited();
    private static final ResultColumn HEIGHT_SPREAD = named("heightSpread", OCCUPATION_HEIGHT_SPREAD)
            .decimals(MILLIMETRES)
            .inJson()
            .cited();
    private static final ResultColumn FROM_GIVEN = named("fromGiven", OCCUPATION_FROM_GIVEN)
            .decimals(MILLIMETRES)
            .inJson()
            .cited();
    private static final ResultColumn HEIGHT_FROM_GIVEN = named("heightFromGiven", OCCUPATION_HEIGHT_FROM_GIVEN)
            .decimals(MILLIMETRES)
            .inJson()
            .cited();
    private static final ResultColumn POSITIONS = named("positions").inJson();

    /** What the receiver says of an occupation, which is only printed. */
    private static final Map<Column, ResultColumn> REPORTED = Stream.of(
                    OccupationTable.TIME,
                    OccupationTable.PDOP,
                    OccupationTable.SATELLITES,
                    OccupationTable.SIGMA_Y,
                    OccupationTable.SIGMA_X,
                    OccupationTable.SIGMA_PLANE,
                    OccupationTable.SIGMA_H,
                    OccupationTable.ANTENNA_HEIGHT)
            .collect(Collectors.toMap(column -> column, ResultColumn::like, (one, other) -> one, LinkedHashMap::new));

    /** One control over all points, which says its largest difference and that one's limit. */
    private static final class Largest {
        private final Check check;
        private BigDecimal largest = BigDecimal.ZERO;

        Largest(MessageKey name) {
            check = Check.measurement(OccupationTable.TYPE.title(), name);
        }

        Check.Outcome within(BigDecimal difference, BigDecimal limit) {
            if (difference.abs().compareTo(largest) >= 0) {
                largest = difference.abs();
                check.counting(OCCUPATION_VALUE, largest, limit);
            }
            return check.within(difference, limit);
        }
    }

    private final FormContext context;
    private final Results results;
    private final Largest spreads = new Largest(OCCUPATION_CONTROL_SPREAD);
    private final Largest heightSpreads = new Largest(OCCUPATION_CONTROL_HEIGHTS);
    private final Largest givens = new Largest(OCCUPATION_CONTROL_GIVEN);
    private final Check quality = Check.measurement(OccupationTable.TYPE.title(), OCCUPATION_CONTROL_QUALITY)
            .counting(OCCUPATION_VALUE_QUALITY);
    private final ResultTable means = new ResultTable(
            "occupiedPoints",
            OCCUPATION_MEANS,
            POINT,
            COUNT,
            MEAN_Y,
            MEAN_X,
            MEAN_H,
            SPREAD,
            HEIGHT_SPREAD,
            FROM_GIVEN,
            HEIGHT_FROM_GIVEN);
    private final ResultTable visits =
            new ResultTable("occupations", OCCUPATION_VISITS, POINT, Y, X, H, VY, VX, VH, SOLUTION);

    OccupationResults(FormContext context) {
        this.context = context;
        this.results = context.results();
        REPORTED.values().forEach(visits::column);
    }

    void write(List<OccupiedPoint> points, List<Projection> projections) {
        points.forEach(this::state);
        if (!spreads.check.isMade()) {
            results.add(spreads.check.saying(OCCUPATION_VALUE_NONE));
        }
        // A receiver's word for its own solution can fail a job, but is no independent measurement.
        Stream.of(spreads.check, heightSpreads.check, givens.check)
                .filter(Check::isMade)
                .forEach(results::add);
        if (quality.isMade() && (quality.fails() || spreads.check.isMade())) {
            results.add(quality);
        }
        List<Text> remarks = new ArrayList<>(List.of(Message.of(OCCUPATION_FORMULAS)));
        projections.stream().map(Projection::remarks).distinct().forEach(remarks::addAll);
        results.addSection(
                "listings",
                new Listings(
                        OccupationTable.TYPE.title(),
                        remarks,
                        List.of(
                                visits.withoutEmptyColumns().aligned().listing(),
                                means.withoutEmptyColumns().listing())));
        results.addHeadline(Message.of(OCCUPATION_HEADLINE), points.size());
    }

    private void state(OccupiedPoint point) {
        List<Occupation> counted = point.counted();
        ResultRow mean = means.append(
                results.add("occupations", results.row(point.all().get(0).row())));
        mean.with(POINT, point.name()).with(COUNT, counted.size());
        Map<Occupation, ResultRow> rows = new LinkedHashMap<>();
        point.all().forEach(each -> rows.put(each, visit(each, point.decimals())));
        mean.put(POSITIONS, List.copyOf(rows.values()));
        List<ResultRow> countedRows = counted.stream().map(rows::get).toList();
        putMean(mean, MEAN_Y, point.mean().y(), Y, countedRows, VY, rows.values());
        putMean(mean, MEAN_X, point.mean().x(), X, countedRows, VX, rows.values());
        point.meanHeight().ifPresent(height -> putMean(mean, MEAN_H, height, H, countedRows, VH, rows.values()));

        Table table = point.row().table();
        BigDecimal limit = setting(table, OccupationTable.LIMIT).orElse(USUAL_LIMIT);
        BigDecimal heightLimit = setting(table, OccupationTable.HEIGHT_LIMIT).orElse(USUAL_HEIGHT_LIMIT);
        if (point.isRepeated()) {
            Occupation worst = counted.get(point.positions().farthest());
            BigDecimal spread = mean.put(SPREAD, point.positions().spread()).number();
            spreads.within(spread, limit)
                    .marking(mean)
                    .marking(Objects.requireNonNull(rows.get(worst)))
                    .elseError(
                            worst.cellDifferingFrom(point.mean()),
                            counted.size() > 2 ? OCCUPATION_APART : OCCUPATION_TWO_APART,
                            point.name(),
                            spread,
                            limit,
                            OccupationTable.OFF);
        } else if (point.given() == null) {
            results.addUncontrolled(point.name());
        }
        if (point.isRepeated() && point.withHeights().size() > 1) {
            Occupation worst = point.withHeights().get(point.heights().farthest());
            BigDecimal spread =
                    mean.put(HEIGHT_SPREAD, point.heights().spread()).number();
            heightSpreads
                    .within(spread, heightLimit)
                    .marking(mean)
                    .marking(Objects.requireNonNull(rows.get(worst)))
                    .elseError(
                            worst.row().ref(OccupationTable.HEIGHT),
                            OCCUPATION_HEIGHTS_APART,
                            point.name(),
                            spread,
                            heightLimit,
                            OccupationTable.OFF);
        }
        compareWithGiven(point, mean, limit, heightLimit);
    }

    private static void putMean(
            ResultRow mean,
            ResultColumn column,
            BigDecimal value,
            ResultColumn of,
            List<ResultRow> counted,
            ResultColumn residual,
            Collection<ResultRow> all) {
        long count = counted.stream().filter(row -> row.has(of)).count();
        ResultCell cell = mean.put(column, value, sum(of, counted).over(constant(BigDecimal.valueOf(count))))
                .decimals(value.scale());
        if (all.size() > 1) {
            all.stream()
                    .filter(row -> row.has(of))
                    .forEach(row -> row.put(residual, cell.minus(row.get(of))).eitherSign(residual));
        }
    }

    private ResultRow visit(Occupation occupation, int decimals) {
        Row typed = occupation.row();
        ResultRow row = visits.append(results.row(typed)).with(POINT, occupation.name());
        Point position = occupation.position().padded(decimals);
        if (occupation.projected()) {
            row.with(Y, position.y()).with(X, position.x());
        } else {
            row.put(Y, Expression.input(typed, OccupationTable.Y, position.y())).filledIf(false);
            row.put(X, Expression.input(typed, OccupationTable.X, position.x())).filledIf(false);
        }
        Optional.ofNullable(occupation.height())
                .ifPresent(height -> row.put(
                        H, Expression.input(typed, OccupationTable.HEIGHT, Decimals.padded(height, MILLIMETRES))));
        row.put(SOLUTION, occupation.solution());
        REPORTED.forEach((column, result) -> {
            Field field = typed.field(column);
            if (!field.isEmpty()) {
                row.put(
                        result,
                        column.quantity().isNumeric() && field.peek().isPresent()
                                ? field.peek().orElseThrow()
                                : field.cell().shown());
            }
        });
        checkQuality(occupation, row);
        return row;
    }

    private void checkQuality(Occupation occupation, ResultRow row) {
        Row typed = occupation.row();
        Optional.ofNullable(occupation.solution())
                .ifPresent(solution -> quality.that(occupation.isSound())
                        .marking(row)
                        .elseError(
                                typed.ref(OccupationTable.SOLUTION),
                                OCCUPATION_NOT_FIXED,
                                occupation.name(),
                                solution,
                                OccupationTable.OFF));
        checkBound(occupation, row, OccupationTable.PDOP, OccupationTable.PDOP_LIMIT, 1);
        checkBound(occupation, row, OccupationTable.SATELLITES, OccupationTable.LEAST_SATELLITES, -1);
    }

    /** @param beyond the sign of the value less its bound, where it fails */
    private void checkBound(Occupation occupation, ResultRow row, Column column, SettingType type, int beyond) {
        Row typed = occupation.row();
        setting(typed.table(), type)
                .ifPresent(bound -> Optional.ofNullable(typed.requiredNumber(column))
                        .ifPresent(value -> quality.that(value.compareTo(bound) != beyond)
                                .marking(row)
                                .elseError(
                                        typed.ref(column),
                                        OCCUPATION_BEYOND_BOUND,
                                        occupation.name(),
                                        column,
                                        value,
                                        type,
                                        bound,
                                        OccupationTable.OFF)));
    }

    private void compareWithGiven(OccupiedPoint point, ResultRow mean, BigDecimal limit, BigDecimal heightLimit) {
        KnownPoint given = point.given();
        if (given != null) {
            BigDecimal apart = mean.put(FROM_GIVEN, point.mean().distanceTo(given.positionInMetres()))
                    .number();
            givens.within(apart, limit)
                    .marking(mean)
                    .elseError(
                            point.counted().get(0).cellDifferingFrom(given.positionInMetres()),
                            OCCUPATION_OFF_GIVEN,
                            point.name(),
                            apart,
                            limit,
                            given.row().ref(CommonColumns.Y));
        }
        context.points()
                .heights()
                .get(point.name())
                .filter(height -> !height.computed() && mean.has(MEAN_H))
                .ifPresent(height -> {
                    BigDecimal apart = mean.put(
                                    HEIGHT_FROM_GIVEN, mean.get(MEAN_H).minus(input(height.cell(), height.value())))
                            .number();
                    givens.within(apart, heightLimit)
                            .marking(mean)
                            .elseError(
                                    point.withHeights().get(0).row().ref(OccupationTable.HEIGHT),
                                    OCCUPATION_OFF_GIVEN,
                                    point.name(),
                                    apart.abs(),
                                    heightLimit,
                                    height.cell());
                });
    }

    private static Optional<BigDecimal> setting(Table table, SettingType type) {
        return table.setting(type).map(setting -> setting.value().positive(type));
    }
}
