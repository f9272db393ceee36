package org.obrazac.job;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.job.files.OutputFiles;
import org.obrazac.job.requests.Answer;
import org.obrazac.job.requests.Drawings;
import org.obrazac.job.requests.PageNotes;
import org.obrazac.job.requests.WorkbookView;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.text.Records;
import org.obrazac.workbook.fill.EditList;

/**
 * What a job made, and has not yet written.
 *
 * @param edits for a workbook that is open in another program
 * @param view for the page
 */
record JobOutput(
        Result result,
        OutputFiles outputs,
        @Nullable EditList edits,
        @Nullable WorkbookView view) {
    JobOutput(Result result, OutputFiles outputs) {
        this(result, outputs, null, null);
    }

    /** A result without files. */
    JobOutput(Result result) {
        this(result, new OutputFiles());
    }

    static JobOutput refused(Problem problem, Language language) {
        return new JobOutput(Result.refused(problem, language));
    }

    JobOutput showing(WorkbookView shown) {
        return new JobOutput(result, outputs, edits, shown);
    }

    /** @param folder where to write the files too; null for nowhere */
    Answer asAnswer(String stem, @Nullable Path folder, @Nullable PageNotes page) {
        List<Answer.File> files = Answer.filesOf(outputs, stem);
        return new Answer(
                Records.nameOf(result.status()),
                result.language().tag(),
                result.verdict(),
                result.lines(),
                new Json.Raw(result.json()),
                files,
                result.status() == Result.Status.REFUSED
                        ? List.of()
                        : result.report().map(Drawings::of).orElse(List.of()),
                edits,
                view,
                folder == null || files.isEmpty() ? null : Answer.save(outputs, stem, folder, result.language()),
                page);
    }

    Result written(Path folder, String name) {
        return result.written(outputs, folder, name);
    }
}
