package org.obrazac.engine.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.Form;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.table.Unit;
import org.obrazac.table.evidence.Block;
import org.obrazac.table.evidence.Interpretation;
import org.obrazac.table.evidence.Match;
import org.obrazac.table.evidence.UndoneWork;
import org.obrazac.table.read.Contents;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.Vocabulary;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.messages.TableMessages;

/**
 * Tries the likeliest reading of a workbook that was refused. Words, titles and values alone choose it. Whether its controls hold decides
 * only if it is proved, and never makes another one win, so a blunder stays a blunder.
 */
final class ReadingTrials {
    /** A reading whose score is this near to the best is a rival. */
    private static final double RIVALRY = 1.05;

    /** One this near takes the place of a better one from which nothing can be computed. */
    private static final double REACH = 3;

    private static final int MOST_TRIALS = 16;
    private static final int MOST_OF_ONE_FORM = 4;
    private static final int MOST_RIVALS = 8;
    private static final Pattern FIRST_DIGITS = Pattern.compile("\\d+");

    /** Blocks with the same headings, and their readings from the likeliest on. */
    private record Unclear(List<Block> blocks, List<Interpretation> readings) {}

    private final Book book;
    private final List<Form> forms;
    private final Choices choices;
    private final List<Unclear> unclear = new ArrayList<>();

    ReadingTrials(Book book, List<Form> forms, Choices choices) {
        this.book = book;
        this.forms = forms;
        this.choices = choices;
    }

    /** Empty where the refusal has another cause than the reading, or no reading is likely. Call it once. */
    Optional<Proposal> propose(Computation refused) {
        Vocabulary vocabulary = choices.search(forms, false).looseVocabulary();
        Map<List<String>, List<Block>> alike = Stream.concat(
                        Block.allIn(book, vocabulary).stream(),
                        refused.tables().isEmpty() ? Block.unheadedIn(book, vocabulary).stream() : Stream.empty())
                .filter(block -> isUnclear(block, refused))
                .collect(Collectors.groupingBy(Block::headings, LinkedHashMap::new, Collectors.toList()));
        for (List<Block> blocks : alike.values()) {
            // A mere list does no work that is asked for.
            List<Interpretation> all = Interpretation.of(blocks.get(0), vocabulary).stream()
                    .filter(each -> !each.type().isList()
                            || !hasUndoneWork(blocks.get(0), refused)
                            || refused.tables().stream().noneMatch(blocks.get(0)::isReadAs))
                    .filter(each -> readsWhatStopped(each, blocks.get(0), refused))
                    .toList();
            List<Interpretation> likely = new ArrayList<>();
            all.stream()
                    .filter(each -> each.score() >= all.get(0).score() - REACH)
                    .filter(each -> likely.stream().noneMatch(each::isPartOf))
                    .forEachOrdered(likely::add);
            // Where nothing can be computed from those, the likeliest reading of each further form is still worth
            // proposing.
            all.stream()
                    .filter(each ->
                            likely.stream().noneMatch(kept -> kept.type().equals(each.type()))
                                    && !each.type().isList())
                    .forEachOrdered(likely::add);
            if (!likely.isEmpty() && !isReadSo(blocks.get(0), likely.get(0), refused)) {
                unclear.add(new Unclear(blocks, likely));
            }
        }
        int[] chosen = new int[unclear.size()];
        for (int trial = 0; trial < MOST_TRIALS && !unclear.isEmpty(); trial++) {
            Computation computed = compute(book, chosen);
            if (!computed.findings().refused()) {
                return Optional.of(proposal(chosen, isProved(chosen, computed)));
            }
            int next = IntStream.range(0, chosen.length)
                    .filter(i -> chosen[i] + 1 < unclear.get(i).readings().size())
                    .boxed()
                    .min(Comparator.comparing(
                            i -> !isRefusedIn(unclear.get(i).blocks().get(0), computed)))
                    .orElse(-1);
            if (next < 0) {
                break;
            }
            chosen[next] = following(unclear.get(next).readings(), chosen[next]);
        }
        return Optional.empty();
    }

    /** The next to try. A form gives way to the next after a few readings, since its others differ in little. */
    private static int following(List<Interpretation> readings, int tried) {
        return IntStream.range(tried + 1, readings.size())
                .filter(i -> readings.subList(0, i).stream()
                                .filter(earlier ->
                                        earlier.type().equals(readings.get(i).type()))
                                .count()
                        < MOST_OF_ONE_FORM)
                .findFirst()
                .orElse(tried + 1);
    }

    private static boolean isUnclear(Block block, Computation refused) {
        return refused.tables().stream().noneMatch(block::isReadAs) || isRefusedIn(block, refused);
    }

    private static boolean isRefusedIn(Block block, Computation computed) {
        return computed.findings().all().stream()
                .anyMatch(finding -> finding.severity() == Finding.Severity.REFUSAL
                        && finding.cell() != null
                        && block.holds(finding.cell()));
    }

