/** The stored format of tables that were read, and the checks of stored tables against their workbook. */
@NullMarked
package org.obrazac.table.stored;

import org.jspecify.annotations.NullMarked;
