/**
 * Languages, the message catalogue, number formats and JSON. Depends on no other package of ours.
 *
 * <p>Messages are in {@code resources/org/obrazac/messages}. Serbian is written in Cyrillic, and transliterated into Latin. {@code
 * mvn generate-sources} makes the constants: the key {@code layout.applied} of {@code table_en.properties} is {@code
 * TableMessages.LAYOUT_APPLIED}. A released key stays, since offices' templates and stored tables may name it.
 *
 * <p>A message that names an option or a command needs a twin {@code page.KEY}, which names the page's control. Give a library's
 * own words as a {@code Technical} argument in parentheses, which the sentence leaves out.
 */
@NullMarked
package org.obrazac.text;

import org.jspecify.annotations.NullMarked;
