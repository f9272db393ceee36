package org.obrazac.forms.transformation;

import static org.obrazac.forms.transformation.TransformationTables.FROM;
import static org.obrazac.forms.transformation.TransformationTables.LIMIT;
import static org.obrazac.forms.transformation.TransformationTables.MODEL;
import static org.obrazac.forms.transformation.TransformationTables.PARAMETERS;
import static org.obrazac.forms.transformation.TransformationTables.TO;
import static org.obrazac.text.messages.TransformationMessages.FIT_BEYOND_LIMIT;
import static org.obrazac.text.messages.TransformationMessages.FIT_CENTRE;
import static org.obrazac.text.messages.TransformationMessages.FIT_COLLINEAR;
import static org.obrazac.text.messages.TransformationMessages.FIT_CONTROL_MISFIT;
import static org.obrazac.text.messages.TransformationMessages.FIT_CONTROL_NORMAL;
import static org.obrazac.text.messages.TransformationMessages.FIT_FORMULAS;
import static org.obrazac.text.messages.TransformationMessages.FIT_MIRRORED;
import static org.obrazac.text.messages.TransformationMessages.FIT_MORE_OUTSIDE;
import static org.obrazac.text.messages.TransformationMessages.FIT_NO_REDUNDANCY;
import static org.obrazac.text.messages.TransformationMessages.FIT_ON_ONE_LINE;
import static org.obrazac.text.messages.TransformationMessages.FIT_POINT_MISFITS;
import static org.obrazac.text.messages.TransformationMessages.FIT_POINT_OUTSIDE;
import static org.obrazac.text.messages.TransformationMessages.FIT_RESIDUAL_LARGE;
import static org.obrazac.text.messages.TransformationMessages.FIT_SCALE_STRANGE;
import static org.obrazac.text.messages.TransformationMessages.FIT_TOO_FEW;
import static org.obrazac.text.messages.TransformationMessages.FIT_VALUE_MISFIT;
import static org.obrazac.text.messages.TransformationMessages.FIT_VALUE_SQUARES;
import static org.obrazac.text.messages.TransformationMessages.FIT_VALUE_TOO_FEW;
import static org.obrazac.text.messages.TransformationMessages.FIT_WITH_GRIDS;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_CONTROL_RESIDUALS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.MeanError;
import org.obrazac.core.Point;
import org.obrazac.core.grid.CommonPoint;
import org.obrazac.core.grid.Coordinates;
import org.obrazac.core.grid.Misfit;
import org.obrazac.core.grid.PlaneFit;
import org.obrazac.core.grid.Spread;
import org.obrazac.engine.datums.ParameterLine;
import org.obrazac.result.Check;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Term;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Records;
import org.obrazac.text.Text;
import org.obrazac.text.messages.TransformationMessages;

/** Fits a transformation to its common points, and judges them. */
final class FitSolver {
    /** Without a stated limit, a point that misses by no more metres than this is never named as wrong. */
    private static final double HARMLESS = 0.10;

    /** In metres. Few common points spread a blunder thinly, so only the office can accept larger residuals. */
    private static final BigDecimal USUAL_LIMIT = new BigDecimal("0.20");

    /** No two systems in metres differ in scale by more. */
    private static final double STRANGE_SCALE = 0.002;

    /** In the order of the setting's choices. */
    private static final List<PlaneFit.Model> MODELS =
            List.of(PlaneFit.Model.HELMERT, PlaneFit.Model.AFFINE, PlaneFit.Model.RIGID);

    /** A point so many times the common points' extent away from them is not in their system. */
    private static final int OTHER_SYSTEM = 100;

    private static final int MOST_WARNINGS = 10;
    static final int FACTOR_DECIMALS = 10;

    private final TypedTransformation typed;
    private final Findings findings;
    private final List<TypedPoint> common;
    private final List<CommonPoint> pairs;
    private final PlaneFit fit;
    private final int redundancy;
    private final Text title;
    private final Set<TypedPoint> failed = new HashSet<>();

