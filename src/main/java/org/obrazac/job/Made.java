package org.obrazac.job;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.workbook.fill.EditList;

/**
 * What a job made, and has not yet written.
 *
 * @param edits for a workbook that is open in another program
 * @param view for the page
 */
record Made(Result result, Outputs outputs, @Nullable EditList edits, ViewJobs.@Nullable View view) {
    Made(Result result, Outputs outputs) {
        this(result, outputs, null, null);
    }

    /** A result without files. */
    Made(Result result) {
        this(result, new Outputs());
    }

    static Made refused(Problem problem, Language language) {
        return new Made(Result.refused(problem, language));
    }

    Made showing(ViewJobs.View shown) {
        return new Made(result, outputs, edits, shown);
    }

    Result written(Path folder, String name) {
        return result.written(outputs, folder, name);
    }
}
