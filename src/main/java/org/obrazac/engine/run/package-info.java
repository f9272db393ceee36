/** The way into the engine: from an input file to its computation or its audit. */
@NullMarked
package org.obrazac.engine.run;

import org.jspecify.annotations.NullMarked;