    private FitSolver(TypedTransformation typed, PlaneFit.Model model, Findings findings) {
        this.typed = typed;
        this.findings = findings;
        common = typed.commonPoints();
        pairs = common.stream().map(TypedPoint::common).toList();
        fit = PlaneFit.of(model, pairs);
        redundancy = model.redundancy(pairs.size());
        title = Message.named("fit.title." + Records.nameOf(model));
    }

    /** Empty where it is refused. */
    static Optional<Solution> solve(TypedTransformation typed, Term choice, Findings findings) {
        PlaneFit.Model model = MODELS.get(MODEL.choices().indexOf(choice));
        List<CommonPoint> pairs =
                typed.commonPoints().stream().map(TypedPoint::common).toList();
        List<List<Coordinates>> sides = List.of(
                pairs.stream().map(CommonPoint::source).toList(),
                pairs.stream().map(CommonPoint::target).toList());
        long distinct = sides.stream()
                .mapToLong(side -> side.stream().distinct().count())
                .min()
                .orElseThrow();
        if (typed.isGeographic() || typed.settings().get(PARAMETERS).isPresent()) {
            findings.refuse(typed.refOf(MODEL), FIT_WITH_GRIDS, MODEL, PARAMETERS);
        } else if (distinct < model.fewestPoints()) {
            findings.refuse(typed.refOf(MODEL), FIT_TOO_FEW, model.fewestPoints(), distinct);
        } else if (!sides.stream().allMatch(model::isDeterminedBy)) {
            refuseCollinear(typed, findings);
        } else {
            return Optional.of(new FitSolver(typed, model, findings).solution());
        }
        return Optional.empty();
    }

    /** One point with a digit too many makes any others look like a line, so the farthest is named. */
    private static void refuseCollinear(TypedTransformation typed, Findings findings) {
        PlaneFit rough = PlaneFit.of(
                PlaneFit.Model.RIGID,
                typed.commonPoints().stream().map(TypedPoint::common).toList());
        TypedPoint farthest = Collections.max(
                typed.commonPoints(),
                Comparator.comparingDouble(point -> point.start()
                                .minus(rough.sourceCentre())
                                .length()
                        + point.common().target().minus(rough.targetCentre()).length()));
        findings.refuse(typed.refOf(MODEL), FIT_COLLINEAR, farthest.name());
    }

    private Solution solution() {
        Map<TypedPoint, Coordinates> images = new LinkedHashMap<>();
        typed.points().forEach(point -> images.put(point, fit.apply(point.start())));
        List<Check> controls = new ArrayList<>(measurementControls());
        int decimals = typed.decimals();
        PlaneFit printed = printed();
        controls.add(Check.arithmetic(title, FIT_CONTROL_NORMAL)
                .saying(FIT_VALUE_SQUARES, Decimals.round(fit.squares(pairs), 6))
                .holding(fit.isLeastSquaresFor(pairs)));
        controls.add(ResidualControl.thereAndBack(
                title,
                typed.points(),
                point -> printed.leadsBack(
                        Coordinates.of(fit.apply(point.start()).rounded(decimals)),
                        point.start(),
                        Math.pow(10, -decimals)
                                + 2e-4
                                + 1e-10
                                        * point.start()
                                                .minus(fit.sourceCentre())
                                                .length())));
        if (failed.isEmpty()) {
            warnOfShape();
            warnOfPointsOutside();
        }
        Map<String, Object> description = description(printed);
        return new Solution(
                typed,
                title,
                images,
                decimals,
                parameters(description),
                Message.of(FIT_FORMULAS),
                description,
                failed,
                controls,
                redundancy > 0,
                fit);
    }

