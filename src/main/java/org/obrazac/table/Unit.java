package org.obrazac.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A unit that a heading, a setting, a cell or a layout may state. Its words are {@code unit.ID} in the files of words. */
public enum Unit implements Worded {
    M("1"),
    DM("0.1"),
    CM("0.01"),
    MM("0.001"),
    KM("1000"),
    /** The Viennese fathom of the old cadastre. */
    HVAT("1.896484"),

    M2("1"),
    A("100"),
    HA("10000"),
    KM2("1000000"),
    HVAT2("3.596651562256"),
    /** 1600 square hvats. */
    JUTRO("5754.6424996096"),

    /** Degrees, minutes and seconds as text in one cell. */
    DMS("3600"),
    /** The same packed into one number: 156.195 is 156° 19′ 50″. */
    DMMSS("3600"),
    DEG("3600"),
    MIN("60"),
    SEC("1"),
    GON("3240"),
    C("32.4"),
    MGON("3.24"),
    CC("0.324"),

    /** Known to be a unit, and converted by no column. */
    OTHER("1");

    /** What a division keeps beyond the decimals that it was given. */
    private static final int FURTHER_DECIMALS = 6;

    /** In metres, square metres or arc seconds. */
    private final BigDecimal size;

    @SuppressWarnings("ImmutableEnumChecker") // A term is not changed once it is made.
    private final Term term = Term.named("unit." + id());

    Unit(String size) {
        this.size = new BigDecimal(size);
    }

    /** As layouts and the JSON result name it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Unit> withId(String id) {
        return Stream.of(values())
                .filter(unit -> unit != OTHER && unit.id().equalsIgnoreCase(id))
                .findFirst();
    }

    @Override
    public Term term() {
        return term;
    }

    /** The units that may stand in the next cell of one value, as ′ after °. */
    public List<Unit> next() {
        return switch (this) {
            case M -> List.of(CM, MM);
            case KM -> List.of(M);
            case HA -> List.of(A);
            case A -> List.of(M2);
            case JUTRO -> List.of(HVAT2);
            case DEG -> List.of(MIN);
            case MIN -> List.of(SEC);
            case GON -> List.of(C);
            case C -> List.of(CC);
            default -> List.of();
        };
    }

    /** A value in another unit of the same quantity: exactly, unless the quotient has no end. */
    public BigDecimal convert(BigDecimal value, Unit target) {
        if (target == this) {
            return value;
        }
        BigDecimal converted = value.multiply(size)
                .divide(target.size, Math.max(0, value.scale()) + size.scale() + FURTHER_DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return converted.scale() < 0 ? converted.setScale(0, RoundingMode.UNNECESSARY) : converted;
    }

    /** A computed value in another unit, with as many decimals as keep its precision. */
    public BigDecimal rounded(BigDecimal value, Unit target) {
        int shift = (int) Math.round(Math.log10(target.size.doubleValue() / size.doubleValue()));
        return target == this
                ? value
                : convert(value, target).setScale(Math.max(0, value.scale() + shift), RoundingMode.HALF_UP);
    }
}
