package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.table.Column;
import org.obrazac.table.Folding;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Span;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.Message;
import org.obrazac.text.messages.TableMessages;

/** Finds the columns that a table's form does not read, and stops the job over each that could change its result. */
public final class UnreadColumns {
    /** Two runs of so many rows could each be a parcel. */
    private static final int LEAST_CORNERS = 3;

    private static final Term OFF = Term.named("off");
    private static final Term STATION = Term.named("station");

    /** Beside readings a correction is no mere description: the office may expect it to be applied. */
    private static final Term CORRECTION = Term.named("riseCorrection");

    private final SheetTable table;
    private final SplitValues splitValues;

    private UnreadColumns(SheetTable table) {
        this.table = table;
        this.splitValues = new SplitValues(table);
    }

    /** Those that hold something: under the heading, and next to it on either side. */
    public static List<Integer> of(SheetTable table) {
        return IntStream.rangeClosed(
                        Math.max(0, table.heading().firstColumn() - 1),
                        table.heading().lastColumn() + 1)
                .filter(column -> !table.reads(column) && (table.heading().spans(column) || isUnheaded(table, column)))
                .filter(column -> table.rows().stream()
                        .anyMatch(row -> !table.grid().at(row.index(), column).isEmpty()))
                .boxed()
                .toList();
    }

    private static boolean isUnheaded(SheetTable table, int column) {
        return IntStream.rangeClosed(table.heading().row(), table.heading().lastRow())
                .allMatch(row -> table.grid().stored(row, column).isEmpty());
    }

    static void check(FoundTable found) {
        SheetTable table = found.table();
        for (ColumnBinder.Objection objection : found.objections()) {
            CellRef ref = table.headingRef(objection.caption().first());
            Message message = objection.message();
            if (objection.confirmable()) {
                table.doubts().raise(ref, Finding.Severity.REFUSAL, message);
            } else {
                List<Object> arguments = Stream.concat(message.arguments().stream(), Stream.of(""))
                        .toList();
                table.findings().add(new Finding(Finding.Severity.REFUSAL, new Message(message.key(), arguments), ref));
            }
        }
        checkAxes(table);
        if (!found.byLayout()) {
            of(table).forEach(new UnreadColumns(table)::check);
        }
    }

    /** Where only one of Y and X states a unit, the other may be meant in it too, or may not. */
    private static void checkAxes(SheetTable table) {
        List<Span> axes = table.bindings().values().stream()
                .filter(binding -> binding.column().quantity() == Quantity.COORDINATE
                        && binding.column().isRead())
                .map(Binding::main)
                .toList();
        Unit set = table.setting(SettingType.LENGTH_UNIT).flatMap(Setting::unit).orElse(Unit.M);
        for (Span span : axes.stream().anyMatch(axis -> axis.units().isEmpty()) ? axes : List.<Span>of()) {
            span.unit()
                    .filter(unit -> unit != set)
                    .ifPresent(unit -> table.findings()
                            .refuse(table.headingRef(span.first()), TableMessages.AXES_UNITS_DIFFER, unit));
        }
    }

    private void check(int column) {
        ParsedLabel wording =
                table.heading().over(column).map(Heading.Caption::wording).orElse(null);
        List<SheetRow> filled = table.rows().stream()
                .filter(row -> !cell(row, column).isEmpty())
                .toList();
        int refusals = table.findings().count(Finding.Severity.REFUSAL);
        checkKeywords(column, filled);
        splitValues.check(column, wording, filled);
        if (wording == null || !wording.descriptive()) {
            checkHeadingWords(column, wording, filled);
            checkGroups(column);
            checkNames(column, filled);
        }
        if (wording != null && refusals == table.findings().count(Finding.Severity.REFUSAL)) {
            checkIntent(column, wording, filled);
        }
    }

    /** Marks that switch rows off stop a form that has no such column. */
    private void checkIntent(int column, ParsedLabel wording, List<SheetRow> filled) {
        if (OFF.matches(wording.text()) && !filled.stream().allMatch(row -> CellShapes.isDash(cell(row, column)))) {
            table.doubts().meaning(table.headingRef(column), TableMessages.OFF_NOT_READ, wording.text());
        } else if (table.type().isWary() && mayBeMeantToCount(wording)) {
            table.findings().warn(table.headingRef(column), TableMessages.COLUMN_NOT_READ, wording.text());
        }
    }

    /** A levelling book numbers its set-ups under Stanica. */
    private static boolean mayBeMeantToCount(ParsedLabel wording) {
        return wording.descriptive()
                ? Vocabulary.wordsOf(wording.text()).stream().anyMatch(CORRECTION::matches)
                : !STATION.matches(wording.text());
    }

    private Cell cell(SheetRow row, int column) {
        return table.grid().at(row.index(), column);
    }

    private CellRef at(SheetRow row, int column) {
        return table.grid().ref(row.index(), column);
    }

    private Stream<Binding> inputs() {
        return table.bindings().values().stream()
                .filter(binding ->
                        binding.column().bearsOnResult() && !binding.spans().isEmpty());
    }

    /** A word of the form, a side or a unit changes its row's meaning, wherever it stands. */
    private void checkKeywords(int column, List<SheetRow> filled) {
        Map<String, SheetRow> firstWith = new LinkedHashMap<>();
        filled.stream()
                .filter(row ->
                        cell(row, column).isText() && !cell(row, column).text().endsWith("="))
                .forEach(row -> firstWith.putIfAbsent(cell(row, column).text(), row));
        firstWith.forEach((text, row) -> {
            String key = Folding.key(text);
            table.type().columns().stream()
                    .filter(own -> own.bearsOnResult() && !(own.quantity() == Quantity.KEYWORD && row.has(own)))
                    .filter(own -> keywordsOf(own, column, key).anyMatch(term -> term.has(key) && !term.isWeak(key)))
                    .findFirst()
                    .ifPresent(own ->
                            table.doubts().meaning(at(row, column), TableMessages.COLUMN_HOLDS_KEYWORD, text, own));
        });
    }