    private List<Check> measurementControls() {
        if (redundancy == 0) {
            findings.warn(typed.refOf(MODEL), FIT_NO_REDUNDANCY);
            return List.of(unchecked(TRANSFORMATION_CONTROL_RESIDUALS));
        }
        Map<TypedPoint, Coordinates> residuals = new LinkedHashMap<>();
        common.forEach(point -> residuals.put(point, fit.residual(point.common())));
        BigDecimal stated = typed.limit();
        BigDecimal limit = Objects.requireNonNullElse(stated, USUAL_LIMIT);
        Check withinLimit = ResidualControl.of(title, residuals, limit);
        List<Misfit> misfits = Misfit.among(fit.model(), pairs, stated == null ? HARMLESS : stated.doubleValue());
        Map.Entry<TypedPoint, Coordinates> largest = ResidualControl.largest(residuals);
        boolean beyond = withinLimit.fails();
        if (beyond && fitsMirrored()) {
            findings.error(common.get(0).sourceRef(), FIT_MIRRORED);
            failed.addAll(common);
        } else if (!misfits.isEmpty()) {
            misfits.forEach(this::report);
        } else if (beyond) {
            findings.error(
                    largest.getKey().refOff(largest.getValue()),
                    FIT_BEYOND_LIMIT,
                    largest.getKey().name(),
                    ResidualControl.size(largest.getValue()),
                    limit,
                    LIMIT);
            failed.add(largest.getKey());
        } else if (stated == null && largest.getValue().length() > HARMLESS) {
            findings.warn(
                    largest.getKey().refOff(largest.getValue()),
                    FIT_RESIDUAL_LARGE,
                    largest.getKey().name(),
                    ResidualControl.size(largest.getValue()),
                    LIMIT);
        }
        Check agreement = fit.model().redundancy(pairs.size() - 1) <= 0
                ? unchecked(FIT_CONTROL_MISFIT)
                : Check.measurement(title, FIT_CONTROL_MISFIT)
                        .saying(FIT_VALUE_MISFIT, pairs.size() - misfits.size(), pairs.size())
                        .holding(misfits.isEmpty());
        return List.of(withinLimit, agreement);
    }

    private Check unchecked(MessageKey name) {
        return Check.measurement(title, name).saying(FIT_VALUE_TOO_FEW);
    }

    private boolean fitsMirrored() {
        List<CommonPoint> mirrored = pairs.stream()
                .map(pair -> new CommonPoint(
                        new Coordinates(pair.source().x(), pair.source().y()), pair.target()))
                .toList();
        return pairs.size() > 2 && 100 * PlaneFit.of(fit.model(), mirrored).squares(mirrored) < fit.squares(pairs);
    }

    private void report(Misfit misfit) {
        TypedPoint point = common.get(misfit.point());
        Point expected = point.common().target().minus(misfit.miss()).rounded(typed.decimals());
        findings.error(
                point.refOff(misfit.miss()),
                FIT_POINT_MISFITS,
                point.name(),
                ResidualControl.size(misfit.miss()),
                expected.y(),
                expected.x());
        failed.add(point);
    }

    /** What a fit takes up without a trace in its residuals. */
    private void warnOfShape() {
        double scale = Math.abs(fit.scaleAlongY() - 1) > Math.abs(fit.scaleAlongX() - 1)
                ? fit.scaleAlongY()
                : fit.scaleAlongX();
        if (Math.abs(scale - 1) > STRANGE_SCALE) {
            findings.warn(typed.refOf(MODEL), FIT_SCALE_STRANGE, Decimals.round(scale, 6));
        }
        if (fit.determinant() < 0) {
            findings.warn(typed.refOf(MODEL), FIT_MIRRORED);
        } else if (spread().isCollinear()) {
            findings.warn(typed.refOf(MODEL), FIT_ON_ONE_LINE);
        }
    }

    private Spread spread() {
        return new Spread(pairs.stream().map(CommonPoint::source).toList());
    }

