package org.obrazac.forms.transformation;

import static org.obrazac.forms.transformation.TransformationTables.ACCURACY;
import static org.obrazac.forms.transformation.TransformationTables.COMMON;
import static org.obrazac.forms.transformation.TransformationTables.DEFINING;
import static org.obrazac.forms.transformation.TransformationTables.LATITUDE;
import static org.obrazac.forms.transformation.TransformationTables.LIMIT;
import static org.obrazac.forms.transformation.TransformationTables.LONGITUDE;
import static org.obrazac.forms.transformation.TransformationTables.POINT;
import static org.obrazac.forms.transformation.TransformationTables.SOURCE_X;
import static org.obrazac.forms.transformation.TransformationTables.SOURCE_Y;
import static org.obrazac.forms.transformation.TransformationTables.TYPE;
import static org.obrazac.forms.transformation.TransformationTables.X;
import static org.obrazac.forms.transformation.TransformationTables.Y;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_COLUMNS;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_DEGREES_UNIT;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_POINT_TWICE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.SettingType;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Settings;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.Numbers;
import org.obrazac.table.values.TypedAngle;

/** Reads the tables of transformations. Those under the same settings are one, as its pages are, or its common points and its new ones. */
final class TransformationReader {
    /** A receiver writes the hemisphere before or after the angle. */
    private static final Map<Column, Pattern> HEMISPHERE =
            Map.of(LATITUDE, Pattern.compile("^N ?(?=\\d)| ?N$"), LONGITUDE, Pattern.compile("^E ?(?=\\d)| ?E$"));

    private static final BigDecimal SECONDS_IN_DEGREE = BigDecimal.valueOf(3600);

    private final FormContext context;
    private final Findings findings;
    private final Map<String, Row> listed = new HashMap<>();

    TransformationReader(FormContext context) {
        this.context = context;
        this.findings = context.findings();
    }

    List<TypedTransformation> read() {
        context.contents().settings().all().stream().filter(this::isTitle).forEach(context.contents()::markApplied);
        List<TypedTransformation> all = new ArrayList<>();
        Map<String, CellRef> named = new HashMap<>();
        for (Table table : context.contents().tables(TYPE)) {
            BigDecimal limit = table.setting(LIMIT)
                    .map(setting -> setting.value().positive(LIMIT))
                    .orElse(null);
            TypedTransformation own = new TypedTransformation(table, settingsOf(table), new ArrayList<>(), limit);
            // A table that names no transformation and has no common point lists further points for the one before it.
            boolean further = own.settings().all().isEmpty()
                    && !all.isEmpty()
                    && own.isGeographic() == all.get(all.size() - 1).isGeographic()
                    && (table.is(TransformationReading.OF_RESULTS)
                            || table.rows().stream().noneMatch(row -> row.has(Y)));
            if (all.isEmpty() || !(further || own.continues(all.get(all.size() - 1)))) {
                all.add(own);
                named.clear();
            }
            table.reportRemarks();
            for (Row row : hasClearColumns(table) ? table.rows() : List.<Row>of()) {
                // A point may be named a, like the factor under its table.
                TypedPoint point = row.labels().isEmpty()
                                || (row.has(SOURCE_Y)
                                        && row.field(SOURCE_X).peek().isPresent())
                                || row.has(LATITUDE)
                        ? pointIn(row)
                        : null;
                if (point != null) {
                    CellRef first = named.putIfAbsent(point.name(), row.ref(POINT));
                    if (first != null) {
                        findings.refuse(row.ref(POINT), TRANSFORMATION_POINT_TWICE, point.name(), first);
                    }
                    all.get(all.size() - 1).points().add(point);
                }
            }
        }
        all.removeIf(typed -> typed.points().isEmpty());
        return all;
    }

    /** A table with any of the defining settings takes none from the table above it, which may be of another kind. */
    private Settings settingsOf(Table table) {
        List<Setting> own = table.own().all().stream()
                .filter(setting -> DEFINING.stream().anyMatch(setting::is)
                        && !setting.value().isEmpty()
                        && !isTitle(setting))
                .toList();
        Stream<Setting> defining = own.isEmpty()
                ? DEFINING.stream()
                        .flatMap(type -> table.setting(type).stream())
                        .filter(setting -> !isTitle(setting))
                : own.stream();
        Optional<Setting> accuracy =
                own.isEmpty() ? table.setting(ACCURACY) : table.own().get(ACCURACY);
        return new Settings(Stream.concat(defining, accuracy.stream()).toList());
    }

