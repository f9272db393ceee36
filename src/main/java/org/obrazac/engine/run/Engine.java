package org.obrazac.engine.run;

import java.util.List;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.Form;
import org.obrazac.engine.audit.Audit;
import org.obrazac.input.InputFile;
import org.obrazac.text.Problem;

/** Computes or audits a file. Jobs and verifying both start here, so the same file and choices give the same result. */
public record Engine(List<Form> forms, Choices choices) {
    public Computation compute(InputFile file) throws Problem {
        return Computation.run(file.book(), forms, choices);
    }

    public Computation audit(InputFile file) throws Problem {
        return Audit.run(file.book(), forms, choices);
    }
}
