/** Checks a protocol: its signatures, its attached input, and what its pages show. */
@NullMarked
package org.obrazac.verify;

import org.jspecify.annotations.NullMarked;
