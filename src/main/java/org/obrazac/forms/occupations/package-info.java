/** Repeated GNSS positions, and their means. */
@NullMarked
package org.obrazac.forms.occupations;

import org.jspecify.annotations.NullMarked;
