/** The results as an audit follows them, and the values that a person wrote. */
@NullMarked
package org.obrazac.engine.trace;

import org.jspecify.annotations.NullMarked;
