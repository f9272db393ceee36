/**
 * Finds a network's conditions, as L. Sopocko counts and chooses them, and adjusts it by correlates.
 *
 * <p>Conditions of sides use no triangle with an angle below 30′. General conditions are sought in parts of up to 1500 points.
 */
@NullMarked
package org.obrazac.core.network.conditions;

import org.jspecify.annotations.NullMarked;
