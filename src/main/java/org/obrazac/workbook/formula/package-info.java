/** The user's formulas: what they read, and what they will give once the results are filled in. */
@NullMarked
package org.obrazac.workbook.formula;

import org.jspecify.annotations.NullMarked;
