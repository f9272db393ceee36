package org.obrazac.forms.transformation;

import java.util.List;
import java.util.Optional;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.table.Term;
import org.obrazac.table.read.Setting;
import org.obrazac.text.messages.TransformationMessages;

/** Transformations of points into another coordinate system: fitted to common points, or between named systems. */
public final class Transformations extends Form {
    public Transformations() {
        super(List.of(TransformationTables.TYPE), TransformationTables.blanks());
    }

    @Override
    public void read(FormContext context) {
        List<TypedTransformation> all = new TransformationReader(context).read();
        if (context.findings().refused()) {
            all.forEach(typed -> promise(typed, context));
            return;
        }

        JobSystem system = new JobSystem(context);
        for (TypedTransformation typed : all) {
            Optional<Setting> model = typed.settings().get(TransformationTables.MODEL);
            Optional<Term> kind = model.isPresent()
                    ? Optional.ofNullable(model.get().choice())
                    : TransformationTables.MODEL.choices().stream()
                            .filter(each -> typed.table().is(TransformationReading.remarkedAs(each)))
                            .findFirst();
            Optional<Solution> solved = model.isPresent() || kind.isPresent()
                    ? kind.flatMap(choice -> FitSolver.solve(typed, choice, context.findings()))
                    : isForm24(typed) ? asForm24(typed, context) : GridSolver.solve(typed, context);
            context.schedule().whenRead(() -> {
                if (solved.isPresent() && !context.findings().refused()) {
                    system.admit(solved.get());
                }
                if (context.findings().refused()) {
                    promise(typed, context);
                }
            });
            solved.ifPresent(solution -> context.schedule()
                    .finish(() -> TransformationResults.write(solution, system.confirm(solution), context.results())));
        }
    }

    /** After a refusal, the forms that name its points are not to call them unknown as well. */
    private static void promise(TypedTransformation typed, FormContext context) {
        context.schedule().promise(typed.points().stream().map(TypedPoint::name).toList());
    }

    /** Two common points, and nothing that names a transformation, are the usual case of form 24. */
    private static boolean isForm24(TypedTransformation typed) {
        return typed.settings().all().isEmpty()
                && !typed.isGeographic()
                && typed.commonPoints().size() == 2;
    }

    private static Optional<Solution> asForm24(TypedTransformation typed, FormContext context) {
        Term helmert = TransformationTables.MODEL.choices().get(0);
        context.findings()
                .note(
                        typed.table().ref(),
                        TransformationMessages.FIT_TAKEN_FOR_USUAL,
                        helmert,
                        TransformationTables.MODEL);
        return FitSolver.solve(typed, helmert, context.findings());
    }
}
