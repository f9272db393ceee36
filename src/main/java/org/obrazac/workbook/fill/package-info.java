/**
 * Puts the results of a run into a copy of its workbook, or tells an add-in how to.
 *
 * <p>A failed workbook opens on the sheet of controls. Blanks and generated sheets are one A4 page wide, or several, each with the
 * points' names, where one would be too small to read. A sheet with one table repeats its heading, and a page without a header of
 * the user's names the job.
 */
@NullMarked
package org.obrazac.workbook.fill;

import org.jspecify.annotations.NullMarked;
