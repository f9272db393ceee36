package org.obrazac.table.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.recognition.NonDataRows;
import org.obrazac.table.recognition.SettingReader;
import org.obrazac.table.recognition.Vocabulary;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.Message;
import org.obrazac.text.messages.TableMessages;

/** Stops the job over a setting that was seen and would have no effect, since the office believes that it has. */
public final class SettingChecks {
    /** Words that tell a unit or a side in a title or a note, as in Koordinate u hvatima. After a number they tell a size. */
    private static final Pattern UNIT_IN_NOTE =
            Pattern.compile("(?iu)(?:^|(?<![\\p{L}\\d])(?:u|у|in|v|su|су|are) |[(\\[]|: ?)(\\p{L}{2,})(?!\\p{L})");

    private final List<HeadedTable> tables;
    private final Findings findings;
    private final ConfirmableFindings doubts;

    public SettingChecks(List<? extends HeadedTable> tables, Findings findings, ConfirmableFindings doubts) {
        this.tables = List.copyOf(tables);
        this.findings = findings;
        this.doubts = doubts;
    }

    /**
     * Checks that each setting reaches a table, and agrees with its headings.
     *
     * @param applied those that a form has taken by itself
     * @param lenient whether a layout has settled what is read
     */
    void check(List<Setting> all, Set<CellRef> applied, boolean lenient) {
        Map<CellRef, List<HeadedTable>> served = new HashMap<>();
        for (HeadedTable table : tables) {
            table.type()
                    .settings()
                    .forEach(type -> table.setting(type)
                            .ifPresent(setting -> served.computeIfAbsent(setting.label(), any -> new ArrayList<>())
                                    .add(table)));
        }
        for (Setting setting : all) {
            List<HeadedTable> own = served.getOrDefault(setting.label(), List.of()).stream()
                    .filter(table -> table.setting(setting.type()).equals(Optional.of(setting)))
                    .toList();
            if (setting.value().isEmpty()
                    || !setting.type().bearsOnResult()
                    || (setting.type().scope() == SettingType.Scope.WORKBOOK
                            && !setting.type().quantity().isNumeric())
                    || applied.contains(setting.label())) {
                continue;
            }
            if (own.isEmpty()) {
                checkUnused(setting, lenient);
            } else if (!lenient && (setting.is(SettingType.LENGTH_UNIT) || setting.is(SettingType.ANGLE_UNIT))) {
                setting.unit().ifPresent(unit -> checkHeadings(setting, unit, own));
            }
        }
    }

    /** Whether a finding is a stop by one of these checks, or one at work that is undone. It concerns no single table. */
    public static boolean isOurs(Finding finding) {
        return finding.severity() == Finding.Severity.REFUSAL
                && Stream.of(
                                TableMessages.SETTING_UNUSED,
                                TableMessages.SETTING_CONTRADICTS,
                                TableMessages.SETTING_OVER_NEIGHBOUR,
                                TableMessages.SETTING_NOT_UNDERSTOOD,
                                TableMessages.NOTE_STATES_MEANING,
                                TableMessages.MEASUREMENTS_NOT_READ,
                                TableMessages.RESULT_NOT_GIVEN,
                                TableMessages.TWO_SERIES)
                        .anyMatch(finding.message()::is);
    }

    /** A cover's default may be overridden by every table, or be for a form that this job lacks. A repetition is harmless. */
    private void checkUnused(Setting setting, boolean lenient) {
        List<HeadedTable> takers = tables.stream()
                .filter(table -> table.type().takes(setting.type()))
                .toList();
        boolean onCover = tables.stream()
                .noneMatch(table -> table.sheet().equals(setting.label().sheet()));
        boolean agreed = !takers.isEmpty()
                && takers.stream()
                        .allMatch(table -> table.setting(setting.type())
                                .filter(other -> other.text().equals(setting.text()))
                                .isPresent());
        boolean overridden = onCover
                && takers.stream()
                        .allMatch(table -> table.setting(setting.type())
                                .filter(other -> other.label().sheet().equals(table.sheet()))
                                .isPresent());
        boolean usual = setting.is(SettingType.LENGTH_UNIT)
                && setting.value().is(Unit.M.term())
                && takers.stream()
                        .allMatch(table -> table.setting(setting.type()).isEmpty());
        if (lenient || overridden || agreed || usual) {
            return;
        }
        doubts.meaning(setting.label(), TableMessages.SETTING_UNUSED, setting.type());
    }

    /** It contradicts the headings if it holds for no column, or stands right over one in the other system of units. */
    private void checkHeadings(Setting setting, Unit unit, List<HeadedTable> served) {
        Message contradiction = null;
        boolean holds = false;
        for (HeadedTable table : served) {
            for (Binding binding : table.bindings().values()) {
                Column column = binding.column();
                if (!column.bearsOnResult()
                        || column.ownUnit().isPresent()
                        || !column.quantity().units().contains(unit)) {
                    continue;
                }
                Span span = binding.main();
                Unit headed = span.unit().orElse(unit);
                boolean otherSystem =
                        (headed == Unit.HVAT) != (unit == Unit.HVAT) || (headed == Unit.GON) != (unit == Unit.GON);
                boolean fits = headed == unit || (!otherSystem && (span.width() > 1 || headed == Unit.DMS));
                Message differs = Message.of(
                        TableMessages.SETTING_CONTRADICTS,
                        setting.type(),
                        unit,
                        table.headingRef(span.first()),
                        headed);
                if (otherSystem && table.own().all().contains(setting)) {
                    findings.add(new Finding(Finding.Severity.REFUSAL, differs, setting.label()));
                    return;
                }
                holds |= fits;
                contradiction = fits ? contradiction : differs;
            }
        }
        if (!holds && contradiction != null) {
            findings.add(new Finding(Finding.Severity.REFUSAL, contradiction, setting.label()));
        }
    }

