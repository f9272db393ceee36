package org.obrazac.report;

import java.util.List;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.JobMessages;

/**
 * All that a protocol says of a computation.
 *
 * @param controlled whether every computed point has a measurement control
 * @param uncontrolled the points that have none
 * @param conclusion what the job may claim if it has passed
 * @param anyInHvats whether any table of the job is written in hvats, so that a page in metres must say so
 */
public record Report(
        Language language,
        boolean passed,
        boolean controlled,
        List<String> uncontrolled,
        int warnings,
        Text conclusion,
        List<Fact> cover,
        List<Headline> headlines,
        List<Control> controls,
        List<Remark> findings,
        List<Section> sections,
        int xQuarters,
        boolean anyInHvats) {
    /**
     * A line of the job's data.
     *
     * @param key names a label that we know, such as {@code computedBy}; empty for the office's own
     * @param note what the program adds to the value: the name of a coordinate system whose code stands alone
     */
    public record Fact(String key, Text label, String value, String note) {}

    /**
     * A finding, worded.
     *
     * @param place the sheet and the cell; empty where it has none
     */
    public record Remark(String severity, String code, String place, Text message) {
        /** All of it in one line. */
        public Text line() {
            Message kind = Message.named("severity." + severity);
            return place.isEmpty()
                    ? Message.of(JobMessages.FINDING_LINE, kind, message)
                    : Message.of(JobMessages.FINDING_LINE_AT, kind, place, message);
        }
    }
}
