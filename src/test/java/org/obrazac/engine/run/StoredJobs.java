package org.obrazac.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.protocol.Fonts;
import org.obrazac.table.HabitsTest;
import org.obrazac.table.stored.StoredTables;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.workbook.WorkbookFile;

/** Engines and inputs for the tests of stored tables. */
final class StoredJobs {
    static final Choices CHOICES = new Choices(Language.ENGLISH, null, Fonts::canPrint);
    static final Engine ENGINE = new Engine(Forms.ALL, CHOICES);

    private StoredJobs() {}

    /** A workbook from text, which may name the pieces of habits/parts.txt. */
    static InputFile input(String text) throws Problem {
        return InputFile.open(WorkbookFile.create(Workbooks.sheets(HabitsTest.expanded(text))));
    }

    static String tablesOf(Engine engine, InputFile input) throws Problem {
        Computation computation = engine.compute(input);
        assertThat(computation.findings().refused()).as(computation.json()).isFalse();
        return new String(computation.readTables(), StandardCharsets.UTF_8);
    }

    static byte[] bytes(String json) {
        return json.getBytes(StandardCharsets.UTF_8);
    }

    /** The same tables, as if a release with other words had stored them. */
    static String ofOtherRelease(String tables) {
        return replaced(tables, StoredTables.thisReader(), "9.9.9 00000000");
    }

    /** Replaces a text that must be there. In both, ' stands for ". */
    static String replaced(String json, String old, String other) {
        assertThat(json).contains(old.replace('\'', '"'));
        return json.replace(old.replace('\'', '"'), other.replace('\'', '"'));
    }

    static List<String> codes(List<Message> messages) {
        return messages.stream().map(Message::key).toList();
    }

    static List<String> worded(List<Message> messages) {
        return messages.stream().map(message -> message.in(Language.ENGLISH)).toList();
    }
}