    /** A unit over one of two tables side by side may be meant for both. */
    public void checkNeighbours() {
        for (int i = 1; i < tables.size(); i++) {
            HeadedTable left = tables.get(i - 1);
            HeadedTable right = tables.get(i);
            boolean beside = left.sheet().equals(right.sheet())
                    && left.heading().row() == right.heading().row()
                    && !left.heading().overlaps(right.heading());
            if (beside && right.type().takes(SettingType.LENGTH_UNIT) && !right.statesLengthUnit()) {
                left.own()
                        .get(SettingType.LENGTH_UNIT)
                        .filter(setting -> setting.unit().orElse(Unit.M) != Unit.M)
                        .ifPresent(setting -> findings.refuse(
                                right.ref(),
                                TableMessages.SETTING_OVER_NEIGHBOUR,
                                setting.type(),
                                setting.label().a1()));
            }
        }
    }

    /** A text that was not read may still say how the tables of its sheet are meant, or on a cover, all. */
    public void checkUnread(CellRef ref, String text, SettingReader reader) {
        List<HeadedTable> onSheet = tables.stream()
                .filter(table -> table.sheet().equals(ref.sheet()))
                .toList();
        List<HeadedTable> near = onSheet.isEmpty() ? tables : onSheet;
        Optional<SettingType> resembled = reader.resembled(text)
                .filter(type -> tables.stream().anyMatch(table -> table.type().takes(type)));
        if (resembled.isPresent()
                && !NonDataRows.isSentence(text)
                && near.stream()
                        .allMatch(table -> table.own().get(resembled.get()).isEmpty())) {
            doubts.meaning(ref, TableMessages.SETTING_NOT_UNDERSTOOD, text, resembled.get());
            return;
        }
        UNIT_IN_NOTE
                .matcher(text)
                .results()
                .map(word -> word.group(1))
                .forEach(word -> near.stream()
                        .flatMap(table -> table.bindings().values().stream()
                                .filter(binding -> isUnheeded(word, text, binding, near))
                                .map(Binding::column))
                        .findFirst()
                        .ifPresent(column -> doubts.meaning(ref, TableMessages.NOTE_STATES_MEANING, word, column)));
    }

    /** A number that nothing read, and whose size is that of a setting which some table takes, as 0.9996 is a scale's. */
    public void checkNumber(CellRef label, String text, BigDecimal number) {
        tables.stream()
                .flatMap(table -> table.type().settings().stream()
                        .filter(type -> table.setting(type).isEmpty()))
                .filter(type -> type.usual() != null && type.usual().holds(number) && !CellShapes.isWhole(number))
                .findFirst()
                .ifPresent(
                        type -> doubts.unlessComputedBefore(label, TableMessages.SETTING_NOT_UNDERSTOOD, text, type));
    }

    /** Whether the word names a unit or a side that this column could have, and that no column of the sheet was read in. */
    private static boolean isUnheeded(String word, String text, Binding binding, List<HeadedTable> near) {
        Column column = binding.column();
        if (!column.bearsOnResult() || !column.quantity().isNumeric()) {
            return false;
        }
        if (column.quantity() == Quantity.ANGLE) {
            boolean gon = Unit.GON.term().matches(word)
                    && word.length() > 4
                    && near.stream()
                            .flatMap(table -> table.bindings().values().stream())
                            .noneMatch(angles -> !angles.spans().isEmpty()
                                    && angles.main().unit().equals(Optional.of(Unit.GON))
                                    && (angles.equals(binding) || column.isComputed()))
                    && near.stream()
                            .allMatch(table ->
                                    table.setting(SettingType.ANGLE_UNIT).isEmpty());
            return gon
                    || Stream.of(Qualifier.RIGHT, Qualifier.ZENITH)
                            .anyMatch(side -> column.accepts(side)
                                    && side.term().matches(word)
                                    && word.length() > 4
                                    && !binding.has(side));
        }
        Unit unit =
                column.quantity().isLength() ? column.quantity().unitNamed(word).orElse(Unit.M) : Unit.M;
        // Corrections and deviations are given in centimetres on sheets whose lengths are not.
        boolean telling = unit == Unit.HVAT
                || word.equals(text)
                || Vocabulary.wordsOf(text).stream()
                        .anyMatch(other -> column.term().matches(other)
                                || Term.named("form.coordinates").matches(other));
        return unit != Unit.M
                && telling
                && near.stream()
                        .noneMatch(other -> other.bindings().values().stream()
                                .anyMatch(read -> !read.spans().isEmpty()
                                        && read.main()
                                                .unit()
                                                .orElse(other.typedUnit(read.column(), null))
                                                .term()
                                                .matches(word)));
    }
}
