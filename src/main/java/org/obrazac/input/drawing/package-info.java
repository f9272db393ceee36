/** Reads the parcels of a DXF drawing as a workbook. */
@NullMarked
package org.obrazac.input.drawing;

import org.jspecify.annotations.NullMarked;
