package org.obrazac.verify.marks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.obrazac.protocol.data.Mark;
import org.obrazac.protocol.data.Place;
import org.obrazac.protocol.data.TemplateData;
import org.obrazac.protocol.reading.MarkedText;
import org.obrazac.protocol.reading.PrintedPage;
import org.obrazac.report.Cited;
import org.obrazac.sheet.CellRef;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.VerifyMessages;

/** Holds each marked text against this release's value at its place. */
final class ValueCheck {
    /** A longer text may be parted between two pages, each of which marks its own piece. */
    private static final int LONGEST_UNPARTED = 200;

    /** A header cuts off a long title. No name or figure is this long. */
    private static final int SHORTEST_TRUNCATED = 40;

    private final TodaysData data;
    private final TodaysPages today;
    private final Set<String> earlierNumerals;
    private final int pages;
    private final List<Message> faults = new ArrayList<>();

    ValueCheck(TodaysData data, TodaysPages today, Claims claims, int pages) {
        this.data = data;
        this.today = today;
        this.earlierNumerals =
                claims.earlierNumerals().values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        this.pages = pages;
    }

    List<Message> faults() {
        return faults;
    }

    void check(PrintedPage page) {
        if (page.hasFalseGlyphs()) {
            faults.add(Message.of(VerifyMessages.PRINTED_GLYPHS_FALSE, page.number(), "…"));
        }
        for (MarkedText marked : page.markedTexts()) {
            Place place = marked.mark().place();
            Role role = data.roleOf(marked.mark());
            if (place == null || role == Role.SKETCH || role == Role.UNKNOWN) {
                continue;
            }
            Object value =
                    place.equals(Place.PAGE) ? page.number() : place.equals(Place.PAGES) ? pages : data.at(place);
            String text = marked.text().strip();
            if (value != null && role.isValue() && !shows(text, value, marked.mark())) {
                faults.add(Message.of(
                        VerifyMessages.PRINTED_DIFFERS, page.number(), place.toString(), text, data.textOf(value)));
            } else if (today.isAnothers(text, place) && !(value instanceof String && role.isValue())) {
                faults.add(Message.of(VerifyMessages.PRINTED_MISLABELLED, page.number(), place.toString(), text));
            } else if (marked.mark().ref() == null && !page.shows(marked)) {
                faults.add(Message.of(VerifyMessages.PRINTED_HIDDEN, page.number(), place.toString()));
            }
        }
    }

    private boolean shows(String text, Object value, Mark mark) {
        String own = data.textOf(value);
        if (isSame(text, own)) {
            return true;
        }
        if (value instanceof Cited figure) {
            // The attached result has its further decimals, and it is held against that too.
            return figure.ref().equals(mark.ref()) || Figures.shows(text, figure.value(), data.language());
        }
        if (value instanceof Number) {
            return mark.ref() != null
                    ? isRoundedEitherWay(text, new BigDecimal(value.toString()))
                    : Figures.shows(text, new BigDecimal(value.toString()), data.language());
        }
        if (own.length() > LONGEST_UNPARTED && Figures.unspaced(own).contains(Figures.unspaced(text))) {
            return true;
        }
        if (value instanceof Text worded && isWording(worded, Objects.requireNonNull(mark.place()))) {
            return hasNumeralsOf(text, own);
        }
        return own.length() > SHORTEST_TRUNCATED && TemplateData.isTruncated(text, own);
    }

    private boolean isRoundedEitherWay(String text, BigDecimal value) {
        return Figures.number(text, data.language())
                .filter(printed -> Figures.isRounded(printed, value) || Figures.isRounded(value, printed))
                .isPresent();
    }

    /** A template may begin a text with a capital. */
    private static boolean isSame(String text, String own) {
        String shown = Figures.unspaced(text);
        String given = Figures.unspaced(own);
        return shown.equals(given) || (shown.length() > 3 && shown.equalsIgnoreCase(given));
    }

    /**
     * A form makes its names, units and figures with lambdas, and those read alike in two languages. No release words them otherwise,
     * nor the address of a cell. Any other text comes from the files of words or of messages.
     */
    private static boolean isWording(Text text, Place place) {
        boolean mayBeValue = text instanceof CellRef
                || (text.getClass().isHidden() && !place.parent().step().equals("headings"));
        return !mayBeValue
                || !lettersOf(text.in(Language.ENGLISH)).equals(lettersOf(text.in(Language.SERBIAN_CYRILLIC)));
    }

    private static String lettersOf(String text) {
        return text.replaceAll("\\P{L}", "");
    }

    /** For a sentence whose values are not marked one by one. In other words, they may stand in another order. */
    private boolean hasNumeralsOf(String text, String own) {
        if (Figures.unspaced(Figures.withoutNumerals(text))
                .equalsIgnoreCase(Figures.unspaced(Figures.withoutNumerals(own)))) {
            return Figures.numerals(text).equals(Figures.numerals(own));
        }
        List<String> left = new ArrayList<>(Figures.numerals(own));
        return Figures.numerals(text).stream()
                .allMatch(numeral -> left.remove(numeral) || earlierNumerals.contains(numeral));
    }
}
