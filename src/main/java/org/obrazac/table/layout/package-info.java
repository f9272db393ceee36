/** Layouts, which say where tables are: their files, placing, drafting and saving them. */
@NullMarked
package org.obrazac.table.layout;

import org.jspecify.annotations.NullMarked;
