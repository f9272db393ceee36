package org.obrazac.forms.book;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.core.Point;
import org.obrazac.core.book.ObservedBook;
import org.obrazac.core.book.Position;
import org.obrazac.core.book.SetUp;
import org.obrazac.core.book.Shot;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.VerticalAngle;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.Term;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Message;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.BookMessages;
import org.obrazac.text.messages.ObservedMessages;

/** Cuts the rows of the field book into set-ups, and refuses the readings that cannot be used. */
final class BookReader {
    /** A tripod is no taller than this, nor a pole than four times as much; more is a value in centimetres. */
    private static final double TALLEST_TRIPOD = 3;

    private static final Term FACE_ONE = Term.named("faceOne");
    private static final Term FACE_TWO = Term.named("faceTwo");

    private final FormContext context;
    private final Findings findings;
    private final List<SetUp> setUps = new ArrayList<>();
    private final Map<String, Point> approximate = new HashMap<>();
    private final BookCells cells = new BookCells();
    private final List<Row> off = new ArrayList<>();
    private final Map<String, Double> targetHeights = new HashMap<>();

    /** The row that names the point from which a set-up's directions count. */
    private final IdentityHashMap<SetUp, Row> backsightRows = new IdentityHashMap<>();

    private @Nullable SetUp current;
    private @Nullable Double lastTargetHeight;
    private @Nullable AngleUnit unit;
    private String set = "";

    private BookReader(FormContext context) {
        this.context = context;
        this.findings = context.findings();
    }

    /** Empty where there is no reading. */
    static Optional<TypedBook> read(FormContext context) {
        return new BookReader(context).readAll();
    }

    private Optional<TypedBook> readAll() {
        Table previous = null;
        for (Table table : context.contents().tables(BookTable.TYPE)) {
            current = previous != null && table.continues(previous) ? current : null;
            if (table.has(BookTable.DIRECTION) && table.has(BookTable.FIRST_DIRECTION)) {
                findings.refuse(
                        table.ref(
                                table.heading().lastRow(),
                                table.span(BookTable.DIRECTION).orElseThrow().first()),
                        BookMessages.DIRECTION_BESIDE_FACES,
                        BookTable.DIRECTION,
                        BookTable.FIRST_DIRECTION);
            }
            table.rows().stream()
                    .filter(row -> !row.is(BookReading.TITLE_OF_SIGHTS))
                    .map(BookReader::withBareTarget)
                    .map(BookReader::withInstrumentHeight)
                    .map(BookReader::asMeant)
                    .map(row -> StadiaReadings.reduced(row, context))
                    .forEach(this::read);
            addBacksight(table);
            table.setting(BookTable.STADIA_CONSTANT)
                    .filter(constant -> StadiaReadings.isUsual(constant, table))
                    .ifPresent(context.contents()::markApplied);
            table.reportRemarks();
            previous = table;
        }
        if (previous == null) {
            return Optional.empty();
        }
        BookSettings settings = BookSettings.read(context);
        for (SetUp setUp : setUps) {
            Optional.ofNullable(backsightRows.get(setUp))
                    .ifPresent(row -> sightBacksight(setUp, backsightOf(row), 0, row));
            if (setUp.shots().isEmpty()) {
                findings.note(cells.of(setUp.source()), BookMessages.SET_UP_WITHOUT_SIGHTS, setUp.station());
            }
            BookPlausibility.ofSetUp(setUp, cells, findings);
        }
        List<SetUp> used =
                setUps.stream().filter(setUp -> !setUp.shots().isEmpty()).toList();
        AngleFormat format = new AngleFormat(unit == AngleUnit.GON ? AngleUnit.GON : AngleUnit.SEXAGESIMAL, 1);
        return used.isEmpty()
                ? Optional.empty()
                : Optional.of(new TypedBook(
                        new ObservedBook(used, approximate, settings.rules()), cells, off, format, settings));
    }

    private static Row withBareTarget(Row row) {
        Field typed = row.field(BookTable.TARGET);
        return row.is(BookReading.TARGET_WITH_ROLE)
                ? row.with(
                        BookTable.TARGET,
                        typed.holding(Cell.of(BookReading.NAME_AND_ROLE
                                .matcher(typed.cell().text())
                                .replaceFirst("$1"))))
                : row;
    }

