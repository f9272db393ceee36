/**
 * A plane network as it was observed. Points and observations are known by their indexes.
 *
 * <p>The arithmetic checks hold if the conditions are as many as the observations less the unknowns, and the redundancy numbers
 * add up to the redundancy within 0.005. By coordinates alone, each adjusted observation must follow from the final coordinates
 * within 0.001″ or mm.
 */
@NullMarked
package org.obrazac.core.network;

import org.jspecify.annotations.NullMarked;
