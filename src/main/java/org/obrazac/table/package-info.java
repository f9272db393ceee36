/** Declares columns, finds tables by their headings or by a layout, and accounts for every cell. */
@NullMarked
package org.obrazac.table;

import org.jspecify.annotations.NullMarked;
