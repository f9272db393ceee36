package org.obrazac.sheet;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Finding.Severity;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;

/** Collects a run's findings, each once. */
public final class Findings {
    private final Set<Finding> found = new LinkedHashSet<>();
    private final Map<Severity, Integer> counts = new EnumMap<>(Severity.class);

    public void refuse(@Nullable CellRef cell, MessageKey code, Object... arguments) {
        add(new Finding(Severity.REFUSAL, Message.of(code, arguments), cell));
    }

    public void error(@Nullable CellRef cell, MessageKey code, Object... arguments) {
        add(new Finding(Severity.ERROR, Message.of(code, arguments), cell));
    }

    public void warn(@Nullable CellRef cell, MessageKey code, Object... arguments) {
        add(new Finding(Severity.WARNING, Message.of(code, arguments), cell));
    }

    public void note(@Nullable CellRef cell, MessageKey code, Object... arguments) {
        add(new Finding(Severity.NOTE, Message.of(code, arguments), cell));
    }

    public void add(Finding finding) {
        if (found.add(finding)) {
            counts.merge(finding.severity(), 1, Integer::sum);
        }
    }

    public int count(Severity severity) {
        return counts.getOrDefault(severity, 0);
    }

    public boolean refused() {
        return count(Severity.REFUSAL) > 0;
    }

    public boolean passed() {
        return !refused() && count(Severity.ERROR) == 0;
    }

    /** The gravest first, and otherwise in the order in which they were found. */
    public List<Finding> all() {
        return found.stream().sorted(Comparator.comparing(Finding::severity)).toList();
    }

    /** Removes them all, and gives them in the order in which they were found. */
    public List<Finding> drain() {
        if (found.isEmpty()) {
            return List.of();
        }
        List<Finding> taken = List.copyOf(found);
        found.clear();
        counts.clear();
        return taken;
    }
}
