/** A network's tables, and what their rows say. */
@NullMarked
package org.obrazac.forms.network.read;

import org.jspecify.annotations.NullMarked;
