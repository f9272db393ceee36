package org.obrazac.engine.datums;

import org.obrazac.text.Text;

/**
 * One line of a transformation's description in the protocol.
 *
 * @param id by which a template knows it
 */
public record ParameterLine(String id, Text name, Object value) {}
