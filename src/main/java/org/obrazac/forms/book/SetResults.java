package org.obrazac.forms.book;

import static org.obrazac.forms.book.BookColumns.STATION;
import static org.obrazac.forms.book.BookColumns.TARGET;
import static org.obrazac.forms.book.BookColumns.metres;
import static org.obrazac.forms.book.BookColumns.metresInJson;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.BookMessages.BOOK_BOTH_WAYS;
import static org.obrazac.text.messages.BookMessages.BOOK_DIRECTIONS;
import static org.obrazac.text.messages.BookMessages.BOOK_FACE_ONE;
import static org.obrazac.text.messages.BookMessages.BOOK_FACE_TWO;
import static org.obrazac.text.messages.BookMessages.BOOK_IN_GRID;
import static org.obrazac.text.messages.BookMessages.BOOK_LENGTHS;
import static org.obrazac.text.messages.BookMessages.BOOK_MEAN;
import static org.obrazac.text.messages.BookMessages.BOOK_MEANS;
import static org.obrazac.text.messages.BookMessages.BOOK_READINGS;
import static org.obrazac.text.messages.BookMessages.BOOK_REDUCED_MEAN;
import static org.obrazac.text.messages.BookMessages.BOOK_SCALE;
import static org.obrazac.text.messages.BookMessages.BOOK_ZENITHS;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_CELL;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_SWITCHED_OFF;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.core.Angles;
import org.obrazac.core.book.CircleMeans;
import org.obrazac.core.book.Line;
import org.obrazac.core.book.SetMeans;
import org.obrazac.core.book.Shot;
import org.obrazac.core.book.Sight;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;

/** The readings and their means: forms 1, 2, 1V and 18. A set-up whose targets were each read once has no rows here. */
record SetResults(SolvedBook book, BookColumns columns) {
    private static final ResultColumn TARGETS = named("targets").inJson();

    private List<SetMeans> inSets() {
        return book.sights().setUps().stream().filter(SetMeans::hasSets).toList();
    }

    /** Only the aims that were read more than once. */
    private static List<CircleMeans.Pair> repeated(SetMeans means, CircleMeans circle) {
        Set<Shot.Aim> aims = means.sights().stream()
                .filter(sight -> sight.shots().size() > 1)
                .map(Sight::aim)
                .collect(Collectors.toSet());
        return circle.pairs().stream()
                .filter(pair -> aims.contains(pair.shot().aim()))
                .toList();
    }

    private boolean failed(CircleMeans.Pair pair) {
        return pair.halves()
                .anyMatch(half -> book.checks().failedAt(half.turn().shot().row()));
    }

    private static String labelOf(CircleMeans.Pair pair) {
        return pair.shot().set().isEmpty()
                ? Integer.toString(pair.set() + 1)
                : pair.shot().set();
    }

    /** Form 1. */
    ResultTable directions() {
        ResultTable table = new ResultTable(
                "setDirections",
                BOOK_DIRECTIONS,
                STATION,
                like(BookTable.SET),
                TARGET,
                columns.angle("faceOne", BOOK_FACE_ONE),
                columns.angle("faceTwo", BOOK_FACE_TWO),
                columns.small("collimation", "2c"),
                columns.angle("mean", BOOK_MEAN),
                columns.angle("reducedMean", BOOK_REDUCED_MEAN));
        for (SetMeans means : inSets()) {
            CircleMeans circle = means.directions();
            Map<Integer, Double> firstOfSet = new HashMap<>();
            circle.pairs().forEach(pair -> firstOfSet.putIfAbsent(pair.set(), circle.mean(pair)));
            for (CircleMeans.Pair pair : repeated(means, circle)) {
                table.add(
                                means.setUp().station(),
                                labelOf(pair),
                                pair.shot().target(),
                                pair.one().isEmpty() ? null : CircleMeans.meanOf(pair.one()),
                                pair.two().isEmpty() ? null : CircleMeans.meanOf(pair.two()) + Angles.HALF_TURN,
                                pair.hasBothFaces() ? pair.difference() : null,
                                circle.mean(pair),
                                circle.mean(pair) - Objects.requireNonNull(firstOfSet.get(pair.set())))
                        .failedIf(failed(pair));
            }
        }
        return table;
    }

