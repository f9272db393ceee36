package org.obrazac.forms.book;

import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;

import org.obrazac.core.book.plane.Placement;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.result.ResultColumn;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.Message;
import org.obrazac.text.Records;
import org.obrazac.text.Text;

/** The kinds of column in the book's tables. Lengths and heights are in metres, and angles in arc seconds. */
record BookColumns(AngleFormat format) {
    static final ResultColumn STATION = like(BookTable.STATION).inJson();
    static final ResultColumn TARGET = like(BookTable.TARGET);

    /** Printed to the millimetre. */
    static ResultColumn metres(String id, Object heading) {
        return named(id, heading).decimals(3);
    }

    /** The same, and to a tenth of a millimetre in the JSON result. */
    static ResultColumn metresInJson(String id, Object heading) {
        return metres(id, heading).inJson(id, 4);
    }

    ResultColumn angle(String id, Object heading) {
        return named(id, heading).asDirections(format);
    }

    /** The same, and in degrees in the JSON result. */
    ResultColumn angleInJson(String id, Object heading) {
        return angle(id, heading).inJson(id, CommonResults::degrees);
    }

    /** A residual or a difference, with its sign. */
    ResultColumn small(String id, Object heading) {
        return named(id, heading).printed(format::smallText);
    }

    static Text words(Placement method) {
        return Message.named("book.method." + Records.nameOf(method));
    }
}
