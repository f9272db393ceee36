/** The files that a job writes, and their names. It is no public API. */
@NullMarked
package org.obrazac.job.files;

import org.jspecify.annotations.NullMarked;
