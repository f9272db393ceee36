/** A constant for each message, in one enum for each part of the catalogue. The build generates them from the messages. */
@NullMarked
package org.obrazac.text.messages;

import org.jspecify.annotations.NullMarked;
