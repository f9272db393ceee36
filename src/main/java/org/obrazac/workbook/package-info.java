/** Holds a spreadsheet file, and reads its cells into grids. */
@NullMarked
package org.obrazac.workbook;

import org.jspecify.annotations.NullMarked;
