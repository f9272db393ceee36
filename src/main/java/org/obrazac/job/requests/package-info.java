/** The parts of the JSON with which {@link org.obrazac.job.Requests} answers the page and the add-ins. It is no public API. */
@NullMarked
package org.obrazac.job.requests;

import org.jspecify.annotations.NullMarked;
