/** The change of datum that a table names, for the forms that carry points into a grid. */
@NullMarked
package org.obrazac.engine.datums;

import org.jspecify.annotations.NullMarked;
