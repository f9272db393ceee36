/** Lays out and writes the empty forms. */
@NullMarked
package org.obrazac.workbook.blank;

import org.jspecify.annotations.NullMarked;
