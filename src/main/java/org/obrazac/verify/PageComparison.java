package org.obrazac.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.Protocol;
import org.obrazac.protocol.Templates;
import org.obrazac.protocol.reading.Attachments;
import org.obrazac.protocol.reading.Pages;
import org.obrazac.protocol.reading.PrintedPage;
import org.obrazac.protocol.reading.TextRow;
import org.obrazac.report.Cited;
import org.obrazac.report.Headline;
import org.obrazac.report.Report;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.VerifyMessages;
import org.obrazac.verify.marks.MarkComparison;

/**
 * Compares a protocol's pages with those that the built-in templates make of its input.
 *
 * <p>Only the pages themselves decide whether all was compared. What the file says of its release and its templates
 * decides only whether a difference is a fault, or leaves the pages to be compared by their marks.
 */
final class PageComparison {
    /**
     * How much was compared, as the JSON has it.
     *
     * @param whole whether everything but the letterhead and the signatures' own look was
     * @param values whether every value and name was, by its mark if not with the whole
     * @param letterhead its text, if there is one
     */
    record Coverage(
            boolean whole,
            boolean values,
            @Nullable String letterhead,
            @Nullable Integer lines,
            @Nullable Integer linesConfirmed,
            @Nullable List<Integer> pagesUnconfirmed,
            @Nullable Integer valuesLeftOut) {}

    private final Attachments stored;
    private final Recomputation recomputation;
    private final Verification verification;
    private final List<Message> faults = new ArrayList<>();
    private final List<Message> covered = new ArrayList<>();
    private final Set<String> marked = new HashSet<>();
    private @Nullable Message firstDifference;
    private int values;
    private boolean footerHash;
    private boolean otherInput;

    PageComparison(Attachments stored, Recomputation recomputation, Verification verification) {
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
        PrintedPage first = pages.page(1);
        Report today = recomputation.report();
        Protocol protocol = today == null ? null : protocolOf(today);
        Pages expected = protocol == null ? null : Pages.of(Templates.builtIn().pages(protocol, first.letterheadBox()));
        Map<Integer, Integer> valuesOfCopies = new TreeMap<>();
        for (int number = 1; number <= pages.count(); number++) {
            OptionalInt copied = number == 1 || expected == null || firstDifference != null || number > expected.count()
                    ? OptionalInt.empty()
                    : pages.valuesOfCopy(number, expected);
            if (copied.isPresent()) {
                valuesOfCopies.put(number, copied.getAsInt());
            } else {
                PrintedPage page = number == 1 ? first : pages.page(number);
                checkValues(page);
                checkFields(page, matching(page, expected));
            }
        }
        if (firstDifference == null && expected != null && expected.count() != pages.count()) {
            firstDifference = Message.of(VerifyMessages.PRINTED_PAGE_COUNT, pages.count(), expected.count());
        }
        for (Map.Entry<Integer, Integer> copy : valuesOfCopies.entrySet()) {
            // Copies of today's pages say nothing new, unless the attached result or another page is not today's.
            if (firstDifference == null && !recomputation.confirmed().isEmpty()) {
                values += copy.getValue();
            } else {
                checkValues(pages.page(copy.getKey()));
            }
        }
        if (!covered.isEmpty()) {
            verification.settle(Check.UNCHANGED, covered);
        }
        String letterhead = first.letterheadBox() > 0 ? first.letterheadText() : null;
        if (expected != null && firstDifference == null) {
            verification.settle(
                    Check.PRINTED,
                    faults,
                    Message.of(VerifyMessages.VERIFY_PAGES, pages.count()),
                    Message.of(VerifyMessages.VERIFY_WORDING_SAME));
            verification.compared(
                    values,
                    new Coverage(true, true, letterhead, null, null, null, null),
                    !recomputation.lacksJudgements());
        } else {
            compareOtherPages(pages, protocol, expected, letterhead);
        }
        if (letterhead != null) {
            describeLetterhead(letterhead, today);
        }
        if (!footerHash) {
            verification.warn(Message.of(VerifyMessages.PRINTED_HASH_MISSING));
        }
    }

    private Protocol protocolOf(Report today) {
        boolean judgedOtherwise = stored.marksAll() && !stored.isOfThisRelease();
        return new Protocol(
                stored.format(),
                stored.template(),
                judgedOtherwise ? JudgedReport.of(today, stored) : today,
                stored.input(),
                stored.signing(),
                stored.complements(),
                stored.program(),
                stored.time());
    }

