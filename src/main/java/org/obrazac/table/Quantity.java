package org.obrazac.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a column or a setting holds. */
public enum Quantity {
    /** Of a point, a parcel, a traverse. */
    NAME,
    /** Free text, which is printed as it is. */
    TEXT,
    /** One of a few words, or any mark. */
    KEYWORD,
    /** A whole number that names its row, such as a page's. */
    COUNT,
    NUMBER,
    /** A number of an equation, where a dash or a dot is zero. */
    COEFFICIENT,
    LENGTH(Unit.M, Unit.DM, Unit.CM, Unit.MM, Unit.KM, Unit.HVAT),
    COORDINATE(Unit.M, Unit.DM, Unit.CM, Unit.MM, Unit.KM, Unit.HVAT),
    AREA(Unit.M2, Unit.A, Unit.HA, Unit.KM2, Unit.HVAT2, Unit.JUTRO),
    ANGLE(Unit.DMS, Unit.DMMSS, Unit.DEG, Unit.GON),
    /** A correction, a limit or a standard deviation of an angle. */
    SMALL_ANGLE(Unit.SEC, Unit.MIN, Unit.CC, Unit.C, Unit.MGON, Unit.GON);

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<Unit> units;

    Quantity(Unit... units) {
        this.units = List.of(units);
    }

    /** Those in which it may be typed. Forms get it in the first, unless its column names another. */
    public List<Unit> units() {
        return units;
    }

    public boolean isNumeric() {
        return compareTo(NUMBER) >= 0;
    }

    public boolean namesItsRow() {
        return this == NAME || this == COUNT;
    }

    public boolean isLength() {
        return this == LENGTH || this == COORDINATE;
    }

    /** The unit that a text names by itself. */
    public Optional<Unit> unitNamed(String text) {
        String folded = Folding.key(text);
        return units.stream()
                .filter(unit -> unit.term().has(folded) && !unit.term().isWeak(folded))
                .findFirst();
    }

    /** The units of the parts of one value, such as ha, a and m²; empty unless each word names the next smaller one. */
    public List<Unit> partsNamed(List<String> words) {
        for (Unit first : units) {
            List<Unit> parts = new ArrayList<>();
            List<Unit> possible = List.of(first);
            for (String word : words) {
                Optional<Unit> part = possible.stream()
                        .filter(unit -> unit.term().matches(word))
                        .findFirst();
                part.ifPresent(parts::add);
                possible = part.map(Unit::next).orElse(List.of());
            }
            if (parts.size() == words.size()) {
                return parts;
            }
        }
        return List.of();
    }
}
