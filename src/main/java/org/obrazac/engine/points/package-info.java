/** The register of points and heights, and what checks their plausibility. */
@NullMarked
package org.obrazac.engine.points;

import org.jspecify.annotations.NullMarked;
