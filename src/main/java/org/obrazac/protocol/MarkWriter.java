package org.obrazac.protocol;

import com.lowagie.text.pdf.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.data.Mark;
import org.obrazac.protocol.data.Place;

/** Writes the marks of one content stream as marked content. docs/protocol.md describes their tags and properties. */
final class MarkWriter {
    private final ByteBuffer out;
    private final StringBuilder way = new StringBuilder();

    /** Each place is written as the way from the one before, which is short. */
    private Place last = Place.ROOT;

    private @Nullable Mark open;

    MarkWriter(ByteBuffer out) {
        this.out = out;
    }

    /** Does nothing for no mark, or for the one that is open. */
    void begin(@Nullable Mark mark) {
        if (mark == null || open != null) {
            return;
        }
        open = mark;
        write(mark.ref() == null ? "/Obrazac<<" : "/ObrazacResult <<");
        property("/Ref", mark.ref());
        Place place = mark.place();
        if (place != null) {
            way.setLength(0);
            place.appendWayFrom(last, way);
            last = place;
            property("/At", way);
        }
        property("/Key", mark.key());
        write(">>BDC\n");
    }

    private void property(String name, @Nullable CharSequence value) {
        if (value != null) {
            write(name);
            out.append_i('(');
            for (int i = 0; i < value.length(); i++) {
                GlyphCodes.appendEscaped(value.charAt(i), out);
            }
            out.append_i(')');
        }
    }

    /** A value that is printed twice has two marks that are equal, so only the very same one goes on. */
    @SuppressWarnings("ReferenceEquality")
    void endUnless(@Nullable Mark next) {
        if (next != open) {
            end();
        }
    }

    void end() {
        if (open != null) {
            write("EMC\n");
            open = null;
        }
    }

    private void write(String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            out.append_i(ascii.charAt(i));
        }
    }
}
