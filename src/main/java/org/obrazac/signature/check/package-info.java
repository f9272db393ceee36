/**
 * Checks a PDF's signatures, their time stamps and what was added after them. It uses the network only when told to.
 *
 * <p>It does not use EU DSS, which is too slow for a register; docs/speed.md has the figures.
 */
@NullMarked
package org.obrazac.signature.check;

import org.jspecify.annotations.NullMarked;
