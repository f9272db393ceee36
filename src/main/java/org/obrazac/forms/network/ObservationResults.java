package org.obrazac.forms.network;

import static org.obrazac.result.Expression.input;
import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_CELL;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_LEFT_RIGHT;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_LENGTH;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_NUMBER;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_OBSERVED;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_RELATIVE_LENGTH;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_SIDES;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_SWITCHED_OFF;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.statistics.Residuals;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.forms.network.read.NetworkTables;
import org.obrazac.report.Listing;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.table.read.Row;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.Message;
import org.obrazac.text.Records;

/** A row for each observation, with its correction and its statistics; and the adjusted sides. */
final class ObservationResults {
    /** Of the JSON result's corrections, in arc seconds or millimetres. */
    static final int PLACES = 6;

    /** Of a length's correction in millimetres. */
    private static final int LENGTH_PLACES = 2;

    private static final ResultColumn NUMBER =
            filling(NetworkTables.NUMBER).id("number").headed(NETWORK_NUMBER);
    private static final ResultColumn FROM = named("from");
    private static final ResultColumn TO = named("to");
    /** A correction that is worked from rounded correlates may be off by so many units of its last place. */
    private static final double ROUNDING_BY_HAND = 2;

    private static final ResultColumn OBSERVED = named("observed", NETWORK_OBSERVED);
    private static final ResultColumn WEIGHT = named("p", "p");
    private static final ResultColumn CORRECTION =
            named("v").inJson("correction", PLACES).cited();
    private static final ResultColumn ADJUSTED = filling(NetworkTables.ADJUSTED);
    private static final ResultColumn REDUNDANCY =
            named("r", "r").inJson("redundancy").decimals(NetworkTests.PLACES);
    private static final ResultColumn TAU =
            named("tau", "τ").inJson("studentized").decimals(NetworkTests.PLACES);
    private static final ResultColumn OF_LENGTH = CORRECTION.fills(NetworkTables.LENGTH_CORRECTION);
    private static final ResultColumn OF_ANGLE = CORRECTION.fills(NetworkTables.CORRECTION);

    /** The JSON result names an observation's points after its kind. */
    private static final Map<Observation.Kind, List<ResultColumn>> POINTS = Map.of(
            Observation.Kind.DIRECTION, inJson("station", "target"),
            Observation.Kind.ANGLE, inJson("station", "left", "right"),
            Observation.Kind.LENGTH, inJson("from", "to"),
            Observation.Kind.AZIMUTH, inJson("from", "to"));

    private final AdjustedNetwork adjusted;
    private final AngleFormat format;
    private final List<ResultRow> rows = new ArrayList<>();

    ObservationResults(AdjustedNetwork adjusted, Results results) {
        this.adjusted = adjusted;
        this.format = adjusted.format();
        for (int i = 0; i < adjusted.corrections().size(); i++) {
            Row row = adjusted.typed().row(i);
            // A field book's row is one reading of a mean, and holds a direction and a length at once.
            rows.add(put(i, NetworkTables.ALL.contains(row.table().type()) ? results.row(row) : new ResultRow()));
        }
    }

    private static List<ResultColumn> inJson(String... keys) {
        return Stream.of(keys).map(key -> named(key).inJson()).toList();
    }

