package org.obrazac.forms.book;

import static org.obrazac.forms.book.BookColumns.STATION;
import static org.obrazac.forms.book.BookColumns.TARGET;
import static org.obrazac.forms.book.BookColumns.metres;
import static org.obrazac.forms.book.BookColumns.metresInJson;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.BookMessages.BOOK_BACKSIGHTS;
import static org.obrazac.text.messages.BookMessages.BOOK_FIXES;
import static org.obrazac.text.messages.BookMessages.BOOK_FROM_COORDINATES;
import static org.obrazac.text.messages.BookMessages.BOOK_LOCAL;
import static org.obrazac.text.messages.BookMessages.BOOK_METHOD;
import static org.obrazac.text.messages.BookMessages.BOOK_NOT_COMPUTED;
import static org.obrazac.text.messages.BookMessages.BOOK_OFFSETS;
import static org.obrazac.text.messages.BookMessages.BOOK_ORIENTED_ON;
import static org.obrazac.text.messages.BookMessages.BOOK_POLAR;
import static org.obrazac.text.messages.BookMessages.BOOK_STATIONS;
import static org.obrazac.text.messages.BookMessages.BOOK_TWICE;
import static org.obrazac.text.messages.BookMessages.BOOK_TYPED;
import static org.obrazac.text.messages.DetailMessages.LIST_SOURCE;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_OBSERVED;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.core.Point;
import org.obrazac.core.book.Position;
import org.obrazac.core.book.SetUp;
import org.obrazac.core.book.Sight;
import org.obrazac.core.book.plane.Oriented;
import org.obrazac.core.book.plane.Placed;
import org.obrazac.core.book.plane.Placing;
import org.obrazac.core.book.plane.PointFix;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;

/** The stations with their orientations, and the points that follow from them. */
record PointResults(SolvedBook book, BookColumns columns) {
    private static final ResultColumn NAME = CommonResults.POINT.inJson("name");
    private static final ResultColumn Y = like(BookTable.Y).inJson();
    private static final ResultColumn X = like(BookTable.X).inJson();
    private static final ResultColumn METHOD = named("method").inJson();
    private static final ResultColumn BACKSIGHTS = named("backsights").inJson();

    /** In arc seconds. */
    private static final ResultColumn RESIDUAL = named("residual").inJson("residual", 1);

    private Placing placing() {
        return book.placing();
    }

    ResultTable stations(Results results) {
        ResultTable table = new ResultTable(
                "stations",
                BOOK_STATIONS,
                STATION.inJson("name"),
                named("source", LIST_SOURCE),
                like(BookTable.Y),
                like(BookTable.X),
                metres("h", BookTable.H),
                metres("instrumentHeight", "i"),
                columns.angleInJson("orientation", BookTable.ORIENTATION),
                named("orientedOn", BOOK_ORIENTED_ON));
        for (SetUp setUp : book.typed().setUps()) {
            Optional<Placed> station = placing().point(setUp.station());
            Optional<Oriented> oriented = placing().orientationOf(setUp);
            Optional<Point> at =
                    oriented.map(Oriented::at).or(() -> station.map(Placed::at)).map(Position::rounded);
            ResultRow row = table.add(
                    setUp.station(),
                    station.map(Placed::method).map(BookColumns::words).orElse(Message.of(BOOK_NOT_COMPUTED)),
                    at.map(Point::y).orElse(null),
                    at.map(Point::x).orElse(null),
                    book.levels().heightOf(setUp.station()).orElse(null),
                    setUp.instrumentHeight(),
                    oriented.map(Oriented::zero).orElse(null),
                    oriented.map(PointResults::orientedOn).orElse(null));
            results.add("stations", row)
                    .with(METHOD, station.map(Placed::method).orElse(null))
                    .with(BACKSIGHTS, oriented.map(this::residuals).orElse(List.of()))
                    .failedIf(station.isEmpty() || !book.localSights(setUp).isEmpty());
        }
        return table;
    }

    private static Object orientedOn(Oriented setUp) {
        return setUp.on().isEmpty()
                ? BOOK_TYPED
                : setUp.on().stream().map(Sight::target).distinct().collect(Collectors.joining(", "));
    }

    private List<ResultRow> residuals(Oriented setUp) {
        return setUp.on().stream()
                .map(sight -> new ResultRow()
                        .with(NAME, sight.target())
                        .with(
                                RESIDUAL,
                                setUp.residual(
                                        sight,
                                        placing()
                                                .point(sight.target())
                                                .orElseThrow()
                                                .at())))
                .toList();
    }

    /** Every sight to a point that does not follow from that sight. */
    ResultTable backsights() {
        ResultTable table = new ResultTable(
                "backsights",
                BOOK_BACKSIGHTS,
                STATION,
                TARGET,
                columns.angle("direction", BookTable.DIRECTION),
                columns.angle("bearing", CommonColumns.BEARING),
                columns.small("v", "v"),
                metres("length", BOOK_FROM_COORDINATES),
                metres("lengthResidual", "v [m]"));
        book.sights().all().forEach(sight -> {
            Oriented setUp = placing().orientationOf(sight.setUp()).orElse(null);
            Placed target = placing().point(sight.target()).orElse(null);
            if (setUp != null && target != null && sight.hasDirection() && !target.follows(sight)) {
                double length = setUp.at().distanceTo(target.at());
                table.add(
                                sight.station(),
                                sight.target(),
                                sight.direction(),
                                setUp.at().bearingTo(target.at()),
                                setUp.residual(sight, target.at()),
                                length,
                                sight.hasLength() ? length - placing().length(sight) : null)
                        .failedIf(book.failedAt(sight));
            }
        });
        return table;
    }

