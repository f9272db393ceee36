/**
 * Tables of results. A form states each result once, as a {@link org.obrazac.result.ResultCell} with the
 * {@link org.obrazac.result.Expression} that it follows from. Its {@link org.obrazac.result.ResultColumn} says where it appears:
 * in the user's sheet, in the JSON result, and on the page.
 */
@NullMarked
package org.obrazac.result;

import org.jspecify.annotations.NullMarked;
