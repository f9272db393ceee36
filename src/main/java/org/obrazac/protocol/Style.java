package org.obrazac.protocol;

import java.awt.Color;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * How an element is set. All lengths are in points.
 *
 * @param align 0 for left, 0.5 for centred, 1 for right
 * @param rise of the baseline, for indices
 */
record Style(
        float size,
        boolean bold,
        Color color,
        @Nullable Color background,
        float align,
        float border,
        Color borderColor,
        float padding,
        float before,
        float after,
        float rise) {
    static final Style PLAIN = new Style(9, false, Color.BLACK, null, 0, 0, Color.BLACK, 0, 0, 0, 0);

    /** What an element inside inherits: all but the space around. */
    Style inner() {
        return new Style(size, bold, color, background, align, border, borderColor, padding, 0, 0, rise);
    }

    /** With a {@code <style>}'s attributes applied. */
    Style with(Map<String, String> style) {
        BiFunction<String, Float, Float> length =
                (name, inherited) -> style.containsKey(name) ? Float.valueOf(style.get(name)) : inherited;
        return new Style(
                length.apply("size", size) * length.apply("scale", 1f),
                style.containsKey("bold") ? Boolean.parseBoolean(style.get("bold")) : bold,
                style.containsKey("color") ? Color.decode(style.get("color")) : color,
                style.containsKey("background") ? Color.decode(style.get("background")) : background,
                switch (style.getOrDefault("align", "")) {
                    case "left" -> 0;
                    case "center" -> 0.5f;
                    case "right" -> 1;
                    default -> align;
                },
                length.apply("border", border),
                style.containsKey("border-color") ? Color.decode(style.get("border-color")) : borderColor,
                length.apply("padding", padding),
                length.apply("before", before),
                length.apply("after", after),
                rise + size * length.apply("rise", 0f));
    }

    Style scaled(float factor) {
        return new Style(
                size * factor,
                bold,
                color,
                background,
                align,
                border,
                borderColor,
                padding * factor,
                before,
                after,
                rise * factor);
    }

    float width(String text) {
        return Fonts.width(text, bold, size);
    }
}
