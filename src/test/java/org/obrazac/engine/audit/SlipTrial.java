package org.obrazac.engine.audit;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.obrazac.core.Angles;
import org.obrazac.engine.Computation;
import org.obrazac.job.Audits;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Finding;
import org.obrazac.table.Binding;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;

/**
 * Plants one slip at a time in the filled samples, half in inputs and half in computed figures, and audits each. A slip
 * is a wrong digit, two swapped digits, a lost sign or a misplaced decimal mark. docs/audit.md has the command.
 */
public final class SlipTrial {
    int planted;
    int changing;
    int detected;
    int first;
    int listed;
    final List<String> misses = new ArrayList<>();

    SlipTrial(int slips, long seed) throws IOException {
        Random random = new Random(seed);
        List<Book> books = Samples.names().stream()
                .map(name -> Audits.filled(Workbooks.book(Workbooks.sample(name))))
                .toList();
        List<Computation> computations = books.stream().map(Audits::compute).toList();
        for (int turn = 0; planted < slips; turn++) {
            plant(books.get(turn % books.size()), computations.get(turn % books.size()), random);
        }
    }

    private void plant(Book book, Computation right, Random random) {
        List<Input> inputs =
                Input.allOf(right).values().stream().flatMap(List::stream).toList();
        List<Comparison.Entry> figures =
                List.copyOf(new Comparison(right, book).entries().values());
        if (figures.isEmpty()) {
            return;
        }
        boolean inInput = planted % 2 == 0;
        Comparison.Entry figure = figures.get(random.nextInt(figures.size()));
        Binding binding = figure.computed().cells() == null
                ? null
                : figure.computed().cells().binding();
        Input place = inInput
                ? inputs.get(random.nextInt(inputs.size()))
                : new Input(
                        null,
                        figure.cell(),
                        binding == null ? 1 : binding.main().width(),
                        figure.typed(),
                        figure.notation(),
                        List.of());
        Slip kind = List.of(Slip.ONE_DIGIT, Slip.ONE_DIGIT, Slip.SWAPPED_DIGITS, Slip.LOST_SIGN, Slip.COMMA)
                .get(random.nextInt(5));
        Notation notation = place.notation();
        List<BigDecimal> values = notation.origins(place.value()).stream()
                .filter(value -> Slip.between(notation.digits(value), notation.digits(place.value())) == kind)
                .filter(value -> kind != Slip.LOST_SIGN || value.signum() > 0)
                .filter(value -> kind != Slip.COMMA
                        || Math.abs(Math.log10(
                                        value.doubleValue() / place.value().doubleValue()))
                                < 1.5)
                .filter(value -> notation.unit() == null || value.abs().doubleValue() < Angles.TURN)
                .toList();
        if (values.isEmpty()) {
            return;
        }
        BigDecimal wrong = values.get(random.nextInt(values.size()));
        Book slipped = place.replaced(wrong, book);
        planted++;
        if (inInput && figuresOf(Audits.compute(slipped)).equals(figuresOf(right))) {
            return;
        }
        List<Finding> findings = Audits.audit(slipped).findings().all();
        boolean found =
                !findings.isEmpty() && findings.get(0).severity().label().equals("error");
        boolean named = found && place.ref().equals(findings.get(0).cell());
        changing++;
        detected += found ? 1 : 0;
        first += named ? 1 : 0;
        listed += named
                        || findings.stream()
                                .anyMatch(f -> place.ref().equals(f.cell())
                                        && f.message().key().equals("slip-rival"))
                ? 1
                : 0;
        if (!named) {
            misses.add((inInput ? "input " : "figure ") + place.ref().in(Language.ENGLISH) + " "
                    + notation.digits(place.value()) + " as " + notation.digits(wrong) + ": "
                    + findings.stream()
                            .limit(2)
                            .map(f -> f.message().key() + " "
                                    + (f.cell() == null ? "" : f.cell().in(Language.ENGLISH)))
                            .toList());
        }
    }

    private static List<BigDecimal> figuresOf(Computation computation) {
        return computation.trace().values().values().stream()
                .map(figure -> figure.value().stripTrailingZeros())
                .toList();
    }

    public static void main(String[] arguments) throws IOException {
        SlipTrial trial = new SlipTrial(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 500, 1939);
        trial.misses.forEach(System.out::println);
        System.out.printf(
                Locale.ROOT,
                "Planted %d; %d change a result; detected %d; right cell first in %d, and among the rivals in %d%n",
                trial.planted,
                trial.changing,
                trial.detected,
                trial.first,
                trial.listed);
    }
}
