package org.obrazac.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.run.Engine;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.protocol.Fonts;
import org.obrazac.protocol.Protocol;
import org.obrazac.protocol.reading.Attachments;
import org.obrazac.text.Json;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.TableMessages;

/**
 * A protocol's input, computed again in the way that its own release read it.
 *
 * @param faults where the attached tables do not match the attached input
 * @param otherwise where this release would read the input in another way
 */
record Rereading(Computation computation, List<Message> faults, List<?> otherwise) {
    /** @param gridFolders where the NTv2 files that it was made with may lie */
    static Rereading of(Attachments stored, List<Path> gridFolders) throws Problem, IOException {
        Choices choices = Choices.fromRecord(stored.options(), stored.language(), Fonts::canPrint, gridFolders);
        InputFile file = InputFile.open(
                stored.input().content(),
                new InputFile.Request(
                        choices.layout() != null,
                        choices.language(),
                        choices.angles(),
                        choices.points(),
                        stored.options().get("layers") instanceof List<?> layers
                                ? layers.stream().map(String::valueOf).toList()
                                : List.of()));
        return stored.marksAll() ? byTables(stored, choices, file) : byAccount(stored, choices, file);
    }

    private static Computation run(Attachments stored, Choices choices, InputFile file) throws Problem {
        Engine engine = new Engine(Forms.ALL, choices);
        return isAudit(stored) ? engine.audit(file) : engine.compute(file);
    }

    private static boolean isAudit(Attachments stored) {
        return stored.template().equals(Protocol.AUDIT);
    }

    /** Stored format 2 has the tables that were read. */
    private static Rereading byTables(Attachments stored, Choices choices, InputFile file) throws Problem {
        byte[] tables = stored.tables();
        if (stored.isOfThisRelease()) {
            // The same tables give the same result, so an archive of this release is read only once.
            Computation today = run(stored, choices, file);
            if (today.findings().refused() || Arrays.equals(today.readTables(), tables)) {
                return new Rereading(today, List.of(), List.of());
            }
            List<Message> faults = new Engine(Forms.ALL, choices).mismatches(tables, file);
            return new Rereading(
                    today,
                    faults.isEmpty() ? List.of(Message.of(TableMessages.TABLES_NOT_AS_READ)) : faults,
                    List.of());
        }
        Engine engine = new Engine(Forms.ALL, choices);
        return new Rereading(
                isAudit(stored) ? engine.auditFrom(tables, file) : engine.computeFrom(tables),
                engine.mismatches(tables, file),
                engine.otherReadings(tables, file));
    }

    /** Stored format 1 has at most an account of them. It is followed where today's reading is another. */
    private static Rereading byAccount(Attachments stored, Choices choices, InputFile file)
            throws Problem, IOException {
        Computation today = run(stored, choices.forEarlierRelease(), file);
        RecordedReading recorded = new RecordedReading(stored.result());
        List<String> otherwise = recorded.isEmpty() || stored.isOfThisRelease()
                ? List.of()
                : recorded.differencesFrom(new RecordedReading(Json.read(today.json())));
        if (otherwise.isEmpty()) {
            return new Rereading(today, List.of(), List.of());
        }
        Choices asRecorded = new Choices(
                choices.language(),
                choices.angles(),
                choices.printable(),
                choices.limits(),
                recorded.asLayoutOf(file.book()),
                choices.grids(),
                choices.points());
        // An account does not tell everything, such as whether a repeated heading begins a table or only a page.
        Computation followed = run(stored, asRecorded.forEarlierRelease(), file);
        boolean servesBetter = agrees(followed, stored) && (followed.findings().passed() || !agrees(today, stored));
        return new Rereading(servesBetter ? followed : today, List.of(), otherwise);
    }

    private static boolean agrees(Computation computation, Attachments stored) throws IOException {
        return !computation.findings().refused()
                && new ResultDifferences(stored.result(), Json.read(computation.json()))
                        .values()
                        .isEmpty();
    }
}
