package org.obrazac.report;

/**
 * A form's part of the protocol.
 *
 * @param template the file {@code TEMPLATE.ftlx} lays it out
 * @param data what that template sees as {@code data}: a record, or a map from its members' names to their values
 */
public record Section(String template, Object data) {}