    /** Where its headings are all understood and gave this very reading, the fault lies in a value. */
    private static boolean isReadSo(Block block, Interpretation likeliest, Computation refused) {
        return likeliest.matches().stream().noneMatch(Match::isGuessedNumber)
                && !hasUndoneWork(block, refused)
                && refused.contents().remarks(Contents.Stage.TABLES).stream()
                        .noneMatch(finding -> finding.severity() == Finding.Severity.REFUSAL
                                && finding.cell() != null
                                && block.holds(finding.cell())
                                && finding.cell().row() <= block.heading().lastRow())
                && refused.tables().stream()
                        .filter(block::isReadAs)
                        .anyMatch(table -> table.type().equals(likeliest.type())
                                || block.slots().stream()
                                        .allMatch(slot -> !slot.isMeasured() || table.reads(slot.first())));
    }

    private static boolean hasUndoneWork(Block block, Computation refused) {
        return refused.findings().all().stream()
                .anyMatch(finding ->
                        UndoneWork.isToldBy(finding) && finding.cell() != null && block.holds(finding.cell()));
    }

    /** A layout settles what is read, so one that left out the measurements at which the job stopped would only silence the stop. */
    private static boolean readsWhatStopped(Interpretation reading, Block block, Computation refused) {
        return block.slots().stream()
                .filter(slot -> slot.isMeasured()
                        && refused.findings().all().stream()
                                .anyMatch(finding -> finding.message().is(TableMessages.MEASUREMENTS_NOT_READ)
                                        && slot.ref().equals(finding.cell())))
                .allMatch(slot -> reading.matches().stream()
                        .anyMatch(match -> match.slot().equals(slot)));
    }

    private Proposal proposal(int[] chosen, boolean proved) {
        return new Proposal(
                IntStream.range(0, chosen.length)
                        .mapToObj(i -> new Proposal.Part(
                                unclear.get(i).blocks(),
                                unclear.get(i).readings().get(chosen[i])))
                        .toList(),
                proved);
    }

    private Computation compute(Book values, int[] chosen) {
        return Computation.run(
                values, forms, choices.assuming(proposal(chosen, false).places()));
    }

    /** Every guess must matter to a control that holds, and every rival must fail or give the same figures. An angle's unit is for the office to state. */
    private boolean isProved(int[] chosen, Computation computed) {
        if (!computed.findings().passed() || !computed.conclusion().measured()) {
            return false;
        }
        for (int i = 0; i < chosen.length; i++) {
            Unclear part = unclear.get(i);
            Interpretation reading = part.readings().get(chosen[i]);
            if (!reading.explains(part.blocks().get(0))
                    || reading.score() < part.readings().get(0).score() - REACH
                    || reading.matches().stream().anyMatch(Match::lacksOnlyUnitOfAngles)
                    || !defeatsRivals(chosen, i, computed)
                    || reading.matches().stream()
                            .filter(Match::isGuessedNumber)
                            .anyMatch(guess ->
                                    compute(spoilt(guess), chosen).findings().passed())) {
                return false;
            }
        }
        return true;
    }

    /** Back and fore readings exchanged close a loop as well, and give other heights. */
    private boolean defeatsRivals(int[] chosen, int part, Computation computed) {
        List<Interpretation> readings = unclear.get(part).readings();
        List<Integer> rivals = IntStream.range(chosen[part] + 1, readings.size())
                .filter(i ->
                        readings.get(i).score() >= readings.get(chosen[part]).score() - RIVALRY)
                .boxed()
                .toList();
        return rivals.size() <= MOST_RIVALS
                && rivals.stream().allMatch(rival -> {
                    int[] other = chosen.clone();
                    other[part] = rival;
                    Computation tried = compute(book, other);
                    return !tried.findings().passed() || tried.figures().equals(computed.figures());
                });
    }

    /** The workbook with every other value of a column too large by one unit. If it still passes, no control has seen that column. */
    private Book spoilt(Match guess) {
        ColumnValues values = guess.slot().values();
        List<CellRef> filled = values.rows().stream()
                .map(row -> values.grid().ref(row, values.column()))
                .filter(ref -> CellShapes.isValue(book.stored(ref)))
                .toList();
        return book.with(IntStream.range(0, filled.size())
                .filter(i -> i % 2 == 0)
                .mapToObj(filled::get)
                .collect(Collectors.toMap(
                        ref -> ref, ref -> raised(book.stored(ref), guess.unit() == Unit.MM ? 1000 : 1))));
    }

    private static Cell raised(Cell cell, int step) {
        BigDecimal number = cell.number();
        return number != null && cell.mask() == null
                ? Cell.of(number.add(BigDecimal.valueOf(step)))
                : Cell.of(FIRST_DIGITS
                        .matcher(cell.shown())
                        .replaceFirst(digits -> new BigDecimal(digits.group())
                                .add(BigDecimal.valueOf(step))
                                .toPlainString()));
    }
}
