package org.obrazac.engine;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.core.grid.ReferenceSystem;
import org.obrazac.report.Report;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.TableReader;
import org.obrazac.table.values.Field;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Numerals;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.ProtocolMessages;
import org.obrazac.workbook.blank.Blank;

/** The job's data, from a cover sheet or from above any table. */
public final class Cover {
    /** Their ids are also the keys by which templates know them. */
    private static final List<SettingType> FACTS = Stream.of(
                    "municipality", "job", "computedBy", "checkedBy", "certifiedBy", "date", "system")
            .map(id -> SettingType.of(id, Quantity.TEXT, JobMessages.HINT_COVER).forWorkbook())
            .toList();

    /** The old cadastral systems count X toward the south. Its choices are in the order of a quarter turn each. */
    private static final SettingType X_AXIS = SettingType.choice(
                    "xAxis",
                    JobMessages.HINT_X_AXIS,
                    Stream.of("north", "east", "south", "west").map(Term::named).toArray(Term[]::new))
            .forWorkbook();

    private Cover() {}

    /** The cover's coordinate system, where one is named. */
    public static Optional<Field> system(Contents contents) {
        return contents.settings().all().stream()
                .filter(setting ->
                        setting.type().id().equals("system") && !setting.value().isEmpty())
                .map(Setting::value)
                .findFirst();
    }

    /** The settings that belong to no one form. */
    static List<SettingType> settings() {
        return Stream.concat(FACTS.stream(), Stream.of(X_AXIS, SettingType.CONFIRMED, SettingType.ANGLE_UNIT))
                .toList();
    }

    /** Whether a workbook has a cover sheet, filled or not. */
    public static boolean isIn(Book book, List<Form> forms, Choices choices) {
        return new TableReader(book, choices.search(forms, false)).read().hasCover();
    }

    /** The job's data that every form has in its head. */
    public static List<SettingType> inHead() {
        return Stream.of("municipality", "date", "job", "computedBy", "checkedBy")
                .flatMap(id -> FACTS.stream().filter(fact -> fact.id().equals(id)))
                .toList();
    }

    public static Blank blank() {
        return new Blank(
                "cover",
                Message.of(ProtocolMessages.PROTOCOL_JOB),
                Stream.concat(FACTS.stream(), Stream.of(X_AXIS, SettingType.CONFIRMED))
                        .toList(),
                List.of());
    }

    /** Our labels first, in the protocol's language; then the office's own, as they are. */
    static List<Report.Fact> facts(Contents contents, Language language) {
        Set<Report.Fact> facts = new LinkedHashSet<>();
        FACTS.forEach(type -> contents.settings().all().stream()
                .filter(setting -> setting.is(type) && !setting.value().isEmpty())
                .forEach(setting -> facts.add(
                        new Report.Fact(type.id(), type, setting.value().cell().shown(), noteOn(setting)))));
        for (Contents.CoverLine line : contents.cover()) {
            Cell cell = line.value().cell();
            BigDecimal number = cell.kind() == Cell.Kind.NUMBER && cell.mask() == null ? cell.number() : null;
            String value = number != null && number.scale() > 0 ? Numerals.plain(number, language) : cell.shown();
            facts.add(new Report.Fact("", any -> line.label(), value, ""));
        }
        return List.copyOf(facts);
    }

    private static String noteOn(Setting setting) {
        String text = setting.value().cell().text();
        return setting.type().id().equals("system") && text.matches("(?i)EPSG\\W*\\d+")
                ? ReferenceSystem.named(text).map(ReferenceSystem::name).orElse("")
                : "";
    }

    /** The municipality and the job, for the top of a sheet that may be printed by itself; empty where the workbook names neither. */
    static String jobIn(Contents contents, Language language) {
        return facts(contents, language).stream()
                .filter(fact -> Set.of("municipality", "job").contains(fact.key()))
                .map(fact -> fact.label().in(language) + ": " + fact.value())
                .collect(Collectors.joining(" · "));
    }

    /** Quarter turns clockwise from north to +X. */
    public static int xQuarters(Contents contents) {
        return contents.settings()
                .get(X_AXIS)
                .map(Setting::choice)
                .map(X_AXIS.choices()::indexOf)
                .orElse(0);
    }

    /** Whether any table has its coordinates or its lengths written in hvats. */
    public static boolean anyInHvats(Contents contents) {
        return contents.tables().stream()
                .anyMatch(table -> table.type().columns().stream()
                        .filter(column -> column.quantity().isLength())
                        .anyMatch(column -> table.span(column)
                                .filter(span -> table.typedUnit(column, span) == Unit.HVAT)
                                .isPresent()));
    }
}
