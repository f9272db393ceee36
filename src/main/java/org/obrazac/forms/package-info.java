/** Lists the forms. Each has a package of its own, and they share nothing but the engine. */
@NullMarked
package org.obrazac.forms;

import org.jspecify.annotations.NullMarked;
