package org.obrazac.table.read;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.table.TableType;
import org.obrazac.table.account.Account;
import org.obrazac.table.values.Field;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Language;

/**
 * All that was read in a workbook: its tables, its settings and its cover. It holds no sheet, so forms compute the same from it
 * whether it was just read or was stored. It serves one run, whose findings it collects.
 */
public final class Contents {
    /** A line of a cover sheet under a label of the office's own. */
    public record CoverLine(String label, CellRef labelRef, Field value) {}

    /**
     * How the workbook was read.
     *
     * @param byLayout whether the user's layout said where the tables are
     * @param angles the unit of bare numbers where the workbook states none
     * @param language of the job
     */
    public record Manner(
            boolean byLayout, boolean auditing, @Nullable AngleUnit angles, Language language) {}

    /**
     * What stands outside the tables.
     *
     * @param sheets the names of the workbook's, in their order
     * @param settings every one on every sheet, in the sheets' order
     * @param idle those of forms that have no table here, which were therefore taken for plain text
     * @param hasCover whether there is a cover sheet, filled or not
     */
    public record Surroundings(
            List<String> sheets, Settings settings, Settings idle, List<CoverLine> cover, boolean hasCover) {}

    /** The findings of the reading, by when a run reports them. The names are stored in protocols, and never change. */
    public enum Stage {
        /** Of headings, rows and columns. They come first. */
        TABLES,
        /** Of texts that look like settings, and were not read. */
        NOTES,
        /** Of remarks that call a row cancelled. */
        CANCELLED,
        /** In a workbook without a form, of what stands over its values. */
        UNKNOWN_TABLES
    }

    private final TableContext context;
    private final Manner manner;
    private final Surroundings surroundings;
    private final Account account;
    private final Map<Stage, List<Finding>> remarks;
    private final Set<CellRef> applied = new HashSet<>();

    public Contents(
            TableContext context,
            Manner manner,
            Surroundings surroundings,
            Account account,
            Map<Stage, List<Finding>> remarks) {
        this.context = context;
        this.manner = manner;
        this.surroundings = surroundings;
        this.account = account;
        this.remarks = Map.copyOf(remarks);
        context.seal();
        context.doubts().confirm(surroundings.settings());
        context.findings().drain();
        remarks(Stage.TABLES).forEach(context.findings()::add);
    }

    public List<Table> tables() {
        return context.tables();
    }

    public List<Table> tables(TableType type) {
        return context.tables().stream()
                .filter(table -> table.type().equals(type))
                .toList();
    }

    /** Every setting on every sheet, in the sheets' order. */
    public Settings settings() {
        return surroundings.settings();
    }

    /** The same, followed by those of the forms that have no table here. */
    public Settings mentionedSettings() {
        return new Settings(Stream.concat(settings().all().stream(), surroundings.idle().all().stream())
                .toList());
    }

    /** Whether a form's reading step decided this about a setting. */
    public boolean is(Setting setting, Decision decision) {
        return context.decisionsAt(setting.label()).contains(decision);
    }

    public boolean hasCover() {
        return surroundings.hasCover();
    }

    public List<CoverLine> cover() {
        return surroundings.cover();
    }

    /** Those of the workbook, in their order. */
    public List<String> sheetNames() {
        return surroundings.sheets();
    }

    public Manner manner() {
        return manner;
    }

    /** The one that was asked for, or else that of the headings. */
    public Language language() {
        return manner.language();
    }

    public Account account() {
        return account;
    }

    /** The run's findings. They begin with those of {@link Stage#TABLES}, and a value that is refused adds its own. */
    public Findings findings() {
        return context.findings();
    }

    /** Adds the findings of a later stage to the run's. */
    public void report(Stage stage) {
        remarks(stage).forEach(findings()::add);
    }

    public List<Finding> remarks(Stage stage) {
        return remarks.getOrDefault(stage, List.of());
    }

    public ConfirmableFindings doubts() {
        return context.doubts();
    }

    /** Tells that a form has taken a setting which stands over none of its tables. */
    public void markApplied(Setting setting) {
        applied.add(setting.label());
    }

    /** Call it when the forms have been read: it refuses the settings, and the notes like them, that had no effect. */
    public void checkSettings() {
        new SettingChecks(context.tables(), findings(), doubts())
                .check(settings().all(), applied, manner.byLayout());
        report(Stage.NOTES);
    }

    public TableContext context() {
        return context;
    }

    public Surroundings surroundings() {
        return surroundings;
    }
}