    private boolean isTitle(Setting setting) {
        return context.contents().is(setting, TransformationReading.TITLE);
    }

    /** Whether it has just one pair of source columns. */
    private boolean hasClearColumns(Table table) {
        if (table.has(SOURCE_Y) != table.has(SOURCE_X)
                || table.has(LATITUDE) != table.has(LONGITUDE)
                || table.has(SOURCE_Y) == table.has(LATITUDE)) {
            findings.refuse(
                    table.ref(), TRANSFORMATION_COLUMNS, List.of(SOURCE_Y, SOURCE_X), List.of(LATITUDE, LONGITUDE));
            return false;
        }
        return true;
    }

    private @Nullable TypedPoint pointIn(Row row) {
        String name = row.requiredName(POINT);
        boolean plane = row.table().has(SOURCE_Y);
        BigDecimal x = plane ? row.requiredNumber(SOURCE_X) : degrees(row, LATITUDE);
        BigDecimal y = plane ? row.requiredNumber(SOURCE_Y) : degrees(row, LONGITUDE);
        boolean common = row.table().has(COMMON)
                ? COMMON.choices().get(0).equals(row.choice(COMMON))
                : !row.table().is(TransformationReading.OF_RESULTS) && (row.has(Y) || row.has(X));
        Point given = common ? PointEntry.readGiven(row).typed() : null;
        Row inList = name == null || common || !row.table().is(TransformationReading.JOINED_BY_NAME)
                ? null
                : listedRows().get(name);
        given = inList == null ? given : PointEntry.readGiven(inList).typed();
        return name == null || y == null || x == null ? null : new TypedPoint(name, row, new Point(y, x), given);
    }

    /** The rows of the workbook's lists that give a position, by their names. */
    private Map<String, Row> listedRows() {
        if (listed.isEmpty()) {
            context.contents().tables().stream()
                    .filter(table -> table.type().isList())
                    .flatMap(table -> table.rows().stream())
                    .filter(row -> row.has(Y))
                    .forEach(row -> listed.putIfAbsent(row.field(POINT).cell().shown(), row));
        }
        return listed;
    }

    private @Nullable BigDecimal degrees(Row row, Column column) {
        Field field = row.field(column);
        String text = Objects.requireNonNull(HEMISPHERE.get(column))
                .matcher(field.cell().text())
                .replaceFirst("");
        boolean marked = field.cell().isText() && !text.equals(field.cell().text());
        Optional<BigDecimal> bare = marked ? Numbers.parse(text.replace(',', '.'), '.') : field.peek();
        boolean oneCell =
                row.cells(column).stream().filter(cell -> !cell.isEmpty()).count() == 1;
        boolean isBare = oneCell
                && bare.isPresent()
                && field.cell().mask() == null
                && AngleText.parse(text).isEmpty();
        if (isBare && !statesUnit(row.table(), column)) {
            findings.refuse(
                    row.table().headingRef(field.ref().column()),
                    TRANSFORMATION_DEGREES_UNIT,
                    column,
                    SettingType.ANGLE_UNIT);
            return null;
        }
        Optional<AngleText.Parts> parts = !marked || !oneCell
                ? Optional.empty()
                : isBare
                        ? context.angles()
                                .statedUnit(row.table(), column)
                                .map(unit -> AngleText.of(bare.orElseThrow(), unit))
                        : AngleText.parse(text);
        return parts.filter(sound -> sound.fault().isEmpty())
                .map(AngleText.Parts::seconds)
                .or(() -> Optional.ofNullable(context.angles().required(row, column))
                        .map(TypedAngle::seconds))
                .map(seconds -> seconds.divide(SECONDS_IN_DEGREE, 13, RoundingMode.HALF_UP))
                .orElse(null);
    }

    /** The unit on the cover is that of the instrument's angles. Taken for a latitude, it could move the point by kilometres. */
    private static boolean statesUnit(Table table, Column column) {
        return table.span(column)
                        .flatMap(Span::unit)
                        .filter(unit -> unit != Unit.DMS)
                        .isPresent()
                || table.setting(SettingType.ANGLE_UNIT)
                        .filter(setting -> setting.label().sheet().equals(table.sheet()))
                        .isPresent();
    }
}
