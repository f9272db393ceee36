/** The files that a user installs into Excel and LibreOffice Calc. */
@NullMarked
package org.obrazac.addin;

import org.jspecify.annotations.NullMarked;
