package org.obrazac.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.reading.Attachments;
import org.obrazac.protocol.reading.Pages;
import org.obrazac.protocol.reading.TextRow;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Release;
import org.obrazac.text.messages.VerifyMessages;
import org.obrazac.verify.marks.Figures;

/**
 * What the lines tell of pages that other templates or another release laid out, in any stored format: which of their lines this release
 * prints too, and whether a figure of the result is lengthened, stands by another's name, or was replaced by a typed number.
 *
 * <p>So in format 1 too a false or hidden figure fails, as does one beside another's name, one that is typed into a known line,
 * and, with the built-in templates, a section that is left out.
 */
final class LineComparison {
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}|m²");
    private static final Pattern MEMBER_OF_ITEM = Pattern.compile("(.*)/(\\d+)/[^/]+");

    private static final Pattern ITEM = Pattern.compile("(/[^/]+(?:/\\d+)?).*");

    private final Attachments stored;
    private final Set<String> marked;
    private final Map<String, Object> today;
    private final Set<String> expectedLines = new HashSet<>();

    /** The expected rows that have marked values, by what they start with. */
    private final Map<String, List<TextRow>> rowsWithValues = new HashMap<>();

    /** What the expected pages show for each figure of the result, and every piece of text that these pages show. */
    private final Map<String, String> expectedFigures = new LinkedHashMap<>();

    private final Set<String> shownTexts = new HashSet<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Map<String, Set<String>> namesInLists = new HashMap<>();

    private final Set<Integer> pagesUnconfirmed = new TreeSet<>();
    private final List<Message> faults = new ArrayList<>();
    private int lines;
    private int linesConfirmed;

    /**
     * Prepares for one protocol.
     *
     * @param marked the pointers of all values that the pages mark
     * @param today the result of computing again; empty if its values are not the attached ones
     */
    LineComparison(Attachments stored, Set<String> marked, Map<String, Object> today) {
        this.stored = stored;
        this.marked = marked;
        this.today = today;
    }

    /** @param expected this release's own pages; null if it refuses the input */
    List<Message> faults(Pages pages, @Nullable Pages expected) throws Problem {
        for (int number = 1; expected != null && number <= expected.count(); number++) {
            expected.page(number).rows().forEach(this::expect);
        }
        for (int number = 1; number <= pages.count(); number++) {
            for (TextRow row : pages.page(number).rows()) {
                lines++;
                row.pieces().forEach(piece -> shownTexts.add(piece.text()));
                if (expectedLines.contains(row.text())) {
                    linesConfirmed++;
                } else {
                    pagesUnconfirmed.add(number);
                    checkJoins(number, row);
                    checkName(number, row);
                    checkTyped(number, row);
                    checkVerdict(number, row);
                }
            }
        }
        return faults;
    }

    private void expect(TextRow row) {
        expectedLines.add(row.text());
        row.pieces().stream()
                .filter(piece -> piece.ref() != null)
                .forEach(piece -> expectedFigures.put(piece.ref(), piece.text()));
        List<String> refs = row.refs().stream()
                .filter(ref -> PrintedValues.at(today, ref) != null)
                .filter(ref -> !isKeyAddedSince(ref))
                .toList();
        refs.stream().filter(ref -> !marked.contains(ref)).forEach(leftOut::add);
        // A row of bare numbers could be mistaken for another table's, unless its own values are missing.
        if (!refs.isEmpty() && (WORD.matcher(row.text()).find() || leftOut.containsAll(refs))) {
            rowsWithValues
                    .computeIfAbsent(unspaced(row.label()), label -> new ArrayList<>())
                    .add(row);
        }
    }

    /** Such a value is not missing from another release's pages. A whole parcel or point that it did not compute is. */
    private boolean isKeyAddedSince(String ref) {
        String owner = ref.substring(0, ref.lastIndexOf('/'));
        return !stored.isOfThisRelease()
                && PrintedValues.at(stored.result(), ref) == null
                && PrintedValues.at(stored.result(), owner) != null;
    }

    private void checkJoins(int page, TextRow row) {
        for (TextRow.Cell cell : row.cells()) {
            List<TextRow.Piece> pieces = cell.pieces();
            for (int i = 0; i < pieces.size(); i++) {
                String ref = pieces.get(i).ref();
                if (ref != null
                        && Figures.joins(
                                TextRow.textOf(pieces.subList(0, i)),
                                pieces.get(i).text(),
                                TextRow.textOf(pieces.subList(i + 1, pieces.size())),
                                stored.language())) {
                    faults.add(PrintedValues.differs(page, ref, cell.text(), PrintedValues.at(stored.result(), ref)));
                }
            }
        }
    }

    /** A line that does not name a value's owner must not be labelled with another item of the same list. */
    private void checkName(int page, TextRow row) {
        String label = " " + row.label().replaceFirst("[\\s:=]+$", "");
        for (String ref : row.refs()) {
            Matcher member = MEMBER_OF_ITEM.matcher(ref);
            if (member.matches()
                    && PrintedValues.at(stored.result(), member.group(1) + "/" + member.group(2) + "/name")
                            instanceof String own
                    && !isNamedIn(own, row)) {
                Set<String> names = namesInLists.computeIfAbsent(member.group(1), this::namesIn);
                IntStream.range(0, label.length())
                        .filter(at -> label.charAt(at) == ' ' && names.contains(label.substring(at + 1)))
                        .findFirst()
                        .ifPresent(at -> faults.add(
                                Message.of(VerifyMessages.PRINTED_MISPLACED, page, ref, own, label.substring(at + 1))));
            }
        }
    }

    /** A long name that is wrapped counts by its first line. */
    private static boolean isNamedIn(String name, TextRow row) {
        String whole = "(?<![\\p{L}\\d/.,])" + Pattern.quote(name) + "(?![\\p{L}\\d/]|[.,]\\d)";
        return Pattern.compile(whole).matcher(row.text()).find() || name.startsWith(row.label() + " ");
    }

    private Set<String> namesIn(String list) {
        Set<String> names = new HashSet<>();
        for (Object item : PrintedValues.at(stored.result(), list) instanceof List<?> items ? items : List.of()) {
            if (item instanceof Map<?, ?> members && members.get("name") instanceof String name) {
                names.add(name);
            }
        }
        return names;
    }

    /** A line that is an expected one but for its values must have those values, even where they are not marked. */
    private void checkTyped(int page, TextRow row) {
        String text = unspaced(row.text());
        List<Message> typed = List.of();
        for (int length = 1; length <= text.length(); length++) {
            for (TextRow wanted : rowsWithValues.getOrDefault(text.substring(0, length), List.of())) {
                Matcher values = withAnyValues(wanted).matcher(text);
                if (values.matches() && row.refs().size() < wanted.refs().size()) {
                    typed = falseAmong(values, wanted.refs(), page);
                    if (typed.isEmpty()) {
                        return;
                    }
                }
            }
        }
        faults.addAll(typed);
    }

    private static Pattern withAnyValues(TextRow row) {
        return Pattern.compile(row.cells().stream()
                .map(cell -> cell.pieces().stream()
                        .map(piece ->
                                piece.ref() == null ? Pattern.quote(unspaced(piece.text())) : "([+−×-]?[\\d.,]*\\d)")
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("\\|")));
    }

    private List<Message> falseAmong(Matcher values, List<String> refs, int page) {
        List<Message> typed = new ArrayList<>();
        for (int i = 0; i < refs.size(); i++) {
            String shown = values.group(i + 1);
            // An office's template may write a number with the other decimal mark.
            if (PrintedValues.at(today, refs.get(i)) instanceof BigDecimal value
                    && Arrays.stream(Language.values())
                            .noneMatch(any -> Figures.shows(shown.replace('-', '−'), value, any))) {
                typed.add(PrintedValues.differs(page, refs.get(i), shown, value));
            }
        }
        return typed;
    }

    private static String unspaced(String text) {
        return text.replace(" ", "");
    }

    private void checkVerdict(int page, TextRow row) {
        if (!Boolean.TRUE.equals(stored.result().get("passed"))
                && Stream.of("protocol.passed", "audit.passed")
                        .anyMatch(key -> row.text().contains(Message.named(key).in(stored.language())))) {
            faults.add(Message.of(VerifyMessages.PRINTED_VERDICT_FALSE, page, row.text()));
        }
    }

    /** The pointers of the values that the built-in templates mark, and these pages do not. */
    List<String> leftOut() {
        return List.copyOf(leftOut);
    }

    /**
     * For stored format 1, whose pages do not mark their sections: the items of the result, such as a traverse, of which the
     * pages mark no figure, and most of whose figures stand nowhere on them.
     *
     * @param headlines the pointers of the main results, which the first page has in any case
     */
    List<String> itemsLeftOut(Set<String> headlines) {
        Map<String, List<String>> byItem = expectedFigures.keySet().stream()
                .filter(ref -> !headlines.contains(ref) && PrintedValues.at(stored.result(), ref) != null)
                .collect(Collectors.groupingBy(
                        ref -> ITEM.matcher(ref).replaceFirst("$1"), LinkedHashMap::new, Collectors.toList()));
        byItem.values()
                .removeIf(refs -> refs.stream().anyMatch(marked::contains)
                        || 2
                                        * refs.stream()
                                                .map(expectedFigures::get)
                                                .filter(shownTexts::contains)
                                                .count()
                                >= refs.size());
        return List.copyOf(byItem.keySet());
    }

    /** Why the pages are not this release's own. */
    Message reason() {
        return stored.isOfThisRelease()
                ? Message.of(VerifyMessages.VERIFY_OTHER_TEMPLATES)
                : Message.of(VerifyMessages.VERIFY_OTHER_RELEASE, stored.program(), Release.version());
    }

    /** @param values how many marked values were compared */
    Message warning(int values) {
        return Message.of(
                VerifyMessages.PRINTED_IN_PART,
                reason(),
                values,
                linesConfirmed,
                lines,
                pagesUnconfirmed.isEmpty() ? "—" : Verification.firstOf(List.copyOf(pagesUnconfirmed)));
    }

    PageComparison.Coverage coverage(boolean allValues, @Nullable String letterhead, int valuesLeftOut) {
        return new PageComparison.Coverage(
                false, allValues, letterhead, lines, linesConfirmed, List.copyOf(pagesUnconfirmed), valuesLeftOut);
    }
}
