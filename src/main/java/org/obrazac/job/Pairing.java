package org.obrazac.job;

import java.util.List;
import org.obrazac.engine.WordedFindings;
import org.obrazac.engine.run.Engine;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.table.account.Account;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;

/** Tells an instrument's readings from a list of points, so that the page can make one job of files that come together. */
final class Pairing {
    static final String NAME = "kind";

    private enum Kind {
        READINGS,
        POINTS,
        OTHER
    }

    private record Reply(Kind kind) {}

    private Pairing() {}

    static JobOutput of(byte[] content, Options options) {
        Result nothing = new Result(new WordedFindings(options.languageOr(Language.ENGLISH)), List.of(), List.of());
        return new JobOutput(nothing.worded(any -> "", Json.write(new Reply(kindOf(content, options)))));
    }

    private static Kind kindOf(byte[] content, Options options) {
        Kind unlessPoints = InputFile.isOfInstrument(content) ? Kind.READINGS : Kind.OTHER;
        try {
            List<Account.ReadTable> tables = new Engine(Forms.ALL, options.choices(null, null))
                    .compute(InputFile.openList(content, options.angles))
                    .account()
                    .tables();
            return !tables.isEmpty()
                            && tables.stream().allMatch(table -> table.form().equals("coordinates"))
                    ? Kind.POINTS
                    : unlessPoints;
        } catch (Problem toldByItsOwnJob) {
            return unlessPoints;
        }
    }
}
