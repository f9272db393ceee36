/** A reader for each file format. Each gives grids of cells, and a layout where the format itself says what they mean. */
@NullMarked
package org.obrazac.input;

import org.jspecify.annotations.NullMarked;
