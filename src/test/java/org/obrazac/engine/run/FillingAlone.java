package org.obrazac.engine.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.obrazac.engine.Choices;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.sheet.Edits;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.workbook.fill.Filling;

/** Reads, computes and fills a workbook for a benchmark, {@code guarded} or {@code bare}: the command line cannot leave the guard out. */
public final class FillingAlone {
    private FillingAlone() {}

    public static void main(String[] arguments) throws IOException, Problem {
        WorkbookRun run = new Engine(Forms.ALL, new Choices(Language.ENGLISH, null, any -> true))
                .run(InputFile.open(Files.readAllBytes(Path.of(arguments[0]))));
        if (arguments[1].equals("guarded")) {
            run.filledCopy(false);
        } else {
            Edits edits = run.computation().edits();
            run.file()
                    .fill(new Filling(
                            run.book(),
                            edits,
                            new TablePlaces(run.book(), run.computation().tables(), edits.cells()),
                            run.file().recalculate(run.book(), () -> edits, true)));
        }
    }
}
