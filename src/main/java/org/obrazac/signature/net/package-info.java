/** Asks time-stamp authorities and certificates' issuers. Nothing else in the program opens a connection. */
@NullMarked
package org.obrazac.signature.net;

import org.jspecify.annotations.NullMarked;
