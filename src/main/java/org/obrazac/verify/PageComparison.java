package org.obrazac.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.Computation;
import org.obrazac.protocol.Protocol;
import org.obrazac.protocol.Templates;
import org.obrazac.protocol.reading.Pages;
import org.obrazac.protocol.reading.Printed;
import org.obrazac.protocol.reading.Stored;
import org.obrazac.protocol.reading.TextRow;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.VerifyMessages;

/**
 * Compares a protocol's pages with those that the built-in templates make of its input.
 *
 * <p>Only the pages themselves decide whether all was compared. What the file says of its release and its templates
 * decides only whether a difference is a fault, or leaves a {@link PartialComparison} with its warning.
 */
final class PageComparison {
    /**
     * How much was compared, as the JSON has it.
     *
     * @param whole whether everything but the letterhead and the signatures' own look was
     * @param letterhead its text, if there is one
     */
    record Coverage(
            boolean whole,
            @Nullable String letterhead,
            @Nullable Integer lines,
            @Nullable Integer linesConfirmed,
            @Nullable List<Integer> pagesUnconfirmed,
            @Nullable Integer valuesLeftOut) {}

    private final Stored stored;
    private final Recomputation recomputation;
    private final Verification verification;
    private final List<Message> faults = new ArrayList<>();
    private final List<Message> covered = new ArrayList<>();
    private final Set<String> marked = new HashSet<>();
    private @Nullable Message firstDifference;
    private int values;
    private boolean footerHash;
    private boolean otherInput;

    PageComparison(Stored stored, Recomputation recomputation, Verification verification) {
        this.stored = stored;
        this.recomputation = recomputation;
        this.verification = verification;
    }

    /** Settles the check {@code printed}. */
    void run(Pages pages) {
        try {
            compare(pages);
        } catch (Problem problem) {
            verification.settle(Check.PRINTED, List.of(problem.reason()));
        }
    }

    private void compare(Pages pages) throws Problem {
        Printed first = pages.page(1);
        Computation today = recomputation.today();
        Pages expected = today == null ? null : expectedPages(today, first.letterheadBox());
        for (int number = 1; number <= pages.count(); number++) {
            Printed page = number == 1 ? first : pages.page(number);
            checkValues(page);
            checkFields(page, matching(page, expected));
        }
        if (firstDifference == null && expected != null && expected.count() != pages.count()) {
            firstDifference = Message.of(VerifyMessages.PRINTED_PAGE_COUNT, pages.count(), expected.count());
        }
        if (!covered.isEmpty()) {
            verification.settle(Check.UNCHANGED, covered);
        }
        String letterhead = first.letterheadBox() > 0 ? first.letterheadText() : null;
        Coverage coverage =
                new Coverage(expected != null && firstDifference == null, letterhead, null, null, null, null);
        if (!coverage.whole()) {
            coverage = compareInPart(pages, expected, letterhead);
        }
        verification.settle(
                Check.PRINTED,
                faults,
                coverage.whole()
                        ? Message.of(VerifyMessages.VERIFY_PAGES, pages.count())
                        : Message.of(VerifyMessages.VERIFY_PRINTED, values));
        verification.compared(values, coverage);
        if (letterhead != null) {
            describeLetterhead(letterhead, today);
        }
        if (!footerHash) {
            verification.warn(Message.of(VerifyMessages.PRINTED_HASH_MISSING));
        }
    }

    private Pages expectedPages(Computation today, double letterheadBox) throws Problem {
        Protocol protocol = new Protocol(
                stored.template(),
                today.report(),
                stored.input(),
                "",
                Map.of(),
                stored.signing(),
                stored.complements(),
                stored.program(),
                stored.time());
        return Pages.of(Templates.builtIn().pages(protocol, letterheadBox));
    }

    private void checkValues(Printed page) {
        List<Printed.Citation> citations = page.citations();
        values += citations.size();
        citations.forEach(cited -> marked.add(cited.ref()));
        faults.addAll(PrintedValues.faults(page.number(), citations, stored, recomputation.confirmed()));
        footerHash |= !page.marginHashes().isEmpty();
        if (!otherInput && PrintedValues.namesOtherInput(page, stored.input().sha256())) {
            otherInput = true;
            faults.add(
                    0,
                    Message.of(
                            VerifyMessages.PRINTED_HASH_DIFFERS,
                            page.number(),
                            stored.input().sha256()));
        }
    }

    /** The expected page, as long as this page and all before it look as they should. */
    private @Nullable Printed matching(Printed page, @Nullable Pages expected) throws Problem {
        if (expected == null || firstDifference != null || page.number() > expected.count()) {
            return null;
        }
        Printed wanted = expected.page(page.number());
        if (page.looksAs(wanted)) {
            return wanted;
        }
        List<String> shown = page.rows().stream().map(TextRow::text).toList();
        List<String> given = wanted.rows().stream().map(TextRow::text).toList();
        int line = Arrays.mismatch(shown.toArray(), given.toArray());
        firstDifference = line < 0
                ? Message.of(VerifyMessages.PRINTED_DRAWING_DIFFERS, page.number())
                : Message.of(
                        VerifyMessages.PRINTED_TEXT_DIFFERS,
                        page.number(),
                        line < shown.size() ? shown.get(line) : "",
                        line < given.size() ? given.get(line) : "");
        return null;
    }

    private void checkFields(Printed page, @Nullable Printed expected) {
        if (page.hasStrayAnnotation()) {
            faults.add(Message.of(VerifyMessages.PRINTED_ANNOTATED, page.number()));
        }
        for (Printed.AddedField field : page.addedFields(expected)) {
            if (field.covers()) {
                covered.add(Message.of(VerifyMessages.SIGNATURE_COVERS_PAGE, field.name(), page.number()));
            } else {
                verification.warn(Message.of(VerifyMessages.SIGNATURE_OUTSIDE_FIELDS, field.name(), page.number()));
            }
        }
    }

    private Coverage compareInPart(Pages pages, @Nullable Pages expected, @Nullable String letterhead) throws Problem {
        PartialComparison part = new PartialComparison(stored, marked, recomputation.confirmed());
        faults.addAll(part.faults(pages, expected));
        if (values == 0 && !part.leftOut().isEmpty()) {
            String ref = part.leftOut().get(0);
            faults.add(
                    stored.isOfThisRelease() || PrintedValues.at(stored.result(), ref) != null
                            ? Message.of(VerifyMessages.PRINTED_UNMARKED)
                            : recomputation.addedSince(ref));
        }
        if (stored.isOfThisRelease() && stored.design() == Protocol.Design.BUILT_IN) {
            // Without expected pages the input was refused, and that is the fault.
            Optional.ofNullable(firstDifference).ifPresent(difference -> faults.add(0, difference));
        } else {
            part.warnings(values).forEach(verification::warn);
        }
        return part.coverage(letterhead);
    }

    /** Nothing says what a letterhead should hold. So it is quoted, and one that imitates the results is warned of. */
    private void describeLetterhead(String text, @Nullable Computation today) {
        verification.tell(Message.of(VerifyMessages.VERIFY_LETTERHEAD, text));
        Stream<String> labels = today == null
                ? Stream.empty()
                : today.headlines().stream().map(headline -> headline.what().in(stored.language()));
        if (Stream.concat(labels, Stream.of("m²")).anyMatch(text::contains)) {
            verification.warn(Message.of(VerifyMessages.LETTERHEAD_LIKE_RESULTS, text));
        }
    }
}
