package org.obrazac.forms.book;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.core.book.BookCheck;
import org.obrazac.core.book.BookRules;
import org.obrazac.core.book.Comparisons;
import org.obrazac.core.book.Consensus;
import org.obrazac.core.book.SetMeans;
import org.obrazac.core.book.Sight;
import org.obrazac.core.book.Sights;
import org.obrazac.core.book.heights.Levels;
import org.obrazac.core.traverse.Measured;
import org.obrazac.engine.Measurements;
import org.obrazac.engine.points.Points;
import org.obrazac.table.values.TypedAngle;

/** Hands the book's means to traverses and to the network, and remembers what the traverses took. */
final class BookMeasurements implements Measurements {
    private final TypedBook book;
    private final Sights sights;
    private final GridLengths lengths;
    private final Comparisons checks;
    private final Points register;
    private final Set<Sight> takenDirections = new HashSet<>();
    private final Set<Sight> takenLengths = new HashSet<>();
    private final List<Levels.Course> courses = new ArrayList<>();

    /** The two sights of an angle, from one set-up. */
    private record Arms(Sight back, Sight fore) {
        double angle() {
            return fore.direction() - back.direction();
        }

        @Nullable
        Double shorter() {
            return Stream.of(back, fore)
                    .filter(Sight::hasLength)
                    .map(Sight::length)
                    .min(Double::compare)
                    .orElse(null);
        }
    }

    BookMeasurements(TypedBook book, Sights sights, GridLengths lengths, Comparisons checks, Points register) {
        this.book = book;
        this.sights = sights;
        this.lengths = lengths;
        this.checks = checks;
        this.register = register;
    }

    @Override
    public boolean isNetwork() {
        return book.rules().network();
    }

    @Override
    public List<Measured> forNetwork() {
        List<Measured> measured = new ArrayList<>();
        BookRules rules = book.rules();
        int number = 0;
        for (SetMeans means : sights.setUps()) {
            for (Sight sight : means.sights().stream()
                    .filter(each -> isNetworkPoint(each.target()))
                    .toList()) {
                if (sight.hasDirection()) {
                    TypedAngle angle = typed(sight.direction(), sight);
                    measured.add(new Measured(
                            sight.station(),
                            sight.target(),
                            number,
                            angle.seconds().doubleValue(),
                            rules.sigmaOfDirection(sight.lengthIfAny()),
                            angle,
                            book.cells().row(sight.row()),
                            angle.ref()));
                }
                if (sight.hasLength()) {
                    double own = sight.length() * lengths.of(sight) / sights.length(sight);
                    measured.add(new Measured(
                            sight.station(),
                            sight.target(),
                            number,
                            Decimals.round(own, 4).doubleValue(),
                            rules.sigmaOfLength(own),
                            null,
                            book.cells().row(sight.row()),
                            book.cells().of(sight.ofLength())));
                }
            }
            number++;
        }
        return measured;
    }

    /** A point that one set-up alone sights adds nothing to the network, and follows from it afterwards. */
    private boolean isNetworkPoint(String name) {
        return register.isListed(name)
                || sights.stations().contains(name)
                || sights.touching(name).stream().map(Sight::station).distinct().count() > 1;
    }

    @Override
    public Optional<TypedAngle> angle(String station, String back, String fore) {
        List<Sight> fromStation = sights.touching(station).stream()
                .filter(sight -> sight.station().equals(station) && sight.hasDirection())
                .toList();
        List<Arms> all = new ArrayList<>();
        for (Sight first : fromStation.stream()
                .filter(sight -> sight.target().equals(back))
                .toList()) {
            fromStation.stream()
                    .filter(sight ->
                            sight.target().equals(fore) && sight.setUp().equals(first.setUp()))
                    .forEach(second -> all.add(new Arms(first, second)));
        }
        if (all.isEmpty()) {
            return Optional.empty();
        }
        all.forEach(arms -> takenDirections.addAll(List.of(arms.back(), arms.fore())));
        List<Arms> agreeing = checks.agreeing(
                BookCheck.DIRECTIONS,
                all,
                (a, b) -> Angles.signed(b.angle() - a.angle()),
                (a, b) -> book.rules().betweenSets(a.shorter()),
                arms -> arms.fore().ofDirection());
        return Optional.of(typed(
                Consensus.meanAngle(agreeing, Arms::angle, any -> 1),
                agreeing.get(0).fore()));
    }

    private TypedAngle typed(double seconds, Sight sight) {
        return new TypedAngle(
                book.format().bearing(BigDecimal.valueOf(seconds)),
                book.format().unit(),
                book.cells().of(sight.ofDirection()));
    }

    @Override
    public Optional<Length> length(String from, String to) {
        List<Sight> measured = sights.between(from, to).stream()
                .flatMap(line -> line.sights().stream())
                .filter(Sight::hasLength)
                .toList();
        if (measured.isEmpty()) {
            return Optional.empty();
        }
        takenLengths.addAll(measured);
        // Those of both ways are compared already, and share their mean.
        List<Sight> agreeing = measured.stream().anyMatch(sights::isBothWays)
                ? measured.stream().filter(sights::isBothWays).toList()
                : checks.agreeing(
                        BookCheck.LENGTHS,
                        measured,
                        (a, b) -> b.length() - a.length(),
                        (a, b) -> book.rules().betweenLengths(a.length()),
                        Sight::ofLength);
        return Optional.of(new Length(
                Decimals.round(Consensus.mean(agreeing, lengths::of, any -> 1), 3),
                book.cells().of(agreeing.get(0).ofLength())));
    }

    @Override
    public void carryHeights(String traverse, List<String> course) {
        courses.add(new Levels.Course(traverse, course));
    }

    /** The sights whose directions a traverse judges by its own limits. It grows as the traverses are planned. */
    Set<Sight> takenDirections() {
        return takenDirections;
    }

    Set<Sight> takenLengths() {
        return takenLengths;
    }

    List<Levels.Course> courses() {
        return courses;
    }
}
