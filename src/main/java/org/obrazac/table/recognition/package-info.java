/** Finds tables and settings on sheets by their words, and gives each row its role. */
@NullMarked
package org.obrazac.table.recognition;

import org.jspecify.annotations.NullMarked;
