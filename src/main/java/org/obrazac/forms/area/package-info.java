/** Areas of parcels, control groups and their recapitulation. */
@NullMarked
package org.obrazac.forms.area;

import org.jspecify.annotations.NullMarked;
