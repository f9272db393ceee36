/** A table that has been read: a copy of its values, roles and decisions, from which a form computes. */
@NullMarked
package org.obrazac.table.read;

import org.jspecify.annotations.NullMarked;
