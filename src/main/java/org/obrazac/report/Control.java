package org.obrazac.report;

import org.obrazac.text.Message;
import org.obrazac.text.Records;
import org.obrazac.text.Text;

/**
 * One control, as the first page lists it.
 *
 * @param subject the figure, group or traverse that it controls
 * @param value what was found, with the limit where there is one
 */
public record Control(Text subject, Text name, Text value, Verdict verdict) {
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

    public Control(Text subject, Text name, Text value, boolean holds) {
        this(subject, name, value, Verdict.of(holds));
    }
}
