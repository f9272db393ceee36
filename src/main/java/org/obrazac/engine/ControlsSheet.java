package org.obrazac.engine;

import java.util.List;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.output.SheetBuilder;
import org.obrazac.report.Conclusion;
import org.obrazac.report.Control;
import org.obrazac.report.Listing;
import org.obrazac.report.Report;
import org.obrazac.sheet.NewSheet;
import org.obrazac.text.Message;
import org.obrazac.text.messages.ProtocolMessages;

/** Builds the generated sheet that holds the verdict, the controls, the findings and the account of the reading. */
final class ControlsSheet {
    private ControlsSheet() {}

    static NewSheet of(Computation computation) {
        Results results = computation.results();
        boolean passed = computation.findings().passed();
        SheetBuilder sheet = new SheetBuilder(computation.language());
        sheet.line(
                passed ? NewSheet.Style.TITLE : NewSheet.Style.ALARM,
                passed ? computation.conclusion().sentence() : Message.of(ProtocolMessages.PROTOCOL_FAILED));
        sheet.gap();
        Stream.of(Control.Kind.values())
                .map(kind -> controlsOf(kind, results))
                .filter(listing -> !listing.rows().isEmpty())
                .forEach(sheet::listing);
        if (results.uncontrolled().size() > Conclusion.MOST_NAMED) {
            sheet.listing(new Listing(
                    Message.of(ProtocolMessages.PROTOCOL_UNCONTROLLED),
                    List.of(CommonColumns.POINT),
                    results.uncontrolled().stream().map(Listing.Entry::of).toList()));
        }
        for (Report.Remark remark : computation.worded().remarks()) {
            sheet.line(NewSheet.Style.REMARK, remark.line());
        }
        sheet.gap().listing(computation.readingListing());
        return sheet.named(Message.of(ProtocolMessages.PROTOCOL_CONTROLS));
    }

    private static Listing controlsOf(Control.Kind kind, Results results) {
        return new Listing(
                kind.title(),
                List.of(
                        Message.of(ProtocolMessages.PROTOCOL_SUBJECT),
                        Message.of(ProtocolMessages.PROTOCOL_CONTROL),
                        Message.of(ProtocolMessages.PROTOCOL_VALUE),
                        Message.of(ProtocolMessages.PROTOCOL_VERDICT)),
                results.controls().stream()
                        .filter(control -> control.kind() == kind)
                        .map(control -> Listing.Entry.of(
                                        control.subject(),
                                        control.name(),
                                        control.value(),
                                        control.verdict().words())
                                .failedIf(control.verdict() == Control.Verdict.FAILS))
                        .toList());
    }
}