    /** The adjusted value is the typed one plus the printed correction, exactly. */
    private ResultRow put(int index, ResultRow row) {
        Observation observation = adjusted.network().observations().get(index);
        List<ResultColumn> points = Objects.requireNonNull(POINTS.get(observation.kind()));
        row.put(points.get(0), adjusted.name(observation.station()));
        for (int p = 1; p < points.size(); p++) {
            row.put(points.get(p), adjusted.name(observation.targets().get(p - 1)));
        }
        row.with(FROM, adjusted.name(observation.station()))
                .with(TO, adjusted.names(observation.targets()))
                .with(WEIGHT, new BigDecimal(observation.weight(), new MathContext(4)).stripTrailingZeros());
        row.put(NUMBER, index + 1).printedAs(AdjustedNetwork.number(index));
        BigDecimal observed = BigDecimal.valueOf(observation.value());
        BigDecimal correction = BigDecimal.valueOf(adjusted.corrections().get(index));
        if (observation.kind() == Observation.Kind.LENGTH) {
            ResultCell typed = row.put(OBSERVED, input(adjusted.typed().ref(index), Decimals.padded(observed, 4)));
            row.put(
                    ADJUSTED,
                    typed.rounded(LENGTH_PLACES + 3)
                            .plus(row.put(OF_LENGTH, Decimals.round(correction, PLACES))
                                    .decimals(LENGTH_PLACES)
                                    .shifted(-3)));
        } else {
            ResultCell typed = row.put(OBSERVED, input(adjusted.typed().ref(index), format.round(observed)))
                    .asAngle(format);
            ResultCell v = row.put(OF_ANGLE, correction)
                    .asSmallAngle(format)
                    .printedAs(format.small(correction))
                    .within(ROUNDING_BY_HAND, 0);
            boolean ownColumn = Optional.ofNullable(row.source())
                    .filter(source -> source.table().has(NetworkTables.ADJUSTED_ANGLE))
                    .isPresent();
            row.put(ownColumn ? ADJUSTED.fills(NetworkTables.ADJUSTED_ANGLE) : ADJUSTED, typed.plus(v))
                    .asDirection(format);
        }
        Residuals residuals = adjusted.statistics().residuals();
        Double tau = residuals.studentised(index);
        return row.with(REDUNDANCY, Decimals.round(residuals.redundancyNumber(index), 4))
                .with(TAU, tau == null ? null : Decimals.round(tau, 4));
    }

    /** In the order of the observations. */
    List<ResultRow> rows() {
        return rows;
    }

    /** A table for each kind, and one of those that are switched off. */
    List<Listing> listings() {
        return Stream.concat(Stream.of(Observation.Kind.values()).map(this::table), Stream.of(switchedOff()))
                .filter(table -> !table.isEmpty())
                .map(ResultTable::listing)
                .toList();
    }

    private ResultTable table(Observation.Kind kind) {
        boolean atStation = kind == Observation.Kind.DIRECTION || kind == Observation.Kind.ANGLE;
        boolean length = kind == Observation.Kind.LENGTH;
        String id = Records.nameOf(kind) + "s";
        ResultColumn correction = CORRECTION.headed("v [" + (length ? "mm" : format.smallSymbol()) + "]");
        ResultTable table = new ResultTable(
                id,
                Message.named("network." + id),
                NUMBER,
                FROM.headed(atStation ? CommonColumns.STATION : CommonColumns.FROM),
                TO.headed(
                        kind == Observation.Kind.ANGLE
                                ? NETWORK_LEFT_RIGHT
                                : NetworkTables.targetsOf(kind).get(0)),
                OBSERVED,
                WEIGHT,
                // The JSON result has an angle's correction in arc seconds.
                length || !format.unit().isDecimal() ? correction : correction.uncited(),
                ADJUSTED,
                REDUNDANCY,
                TAU);
        IntStream.range(0, rows.size())
                .filter(i -> adjusted.network().observations().get(i).kind() == kind)
                .mapToObj(rows::get)
                .forEach(table::append);
        return table;
    }

    private ResultTable switchedOff() {
        ResultTable table = new ResultTable(
                "networkOff",
                NETWORK_SWITCHED_OFF,
                named("cell", NETWORK_CELL),
                named("kind"),
                CommonResults.FROM,
                CommonResults.TO,
                OBSERVED,
                like(NetworkTables.OFF));
        adjusted.typed()
                .off()
                .forEach(off -> table.add(off.ref(), off.kind(), off.from(), off.to(), off.value(), off.mark()));
        return table;
    }

    /** Without a scale the sides are given as multiples of the first, and without given points they have no bearings. */
    static ResultTable sides(AdjustedNetwork adjusted) {
        List<List<Integer>> lines = adjusted.lines();
        boolean scaled = adjusted.hasSize();
        double unit =
                scaled ? 1 : adjusted.length(lines.get(0).get(0), lines.get(0).get(1));
        ResultTable table = new ResultTable("sides", NETWORK_SIDES, CommonResults.FROM, CommonResults.TO)
                .column("length", scaled ? NETWORK_LENGTH : NETWORK_RELATIVE_LENGTH, scaled ? 3 : 7)
                .column(like(CommonColumns.BEARING)
                        .asDirections(new AngleFormat(adjusted.format().unit(), 2)))
                .onlyIf(adjusted.coordinates().placed());
        for (List<Integer> line : lines) {
            int from = line.get(0);
            int to = line.get(1);
            table.add(
                    adjusted.name(from),
                    adjusted.name(to),
                    adjusted.length(from, to) / unit,
                    adjusted.geometry().bearing(from, to));
        }
        return table;
    }
}
