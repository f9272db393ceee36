package org.obrazac.table.evidence;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Layout;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.UsualRange;
import org.obrazac.table.recognition.ParsedLabel;
import org.obrazac.table.recognition.Vocabulary;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.TableMessages;

/**
 * A slot taken for one of a form's columns, with what speaks for that.
 *
 * @param unit null where its cells tell their own, or it has none
 * @param words from 0, where none of its heading's words speaks for the column, up to {@link #UNDERSTOOD}
 * @param values what its values add to that
 */
public record Match(Slot slot, Column column, @Nullable Unit unit, Set<Qualifier> sides, double words, double values) {
    /** The heading is wholly understood as this column's. */
    static final double UNDERSTOOD = 3;

    /** It is a weak word for the column, or the heading of one that may stand for it, or holds the column's name among other words. */
    private static final double LIKELY = 2;

    private static final double TELLING_VALUES = 1.5;
    private static final double FITTING_VALUES = 0.5;

    /** Every way in which the slot could be this column: none, one, or one for each unit that its bare numbers may have. What the form's own {@linkplain TableType#pins pins} tell stands. */
    static List<Match> of(Slot slot, Column column, TableType type, Map<Column, Integer> pins, Vocabulary vocabulary) {
        Integer pinned = pins.get(column);
        if (pinned == null ? pins.containsValue(slot.first()) : pinned != slot.first()) {
            return List.of();
        }
        double words = Math.max(pinned == null ? 0 : LIKELY, wordsFor(slot.wording(), column, vocabulary));
        Set<Qualifier> sides = slot.wording()
                .sidesAmong(
                        slot.wording().qualifiersAs(column.term()).stream()
                                .filter(side -> side != Qualifier.SIGN && column.accepts(side))
                                .collect(Collectors.toUnmodifiableSet()),
                        column);
        if (slot.values().isOfFormulas() && column.bearsOnResult() && words < UNDERSTOOD && pinned == null) {
            // The office's own working is no measurement, unless its heading says so in full.
            return List.of();
        }
        if (slot.content() == Slot.Content.EMPTY || !column.bearsOnResult()) {
            // Results would replace what is typed there, so such a column must be theirs beyond doubt.
            boolean typedOver = column.isComputed()
                    && slot.content() != Slot.Content.EMPTY
                    && !slot.values().isOfFormulas();
            return words >= (typedOver ? UNDERSTOOD : LIKELY) && (column.isComputed() || !column.bearsOnResult())
                    ? List.of(new Match(
                            slot, column, slot.wording().unitAs(column).orElse(null), sides, words / 2, 0))
                    : List.of();
        }
        // Without a word for it, a column must be needed or have values of its own kind, and be neither a description
        // nor another's.
        boolean guessable = (type.requires(column) || column.usualRange().isPresent() || isAxis(column))
                && !slot.wording().descriptive()
                && !(column.quantity().isNumeric()
                        && slot.wording().strength() > 1
                        && (isSpecific(slot.wording()) || slot.content() != Slot.Content.ANGLES));
        if ((words < LIKELY && !guessable)
                || (column.quantity().isLength()
                        && !slot.wording().is(column.term())
                        && slot.wording().mayStateOtherUnit())) {
            return List.of();
        }
        List<Match> matches = new ArrayList<>();
        for (Optional<Unit> unit : unitsOf(slot, column)) {
            double values = valuesFor(slot, column, unit.orElse(null), words);
            if (values >= 0) {
                matches.add(new Match(slot, column, unit.orElse(null), sides, words, values));
                // Words that are not understood may tell the side of an angle, and a loop closes on either.
                if (column.quantity() == Quantity.ANGLE
                        && column.accepts(Qualifier.RIGHT)
                        && sides.isEmpty()
                        && !slot.wording().is(column.term())) {
                    matches.add(new Match(slot, column, unit.orElse(null), Set.of(Qualifier.RIGHT), words, values));
                }
            }
        }
        return matches;
    }

    private static boolean isAxis(Column column) {
        return column.id().equals("y") || column.id().equals("x");
    }

    private static double wordsFor(ParsedLabel wording, Column column, Vocabulary vocabulary) {
        if (wording.is(column.term())) {
            return wording.strength() > 1 ? UNDERSTOOD : LIKELY;
        }
        if (column.otherHeadings().stream().anyMatch(other -> wording.is(other.term()))) {
            return LIKELY;
        }
        // Direkcioni ugao holds the word for an angle and is no traverse's angle, and Redni broj names no point.
        boolean meansOther = wording.descriptive()
                ? column.bearsOnResult() && !column.quantity().isNumeric()
                : column.quantity() == Quantity.ANGLE && isSpecific(wording);
        return meansOther ? 0 : LIKELY * vocabulary.likeness(wording.text(), column.term());
    }

    /** Whether it is understood, and by more than one word or symbol, which could serve several columns. */
    private static boolean isSpecific(ParsedLabel wording) {
        return wording.strength() > 1 && wording.isInSeveralWords();
    }