    /** An affine fit scales each direction by itself, so it reaches only as far as its points' narrow side. */
    private void warnOfPointsOutside() {
        Spread spread = spread();
        double reach = (fit.model() == PlaneFit.Model.AFFINE ? spread.width() : spread.length()) / 2;
        List<TypedPoint> outside = typed.newPoints().stream()
                .filter(point -> spread.distanceTo(point.start()) > reach)
                .toList();
        Spread targets = new Spread(pairs.stream().map(CommonPoint::target).toList());
        outside.stream()
                .filter(point -> targets.distanceTo(point.start()) <= targets.length()
                        && spread.distanceTo(point.start()) > OTHER_SYSTEM * spread.length())
                .limit(1)
                .forEach(point ->
                        findings.refuse(point.sourceRef(), TransformationMessages.FIT_SYSTEMS_EXCHANGED, point.name()));
        outside.stream()
                .limit(MOST_WARNINGS)
                .forEach(point -> findings.warn(
                        point.sourceRef(),
                        FIT_POINT_OUTSIDE,
                        point.name(),
                        Decimals.round(spread.distanceTo(point.start()), 0)));
        if (outside.size() > MOST_WARNINGS) {
            findings.warn(outside.get(MOST_WARNINGS).sourceRef(), FIT_MORE_OUTSIDE, outside.size() - MOST_WARNINGS);
        }
    }

    /** The fit as a reader of the protocol has it. */
    private PlaneFit printed() {
        return new PlaneFit(
                fit.model(),
                Coordinates.of(fit.sourceCentre().rounded(4)),
                Coordinates.of(fit.targetCentre().rounded(4)),
                factor(fit.a()).doubleValue(),
                factor(fit.b()).doubleValue(),
                factor(fit.c()).doubleValue(),
                factor(fit.d()).doubleValue());
    }

    private static BigDecimal factor(double value) {
        return Decimals.round(value, FACTOR_DECIMALS);
    }

    private Map<String, Object> description(PlaneFit printed) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("method", fit.model());
        json.put("sourceCentre", printed.sourceCentre().rounded(4));
        json.put("targetCentre", printed.targetCentre().rounded(4));
        json.put("a", factor(printed.a()));
        json.put("b", factor(printed.b()));
        json.put("c", factor(printed.c()));
        json.put("d", factor(printed.d()));
        boolean affine = fit.model() == PlaneFit.Model.AFFINE;
        json.put(affine ? "scaleY" : "scale", Decimals.round(fit.scaleAlongY(), 9));
        json.put(affine ? "rotationY" : "rotation", Decimals.round(fit.rotationOfY() / 3600, 8));
        if (affine) {
            json.put("scaleX", Decimals.round(fit.scaleAlongX(), 9));
            json.put("rotationX", Decimals.round(fit.rotationOfX() / 3600, 8));
        }
        json.put("redundancy", redundancy);
        MeanError.ofUnitWeight(fit.squares(pairs), redundancy).ifPresent(m0 -> json.put("m0", Decimals.round(m0, 4)));
        return json;
    }

    private List<ParameterLine> parameters(Map<String, Object> description) {
        List<ParameterLine> lines = new ArrayList<>();
        Stream.of(FROM, TO)
                .filter(type -> !typed.text(type).isEmpty())
                .forEach(type -> lines.add(new ParameterLine(type.id(), type, typed.text(type))));
        description.forEach((id, value) -> {
            if (!id.equals("method")) {
                lines.add(new ParameterLine(
                        id,
                        id.length() == 1 ? language -> id : Message.named("fit.parameter." + id),
                        shown(id, value)));
            }
        });
        return lines;
    }

    private static Object shown(String id, Object value) {
        if (value instanceof Point centre) {
            return Message.of(FIT_CENTRE, centre.y(), centre.x());
        }
        return id.startsWith("rotation") && value instanceof BigDecimal degrees
                ? new AngleFormat(AngleUnit.SEXAGESIMAL, 2).text(degrees.multiply(BigDecimal.valueOf(3600)))
                : value;
    }
}
