/** Declares columns, settings and types of table, with their words, quantities and units. */
@NullMarked
package org.obrazac.table;

import org.jspecify.annotations.NullMarked;
