package org.obrazac.forms.transformation;

import static org.obrazac.forms.transformation.TransformationTables.FROM;
import static org.obrazac.forms.transformation.TransformationTables.LATITUDE;
import static org.obrazac.forms.transformation.TransformationTables.LONGITUDE;
import static org.obrazac.forms.transformation.TransformationTables.MODEL;
import static org.obrazac.forms.transformation.TransformationTables.PARAMETERS;
import static org.obrazac.forms.transformation.TransformationTables.TO;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_FORMULAS;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_NEEDLESS;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_NOT_FOR_CADASTRE;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_POINT_OUTSIDE;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_VALUE_NO_COMMON;
import static org.obrazac.text.messages.TransformationMessages.SYSTEM_FORMULAS;
import static org.obrazac.text.messages.TransformationMessages.SYSTEM_NOT_GEOGRAPHIC;
import static org.obrazac.text.messages.TransformationMessages.SYSTEM_POINT_MISFITS;
import static org.obrazac.text.messages.TransformationMessages.SYSTEM_POINT_OUTSIDE;
import static org.obrazac.text.messages.TransformationMessages.SYSTEM_TITLE;
import static org.obrazac.text.messages.TransformationMessages.SYSTEM_UNKNOWN;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_CONTROL_RESIDUALS;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_NOT_NAMED;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.grid.Coordinates;
import org.obrazac.core.grid.Geographic;
import org.obrazac.core.grid.MapGrid;
import org.obrazac.core.grid.PublishedShift;
import org.obrazac.core.grid.ReferenceSystem;
import org.obrazac.core.grid.SystemChange;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.datums.ChosenShift;
import org.obrazac.engine.datums.ParameterLine;
import org.obrazac.engine.datums.ShiftReader;
import org.obrazac.result.Check;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.table.SettingType;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** Carries points from one named system into another. Its common points take no part in that, and only check it. */
final class GridSolver {
    /** The formulas are good to well under a millimetre, so results have millimetres at least. */
    private static final int LEAST_DECIMALS = 3;

    /** Within one datum, a common point may be off by the rounding of its coordinates alone. */
    private static final BigDecimal ROUNDING_LIMIT = new BigDecimal("0.02");

    private static final int MOST_REFUSED = 10;

    private final TypedTransformation typed;
    private final Findings findings;
    private final SystemChange change;
    private final @Nullable ChosenShift shift;
    private final Text title;

    private GridSolver(
            TypedTransformation typed,
            ReferenceSystem from,
            ReferenceSystem to,
            @Nullable ChosenShift shift,
            Findings findings) {
        this.typed = typed;
        this.findings = findings;
        this.change = new SystemChange(from, to, shift == null ? null : shift.shift());
        this.shift = shift;
        this.title = Message.of(SYSTEM_TITLE, from.code(), to.code());
    }

    /** Empty where it is refused. */
    static Optional<Solution> solve(TypedTransformation typed, FormContext context) {
        Findings findings = context.findings();
        if (typed.text(FROM).isEmpty() || typed.text(TO).isEmpty()) {
            findings.refuse(typed.table().ref(), TRANSFORMATION_NOT_NAMED, MODEL, MODEL.choices(), FROM, TO);
            return Optional.empty();
        }
        ReferenceSystem from = system(typed, FROM, typed.isGeographic(), findings);
        ReferenceSystem to = system(typed, TO, false, findings);
        if (from == null || to == null || !allCovered(typed, from, findings)) {
            return Optional.empty();
        }
        if (from.datum() != to.datum()) {
            return new ShiftReader(
                            typed.settings()::get,
                            typed.points().stream().map(TypedPoint::start).toList(),
                            from,
                            to,
                            typed.refOf(TO),
                            context)
                    .read()
                    .flatMap(shift -> new GridSolver(typed, from, to, shift, findings).solution());
        }
        if (typed.settings().get(PARAMETERS).isPresent()) {
            findings.refuse(
                    typed.refOf(PARAMETERS), SHIFT_NEEDLESS, from.datum().title());
            return Optional.empty();
        }
        return new GridSolver(typed, from, to, null, findings).solution();
    }

    private static @Nullable ReferenceSystem system(
            TypedTransformation typed, SettingType type, boolean geographic, Findings findings) {
        String text = typed.system(type);
        ReferenceSystem system = ReferenceSystem.named(text)
                .filter(named -> (named.grid() == null) == geographic)
                .orElse(null);
        if (system == null) {
            findings.refuse(
                    typed.refOf(type),
                    geographic ? SYSTEM_NOT_GEOGRAPHIC : SYSTEM_UNKNOWN,
                    text,
                    geographic ? List.of(LATITUDE, LONGITUDE) : MapGrid.all());
        }
        return system;
    }

