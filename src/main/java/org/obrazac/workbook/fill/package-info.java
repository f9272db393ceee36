/** Puts the results of a run into a copy of its workbook, or tells an add-in how to. */
@NullMarked
package org.obrazac.workbook.fill;

import org.jspecify.annotations.NullMarked;
