package org.obrazac.table.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.Glossary;

/** What the tables and settings of one workbook share once they are read, with the findings of the run that uses them. */
public final class TableContext {
    private final Findings findings = new Findings();
    private final Glossary glossary;
    private final ConfirmableFindings doubts;
    private final Map<CellRef, Cell> texts = new LinkedHashMap<>();
    private final List<Table> tables = new ArrayList<>();
    private final Map<CellRef, Set<Decision>> ofSettings = new HashMap<>();

    private boolean sealed;

    public TableContext(Glossary glossary, boolean auditing, boolean computedBefore) {
        this.glossary = glossary;
        this.doubts = new ConfirmableFindings(this::typedAt, findings, auditing, computedBefore);
    }

    Findings findings() {
        return findings;
    }

    public Glossary glossary() {
        return glossary;
    }

    ConfirmableFindings doubts() {
        return doubts;
    }

    public List<Table> tables() {
        return Collections.unmodifiableList(tables);
    }

    public void add(Table table) {
        checkOpen();
        tables.add(table);
    }

    /** Ends the reading. From now on no table, row or decision can be added. */
    void seal() {
        sealed = true;
    }

    void checkOpen() {
        if (sealed) {
            throw new IllegalStateException("Tables that have been read cannot be changed");
        }
    }

    /** The filled cells that are in no row: those of the headings, of the settings and of the cover. */
    public Map<CellRef, Cell> texts() {
        return Collections.unmodifiableMap(texts);
    }

    public void addText(CellRef ref, Cell cell) {
        checkOpen();
        texts.put(ref, cell);
    }

    public Cell textAt(CellRef ref) {
        return texts.getOrDefault(ref, Cell.EMPTY);
    }

    /** What was decided about the setting with this label. */
    public Set<Decision> decisionsAt(CellRef label) {
        return Set.copyOf(ofSettings.getOrDefault(label, Set.of()));
    }

    public void decide(CellRef label, Decision decision) {
        checkOpen();
        ofSettings.computeIfAbsent(label, any -> new HashSet<>()).add(decision);
    }

    /** A value that stands in no column. */
    public Field field(Cell cell, CellRef ref) {
        return Field.alone(cell, ref, findings, glossary);
    }

    private Cell typedAt(CellRef ref) {
        return tables.stream()
                .filter(table -> table.sheet().equals(ref.sheet()))
                .map(table -> table.typedAt(ref.row(), ref.column()))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElseGet(() -> textAt(ref));
    }
}
