package org.obrazac.engine.trace;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.obrazac.result.ResultCell;
import org.obrazac.text.Text;

/** The controls that a form's own cells give. An audit makes them from the typed values alone, as the person should have. */
public final class OwnControls {
    /**
     * Two sums that must be equal. It is made only where all their cells are typed.
     *
     * @param given a part of the right side that stands in no computed cell
     */
    public record Balance(Text subject, Text name, List<ResultCell> left, List<ResultCell> right, BigDecimal given) {}

    /** Values that are shown as typed and as computed. */
    public record SideBySide(Text title, Text rowHeading, List<Text> headings, List<Line> lines) {}

    /** Its cells are in the order of the headings. */
    public record Line(Object label, List<ResultCell> cells) {}

    private final List<Balance> balances = new ArrayList<>();
    private final List<SideBySide> tables = new ArrayList<>();

    public void add(Balance balance) {
        balances.add(balance);
    }

    public void add(SideBySide table) {
        tables.add(table);
    }

    public List<Balance> balances() {
        return Collections.unmodifiableList(balances);
    }

    public List<SideBySide> tables() {
        return Collections.unmodifiableList(tables);
    }
}
