/** Turns the content of cells into names, numbers, angles and keywords. */
@NullMarked
package org.obrazac.table.values;

import org.jspecify.annotations.NullMarked;
