package org.obrazac.verify.marks;

import java.util.ArrayList;
import java.util.List;
import org.obrazac.protocol.Protocol;
import org.obrazac.protocol.data.Place;
import org.obrazac.protocol.reading.Pages;
import org.obrazac.protocol.reading.PrintedPage;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.VerifyMessages;

/**
 * What the marks tell of pages whose wording and layout cannot be compared.
 *
 * @param faults what no honest protocol has
 * @param unmarked the numbers that could not be compared, each with its page
 * @param leftOut the places of values that the pages leave out
 * @param newer the places of values that this release may have begun to print
 * @param pagesWithDrawings those that have an image or lines outside the sketches, in which anything may be written
 */
public record MarkComparison(
        List<Message> faults,
        List<Message> unmarked,
        List<Place> leftOut,
        List<Place> newer,
        List<Integer> pagesWithDrawings) {
    /**
     * Compares a protocol's pages with the data that this release computes.
     *
     * @param expected this release's own pages of that data
     */
    public static MarkComparison of(Pages pages, Protocol today, Pages expected, Claims claims) throws Problem {
        TodaysData data = new TodaysData(today);
        TodaysPages own = new TodaysPages(expected, data);
        ValueCheck values = new ValueCheck(data, own, claims, pages.count());
        SketchCheck sketches = new SketchCheck(data, own);
        List<Message> faults = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        List<Line> margins = new ArrayList<>();
        List<Integer> drawn = new ArrayList<>();
        for (int number = 1; number <= pages.count(); number++) {
            PrintedPage page = pages.page(number);
            values.check(page);
            lines.addAll(Line.of(page, data, lettering -> {
                if (!sketches.allows(lettering)) {
                    faults.add(Message.of(VerifyMessages.PRINTED_TYPED, page.number(), lettering.text()));
                }
            }));
            page.marginRows().forEach(row -> margins.add(Line.of(page.number(), row, data)));
            if (page.drawsOutside(mark -> data.roleOf(mark) == Role.SKETCH)) {
                drawn.add(number);
            }
        }
        Omissions omissions = new Omissions(lines, data, own, claims);
        TypedCheck typed = new TypedCheck(data, own, claims, omissions);
        lines.forEach(typed::checkBody);
        margins.forEach(typed::checkMargin);
        faults.addAll(values.faults());
        faults.addAll(new NameCheck(lines).faults());
        faults.addAll(own.captions().faults(lines));
        faults.addAll(typed.faults());
        omissions
                .forbidden()
                .forEach(place -> faults.add(Message.of(VerifyMessages.PRINTED_PART_MISSING, place.toString())));
        return new MarkComparison(faults, typed.unmarked(), omissions.doubtful(), omissions.newer(), drawn);
    }

    /** Whether every value that should be there was compared, and no other number is. */
    public boolean isComplete() {
        return unmarked.isEmpty() && leftOut.isEmpty() && pagesWithDrawings.isEmpty();
    }
}
