package org.obrazac.verify.marks;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.obrazac.protocol.data.Place;
import org.obrazac.report.Cited;
import org.obrazac.text.Message;
import org.obrazac.text.messages.VerifyMessages;

/** Finds what was typed into the pages: numbers that no mark answers for, and names that stand in for marked ones. */
final class TypedCheck {
    private final TodaysData data;
    private final TodaysPages today;
    private final Claims claims;
    private final Omissions omissions;
    private final List<Message> faults = new ArrayList<>();
    private final List<Message> unmarked = new ArrayList<>();

    /** The places on the last line that had any. */
    private List<Place> near = List.of();

    TypedCheck(TodaysData data, TodaysPages today, Claims claims, Omissions omissions) {
        this.data = data;
        this.today = today;
        this.claims = claims;
        this.omissions = omissions;
    }

    List<Message> faults() {
        return faults;
    }

    /** The numbers that are not known to be false, each with its page. */
    List<Message> unmarked() {
        return unmarked;
    }

    /** Takes the lines of the pages' bodies in their order. */
    void checkBody(Line line) {
        List<Place> places = line.all().stream()
                .filter(Line.Shown::isData)
                .map(Line.Shown::place)
                .toList();
        near = places.isEmpty() ? near : places;
        checkNumbers(line, near);
        if (!today.has(line)) {
            line.cells().forEach(cell -> checkJoins(line.page(), cell));
            checkNames(line, places);
        }
    }

    /** For a line of a header or a footer. */
    void checkMargin(Line line) {
        checkNumbers(line, List.of());
    }

    private void checkNumbers(Line line, List<Place> around) {
        for (Line.Shown shown : line.all()) {
            for (String number : strangeNumbers(shown)) {
                if ((claims.builtIn() && shown.role() == Role.UNMARKED)
                        || around.stream().anyMatch(this::lacksFigure)) {
                    faults.add(Message.of(VerifyMessages.PRINTED_TYPED, line.page(), number));
                } else {
                    unmarked.add(Message.of(VerifyMessages.VERIFY_ON_PAGE, number, line.page()));
                }
            }
        }
    }

    /** Those that are no value, and no part of any release's fixed words. */
    private List<String> strangeNumbers(Line.Shown shown) {
        if (shown.role().isValue() || !Figures.hasDigit(shown.text())) {
            return List.of();
        }
        if (shown.key().isEmpty()) {
            return TodaysPages.wordsWithDigits(shown.text()).stream()
                    .filter(word ->
                            !today.hasWord(word) && !claims.earlierWords().contains(word))
                    .toList();
        }
        Set<String> earlier = claims.earlierNumerals().getOrDefault(shown.key(), Set.of());
        return Figures.numerals(shown.text()).stream()
                .filter(numeral -> !today.hasNumeral(shown.key(), numeral) && !earlier.contains(numeral))
                .toList();
    }

    /** Whether a figure is left out of an item that the place lies in, so that a number near it would be taken for that figure. */
    private boolean lacksFigure(Place place) {
        Place item = place.item();
        return item.depth() > 0 && (omissions.of(item).containsValue(Role.FIGURE) || lacksFigure(item.parent()));
    }

    private void checkJoins(int page, List<Line.Shown> cell) {
        for (int i = 0; cell.size() > 1 && i < cell.size(); i++) {
            Line.Shown shown = cell.get(i);
            Object value = shown.role() == Role.FIGURE ? data.at(shown.place()) : null;
            if (value != null
                    && !(value instanceof Cited)
                    && Figures.joins(
                            Line.textOf(cell.subList(0, i)),
                            shown.text(),
                            Line.textOf(cell.subList(i + 1, cell.size())),
                            data.language())) {
                faults.add(Message.of(
                        VerifyMessages.PRINTED_DIFFERS,
                        page,
                        shown.place().toString(),
                        Line.textOf(cell),
                        data.textOf(value)));
            }
        }
    }

    /** Where an item's name or verdict is left out, no cell of its line may have that of another item. */
    private void checkNames(Line line, List<Place> places) {
        for (Place item : places.stream().map(Place::item).distinct().toList()) {
            for (Place leftOut : omissions.of(item).keySet()) {
                line.cells().stream()
                        .filter(cell -> cell.stream().noneMatch(Line.Shown::isData))
                        .map(Line::textOf)
                        .filter(text -> today.isAnothers(text, leftOut))
                        .forEach(text -> faults.add(
                                Message.of(VerifyMessages.PRINTED_MISLABELLED, line.page(), item.toString(), text)));
            }
        }
    }
}
