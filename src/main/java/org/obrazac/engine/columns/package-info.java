/** The columns and the precision that several forms share. */
@NullMarked
package org.obrazac.engine.columns;

import org.jspecify.annotations.NullMarked;
