/** Weighs what speaks for each reading of a table whose headings are not all known: their words, the title and the values. */
@NullMarked
package org.obrazac.table.evidence;

import org.jspecify.annotations.NullMarked;
