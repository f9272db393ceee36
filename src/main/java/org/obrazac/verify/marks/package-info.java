/**
 * Holds pages of stored format 2 against the data that their marks name. Nothing here needs the wording or the templates of the
 * release that made them.
 */
@NullMarked
package org.obrazac.verify.marks;

import org.jspecify.annotations.NullMarked;
