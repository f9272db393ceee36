/**
 * The register of points and heights, and what checks their plausibility.
 *
 * <p>A coordinate is implausible over 200 km from the median of its figure or list. Ten times their extent is enough for 0, 0, and
 * where lost leading digits or a lost decimal mark would explain it. Coordinates look like longitude and latitude if all are
 * between 3 and 180, within 3 of each other, with three decimals or more. Twin names get a warning, and stop the job where one is
 * given and the other would be computed.
 */
@NullMarked
package org.obrazac.engine.points;

import org.jspecify.annotations.NullMarked;
