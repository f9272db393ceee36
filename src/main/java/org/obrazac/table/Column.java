package org.obrazac.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.MessageKey;

/**
 * A column of a form, declared once. Its heading, its blank, its units, its id in layouts and its place in the account of
 * what was read all follow from this. Each method gives a changed copy:
 *
 * <pre>{@code
 * Column slope = Column.input("slopeLength", LENGTH).positive().hint(HINT_SLOPE_LENGTH);
 * Column length = Column.output("length", LENGTH);
 * }</pre>
 *
 * <p>Columns with the same words are equal. So a form may declare its own variant of a shared column, and shared code still
 * finds it.
 */
public final class Column implements Worded {
    private enum Trait {
        READ,
        COMPUTED,
        POSITIVE,
        STARTS_GROUP,
        ONLY_PRINTED,
        INCIDENTAL,
        METRIC
    }

    private final String id;
    private final Term term;
    private Quantity quantity;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final Set<Qualifier> qualifiers = EnumSet.noneOf(Qualifier.class);
    private @Nullable Unit unit;
    private @Nullable MessageKey hint;
    private List<Term> choices = List.of();
    private List<Column> otherHeadings = List.of();
    private @Nullable UsualRange usual;

    private Column(String id, Term term, Quantity quantity) {
        this.id = id;
        this.term = term;
        this.quantity = quantity;
    }

    /** A column that the user types. Its id is also its key in the files of words. */
    public static Column input(String id, Quantity quantity) {
        return new Column(id, Term.named(id), quantity).with(copy -> copy.traits.add(Trait.READ));
    }

    /** A column that is computed, and added to a table that lacks it. */
    public static Column output(String id, Quantity quantity) {
        return input(id, quantity).computed();
    }

    private Column with(Consumer<Column> change) {
        Column copy = id(id);
        change.accept(copy);
        return copy;
    }

    /** With another id in layouts and in the JSON result, and the same words. */
    public Column id(String other) {
        Column copy = new Column(other, term, quantity);
        copy.traits.addAll(traits);
        copy.qualifiers.addAll(qualifiers);
        copy.unit = unit;
        copy.hint = hint;
        copy.choices = choices;
        copy.otherHeadings = otherHeadings;
        copy.usual = usual;

        return copy;
    }

    /** Computed, and never read. */
    public Column computed() {
        return with(copy -> {
            copy.traits.remove(Trait.READ);
            copy.traits.add(Trait.COMPUTED);
        });
    }

    /** Read where it is typed, and computed where it is empty. */
    public Column orComputed() {
        return with(copy -> copy.traits.add(Trait.COMPUTED));
    }

    /** Above zero. A length that is may also be typed as measured there and back, with or without their mean. */
    public Column positive() {
        return with(copy -> copy.traits.add(Trait.POSITIVE));
    }

    /** A name here starts a group of rows, and holds for those below it. It may stand in a band across the table. */
    public Column startsGroup() {
        return with(copy -> copy.traits.add(Trait.STARTS_GROUP));
    }

    /** Nothing is computed from it, so a heading that resembles it never stops a job. */
    public Column onlyPrinted() {
        return with(copy -> copy.traits.add(Trait.ONLY_PRINTED));
    }

    /** Tables of many forms have it beside their own columns, so it tells nothing of which form one is. */
    public Column incidental() {
        return with(copy -> copy.traits.add(Trait.INCIDENTAL));
    }

    public boolean isIncidental() {
        return traits.contains(Trait.INCIDENTAL);
    }

    /** A height or a reading of a staff. It stays in metres in a job whose coordinates are in hvats. */
    public Column metric() {
        return with(copy -> copy.traits.add(Trait.METRIC));
    }

    /** Qualifiers that its heading may have, besides those that its quantity brings. */
    public Column accepting(Qualifier... accepted) {
        return with(copy -> copy.qualifiers.addAll(List.of(accepted)));
    }

    /** The unit in which the form gets it, and in which it is read unless its own heading states another. */
    public Column in(Quantity other, Unit own) {
        return with(copy -> {
            copy.quantity = other;
            copy.unit = own;
        });
    }

    /** The keywords that its cells may hold. */
    public Column choices(Term... keywords) {
        return with(copy -> copy.choices = List.of(keywords));
    }

    /** Where a table has no heading of its own for it, that of one of these columns serves, as Tačka does for Vizura. */
    public Column orHeadedAs(Column... others) {
        return with(copy -> copy.otherHeadings = List.of(others));
    }

    /** Its size settles a text such as 1.550, and tells it from other columns where their headings are not known. */
    public Column usually(double least, double most) {
        return with(copy -> copy.usual = new UsualRange(least, most));
    }

    /** Puts it on the blank form, with this message while one of its cells is selected. */
    public Column hint(MessageKey message) {
        return with(copy -> copy.hint = message);
    }

    public String id() {
        return id;
    }

    @Override
    public Term term() {
        return term;
    }

    public Quantity quantity() {
        return quantity;
    }

    public Optional<Unit> ownUnit() {
        return Optional.ofNullable(unit);
    }

    public Optional<MessageKey> hint() {
        return Optional.ofNullable(hint);
    }

    public List<Column> otherHeadings() {
        return otherHeadings;
    }

    public Optional<UsualRange> usualRange() {
        return Optional.ofNullable(usual);
    }

    public List<Term> choices() {
        return choices;
    }

    public boolean isRead() {
        return traits.contains(Trait.READ);
    }

    public boolean isComputed() {
        return traits.contains(Trait.COMPUTED);
    }

    public boolean isPositive() {
        return traits.contains(Trait.POSITIVE);
    }

    public boolean isGroup() {
        return traits.contains(Trait.STARTS_GROUP);
    }

    /** Whether reading it wrongly, or not at all, could change a result. */
    public boolean bearsOnResult() {
        return isRead() && !traits.contains(Trait.ONLY_PRINTED);
    }

    public boolean isNumericInput() {
        return isRead() && quantity.isNumeric();
    }

    public boolean isMetric() {
        return traits.contains(Trait.METRIC);
    }

    public boolean isSigned() {
        return quantity.isNumeric() && !isPositive();
    }

    public boolean accepts(Qualifier qualifier) {
        return qualifiers.contains(qualifier)
                || switch (qualifier) {
                    case PLUS, MINUS, SIGN -> isSigned();
                    case THERE, BACK -> isPositive() && quantity == Quantity.LENGTH;
                    case MEAN -> quantity.isNumeric();
                    case LEFT, RIGHT, ZENITH -> false;
                };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column && term.equals(column.term);
    }

    @Override
    public int hashCode() {
        return term.key().hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
