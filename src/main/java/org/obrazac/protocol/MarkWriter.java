package org.obrazac.protocol;

import com.lowagie.text.pdf.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.data.Mark;
import org.obrazac.protocol.data.Place;

/** Writes the marks of one content stream as marked content. docs/stored-formats.md describes their tags and properties. */
final class MarkWriter {
    private static final byte[] END = "EMC\n".getBytes(StandardCharsets.ISO_8859_1);

    private final ByteBuffer out;
    private final StringBuilder operator = new StringBuilder();

    /** Each place is written as the way from the one before, which is short. */
    private Place last = Place.ROOT;

    private @Nullable Mark open;

    MarkWriter(ByteBuffer out) {
        this.out = out;
    }

    /** Does nothing for no mark, or for the one that is open. Places and keys are our own ids, which need no escaping. */
    void begin(@Nullable Mark mark) {
        if (mark == null || open != null) {
            return;
        }
        open = mark;
        operator.setLength(0);
        String ref = mark.ref();
        if (ref == null) {
            operator.append("/Obrazac<<");
        } else {
            String escaped = ref.replace("\\", "\\\\").replace("(", "\\(").replace(")", "\\)");
            operator.append("/ObrazacResult <</Ref(").append(escaped).append(')');
        }
        Place place = mark.place();
        if (place != null) {
            place.appendWayFrom(last, operator.append("/At("));
            operator.append(')');
            last = place;
        }
        if (mark.key() != null) {
            operator.append("/Key(").append(mark.key()).append(')');
        }
        out.append(operator.append(">>BDC\n").toString().getBytes(StandardCharsets.ISO_8859_1));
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
            out.append(END);
            open = null;
        }
    }
}
