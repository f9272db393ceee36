/** The mean of repeated positions of one point. */
@NullMarked
package org.obrazac.core.gnss;

import org.jspecify.annotations.NullMarked;
