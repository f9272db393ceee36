package org.obrazac.forms.transformation;

import java.util.List;
import java.util.Optional;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.table.read.Setting;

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
            Optional<Solution> solved = model.isPresent()
                    ? FitSolver.solve(typed, model.get(), context.findings())
                    : GridSolver.solve(typed, context);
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
}