    private void checkValues(PrintedPage page) {
        List<PrintedPage.Citation> citations = page.citations();
        values += (int) page.markedTexts().stream()
                .filter(text -> text.mark().key() == null)
                .count();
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
    private @Nullable PrintedPage matching(PrintedPage page, @Nullable Pages expected) throws Problem {
        if (expected == null || firstDifference != null || page.number() > expected.count()) {
            return null;
        }
        PrintedPage wanted = expected.page(page.number());
        if (page.looksAs(wanted, stored.marksAll())) {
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

    private void checkFields(PrintedPage page, @Nullable PrintedPage expected) {
        if (page.hasStrayAnnotation()) {
            faults.add(Message.of(VerifyMessages.PRINTED_ANNOTATED, page.number()));
        }
        for (PrintedPage.AddedField field : page.addedFields(expected)) {
            if (field.covers()) {
                covered.add(Message.of(VerifyMessages.SIGNATURE_COVERS_PAGE, field.name(), page.number()));
            } else {
                verification.warn(Message.of(VerifyMessages.SIGNATURE_OUTSIDE_FIELDS, field.name(), page.number()));
            }
        }
    }

    /** For pages that are not this release's own. Without expected pages the input was refused, and that is the fault. */
    private void compareOtherPages(
            Pages pages, @Nullable Protocol protocol, @Nullable Pages expected, @Nullable String letterhead)
            throws Problem {
        boolean builtIn = stored.design() == Protocol.Design.BUILT_IN;
        boolean claimsOwnPages = stored.isOfThisRelease() && builtIn;
        if (claimsOwnPages && firstDifference != null) {
            faults.add(0, firstDifference);
        }
        LineComparison lines = new LineComparison(stored, marked, recomputation.confirmed());
        faults.addAll(lines.faults(pages, expected));
        if (marked.isEmpty() && !lines.leftOut().isEmpty()) {
            String ref = lines.leftOut().get(0);
            faults.add(
                    stored.isOfThisRelease() || PrintedValues.at(stored.result(), ref) != null
                            ? Message.of(VerifyMessages.PRINTED_UNMARKED)
                            : recomputation.addedSince(ref));
        }
        // Where today's result is another, its values say nothing against the pages.
        MarkComparison marks = stored.marksAll()
                        && protocol != null
                        && expected != null
                        && !recomputation.confirmed().isEmpty()
                ? MarkComparison.of(pages, protocol, expected, EarlierReleases.claimsOf(stored))
                : null;
        if (marks != null) {
            faults.addAll(marks.faults());
        } else if (builtIn && !claimsOwnPages && protocol != null) {
            Set<String> headlines = protocol.report().headlines().stream()
                    .map(Headline::value)
                    .filter(Cited.class::isInstance)
                    .map(figure -> ((Cited) figure).ref())
                    .collect(Collectors.toSet());
            lines.itemsLeftOut(headlines)
                    .forEach(item -> faults.add(Message.of(VerifyMessages.PRINTED_PART_MISSING, item)));
        }
        boolean allValues = marks != null && marks.isComplete() && faults.isEmpty();
        boolean verified =
                allValues && builtIn && EarlierReleases.markedAll(stored.program()) && !recomputation.lacksJudgements();
        List<?> leftOut = marks == null ? lines.leftOut() : marks.leftOut();
        verification.settle(
                Check.PRINTED,
                faults,
                Message.of(allValues ? VerifyMessages.VERIFY_VALUES : VerifyMessages.VERIFY_PRINTED, values),
                Message.of(VerifyMessages.VERIFY_WORDING_OTHER, lines.reason()));
        if (!claimsOwnPages) {
            if (!verified) {
                verification.warn(lines.warning(values));
            }
            tell(verification::warn, VerifyMessages.PRINTED_LEFT_OUT, leftOut);
            if (marks != null) {
                tell(verification::warn, VerifyMessages.PRINTED_NUMBERS_UNMARKED, marks.unmarked());
                tell(verification::warn, VerifyMessages.PRINTED_DRAWINGS_UNMARKED, marks.pagesWithDrawings());
                tell(verification::note, VerifyMessages.PRINTED_SINCE, marks.newer());
            }
        }
        verification.compared(values, lines.coverage(allValues, letterhead, leftOut.size()), verified);
    }

    /** Gives a finding that counts some things and names the first of them, if there are any. */
    private static void tell(Consumer<Message> finding, MessageKey code, List<?> things) {
        if (!things.isEmpty()) {
            finding.accept(Message.of(code, things.size(), Verification.firstOf(things)));
        }
    }

    /** Nothing says what a letterhead should hold. So it is quoted, and one that imitates the results is warned of. */
    private void describeLetterhead(String text, @Nullable Report today) {
        verification.tell(Message.of(VerifyMessages.VERIFY_LETTERHEAD, text));
        Stream<String> labels = today == null
                ? Stream.empty()
                : today.headlines().stream().map(headline -> headline.what().in(stored.language()));
        if (Stream.concat(labels, Stream.of("m²")).anyMatch(text::contains)) {
            verification.warn(Message.of(VerifyMessages.LETTERHEAD_LIKE_RESULTS, text));
        }
    }
}
