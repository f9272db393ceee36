/** Taped fronts and cadastral coordinates, held against the job's points. */
@NullMarked
package org.obrazac.forms.fronts;

import org.jspecify.annotations.NullMarked;
