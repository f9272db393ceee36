package org.obrazac.table.read;

/**
 * One thing that a form's {@link ReadingStep} may decide about a row, a table or a setting, such as that a row is a footnote.
 *
 * @param id is stored in protocols, and never changes once it is released
 */
public record Decision(String id) {}
