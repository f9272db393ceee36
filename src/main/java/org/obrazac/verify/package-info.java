/**
 * Checks a protocol: its signatures, its attached input, and what its pages show.
 *
 * <p>Old protocols must go on verifying. Those in {@code src/test/resources/releases} hold later releases to their results, to the
 * font file, and to the operators that {@code ContentStreamReader} knows. {@code OtherRelease} plays another release in tests.
 *
 * <p>A new control has a name and fails with a code of its own; that is how verifying knows that an old protocol could not have
 * had it. A release's protocols are compared with its own rendering, so any published change of wording or layout needs a new
 * version.
 *
 * <p>The places of printed values are stored in protocols, as docs/stored-formats.md describes. So the members of a section's
 * data, the order of its rows, and the keys and argument numbers of printed messages stay as they were released. Build a sentence
 * as a {@code Message}, whose arguments are marked one by one; of a lambda that joins words and values, a release with other words
 * can compare only the numerals. A string is taken for the user's own text, and must never change.
 */
@NullMarked
package org.obrazac.verify;

import org.jspecify.annotations.NullMarked;
