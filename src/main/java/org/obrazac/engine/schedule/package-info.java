/** Orders the steps of the forms by the points that they need and give. */
@NullMarked
package org.obrazac.engine.schedule;

import org.jspecify.annotations.NullMarked;
