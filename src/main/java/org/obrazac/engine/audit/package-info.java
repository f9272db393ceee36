/** Compares typed values with computed ones, and tells a slip from its consequences. */
@NullMarked
package org.obrazac.engine.audit;

import org.jspecify.annotations.NullMarked;
