/** Adds what keeps a signature provable after its certificate has expired (PAdES B-LT and B-LTA), through EU DSS. */
@NullMarked
package org.obrazac.signature.longterm;

import org.jspecify.annotations.NullMarked;