    /** The words that would change a column's meaning. A letter or two could mean anything, unless they follow its value. */
    private Stream<Term> keywordsOf(Column own, int column, String key) {
        Span span = table.span(own).orElse(null);
        if (own.quantity() == Quantity.KEYWORD) {
            return Stream.concat(
                    Stream.of(own.term()).filter(term -> own.choices().isEmpty()),
                    own.choices().stream().filter(term -> key.length() > 2));
        }
        if (span == null) {
            return Stream.empty();
        }
        Stream<Term> sides = Stream.of(Qualifier.LEFT, Qualifier.RIGHT, Qualifier.ZENITH)
                .filter(side -> own.accepts(side) && !span.has(side))
                .map(Qualifier::term);
        Stream<Term> units = own.quantity().units().stream()
                .filter(unit -> unit != table.typedUnit(own, span)
                        && unit != Unit.DEG
                        && (key.length() > 3 || column == span.last() + 1))
                .map(Unit::term);
        return Stream.concat(sides, units);
    }

    /** Values under a heading such as Pripadak or Strela luka are meant to count, though the form has no such column. */
    private void checkHeadingWords(int column, @Nullable ParsedLabel wording, List<SheetRow> filled) {
        if (wording == null || filled.stream().allMatch(row -> CellShapes.isDash(cell(row, column)))) {
            return;
        }
        List<String> words = Stream.concat(Stream.of(wording.text()), Vocabulary.wordsOf(wording.text()).stream())
                .toList();
        table.type().columns().stream()
                .filter(own -> own.bearsOnResult()
                        && Stream.concat(Term.find("related." + own.term().key()).stream(), own.choices().stream())
                                .anyMatch(term -> words.stream()
                                        .anyMatch(word -> term.matches(word)
                                                && (word.length() > 2 || word.equals(wording.text())))))
                .findFirst()
                .ifPresent(own -> table.doubts()
                        .meaning(table.headingRef(column), TableMessages.COLUMN_HOLDS_KEYWORD, wording.text(), own));
    }

    /** A column that cuts one parcel into runs of rows, each long enough for a parcel, may be naming parcels. */
    private void checkGroups(int column) {
        Column group = Stream.concat(
                        inputs().map(Binding::column),
                        table.type().captionedColumns().keySet().stream()
                                .filter(own -> table.caption(own).isPresent()))
                .filter(Column::isGroup)
                .findFirst()
                .orElse(null);
        if (group == null || !table.type().isSequence()) {
            return;
        }
        List<List<SheetRow>> runs = new ArrayList<>();
        String name = "";
        String value = "";
        for (SheetRow row : table.rows()) {
            String named = row.field(group).cell().text();
            String text = cell(row, column).text();
            if (!named.isEmpty() && !named.equals(name)) {
                doubtRuns(runs, column, group);
                runs.clear();
                name = named;
                value = "";
            }
            if (runs.isEmpty() || (!text.isEmpty() && !text.equals(value))) {
                runs.add(new ArrayList<>());
                value = text;
            }
            runs.get(runs.size() - 1).add(row);
        }
        doubtRuns(runs, column, group);
    }

    private void doubtRuns(List<List<SheetRow>> runs, int column, Column group) {
        boolean rings = table.bindings().keySet().stream()
                .anyMatch(own -> !own.choices().isEmpty()
                        && runs.stream().anyMatch(run -> run.get(0).has(own)));
        boolean parcels = runs.stream()
                .allMatch(run ->
                        run.size() >= LEAST_CORNERS && !cell(run.get(0), column).isEmpty());
        if (runs.size() > 1 && parcels && !rings) {
            CellRef ref = table.heading().over(column).isPresent()
                    ? table.headingRef(column)
                    : at(runs.get(1).get(0), column);
            table.doubts()
                    .meaning(
                            ref,
                            TableMessages.COLUMN_SPLITS_GROUP,
                            group,
                            runs.get(1).get(0).index() + 1);
        }
    }

    /** Where points are looked up by a column that only counts the rows, their names may stand in this one. */
    private void checkNames(int column, List<SheetRow> filled) {
        boolean lookedUp = inputs().noneMatch(binding -> binding.column().quantity() == Quantity.COORDINATE);
        boolean known = filled.size() == table.rows().size()
                && filled.stream()
                        .allMatch(row -> table.isKnownName(cell(row, column).shown()))
                && filled.stream()
                                .map(row -> cell(row, column).text())
                                .distinct()
                                .count()
                        >= LEAST_CORNERS;
        for (Binding names : lookedUp && known ? inputs().toList() : List.<Binding>of()) {
            int first = names.main().first();
            boolean weak = table.heading()
                    .over(first)
                    .flatMap(caption -> caption.wording().as(names.column().term()))
                    .filter(ParsedLabel.Meaning::weak)
                    .isPresent();
            if (weak
                    && names.column().quantity() == Quantity.NAME
                    && table.valuesAt(first).countsRows()) {
                table.doubts()
                        .meaning(
                                table.headingRef(first),
                                TableMessages.NAMES_ONLY_COUNT,
                                names.column(),
                                CellRef.letters(column));
            }
        }
    }
}
