package org.obrazac.forms.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.network.Observation;
import org.obrazac.engine.Cells;
import org.obrazac.engine.CommonColumns;
import org.obrazac.report.Cited;
import org.obrazac.report.Listing;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.read.Row;
import org.obrazac.table.Unit;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.Message;
import org.obrazac.text.Records;
import org.obrazac.text.messages.NetworkMessages;

/** The observations with their corrections, and the adjusted sides. */
final class ObservationTables {
    static final Column NUMBER = Column.output("correctionNumber", Quantity.NUMBER);
    static final Column CORRECTION = Column.output("angleCorrection", Quantity.SMALL_ANGLE);
    static final Column LENGTH_CORRECTION =
            Column.output("lengthCorrection", Quantity.LENGTH).in(Quantity.LENGTH, Unit.MM);

    /** An adjusted angle goes under the same heading. */
    static final Column ADJUSTED = Column.output("adjusted", Quantity.LENGTH);

    /** Of a length's correction in millimetres. */
    private static final int LENGTH_PLACES = 2;

    private ObservationTables() {}

    private static BigDecimal lengthCorrection(Adjusted adjusted, int index) {
        return Decimals.round(Decimals.round(adjusted.corrections().get(index), NetworkResult.PLACES), LENGTH_PLACES);
    }

    private static BigDecimal adjustedLength(Adjusted adjusted, int index) {
        return Decimals.round(adjusted.network().observations().get(index).value(), LENGTH_PLACES + 3)
                .add(lengthCorrection(adjusted, index).movePointLeft(3));
    }

    /** The adjusted value is the typed one plus the printed correction, exactly. */
    private static BigDecimal adjustedValue(Adjusted adjusted, int index) {
        AngleFormat format = adjusted.format();
        BigDecimal observed =
                BigDecimal.valueOf(adjusted.network().observations().get(index).value());
        return format.bearing(format.round(observed)
                .add(format.round(BigDecimal.valueOf(adjusted.corrections().get(index)))));
    }

    static void fill(Adjusted adjusted, Cells cells) {
        for (int i = 0; i < adjusted.corrections().size(); i++) {
            Row row = adjusted.typed().row(i);
            // A field book's row is one reading of a mean, and holds a direction and a length at once.
            if (!NetworkTables.ALL.contains(row.table().type())) {
                continue;
            }
            cells.put(row, NUMBER, BigDecimal.valueOf(i + 1L));
            if (adjusted.network().observations().get(i).kind() == Observation.Kind.LENGTH) {
                cells.put(row, LENGTH_CORRECTION, lengthCorrection(adjusted, i));
                cells.put(row, ADJUSTED, adjustedLength(adjusted, i));
                continue;
            }
            cells.put(
                    row,
                    CORRECTION,
                    adjusted.format()
                            .small(BigDecimal.valueOf(adjusted.corrections().get(i))));
            cells.putAngle(row, ADJUSTED, adjustedValue(adjusted, i), adjusted.format());
        }
    }

    static List<Listing> observations(Adjusted adjusted, NetworkResult result) {
        return Stream.concat(
                        Stream.of(Observation.Kind.values()).map(kind -> observations(adjusted, result, kind)),
                        Stream.of(switchedOff(adjusted)))
                .filter(listing -> !listing.rows().isEmpty())
                .toList();
    }

    private static Listing observations(Adjusted adjusted, NetworkResult result, Observation.Kind kind) {
        boolean atStation = kind == Observation.Kind.DIRECTION || kind == Observation.Kind.ANGLE;
        return new Listing(
                        Message.named("network." + Records.nameOf(kind) + "s"),
                        List.of(
                                Message.of(NetworkMessages.NETWORK_NUMBER),
                                atStation ? CommonColumns.STATION : CommonColumns.FROM,
                                kind == Observation.Kind.ANGLE
                                        ? Message.of(NetworkMessages.NETWORK_LEFT_RIGHT)
                                        : NetworkTables.targetsOf(kind).get(0),
                                Message.of(NetworkMessages.NETWORK_OBSERVED),
                                "p",
                                "v ["
                                        + (kind == Observation.Kind.LENGTH
                                                ? "mm"
                                                : adjusted.format().smallSymbol()) + "]",
                                ADJUSTED,
                                "r",
                                "τ"),
                        IntStream.range(0, adjusted.corrections().size())
                                .filter(i ->
                                        adjusted.network().observations().get(i).kind() == kind)
                                .mapToObj(i ->
                                        entry(adjusted, result.observations().get(i), i))
                                .toList())
                .named(Records.nameOf(kind) + "s", "number from to observed p v adjusted r tau");
    }