    private static List<Optional<Unit>> unitsOf(Slot slot, Column column) {
        Optional<Unit> stated = slot.wording().unitAs(column);
        if (column.quantity() == Quantity.ANGLE && slot.content() != Slot.Content.ANGLES && stated.isEmpty()) {
            return slot.angleUnits().stream().map(Optional::of).toList();
        }
        if (slot.content() == Slot.Content.ANGLES) {
            return List.of(Optional.empty());
        }
        if (stated.isEmpty()
                && column.quantity() == Quantity.LENGTH
                && column.ownUnit().equals(Optional.of(Unit.KM))) {
            return List.of(Optional.of(slot.liesIn(new UsualRange(0, 15), 1) ? Unit.KM : Unit.M));
        }
        // Readings of a staff and heights of a tripod are often whole millimetres.
        boolean millimetres = stated.isEmpty()
                && column.isMetric()
                && slot.content() == Slot.Content.NAMES
                && column.usualRange()
                        .filter(usual -> usual.most() < 20 && slot.liesIn(new UsualRange(0.3, usual.most()), 0.001))
                        .isPresent();
        return List.of(millimetres ? Optional.of(Unit.MM) : stated);
    }

    /** Negative where the values speak against the column. */
    private static double valuesFor(Slot slot, Column column, @Nullable Unit unit, double words) {
        Quantity quantity = column.quantity();
        if (quantity.namesItsRow()) {
            boolean names = slot.content() == Slot.Content.NAMES
                    || slot.content() == Slot.Content.COUNTER
                    || (slot.content() == Slot.Content.WORDS
                            && (words >= LIKELY || (column.isGroup() && slot.isSparse())));
            return !names
                            || (column.isGroup()
                                    && words < UNDERSTOOD
                                    && !slot.namesGroups()
                                    && (slot.content() == Slot.Content.COUNTER
                                            || slot.wording().namesPlainly(Term.named("point"))))
                    ? -1
                    : slot.content() == Slot.Content.COUNTER
                            ? 0
                            : column.isGroup() && slot.namesGroups() ? TELLING_VALUES : FITTING_VALUES;
        }
        if (!quantity.isNumeric()) {
            return words >= LIKELY ? 0 : -1;
        }
        boolean angle = quantity == Quantity.ANGLE;
        if (slot.content() == Slot.Content.ANGLES
                ? !angle
                : !slot.isNumeric() || (slot.content() == Slot.Content.NAMES && words == 0 && unit != Unit.MM)) {
            return -1;
        }
        if (quantity == Quantity.COORDINATE) {
            boolean ordinate = column.id().toLowerCase(Locale.ROOT).endsWith("y");
            boolean state = slot.isStateY() || slot.isStateX();
            return !state
                    ? words > 0 ? 0 : -1
                    : slot.isStateY() == ordinate ? TELLING_VALUES : words >= UNDERSTOOD ? 0 : -1;
        }
        double size = unit == null || unit == Unit.DMMSS
                ? 1
                : unit.convert(BigDecimal.ONE, angle ? Unit.DEG : Unit.M).doubleValue();
        UsualRange usual = column.usualRange().orElse(null);
        double evident = slot.content() == Slot.Content.ANGLES ? TELLING_VALUES : 0;
        if (usual == null) {
            return evident;
        }
        boolean narrow = usual.most() - usual.least() < 100;
        return !slot.liesIn(usual, size) ? words >= UNDERSTOOD ? 0 : -1 : evident + (narrow ? 2 : 1) * FITTING_VALUES;
    }

    double score() {
        return words + values;
    }

    /** Whether a figure depends on a meaning or a unit that its heading does not state. */
    public boolean isGuessedNumber() {
        return column.isNumericInput()
                && slot.content() != Slot.Content.EMPTY
                && column.bearsOnResult()
                && (!slot.wording().is(column.term())
                        || !Optional.ofNullable(unit)
                                .equals(
                                        slot.content() == Slot.Content.ANGLES
                                                ? Optional.empty()
                                                : slot.wording().unitAs(column)));
    }

    /** Whether its heading names it rightly, and only leaves open the unit of its angles. */
    public boolean lacksOnlyUnitOfAngles() {
        return column.quantity() == Quantity.ANGLE
                && isGuessedNumber()
                && slot.wording().is(column.term());
    }

    Layout.ColumnPlace place() {
        return new Layout.ColumnPlace(
                slot.first(),
                slot.first() + slot.width() - 1,
                unit == null ? "" : unit.id(),
                sides.stream().sorted().map(Qualifier::id).collect(Collectors.joining(" ")),
                -1);
    }

    /** What it was taken for and why, in plain words. */
    public Text evidence() {
        MessageKey why = words >= LIKELY && slot.wording().is(column.term())
                ? TableMessages.EVIDENCE_HEADING
                : words > 0 ? TableMessages.EVIDENCE_WORDS_AND_VALUES : TableMessages.EVIDENCE_VALUES;
        Text sided = language -> column.in(language)
                + sides.stream()
                        .sorted()
                        .map(side -> " (" + side.term().in(language) + ")")
                        .collect(Collectors.joining());
        Text meaning = unit == null ? sided : language -> sided.in(language) + " [" + unit.in(language) + "]";
        return Message.of(
                why,
                CellRef.letters(slot.first(), slot.first() + slot.width() - 1),
                slot.wording().text(),
                meaning);
    }
}