    private static boolean allCovered(TypedTransformation typed, ReferenceSystem from, Findings findings) {
        List<TypedPoint> outside = typed.points().stream()
                .filter(point -> !from.covers(point.start()))
                .limit(MOST_REFUSED)
                .toList();
        outside.forEach(
                point -> findings.refuse(point.sourceRef(), SYSTEM_POINT_OUTSIDE, point.name(), from.toString()));
        return outside.isEmpty();
    }

    private Optional<Solution> solution() {
        Map<TypedPoint, Coordinates> images = new LinkedHashMap<>();
        int refused = 0;
        for (TypedPoint point : typed.points()) {
            Message objection = objectionTo(point);
            if (objection == null) {
                images.put(point, change.apply(point.start()).orElseThrow());
            } else if (refused++ < MOST_REFUSED) {
                findings.add(new Finding(Finding.Severity.REFUSAL, objection, point.sourceRef()));
            }
        }
        if (refused > 0) {
            return Optional.empty();
        }
        int decimals = Math.max(LEAST_DECIMALS, typed.decimals());
        Set<TypedPoint> failed = new HashSet<>();
        List<Check> controls = new ArrayList<>();
        if (shift != null || !typed.commonPoints().isEmpty()) {
            controls.add(checkCommonPoints(images, failed));
        }
        controls.add(ResidualControl.thereAndBack(
                title,
                typed.points(),
                point -> change.leadsBack(
                        Coordinates.of(Objects.requireNonNull(images.get(point)).rounded(decimals)),
                        point.start(),
                        Math.pow(10, -LEAST_DECIMALS))));
        if (shift != null && shift.published() != null) {
            findings.warn(typed.refOf(PARAMETERS), SHIFT_NOT_FOR_CADASTRE, Objects.requireNonNull(shift.accuracy()));
        }
        return Optional.of(new Solution(
                typed,
                title,
                images,
                decimals,
                parameters(),
                Message.of(shift == null ? SYSTEM_FORMULAS : SHIFT_FORMULAS),
                description(),
                failed,
                controls,
                shift == null || !typed.commonPoints().isEmpty()));
    }

    /** Null for a point that can be transformed. */
    private @Nullable Message objectionTo(TypedPoint point) {
        Geographic start = change.from().geographic(point.start());
        if (!Objects.requireNonNull(change.to().grid()).covers(start)) {
            return Message.of(SYSTEM_POINT_OUTSIDE, point.name(), change.to().toString());
        }
        PublishedShift published = shift == null ? null : shift.published();
        return shift == null || shift.reaches(change, point.start())
                ? null
                : Message.of(
                        SHIFT_POINT_OUTSIDE,
                        point.name(),
                        published != null ? published.toString() : typed.text(PARAMETERS));
    }

    private Check checkCommonPoints(Map<TypedPoint, Coordinates> images, Set<TypedPoint> failed) {
        if (typed.commonPoints().isEmpty()) {
            return Check.measurement(title, TRANSFORMATION_CONTROL_RESIDUALS).saying(SHIFT_VALUE_NO_COMMON);
        }
        BigDecimal limit = Objects.requireNonNullElseGet(typed.limit(), this::usualLimit);
        Map<TypedPoint, Coordinates> residuals = new LinkedHashMap<>();
        for (TypedPoint point : typed.commonPoints()) {
            Coordinates residual = point.common().target().minus(Objects.requireNonNull(images.get(point)));
            residuals.put(point, residual);
            if (ResidualControl.size(residual).compareTo(limit) > 0) {
                findings.error(
                        point.refOff(residual),
                        SYSTEM_POINT_MISFITS,
                        point.name(),
                        ResidualControl.size(residual),
                        limit);
                failed.add(point);
            }
        }
        return ResidualControl.of(title, residuals, limit);
    }

    /** Three times the accuracy of the shift. */
    private BigDecimal usualLimit() {
        if (shift == null) {
            return ROUNDING_LIMIT;
        }
        BigDecimal accuracy = shift.accuracy();
        return accuracy == null
                ? ResidualControl.USUAL_LIMIT
                : accuracy.multiply(BigDecimal.valueOf(3)).max(ROUNDING_LIMIT);
    }

    private List<ParameterLine> parameters() {
        List<ParameterLine> lines = new ArrayList<>(List.of(
                new ParameterLine(FROM.id(), FROM, change.from().toString()),
                new ParameterLine(TO.id(), TO, change.to().toString())));
        if (shift != null) {
            lines.addAll(shift.lines());
        }
        return lines;
    }

    private Map<String, Object> description() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("method", "systems");
        json.put("from", change.from().code());
        json.put("to", change.to().code());
        if (shift != null) {
            shift.describeIn(json);
        }
        return json;
    }
}
