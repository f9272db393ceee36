package org.obrazac.engine.output;

import org.obrazac.result.Expression;
import org.obrazac.text.Text;

/**
 * A control as the workbook's own formulas can make it again.
 *
 * @param deviation it holds while the size of this is no more than what is allowed
 */
public record LiveControl(Text subject, Text name, Expression deviation, Expression allowed) {}