    /** The instrument's height may share a column with the targets', or a cell with the station's name. */
    private static Row withInstrumentHeight(Row row) {
        Field station = row.field(BookTable.STATION);
        Matcher both = BookReading.NAME_AND_HEIGHT.matcher(station.cell().text());
        if (row.is(BookReading.STATION_WITH_HEIGHT) && both.matches()) {
            return row.with(BookTable.STATION, station.holding(Cell.of(both.group(1))))
                    .with(
                            BookTable.INSTRUMENT_HEIGHT,
                            station.holding(Cell.of(new BigDecimal(both.group(2).replace(',', '.')))));
        }
        return row.is(BookReading.HEIGHT_UNDER_BOTH)
                ? row.without(BookTable.TARGET_HEIGHT)
                        .with(BookTable.INSTRUMENT_HEIGHT, row.field(BookTable.TARGET_HEIGHT))
                : row;
    }

    /** The column of stations may hold a row's role, or the instrument's height. */
    private static Row asMeant(Row row) {
        if (row.is(BookReading.STATION_ROW)) {
            return row.without(BookTable.TARGET).with(BookTable.STATION, row.field(BookTable.TARGET));
        }
        if (row.is(BookReading.HEIGHT_FOR_STATION)) {
            Field stated = row.field(BookTable.STATION);
            String metres =
                    BookReading.STATED_HEIGHT.matcher(stated.cell().text()).replaceFirst("$2");
            return row.without(BookTable.STATION)
                    .with(
                            BookTable.INSTRUMENT_HEIGHT,
                            stated.holding(Cell.of(new BigDecimal(metres.replace(',', '.')))));
        }
        return row.table().is(BookReading.ROLES) ? row.without(BookTable.STATION) : row;
    }

    /** A backsight that only a caption names is sighted with the reading that stands there, or with zero under a heading of angles. */
    private void addBacksight(Table table) {
        Setting named = table.own().get(BookTable.BACKSIGHT).orElse(null);
        SetUp setUp = current;
        String target = named == null ? null : named.value().name();
        if (named == null
                || target == null
                || setUp == null
                || table.caption(BookTable.STATION).isEmpty()
                || table.has(BookTable.ORIENTATION)
                || table.is(BookReading.ORIENTED)
                || setUp.shots().stream().anyMatch(shot -> shot.target().equals(target))) {
            return;
        }
        Optional<Double> reading = table.own()
                .get(BookTable.BACKSIGHT_READING)
                .flatMap(stated -> stated.speltAngle()
                        .map(AngleText.Parts::seconds)
                        .or(() -> stated.value()
                                .peek()
                                .flatMap(number -> number.signum() == 0
                                        ? Optional.of(number)
                                        : context.angles()
                                                .statedUnit(table, BookTable.DIRECTION)
                                                .map(bare -> AngleText.of(number, bare)
                                                        .seconds())))
                        .map(BigDecimal::doubleValue));
        if (reading.isEmpty()
                && (table.own().hasLabel(BookTable.BACKSIGHT_READING) || !table.is(BookReading.FROM_BACKSIGHT))) {
            table.doubts().meaning(named.value().ref(), BookMessages.BACKSIGHT_WITHOUT_READING, target);
        }
        sightBacksight(
                setUp, target, reading.orElse(0.0), table.row(named.label().row()));
    }

    /** Unless the set-up has a row for that point. */
    private void sightBacksight(SetUp setUp, String target, double reading, Row naming) {
        if (setUp.shots().stream().noneMatch(shot -> shot.target().equals(target))) {
            setUp.shots()
                    .add(
                            0,
                            new Shot(
                                    cells.numberOf(naming),
                                    setUp.station(),
                                    new Shot.Aim(target, null, 0, 0, 0),
                                    reading,
                                    null,
                                    null,
                                    null,
                                    "",
                                    new Shot.Recorded(null, null),
                                    null,
                                    false));
        }
    }

    private void read(Row row) {
        boolean sight = Stream.of(
                        BookTable.TARGET,
                        BookTable.directionOf(row),
                        BookTable.SECOND_DIRECTION,
                        BookTable.ZENITH,
                        BookTable.SECOND_ZENITH,
                        CommonColumns.VERTICAL_ANGLE,
                        BookTable.SLOPE,
                        BookTable.LENGTH)
                .anyMatch(row::has);
        SetUp setUp = setUpOf(row, sight);
        set = Objects.requireNonNullElse(row.name(BookTable.SET), set);
        if (row.has(CommonColumns.OFF) && !row.field(CommonColumns.OFF).is(BookTable.NO)) {
            off.add(row);
            if (!sight) {
                findings.refuse(row.ref(CommonColumns.OFF), BookMessages.SET_UP_SWITCHED_OFF);
            }
        } else if (sight) {
            readShot(row, setUp);
        } else {
            // Nothing is filled on a station's own row, so what stands under Y, X and H there is given.
            boolean plain = Stream.of(BookTable.Y, BookTable.X, BookTable.H).anyMatch(row::has);
            setUp.record(
                    plain
                            ? new Shot.Recorded(position(row, BookTable.Y, BookTable.X), number(row, BookTable.H))
                            : recorded(row));
            readApproximate(row, setUp.station());
        }
    }

