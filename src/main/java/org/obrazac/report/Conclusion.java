package org.obrazac.report;

import java.util.List;
import java.util.stream.Stream;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.ObservedMessages;
import org.obrazac.text.messages.StatisticsMessages;

/**
 * What a job that has passed may claim, in the words that every output uses. They begin in lower case, to follow a file's
 * name.
 *
 * @param measured whether any measurement control was made
 * @param uncontrolled the computed points that have none
 * @param testFailed whether an adjustment's global test fails, though not so grossly that the job does
 */
public record Conclusion(boolean measured, List<String> uncontrolled, int warnings, boolean testFailed)
        implements Text {
    /** So many points are named in the conclusion itself. */
    public static final int MOST_NAMED = 20;

    /** Whether a finding with this code says that a statistical test has failed. */
    public static boolean tellsOfFailedTest(String code) {
        return Stream.of(StatisticsMessages.M0_TOO_LARGE, StatisticsMessages.M0_TOO_SMALL)
                .anyMatch(key -> key.key().equals(code));
    }

    @Override
    public String in(Language language) {
        Text claim = uncontrolled.isEmpty()
                ? Message.of(measured ? JobMessages.SUMMARY_PASSED : JobMessages.SUMMARY_ARITHMETIC)
                : Message.of(JobMessages.SUMMARY_UNCONTROLLED, named());
        claim = testFailed
                ? Message.of(
                        JobMessages.SUMMARY_TEST_FAILED,
                        uncontrolled.isEmpty() ? "" : Message.of(JobMessages.SUMMARY_AND_UNCONTROLLED, named()))
                : claim;
        return (warnings == 0 ? claim : Message.of(JobMessages.SUMMARY_WARNINGS, claim, warnings)).in(language);
    }

    /** The same as a sentence of its own. */
    public Text sentence() {
        return language -> {
            String words = in(language);
            return Character.toUpperCase(words.charAt(0)) + words.substring(1);
        };
    }

    private Object named() {
        return uncontrolled.size() <= MOST_NAMED
                ? uncontrolled
                : Message.of(
                        ObservedMessages.NETWORK_MORE_POINTS,
                        uncontrolled.subList(0, MOST_NAMED),
                        uncontrolled.size() - MOST_NAMED);
    }
}