    /** Form 1V. */
    ResultTable zeniths() {
        ResultTable table = new ResultTable(
                "setZeniths",
                BOOK_ZENITHS,
                STATION,
                metres("instrumentHeight", "i"),
                like(BookTable.SET),
                TARGET,
                metres("targetHeight", "l"),
                columns.angle("faceOne", BOOK_FACE_ONE),
                columns.angle("faceTwo", BOOK_FACE_TWO),
                named("sum", "I + II").asAngles(columns.format()),
                columns.angle("zenith", BookTable.ZENITH));
        for (SetMeans means : inSets()) {
            for (CircleMeans.Pair pair : repeated(means, means.zeniths())) {
                table.add(
                                means.setUp().station(),
                                means.setUp().instrumentHeight(),
                                labelOf(pair),
                                pair.shot().target(),
                                pair.shot().aim().targetHeight(),
                                pair.one().isEmpty() ? null : CircleMeans.meanOf(pair.one()),
                                pair.two().isEmpty() ? null : -CircleMeans.meanOf(pair.two()),
                                pair.hasBothFaces() ? Angles.TURN - pair.difference() : null,
                                means.zeniths().mean(pair))
                        .failedIf(failed(pair));
            }
        }
        return table;
    }

    /** Form 2. The JSON result has every target of such a set-up, and the table those that were read more than once. */
    ResultTable means(Results results) {
        ResultColumn name = TARGET.inJson("name");
        ResultColumn station = like(BookTable.STATION);
        ResultColumn readings = named("readings", BOOK_READINGS);
        ResultColumn direction = columns.angleInJson("direction", BookTable.DIRECTION);
        ResultColumn zenith = columns.angleInJson("zenith", BookTable.ZENITH);
        ResultColumn slope = metres("slopeLength", BookTable.SLOPE);
        ResultColumn length = metresInJson("length", BookTable.LENGTH);
        ResultTable table = new ResultTable("setMeans", BOOK_MEANS, station, name, readings, direction, zenith, slope);
        for (SetMeans means : inSets()) {
            List<ResultRow> targets = new ArrayList<>();
            for (Sight sight : means.sights()) {
                ResultRow row = new ResultRow()
                        .with(station, sight.station())
                        .with(name, sight.target())
                        .with(readings, sight.shots().size())
                        .with(direction, means.fromFirstTarget(sight))
                        .with(zenith, sight.zenith())
                        .with(slope, sight.slope())
                        .with(length, sight.lengthIfAny());
                targets.add(sight.shots().size() > 1 ? table.append(row) : row);
            }
            results.add("sets", new ResultRow())
                    .with(STATION, means.setUp().station())
                    .with(TARGETS, targets);
        }
        return table;
    }

    /** Form 18. The lengths of the detail stand with their polar points. */
    ResultTable lengths() {
        boolean reduced = book.lengths().reduction().isPresent();
        ResultColumn height = named("h", "H").decimals(0);
        ResultColumn toEllipsoid = named("toEllipsoid", "R/(R + H)").decimals(7);
        ResultColumn scale = named("scale", BOOK_SCALE).decimals(7);
        ResultColumn inGrid = metres("inGrid", BOOK_IN_GRID);
        ResultTable table = new ResultTable(
                "bookLengths",
                BOOK_LENGTHS,
                CommonResults.FROM,
                CommonResults.TO,
                metres("slopeLength", BookTable.SLOPE),
                columns.angle("zenith", BookTable.ZENITH),
                metres("length", BookTable.LENGTH),
                metres("bothWays", BOOK_BOTH_WAYS));
        Stream.of(height, toEllipsoid, scale, inGrid)
                .forEach(column -> table.column(column).onlyIf(reduced));
        for (Line line : book.sights().lines().stream()
                .filter(each -> !book.isDetail(each))
                .toList()) {
            for (Sight sight : line.sights().stream().filter(Sight::hasLength).toList()) {
                ResultRow row = table.add(
                                sight.station(),
                                sight.target(),
                                sight.slope(),
                                sight.zenith(),
                                sight.length(),
                                book.sights().isBothWays(sight) ? book.sights().length(sight) : null)
                        .failedIf(book.failedAt(sight));
                book.lengths()
                        .factorOf(sight)
                        .ifPresent(factor -> row.with(height, factor.height())
                                .with(toEllipsoid, factor.toEllipsoid())
                                .with(scale, factor.scale())
                                .with(inGrid, book.lengths().of(sight)));
            }
        }
        return table;
    }

    /** The rows as they are typed. */
    ResultTable switchedOff() {
        List<Column> shown = List.of(
                BookTable.TARGET,
                BookTable.DIRECTION,
                BookTable.ZENITH,
                BookTable.SLOPE,
                CommonColumns.OFF,
                CommonColumns.REMARK);
        ResultTable table = new ResultTable("bookOff", NETWORK_SWITCHED_OFF).column("cell", NETWORK_CELL);
        shown.forEach(column -> table.column(like(column)));
        for (Row row : book.typed().off()) {
            Stream<String> typed = shown.stream()
                    .map(column ->
                            row.cells(column.equals(BookTable.DIRECTION) ? BookTable.directionOf(row) : column).stream()
                                    .map(field -> field.cell().shown())
                                    .collect(Collectors.joining(" ")));
            table.add(Stream.<Object>concat(Stream.of(row.ref(BookTable.TARGET)), typed)
                    .toArray());
        }
        return table;
    }
}
