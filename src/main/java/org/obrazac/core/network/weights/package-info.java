/**
 * The weight of a derived side after Milošević, and Schreiber's best distribution of weights.
 *
 * <p>The three values of 1/P must agree. Each f must agree with that from the coordinates within 0.1% of the largest, and the
 * length within 0.5 mm + 0.1 mm/km. Σ|f| must meet the lower bound that the dual programme proves.
 */
@NullMarked
package org.obrazac.core.network.weights;

import org.jspecify.annotations.NullMarked;
