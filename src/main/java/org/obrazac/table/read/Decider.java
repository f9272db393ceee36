package org.obrazac.table.read;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Term;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.values.Glossary;
import org.obrazac.text.MessageKey;

/**
 * What a {@link ReadingStep} works with. Findings that arise during the step are dropped, except through {@link #remark}: the
 * form meets them again when it takes the same values.
 */
public final class Decider {
    private final TableContext context;
    private final Map<Table, SheetTable> sources;
    private final Settings settings;
    private final ConfirmableFindings doubts;
    private final boolean ofEarlierRelease;

    Decider(
            TableContext context,
            Map<Table, SheetTable> sources,
            Settings settings,
            ConfirmableFindings doubts,
            boolean ofEarlierRelease) {
        this.ofEarlierRelease = ofEarlierRelease;
        this.context = context;
        this.sources = sources;
        this.settings = settings;
        this.doubts = doubts;
    }

    /** A table on its sheet, through which every cell can be seen. */
    public SheetTable onSheet(Table table) {
        return Objects.requireNonNull(sources.get(table));
    }

    /** All those of the workbook. */
    public List<Table> tables() {
        return context.tables();
    }

    /** Whether the workbook has a table of one of the types with these names. */
    public boolean hasTableOf(Set<String> types) {
        return context.tables().stream()
                .anyMatch(table -> types.contains(table.type().name()));
    }

    /** Whether the workbook is the input of a protocol without stored tables, whose release did not make the later decisions. */
    public boolean isOfEarlierRelease() {
        return ofEarlierRelease;
    }

    /** Every setting of the workbook. */
    public Settings settings() {
        return settings;
    }

    public Findings findings() {
        return context.findings();
    }

    /** Unlike a table's own, these can be raised at any cell of the workbook. */
    public ConfirmableFindings doubts() {
        return doubts;
    }

    public void decide(Row row, Decision decision) {
        row.decide(decision);
    }

    public void decide(Table table, Decision decision) {
        table.decide(decision);
    }

    public void decide(Setting setting, Decision decision) {
        context.decide(setting.label(), decision);
    }

    /** Enters a text into the {@link Glossary}, which has the columns and settings of keywords already. */
    public void lookUp(String text) {
        context.glossary().enter(text);
    }

    /** Keeps the findings of a check for {@link Table#reportRemarks}. */
    public void remark(Table table, Runnable check) {
        findings().drain();
        check.run();
        table.remark(findings().drain());
    }

    /** Stops the job over each remark beside a table's rows that asks for something which the form would not do. */
    public void doubtRemarks(Table table, Term asking, MessageKey finding) {
        SheetTable sheet = onSheet(table);
        remark(
                table,
                () -> sheet.remarksMentioning(asking)
                        .forEach(ref -> doubts.unlessComputedBefore(
                                ref,
                                finding,
                                sheet.field(ref.row(), ref.column()).cell().text())));
    }
}
