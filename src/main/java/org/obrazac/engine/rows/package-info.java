/** Forms whose rows are independent of each other. */
@NullMarked
package org.obrazac.engine.rows;

import org.jspecify.annotations.NullMarked;
