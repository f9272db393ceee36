/** Carries heights along the sights of a field book: forms 28 and K, and their network. */
@NullMarked
package org.obrazac.core.book.heights;

import org.jspecify.annotations.NullMarked;
