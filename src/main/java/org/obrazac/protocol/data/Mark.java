package org.obrazac.protocol.data;

import org.jspecify.annotations.Nullable;

/**
 * What a page says of a piece of its text: where it comes from.
 *
 * @param place of the value in the templates' data; null for a message that a template asks for by itself
 * @param key of the message whose fixed words these are; null for a value
 * @param ref the JSON pointer of a figure that stands in the result too
 */
public record Mark(
        @Nullable Place place,
        @Nullable String key,
        @Nullable String ref) {
    public static Mark of(Place place) {
        return new Mark(place, null, null);
    }
}
