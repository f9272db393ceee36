/** What every form that adjusts by least squares says of it: the statistical tests, and the classical solutions of conditions. */
@NullMarked
package org.obrazac.engine.adjustment;

import org.jspecify.annotations.NullMarked;
