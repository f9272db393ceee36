package org.obrazac.table.read;

import java.util.List;

/**
 * The guesses of one type of table, such as whether a row under a traverse is a footnote. This is the last that sees the
 * sheets. It records what it decides, and the form computes from that alone.
 */
@FunctionalInterface
public interface ReadingStep {
    /** Is given all the tables of its type, in the workbook's order. There may be none. */
    void decide(List<Table> tables, Decider decider);
}
