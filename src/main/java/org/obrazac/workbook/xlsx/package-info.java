/** The cells, styles and parts of a spreadsheet file, streamed or held by POI. */
@NullMarked
package org.obrazac.workbook.xlsx;

import org.jspecify.annotations.NullMarked;
