package org.obrazac.protocol.reading;

import java.util.ArrayList;
import java.util.List;
import org.obrazac.protocol.data.Mark;

/** All that a page shows under one mark: a value, some fixed words of a message, or the lettering of a sketch. */
public final class MarkedText {
    private final Mark mark;
    private final List<Paint> pieces = new ArrayList<>(1);

    MarkedText(Mark mark) {
        this.mark = mark;
    }

    void add(Paint piece) {
        pieces.add(piece);
    }

    List<Paint> pieces() {
        return pieces;
    }

    public Mark mark() {
        return mark;
    }

    /** With a space where it goes on in another line. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pieces.size(); i++) {
            boolean wrapped = i > 0
                    && pieces.get(i).box().getY() < pieces.get(i - 1).box().getY() - 1;
            text.append(wrapped ? " " : "").append(pieces.get(i).shown());
        }
        return text.toString();
    }
}
