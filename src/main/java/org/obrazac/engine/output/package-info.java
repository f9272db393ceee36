/** Collects what the forms state, and makes cells, sheets and plans of it. */
@NullMarked
package org.obrazac.engine.output;

import org.jspecify.annotations.NullMarked;
