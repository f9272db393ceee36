/** What templates see of a report, and the marks that say where in that data each printed text comes from. */
@NullMarked
package org.obrazac.protocol.data;

import org.jspecify.annotations.NullMarked;