    private static Listing.Entry entry(Adjusted adjusted, NetworkResult.ObservationResult result, int i) {
        Observation o = adjusted.network().observations().get(i);
        AngleFormat format = adjusted.format();
        boolean length = o.kind() == Observation.Kind.LENGTH;
        String ref = NetworkResult.REF + "/observations/" + i;
        BigDecimal correction = length ? lengthCorrection(adjusted, i) : format.small(result.correction());
        return Listing.Entry.of(
                Adjusted.number(i),
                adjusted.name(o.station()),
                adjusted.names(o.targets()),
                length ? Decimals.padded(BigDecimal.valueOf(o.value()), 4) : format.text(BigDecimal.valueOf(o.value())),
                new BigDecimal(o.weight(), new MathContext(4)).stripTrailingZeros(),
                !length && format.unit().isDecimal() ? correction : new Cited(correction, ref + "/correction"),
                length ? adjustedLength(adjusted, i) : format.text(adjustedValue(adjusted, i)),
                Decimals.round(result.redundancy(), StatisticsReport.PLACES),
                result.studentized() == null ? "" : Decimals.round(result.studentized(), StatisticsReport.PLACES));
    }

    private static Listing switchedOff(Adjusted adjusted) {
        return new Listing(
                        Message.of(NetworkMessages.NETWORK_SWITCHED_OFF),
                        List.of(
                                Message.of(NetworkMessages.NETWORK_CELL),
                                "",
                                CommonColumns.FROM,
                                CommonColumns.TO,
                                Message.of(NetworkMessages.NETWORK_OBSERVED),
                                NetworkTables.OFF),
                        adjusted.typed().off().stream()
                                .map(off -> Listing.Entry.of(
                                        off.ref(), off.kind(), off.from(), off.to(), off.value(), off.mark()))
                                .toList())
                .named("networkOff", "cell kind from to observed off");
    }

    /** Without a scale the sides are given as multiples of the first, and without given points they have no bearings. */
    static Listing sides(Adjusted adjusted) {
        List<List<Integer>> lines = adjusted.lines();
        boolean scaled = adjusted.hasSize();
        double unit =
                scaled ? 1 : adjusted.length(lines.get(0).get(0), lines.get(0).get(1));
        List<Object> headings = new ArrayList<>(List.of(
                CommonColumns.FROM,
                CommonColumns.TO,
                Message.of(scaled ? NetworkMessages.NETWORK_LENGTH : NetworkMessages.NETWORK_RELATIVE_LENGTH)));
        if (adjusted.coordinates().placed()) {
            headings.add(CommonColumns.BEARING);
        }
        AngleFormat format = new AngleFormat(adjusted.format().unit(), 2);
        List<Listing.Entry> rows = new ArrayList<>();
        for (List<Integer> line : lines) {
            List<Object> cells = List.of(
                    adjusted.name(line.get(0)),
                    adjusted.name(line.get(1)),
                    Decimals.round(adjusted.length(line.get(0), line.get(1)) / unit, scaled ? 3 : 7),
                    format.text(format.bearing(
                            BigDecimal.valueOf(adjusted.geometry().bearing(line.get(0), line.get(1))))));
            rows.add(new Listing.Entry(Listing.Kind.BODY, cells.subList(0, headings.size())));
        }
        return new Listing(Message.of(NetworkMessages.NETWORK_SIDES), headings, rows)
                .named("sides", adjusted.coordinates().placed() ? "from to length bearing" : "from to length");
    }
}