    ResultTable fixes() {
        ResultColumn point = CommonResults.POINT;
        ResultColumn method = named("method", BOOK_METHOD);
        ResultColumn observed = named("observed", NETWORK_OBSERVED);
        ResultColumn residual = named("v", "v");
        ResultColumn sigmaY = named("sigmaY", "σY [mm]").decimals(0);
        ResultColumn sigmaX = named("sigmaX", "σX [mm]").decimals(0);
        ResultTable table = new ResultTable(
                "fixes",
                BOOK_FIXES,
                point,
                method,
                TARGET.id("sight"),
                named("kind"),
                observed,
                residual,
                sigmaY,
                sigmaX);
        placing().points().stream().map(Placed::fix).filter(Objects::nonNull).forEach(fix -> {
            for (int i = 0; i < fix.ties().size(); i++) {
                PointFix.Tie tie = fix.ties().get(i);
                Object kind = tie.isLength()
                        ? BookTable.LENGTH
                        : tie.sight().station().equals(fix.name()) ? BookTable.DIRECTION : CommonColumns.BEARING;
                ResultRow row = table.add(
                                null,
                                null,
                                tie.sight().station() + "–" + tie.sight().target(),
                                kind,
                                tie.value(),
                                fix.residual(i))
                        .failedIf(book.failedAt(tie.sight()));
                if (tie.isLength()) {
                    Stream.of(observed, residual)
                            .forEach(column -> row.get(column).decimals(3));
                } else {
                    row.get(observed).asDirection(columns.format());
                    row.get(residual).asSmallAngle(columns.format());
                }
                if (i == 0) {
                    row.with(point, fix.name())
                            .with(method, BookColumns.words(fix.method()))
                            .with(sigmaY, fix.ellipse().sigmaY())
                            .with(sigmaX, fix.ellipse().sigmaX());
                }
            }
        });
        return table;
    }

    /** Each sight with the position and the height that it alone gives. */
    ResultTable polar() {
        ResultTable table = polarTable("polar", BOOK_POLAR);
        book.sights()
                .all()
                .filter(sight -> placing()
                        .point(sight.target())
                        .filter(point -> point.from().contains(sight))
                        .isPresent())
                .forEach(sight -> addPolar(
                        table,
                        sight,
                        placing().length(sight),
                        placing().polar(sight).rounded(),
                        book.levels().heightOf(sight.station())));
        return table;
    }

    /** The points of set-ups without a place or an orientation, counted from those. */
    ResultTable local(Results results) {
        ResultTable table = polarTable("localPolar", BOOK_LOCAL);
        book.typed().setUps().stream()
                .flatMap(setUp -> book.localSights(setUp).stream())
                .forEach(sight -> results.add(
                        "localPoints",
                        addPolar(table, sight, sight.length(), sight.local(), Optional.of(BigDecimal.ZERO))));
        return table;
    }

    private ResultTable polarTable(String id, MessageKey title) {
        return new ResultTable(
                id,
                title,
                STATION,
                NAME,
                columns.angle("direction", BookTable.DIRECTION),
                columns.angle("zenith", BookTable.ZENITH),
                metres("slopeLength", BookTable.SLOPE),
                metres("targetHeight", "l"),
                metres("length", BookTable.LENGTH),
                Y,
                X,
                metresInJson("h", BookTable.H),
                like(BookTable.CODE));
    }

    private ResultRow addPolar(
            ResultTable table, Sight sight, double length, Point at, Optional<BigDecimal> ofStation) {
        Double rise = book.riseOf(sight);
        return table.add(
                        sight.station(),
                        sight.target(),
                        sight.direction(),
                        sight.zenith(),
                        sight.slope(),
                        sight.aim().targetHeight(),
                        length,
                        at.y(),
                        at.x(),
                        rise == null
                                ? null
                                : ofStation
                                        .map(height -> height.doubleValue() + rise)
                                        .orElse(null),
                        book.typed()
                                .cells()
                                .row(sight.row())
                                .field(BookTable.CODE)
                                .cell()
                                .shown())
                .failedIf(book.failedAt(sight));
    }

    ResultTable offsets() {
        ResultTable table = new ResultTable(
                "offsets",
                BOOK_OFFSETS,
                STATION,
                NAME,
                metres("along", BookTable.ALONG),
                metres("across", BookTable.ACROSS),
                metres("rise", BookTable.RISE));
        book.sights()
                .all()
                .filter(sight -> sight.aim().isBeside() || sight.aim().rise() != 0)
                .forEach(sight -> table.add(
                        sight.station(),
                        sight.target(),
                        sight.aim().along(),
                        sight.aim().across(),
                        sight.aim().rise()));
        return table;
    }

    /** The position that is used, with how far each measurement lies from it. */
    ResultTable twice() {
        ResultTable table = new ResultTable(
                "twice", BOOK_TWICE, NAME, Y, X, STATION, like(CommonColumns.DY), like(CommonColumns.DX));
        for (Placed point : placing().points().stream()
                .filter(each -> each.from().size() > 1)
                .toList()) {
            Point used = point.at().rounded();
            for (Sight sight : point.from()) {
                Point off = placing().polar(sight).rounded().minus(used);
                ResultRow row = table.add(null, null, null, sight.station(), off.y(), off.x())
                        .failedIf(book.failedAt(sight));
                if (sight.equals(point.from().get(0))) {
                    row.with(NAME, point.name()).with(Y, used.y()).with(X, used.x());
                }
            }
        }
        return table;
    }
}
