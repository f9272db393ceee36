/** Checks a PDF's signatures, their time stamps and what was added after them. It uses the network only when told to. */
@NullMarked
package org.obrazac.signature.check;

import org.jspecify.annotations.NullMarked;
