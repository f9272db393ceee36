package org.obrazac.report;

import org.obrazac.text.Message;
import org.obrazac.text.Records;
import org.obrazac.text.Text;

/**
 * One control, as the first page lists it.
 *
 * @param subject the parcel, group or traverse that it controls
 * @param value what was found, with the limit where there is one
 */
public record Control(Kind kind, Text subject, Text name, Text value, Verdict verdict) {
    /** What a control can find. Reports list the kinds in this order. */
    public enum Kind {
        /** Independent measurements or given values could contradict each other. */
        MEASUREMENT,
        /** Only a computation is checked: it holds however wrong the measurements are. */
        ARITHMETIC;

        /** The heading of a list of such controls. */
        public Text title() {
            return Message.named("controls." + Records.nameOf(this));
        }
    }

    public enum Verdict {
        HOLDS,
        FAILS,
        /** It could not be made, or not independently. */
        UNCHECKED;

        public static Verdict of(boolean holds) {
            return holds ? HOLDS : FAILS;
        }

        public Text words() {
            return Message.named("verdict." + Records.nameOf(this));
        }
    }

    public Control(Kind kind, Text subject, Text name, Text value, boolean holds) {
        this(kind, subject, name, value, Verdict.of(holds));
    }
}
