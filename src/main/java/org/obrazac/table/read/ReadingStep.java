package org.obrazac.table.read;

import java.util.List;

/**
 * The guesses of one type of table, such as whether a row under a traverse is a footnote. This is the last that sees the
 * sheets. It records what it decides, and the form computes from that alone.
 *
 * <p>A guess belongs here if it needs raw cells, or if another release might take it otherwise. A type names its step with {@code
 * readBy}. Through its {@link Decider}, the step leaves three things for the form.
 *
 * <p>A {@link Decision}, as that a row is a footnote, is left by {@code decide} and asked with {@code row.is(DECISION)}. A finding, as
 * that a prism constant stands above a field book, is left by {@code remark} and given by {@code table.reportRemarks()}. The keywords
 * of a cell that lists several are left by {@code lookUp}, and asked with {@code field.is(term)} or {@code field.choice(terms)}; only
 * keyword columns and settings are looked up without that.
 */
@FunctionalInterface
public interface ReadingStep {
    /** Is given all the tables of its type, in the workbook's order. There may be none. */
    void decide(List<Table> tables, Decider decider);
}
