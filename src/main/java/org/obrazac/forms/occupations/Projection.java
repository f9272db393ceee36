package org.obrazac.forms.occupations;

import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_GRID_MISSING;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_GRID_NOT_OF_JOB;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_PROJECTED;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_SHIFT_LINE;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_NEEDLESS;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_NOT_FOR_CADASTRE;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_POINT_OUTSIDE;
import static org.obrazac.text.messages.TransformationMessages.SYSTEM_NOT_GEOGRAPHIC;
import static org.obrazac.text.messages.TransformationMessages.SYSTEM_POINT_OUTSIDE;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_DEGREES_UNIT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.core.grid.Coordinates;
import org.obrazac.core.grid.GeodeticDatum;
import org.obrazac.core.grid.MapGrid;
import org.obrazac.core.grid.ReferenceSystem;
import org.obrazac.core.grid.SystemChange;
import org.obrazac.engine.Cover;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.datums.ChosenShift;
import org.obrazac.engine.datums.ShiftReader;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.SettingType;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** Brings the latitudes and longitudes of one table into the job's grid. */
final class Projection {
    private static final int DECIMALS = 3;

    /** A receiver may write the hemisphere beside the angle. */
    private static final Pattern HEMISPHERE = Pattern.compile("^[NE] ?| ?[NE]$");

    private final SystemChange change;
    private final @Nullable ChosenShift shift;
    private final FormContext context;
    private final Map<Row, Coordinates> starts;

    private Projection(
            SystemChange change, @Nullable ChosenShift shift, Map<Row, Coordinates> starts, FormContext context) {
        this.change = change;
        this.shift = shift;
        this.starts = starts;
        this.context = context;
    }

    /** Empty where the table's systems are refused. Unless another is named, the latitudes are those of ETRS89. */
    static Optional<Projection> of(Table table, List<Row> rows, FormContext context) {
        Findings findings = context.findings();
        Optional<Field> ofJob = Cover.system(context.contents());
        Optional<Field> target =
                table.setting(OccupationTable.TO).map(Setting::value).or(() -> ofJob);
        Optional<MapGrid> grid = target.flatMap(Projection::gridIn);
        if (grid.isEmpty()) {
            findings.refuse(
                    target.map(Field::ref).orElse(table.ref()),
                    OCCUPATION_GRID_MISSING,
                    OccupationTable.TO,
                    MapGrid.all());
            return Optional.empty();
        }
        CellRef ref = target.orElseThrow().ref();
        if (ofJob.flatMap(Projection::gridIn)
                .filter(own -> !own.agreesWith(grid.get()))
                .isPresent()) {
            findings.refuse(
                    ref,
                    OCCUPATION_GRID_NOT_OF_JOB,
                    grid.get().toString(),
                    ofJob.orElseThrow().cell().shown());
            return Optional.empty();
        }
        Optional<Field> source = table.setting(OccupationTable.FROM).map(Setting::value);
        String named = source.map(Projection::codeIn)
                .orElse(grid.get().datum() == GeodeticDatum.WGS_84 ? "EPSG:4326" : "EPSG:4258");
        ReferenceSystem from = ReferenceSystem.named(named)
                .filter(system -> system.grid() == null)
                .orElse(null);
        if (from == null) {
            findings.refuse(
                    source.orElseThrow().ref(),
                    SYSTEM_NOT_GEOGRAPHIC,
                    named,
                    List.of(OccupationTable.LATITUDE, OccupationTable.LONGITUDE));
            return Optional.empty();
        }
        ReferenceSystem to = ReferenceSystem.of(grid.get());
        Optional<Field> parameters = table.setting(OccupationTable.PARAMETERS).map(Setting::value);
        Map<Row, Coordinates> starts = new HashMap<>();
        for (Row row : rows) {
            Double latitude = degrees(row, OccupationTable.LATITUDE, context);
            Double longitude = degrees(row, OccupationTable.LONGITUDE, context);
            if (latitude != null && longitude != null) {
                starts.put(row, new Coordinates(longitude, latitude));
            }
        }
        if (from.datum() == to.datum()) {
            parameters.ifPresent(needless ->
                    findings.refuse(needless.ref(), SHIFT_NEEDLESS, from.datum().title()));
            return Optional.of(new Projection(new SystemChange(from, to, null), null, starts, context));
        }
        if (starts.isEmpty()) {
            return Optional.empty();
        }
        Optional<ChosenShift> shift =
                new ShiftReader(table::setting, List.copyOf(starts.values()), from, to, ref, context).read();
        shift.filter(each -> each.published() != null)
                .ifPresent(each -> findings.warn(
                        parameters.orElseThrow().ref(),
                        SHIFT_NOT_FOR_CADASTRE,
                        Objects.requireNonNull(each.accuracy())));
        return shift.map(each -> new Projection(new SystemChange(from, to, each.shift()), each, starts, context));
    }

