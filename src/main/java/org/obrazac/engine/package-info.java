/** Runs the forms in the order that their points require, and gathers their results. */
@NullMarked
package org.obrazac.engine;

import org.jspecify.annotations.NullMarked;
