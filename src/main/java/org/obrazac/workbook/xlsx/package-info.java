/**
 * The cells, styles and parts of a spreadsheet file, streamed or held by POI.
 *
 * <p>POI holds an {@code .xlsx} without its rows, which are streamed, because it needs about a kilobyte for each cell.
 */
@NullMarked
package org.obrazac.workbook.xlsx;

import org.jspecify.annotations.NullMarked;
