/** A constant for each message that the code uses, in one enum for each part of the catalogue. */
@NullMarked
package org.obrazac.text.messages;

import org.jspecify.annotations.NullMarked;
