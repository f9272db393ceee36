package org.obrazac.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.Form;
import org.obrazac.engine.audit.Audit;
import org.obrazac.input.InputFile;
import org.obrazac.sheet.Book;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Rereader;
import org.obrazac.table.recognition.Search;
import org.obrazac.table.stored.ReadingClaims;
import org.obrazac.table.stored.ReadingDifferences;
import org.obrazac.table.stored.StoredTables;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.TableMessages;

/**
 * One use of stored tables: computing them, or holding them against their input. They may be forged, so nothing is trusted.
 *
 * <p>Tables name their reader: the release, and a fingerprint of its files of words. If that is the running one, the input is read
 * again, and any difference is one of {@link Engine#mismatches}. Otherwise the input is read in the stored way. A mismatch is then
 * a cell, a value, a setting or the account that differs from that reading, or from the layout; a row of plain data that is left
 * out, labelled or given another role; a struck row that counts; and a setting that does not stand by its label, or that reaches a
 * table from below.
 *
 * <p>Three more mismatches use today's words, and an unknown word never fails them: two columns that are each taken for the other,
 * a unit against a heading's brackets, and a keyword taken for another of its choices.
 *
 * <p>Some differences cannot be told from an honest release with other words: a column, a setting or a table that is left unread,
 * one column or unit that is taken for another, the role of a row that has words for a name, and a decision. They are {@link
 * Engine#otherReadings}. The stored findings of another release are not checked.
 *
 * <p>The sheets of an instrument's file are of our making, so only their rows, columns and values are compared between releases. A
 * change in those needs a new format.
 */
final class StoredRun {
    private interface Work<T> {
        T run() throws Problem;
    }

    private final List<Form> forms;
    private final Choices choices;
    private final byte[] json;
    private final StoredTables stored;
    private final boolean auditing;

    StoredRun(Engine engine, byte[] json) throws Problem {
        this.forms = engine.forms();
        this.choices = engine.choices();
        this.json = json;
        this.stored = StoredTables.parse(json, choices.search(forms, false));
        this.auditing = stored.contents().manner().auditing();
    }

    Computation compute() throws Problem {
        if (auditing) {
            throw new Problem(TableMessages.TABLES_OF_AUDIT);
        }
        return guarded(() -> Computation.of(stored, forms, choices));
    }

    Computation audit(InputFile input) throws Problem {
        Choices asStored = choices.readingAs(stored);
        return guarded(() -> input.workbook().isPlain()
                ? Audit.run(named(input), forms, asStored)
                : new Engine(forms, asStored).audit(input));
    }

    List<Message> mismatches(InputFile input) throws Problem {
        if (!isOfThisReader()) {
            return guarded(() -> againstCells(input));
        }
        Computation today = run(choices, input).computation();
        byte[] read = today.readTables();
        if (Arrays.equals(read, json) || Arrays.equals(read, stored.toJson())) {
            return List.of();
        }
        List<Message> found = guarded(() -> againstCells(input));
        if (found.isEmpty()) {
            found = ReadingDifferences.between(stored.contents(), today.contents(), false);
        }
        return found.isEmpty() ? List.of(Message.of(TableMessages.TABLES_NOT_AS_READ)) : found;
    }

    List<Message> otherReadings(InputFile input) throws Problem {
        if (isOfThisReader()) {
            return List.of();
        }
        Computation today = hasOwnSheets(input)
                ? Computation.run(named(input), forms, choices)
                : run(choices, input).computation();
        return guarded(() -> ReadingDifferences.between(stored.contents(), today.contents(), hasOwnSheets(input)));
    }

    private boolean isOfThisReader() {
        return stored.reader().equals(StoredTables.thisReader());
    }

    /** Formulas that read computed cells, and results that were pasted, have their values only after a run. */
    private List<Message> againstCells(InputFile input) throws Problem {
        Search search = choices.search(forms, auditing);
        WorkbookRun run = input.workbook().isPlain() ? null : run(choices.readingAs(stored), input);
        Book values = run == null ? named(input) : run.values();
        Contents reread = run == null
                ? new Rereader(stored.contents(), values, search).read()
                : run.computation().contents();
        return Stream.concat(
                        ReadingDifferences.between(stored.contents(), reread, hasOwnSheets(input)).stream(),
                        ReadingClaims.faults(stored.contents(), values, search).stream())
                .distinct()
                .toList();
    }

    private WorkbookRun run(Choices how, InputFile input) throws Problem {
        Engine engine = new Engine(forms, how.in(stored.contents().language()));
        return auditing ? engine.runAudit(input) : engine.run(input);
    }

    /** Whether its sheets and their headings are of our making, as those of an instrument's file are. */
    private static boolean hasOwnSheets(InputFile input) {
        return input.layout() != null;
    }

    /** The input's values. Sheets of our making get the names that they had in the release which stored the tables. */
    private Book named(InputFile input) {
        Book book = input.book();
        List<String> names = stored.contents().sheetNames();
        return hasOwnSheets(input) && Set.copyOf(names).size() == book.grids().size() ? book.named(names) : book;
    }

    /** Forged tables can break any assumption that a form makes of tables that were really read. */
    private static <T> T guarded(Work<T> work) throws Problem {
        try {
            return work.run();
        } catch (RuntimeException e) {
            throw new Problem(e, TableMessages.TABLES_UNREADABLE, Technical.of(e));
        }
    }
}