    private static Optional<MapGrid> gridIn(Field field) {
        return MapGrid.named(codeIn(field));
    }

    /** A code may be typed as its number alone. */
    private static String codeIn(Field field) {
        return field.cell().text().replaceFirst("^(?=\\d{4,5}$)", "EPSG:");
    }

    SystemChange change() {
        return change;
    }

    /** What the protocol says of it: the two systems, and each line of the shift between their datums. */
    List<Text> remarks() {
        List<Text> remarks = new ArrayList<>(List.of(Message.of(
                OCCUPATION_PROJECTED, change.from().toString(), change.to().toString())));
        if (shift != null) {
            shift.lines().forEach(line -> remarks.add(Message.of(OCCUPATION_SHIFT_LINE, line.name(), line.value())));
        }
        return remarks;
    }

    /** Null where the row's angles are refused. */
    @Nullable
    Point position(Row row, String name) {
        Coordinates start = starts.get(row);
        if (start == null) {
            return null;
        }
        if (!Objects.requireNonNull(change.to().grid()).covers(change.from().geographic(start))) {
            context.findings()
                    .refuse(
                            row.ref(OccupationTable.LATITUDE),
                            SYSTEM_POINT_OUTSIDE,
                            name,
                            change.to().toString());
            return null;
        }
        if (shift != null && !shift.reaches(change, start)) {
            context.findings()
                    .refuse(
                            row.ref(OccupationTable.LATITUDE),
                            SHIFT_POINT_OUTSIDE,
                            name,
                            row.table()
                                    .setting(OccupationTable.PARAMETERS)
                                    .orElseThrow()
                                    .value()
                                    .cell()
                                    .shown());
            return null;
        }
        return change.apply(start).orElseThrow().rounded(DECIMALS);
    }

    private static @Nullable Double degrees(Row row, Column column, FormContext context) {
        Field field = row.field(column);
        Table table = row.table();
        boolean oneCell = table.span(column).filter(span -> span.width() == 1).isPresent();
        // The unit on the cover is that of the instrument's angles, and would move a latitude by kilometres.
        boolean unitStated = table.span(column)
                        .flatMap(Span::unit)
                        .filter(unit -> unit != Unit.DMS)
                        .isPresent()
                || table.setting(SettingType.ANGLE_UNIT)
                        .filter(unit -> unit.label().sheet().equals(table.sheet()))
                        .isPresent();
        Optional<AngleText.Parts> spelt = oneCell && field.cell().isText()
                ? AngleText.parse(HEMISPHERE.matcher(field.cell().text()).replaceAll(""))
                        .filter(parts -> parts.fault().isEmpty())
                : Optional.empty();
        if (spelt.isEmpty()
                && oneCell
                && !unitStated
                && field.cell().mask() == null
                && field.peek().isPresent()) {
            context.findings()
                    .refuse(
                            table.headingRef(field.ref().column()),
                            TRANSFORMATION_DEGREES_UNIT,
                            column,
                            SettingType.ANGLE_UNIT);
            return null;
        }
        return spelt.map(AngleText.Parts::seconds)
                .or(() -> Optional.ofNullable(context.angles().required(row, column))
                        .map(TypedAngle::seconds))
                .map(seconds -> seconds.doubleValue() / 3600)
                .orElse(null);
    }
}
