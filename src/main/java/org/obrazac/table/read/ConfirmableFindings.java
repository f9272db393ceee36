package org.obrazac.table.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.Numbers;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.TableMessages;

/**
 * Stops a job over something that is probably misread, and could be true. The office lets it pass by listing the cell's
 * content under the setting Confirmed; it is then a warning in the protocol. A confirmation names the content and not
 * the place, so it follows inserted rows, and does not cover a later slip in the same cell.
 */
public final class ConfirmableFindings {
    private final Function<CellRef, Cell> cells;
    private final Findings findings;
    private final Finding.Severity ofValues;
    private final boolean computedBefore;
    private final List<Cell> confirmed = new ArrayList<>();

    /**
     * Collects into these findings.
     *
     * @param auditing whether a doubtful value is only an error: an audit goes on, since finding such values is its work
     * @param computedBefore whether the workbook was filled or signed before, perhaps by a release that had fewer doubts
     */
    public ConfirmableFindings(
            Function<CellRef, Cell> cells, Findings findings, boolean auditing, boolean computedBefore) {
        this.computedBefore = computedBefore;
        this.cells = cells;
        this.findings = findings;
        this.ofValues = auditing ? Finding.Severity.ERROR : Finding.Severity.REFUSAL;
    }

    /** Takes note of what these settings confirm. */
    public void confirm(Settings settings) {
        for (Field field : settings.all().stream()
                .filter(setting -> setting.is(SettingType.CONFIRMED))
                .flatMap(setting -> setting.values().stream())
                .toList()) {
            confirmed.add(field.cell());
            Stream.of(field.cell().text().split(";", -1)).map(Cell::of).forEach(confirmed::add);
        }
    }

    /** A value that is implausible. The message's last placeholder is for the way to confirm it. */
    public void value(CellRef cell, MessageKey key, Object... arguments) {
        raise(cell, ofValues, Message.of(key, arguments));
    }

    /** A row, a column or a note whose meaning is not certain. */
    public void meaning(CellRef cell, MessageKey key, Object... arguments) {
        raise(cell, Finding.Severity.REFUSAL, Message.of(key, arguments));
    }

    /** The same, for a doubt that release 1.2.0 did not have. A workbook that was computed before keeps its reading, with a warning. */
    public void unlessComputedBefore(CellRef cell, MessageKey key, Object... arguments) {
        raise(cell, computedBefore ? Finding.Severity.WARNING : Finding.Severity.REFUSAL, Message.of(key, arguments));
    }

    public boolean wasComputedBefore() {
        return computedBefore;
    }

    /** Data of a form that was recognised, from which nothing is computed. The job fails. */
    public void skipped(CellRef heading, TableType form) {
        raise(heading, Finding.Severity.ERROR, Message.of(JobMessages.FORM_SKIPPED, form.title()));
    }

    public void raise(CellRef ref, Finding.Severity severity, Message message) {
        Cell cell = cells.apply(ref);
        boolean passes = isConfirmed(ref);
        Text remedy = passes
                ? Message.of(TableMessages.DOUBT_CONFIRMED)
                : cell.isEmpty()
                        ? Message.of(TableMessages.DOUBT_NO_REMEDY)
                        : Message.of(
                                TableMessages.DOUBT_REMEDY,
                                SettingType.CONFIRMED,
                                Objects.requireNonNullElse(cell.number(), cell.text()));
        List<Object> arguments =
                Stream.concat(message.arguments().stream(), Stream.of(remedy)).toList();
        findings.add(
                new Finding(passes ? Finding.Severity.WARNING : severity, new Message(message.key(), arguments), ref));
    }

    boolean isConfirmed(CellRef ref) {
        Cell cell = cells.apply(ref);
        return !cell.isEmpty()
                && confirmed.stream()
                        .anyMatch(listed -> listed.text().equalsIgnoreCase(cell.text()) || isSameNumber(listed, cell));
    }

    private static boolean isSameNumber(Cell listed, Cell cell) {
        BigDecimal number = cell.number();
        return number != null
                && Stream.of('.', ',')
                        .flatMap(mark -> Numbers.parse(listed.text(), mark).stream())
                        .anyMatch(value -> value.compareTo(number) == 0);
    }
}
