/** The tables of the area forms, and what their rows say. */
@NullMarked
package org.obrazac.forms.area.read;

import org.jspecify.annotations.NullMarked;
