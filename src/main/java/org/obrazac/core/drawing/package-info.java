/** The faces that a drawing's lines and arcs enclose. */
@NullMarked
package org.obrazac.core.drawing;

import org.jspecify.annotations.NullMarked;
