package org.obrazac.forms.occupations;

import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_GRID_MISSING;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_GRID_NOT_OF_JOB;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_SHIFT_MISSING;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_NEEDLESS;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_NOT_FOR_CADASTRE;
import static org.obrazac.text.messages.TransformationMessages.SYSTEM_NOT_GEOGRAPHIC;
import static org.obrazac.text.messages.TransformationMessages.SYSTEM_POINT_OUTSIDE;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_DEGREES_UNIT;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.core.grid.Coordinates;
import org.obrazac.core.grid.EpsgCodes;
import org.obrazac.core.grid.GeodeticDatum;
import org.obrazac.core.grid.Geographic;
import org.obrazac.core.grid.MapGrid;
import org.obrazac.core.grid.PublishedShift;
import org.obrazac.core.grid.ReferenceSystem;
import org.obrazac.core.grid.SystemChange;
import org.obrazac.engine.Cover;
import org.obrazac.engine.FormContext;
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

/** Brings the latitudes and longitudes of one table into the job's grid. */
final class Projection {
    private static final int DECIMALS = 3;

    /** A receiver may write the hemisphere beside the angle. */
    private static final Pattern HEMISPHERE = Pattern.compile("^[NE] ?| ?[NE]$");

    private final SystemChange change;
    private final FormContext context;

    private Projection(SystemChange change, FormContext context) {
        this.change = change;
        this.context = context;
    }

    /** Empty where the table's systems are refused. Unless another is named, the latitudes are those of ETRS89. */
    static Optional<Projection> of(Table table, FormContext context) {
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
        if (from.datum() == to.datum()) {
            parameters.ifPresent(needless ->
                    findings.refuse(needless.ref(), SHIFT_NEEDLESS, from.datum().title()));
            return Optional.of(new Projection(new SystemChange(from, to, null), context));
        }
        List<PublishedShift> published = PublishedShift.between(from.datum(), to.datum());
        Optional<PublishedShift> shift = published.stream()
                .filter(each -> parameters
                        .map(Projection::codeIn)
                        .flatMap(text -> EpsgCodes.in(text).stream().findFirst())
                        .map(EpsgCodes::written)
                        .equals(Optional.of(each.code())))
                .findFirst();
        if (shift.isEmpty()) {
            findings.refuse(
                    parameters.map(Field::ref).orElse(ref),
                    OCCUPATION_SHIFT_MISSING,
                    from.datum().title(),
                    to.datum().title(),
                    OccupationTable.PARAMETERS,
                    published);
        }
        shift.ifPresent(each -> findings.warn(
                parameters.orElseThrow().ref(),
                SHIFT_NOT_FOR_CADASTRE,
                each.accuracyBetween(from.datum(), to.datum())));
        return shift.map(each -> new Projection(new SystemChange(from, to, each.parameters()), context));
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

    /** Null where the row's angles are refused. */
    @Nullable
    Point position(Row row, String name) {
        Double latitude = degrees(row, OccupationTable.LATITUDE);
        Double longitude = degrees(row, OccupationTable.LONGITUDE);
        if (latitude == null || longitude == null) {
            return null;
        }
        if (!Objects.requireNonNull(change.to().grid()).covers(new Geographic(latitude, longitude))) {
            context.findings()
                    .refuse(
                            row.ref(OccupationTable.LATITUDE),
                            SYSTEM_POINT_OUTSIDE,
                            name,
                            change.to().toString());
            return null;
        }
        return change.apply(new Coordinates(longitude, latitude)).orElseThrow().rounded(DECIMALS);
    }

    private @Nullable Double degrees(Row row, Column column) {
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
