package org.obrazac.forms.detail;

import java.util.List;
import org.obrazac.engine.Results;
import org.obrazac.report.Control;
import org.obrazac.report.Headline;
import org.obrazac.report.Listing;
import org.obrazac.report.Section;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.DetailMessages;

/** A form whose rows are independent of each other, and each controlled by itself. */
final class Tally {
    private record Data(Listing listing, Text formulas) {}

    private Tally() {}

    /** The control over all rows; a row that fails it is marked as failed. */
    static Control control(Text subject, Text name, List<Listing.Entry> rows) {
        long sound =
                rows.stream().filter(row -> row.kind() != Listing.Kind.FAILED).count();
        return new Control(
                subject, name, Message.of(DetailMessages.DETAIL_ROWS_AGREE, sound, rows.size()), sound == rows.size());
    }

    static void write(Listing listing, Text formulas, Text control, Results results) {
        results.add(new Section("detail-table", new Data(listing, formulas)));
        results.add(new Headline(listing.title(), listing.rows().size(), language -> ""));
        results.add(control(listing.title(), control, listing.rows()));
    }
}
