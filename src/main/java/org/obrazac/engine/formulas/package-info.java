/** Writes results as the formulas of a spreadsheet, from their expressions. */
@NullMarked
package org.obrazac.engine.formulas;

import org.jspecify.annotations.NullMarked;
