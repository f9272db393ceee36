package org.obrazac.clerk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.clerk.Paper.Mistake;
import org.obrazac.clerk.Paper.Place;
import org.obrazac.job.Outcome;

/** Long sheets for the audit's benchmark, each with slips in three results and in two inputs. */
public final class LongSheets {
    private LongSheets() {}

    /** With the cells that have slipped. */
    public record Sheet(String text, Set<String> slips) {}

    public static Sheet parcels(int count) {
        return slipped(paper -> new AreaClerk(3, paper).work(count));
    }

    /** Half of its set-ups have one or two intermediate sights. */
    public static Sheet levelling(int rows) {
        return slipped(paper -> new LevellingClerk(3, paper, rows * 2 / 3).work());
    }

    /** With no result and no slip. */
    public static String unworkedLevelling(int rows) {
        Paper paper = new Paper(Map.of());
        new LevellingClerk(3, paper, rows * 2 / 3).work();
        return paper.withoutResults();
    }

    /** A slip may be so gross that the sheet is refused, and then there is no computation to compare the audit with. */
    private static Sheet slipped(Consumer<Paper> work) {
        return IntStream.iterate(1, seed -> seed + 1)
                .mapToObj(seed -> slipped(work, seed))
                .filter(sheet -> !Outcome.of(sheet.text()).refused())
                .findFirst()
                .orElseThrow();
    }

    private static Sheet slipped(Consumer<Paper> work, int seed) {
        Paper correct = new Paper(Map.of());
        work.accept(correct);
        List<Place> places = new ArrayList<>(correct.values.keySet());
        Collections.shuffle(places, new Random(seed));
        Map<Place, Mistake> mistakes = new HashMap<>();
        Stream.concat(
                        places.stream()
                                .filter(place -> !correct.values.get(place).input())
                                .limit(3),
                        places.stream()
                                .filter(place -> correct.values.get(place).input())
                                .limit(2))
                .forEach(place -> mistakes.put(
                        place,
                        new Mistake(place.row(), !correct.values.get(place).input())));
        Paper paper = new Paper(mistakes);
        work.accept(paper);
        return new Sheet(
                paper.asText(), mistakes.keySet().stream().map(Place::a1).collect(Collectors.toSet()));
    }
}
