/** An office's limits of misclosure. */
@NullMarked
package org.obrazac.engine.limits;

import org.jspecify.annotations.NullMarked;
