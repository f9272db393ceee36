/** Parcels, control groups and divisions, computed. */
@NullMarked
package org.obrazac.forms.area.geometry;

import org.jspecify.annotations.NullMarked;