    /** Another station, a station's own row, or another height, orientation or backsight of the instrument begins a set-up. */
    private SetUp setUpOf(Row row, boolean sight) {
        SetUp last = current;
        String station = last == null || row.has(BookTable.STATION)
                ? Objects.requireNonNullElse(row.requiredName(BookTable.STATION), "")
                : last.station();
        Double height = height(row, BookTable.INSTRUMENT_HEIGHT, TALLEST_TRIPOD);
        Double zero = row.table().is(BookReading.ORIENTED) ? Double.valueOf(0) : angle(row, BookTable.ORIENTATION);
        String backsight = backsightOf(row);
        Row earlier = backsightRows.get(last);
        if (last == null
                || !station.equals(last.station())
                || (!backsight.isEmpty() && earlier != null && !backsight.equals(backsightOf(earlier)))
                || (!sight && row.has(BookTable.STATION))
                || !last.admits(height, zero)) {
            if (last != null && !row.has(BookTable.STATION)) {
                findings.refuse(row.ref(BookTable.STATION), BookMessages.SET_UP_WITHOUT_STATION, station);
            }
            last = new SetUp(station, cells.numberOf(row));
            setUps.add(last);
            targetHeights.clear();
            lastTargetHeight = null;
            set = "";
        }
        last.take(height, zero);
        if (!backsight.isEmpty()) {
            backsightRows.putIfAbsent(last, row);
        }
        current = last;
        return last;
    }

    /** Empty where the row names none, or its directions are not known to count from it. */
    private static String backsightOf(Row row) {
        return row.table().is(BookReading.FROM_BACKSIGHT)
                        && !row.table().is(BookReading.ORIENTED)
                        && !row.has(BookTable.ORIENTATION)
                ? Objects.requireNonNullElse(row.name(BookTable.BACKSIGHT_POINT), "")
                : "";
    }

    private void readShot(Row row, SetUp setUp) {
        String target = row.requiredName(BookTable.TARGET);
        if (target == null) {
            return;
        }
        if (target.equals(setUp.station())) {
            findings.refuse(row.ref(BookTable.TARGET), ObservedMessages.SIGHT_TO_ITSELF, target);
        }
        // A target's height is written once, with the first of its readings.
        Double typedHeight = height(row, BookTable.TARGET_HEIGHT, 4 * TALLEST_TRIPOD);
        lastTargetHeight = typedHeight == null ? lastTargetHeight : typedHeight;
        Double height = row.table().is(BookReading.HEIGHT_UNTIL_CHANGED)
                ? lastTargetHeight
                : typedHeight == null ? targetHeights.get(target) : typedHeight;
        Optional.ofNullable(height).ifPresent(known -> targetHeights.put(target, known));
        Double direction = angle(row, BookTable.directionOf(row));
        Double zenith = zenith(row);
        Shot shot = new Shot(
                cells.numberOf(row),
                setUp.station(),
                new Shot.Aim(
                        target,
                        height,
                        offset(row, BookTable.ALONG),
                        offset(row, BookTable.ACROSS),
                        offset(row, BookTable.RISE)),
                direction,
                zenith,
                number(row, BookTable.SLOPE),
                number(row, BookTable.LENGTH),
                set,
                recorded(row),
                face(row, zenith),
                false);
        BookPlausibility.ofLengths(row);
        boolean inclined = row.has(BookTable.ZENITH) || row.has(CommonColumns.VERTICAL_ANGLE);
        boolean measured = row.has(BookTable.SLOPE) || row.has(BookTable.LENGTH);
        if (row.has(BookTable.SLOPE) && !inclined && !row.has(BookTable.LENGTH)) {
            findings.refuse(row.ref(BookTable.SLOPE), BookMessages.SLOPE_WITHOUT_ZENITH, target);
        } else if (!measured && shot.aim().isBeside()) {
            findings.refuse(row.ref(BookTable.TARGET), BookMessages.OFFSET_WITHOUT_LENGTH, target);
        } else if (!measured && !inclined && !row.has(BookTable.directionOf(row))) {
            findings.refuse(row.ref(BookTable.TARGET), BookMessages.SIGHT_WITHOUT_READING, target);
        }
        readApproximate(row, target);
        if (row.is(BookReading.GIVEN_TARGET)) {
            giveTarget(target, row);
        }
        setUp.shots().add(shot);
        if (row.has(BookTable.SECOND_DIRECTION) || row.has(BookTable.SECOND_ZENITH)) {
            setUp.shots()
                    .add(new Shot(
                            cells.numberOf(row),
                            setUp.station(),
                            shot.aim(),
                            angle(row, BookTable.SECOND_DIRECTION),
                            angle(row, BookTable.SECOND_ZENITH),
                            null,
                            null,
                            set,
                            new Shot.Recorded(null, null),
                            true,
                            true));
        }
    }

