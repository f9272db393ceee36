package org.obrazac.forms.levelling;

import java.util.List;
import org.obrazac.engine.output.Results;
import org.obrazac.report.Listing;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;

/** A table of the protocol, with the sentences under it. */
record NotedListing(Listing listing, List<Text> notes) {
    /** A part of the protocol, as the template {@code levelling} shows it. */
    private record Data(Text title, Text formulas, List<NotedListing> blocks) {}

    /** Adds a part to the protocol, unless it would be empty. */
    static void addSection(Results results, MessageKey title, Text formulas, List<NotedListing> blocks) {
        if (!blocks.isEmpty()) {
            results.addSection("levelling", new Data(Message.of(title), formulas, blocks));
        }
    }
}
