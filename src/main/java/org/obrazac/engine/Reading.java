package org.obrazac.engine;

import java.util.List;
import java.util.Objects;
import org.obrazac.engine.output.Cells;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.points.Axes;
import org.obrazac.engine.points.Plausibility;
import org.obrazac.engine.points.Points;
import org.obrazac.engine.schedule.Schedule;
import org.obrazac.engine.trace.Trace;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.AngleReader;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Settings;

/** The first half of a run: every form takes its tables from what was read, and plans its steps. */
final class Reading {
    private final FormContext context;
    private final List<Form> forms;

    /** @param book on whose sheets the computed cells are placed */
    Reading(Contents contents, Book book, List<Form> forms, Choices choices, Trace trace) {
        this.forms = forms;
        Findings findings = contents.findings();
        Points points = new Points(findings);
        Results results = new Results(
                Objects.requireNonNullElse(choices.language(), contents.language()),
                findings,
                points,
                Cover.anyInHvats(contents));
        AngleReader angles = new AngleReader(contents.manner().angles(), trace::read);
        context = new FormContext(
                contents,
                findings,
                points,
                new Schedule(),
                angles,
                new Cells(book, contents, angles, results.language(), trace),
                results,
                choices.limits(),
                choices.grids(),
                new FieldBookHandover());
    }

    FormContext context() {
        return context;
    }

    /** Lets the forms read, and checks what only all of them together can tell. */
    void readForms() {
        Contents contents = context.contents();
        Settings mentioned = contents.mentionedSettings();
        forms.forEach(form -> form.read(context));
        forms.forEach(form -> form.review(mentioned, context));
        contents.checkSettings();
        Axes.warn(contents, context.findings());
        Plausibility.checkLengths(contents);
        contents.report(Contents.Stage.CANCELLED);
    }
}