    /** Every sight without a zenith angle must state its face, in a book that has that column. */
    private @Nullable Boolean face(Row row, @Nullable Double zenith) {
        if (!row.table().has(BookTable.FACE)
                || (!row.has(BookTable.FACE) && (zenith != null || !row.has(BookTable.directionOf(row))))) {
            return null;
        }
        Field typed = row.field(BookTable.FACE);
        boolean two = typed.shows(FACE_TWO);
        if (!two && !typed.shows(FACE_ONE)) {
            findings.refuse(row.ref(BookTable.FACE), BookMessages.FACE_UNREADABLE);
        } else if (zenith != null && two != zenith > Angles.HALF_TURN) {
            findings.refuse(row.ref(BookTable.FACE), BookMessages.FACE_CONTRADICTS);
        }
        return two;
    }

    private @Nullable Double zenith(Row row) {
        Double rise = number(row, BookTable.VERTICAL_DISTANCE);
        Double length = rise == null ? null : number(row, BookTable.LENGTH);
        if (rise != null && length != null && !row.has(BookTable.ZENITH) && !row.has(CommonColumns.VERTICAL_ANGLE)) {
            return StrictMath.atan2(length, rise) * Angles.RHO;
        }
        if (row.has(BookTable.ZENITH) || !row.has(CommonColumns.VERTICAL_ANGLE)) {
            return angle(row, BookTable.ZENITH);
        }
        TypedAngle fromHorizon = VerticalAngle.read(row, context);
        return fromHorizon == null ? null : Angles.RIGHT - fromHorizon.seconds().doubleValue();
    }

    private void readApproximate(Row row, String name) {
        Position position = position(row, CommonColumns.APPROXIMATE_Y, CommonColumns.APPROXIMATE_X);
        if (position != null) {
            approximate.put(name, position.rounded());
        }
    }

    private static Shot.Recorded recorded(Row row) {
        return new Shot.Recorded(
                position(row, BookTable.RECORDED_Y, BookTable.RECORDED_X), number(row, BookTable.RECORDED_H));
    }

    private static @Nullable Position position(Row row, Column ofY, Column ofX) {
        if (!row.has(ofY) && !row.has(ofX)) {
            return null;
        }
        BigDecimal y = row.requiredNumber(ofY);
        BigDecimal x = row.requiredNumber(ofX);
        return y == null || x == null ? null : Position.of(new Point(y, x));
    }

    /** A book of height differences that has no heights of instrument or target has them from ground to ground. */
    private static @Nullable Double height(Row row, Column column, double most) {
        Table table = row.table();
        if (table.has(BookTable.VERTICAL_DISTANCE)
                && !table.has(BookTable.INSTRUMENT_HEIGHT)
                && !table.has(BookTable.TARGET_HEIGHT)) {
            return 0.0;
        }
        BigDecimal height = row.number(column);
        if (height != null && height.abs().doubleValue() > most) {
            row.table().doubts().value(row.ref(column), BookMessages.HEIGHT_IMPLAUSIBLE, column, height);
        }
        return height == null ? null : height.doubleValue();
    }

    private static double offset(Row row, Column column) {
        return Objects.requireNonNullElse(number(row, column), 0.0);
    }

    private static @Nullable Double number(Row row, Column column) {
        BigDecimal number = row.number(column);
        return number == null ? null : number.doubleValue();
    }

    private @Nullable Double angle(Row row, Column column) {
        TypedAngle angle = context.angles().read(row, column);
        if (angle == null) {
            return null;
        }
        // A bare zero has no unit.
        unit = unit == null && angle.seconds().signum() != 0 ? angle.unit() : unit;
        return angle.seconds().doubleValue();
    }

    /** A list that has the point too comes first, once all forms have read. */
    private void giveTarget(String name, Row row) {
        BigDecimal y = row.requiredNumber(BookTable.Y);
        BigDecimal x = row.requiredNumber(BookTable.X);
        context.schedule().whenRead(() -> {
            if (y != null && x != null && !context.points().isListed(name)) {
                context.points()
                        .add(new KnownPoint(name, new Point(y, x), row, Message.of(AreaMessages.LIST_GIVEN), false));
            }
        });
    }
}
