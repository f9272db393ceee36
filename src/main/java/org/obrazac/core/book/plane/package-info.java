/** Places the stations and the points of a field book: orientations, polar points, and points that are fixed by several sights. */
@NullMarked
package org.obrazac.core.book.plane;

import org.jspecify.annotations.NullMarked;
