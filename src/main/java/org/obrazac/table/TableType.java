package org.obrazac.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.table.read.ReadingStep;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.SheetTable;

/**
 * The columns and settings of one kind of table, in the order of its blank form. Build it once, as a constant:
 *
 * <pre>{@code
 * TableType.named("slopes").required(FROM, TO, SLOPE).oneOf(RISE, ANGLE).optional(LENGTH)
 * }</pre>
 */
public final class TableType {

    private final List<String> names = new ArrayList<>();
    private final Map<Column, Column> columns = new LinkedHashMap<>();
    private final List<List<Column>> requirements = new ArrayList<>();
    private final Set<Column> required = new HashSet<>();
    private final Set<Term> terms = new HashSet<>();
    private final List<SettingType> settings = new ArrayList<>();
    private final List<SettingType> onlyWithTable = new ArrayList<>();
    private final List<Term> rowLabels = new ArrayList<>();
    private Predicate<SheetTable> claims = table -> true;
    private ReadingStep readingStep = (tables, decider) -> {};
    private @Nullable Series series;
    private @Nullable Integer number;
    private boolean sequence;
    private boolean totals;
    private boolean wary;
    private boolean keepsHvats;

    /** Any number of columns of one kind, such as an equation's coefficients, known by their headings' pattern. */
    public record Series(Column column, Pattern heading) {}

    private TableType() {}

    /** Its names in {@code obrazac new} and in layouts. The titles that may stand over it are the words {@code form.NAME}. */
    public static TableType named(String... names) {
        TableType type = new TableType();
        type.names.addAll(List.of(names));
        return type;
    }

    /** A table is known as this type by these columns. */
    public TableType required(Column... each) {
        Stream.of(each).forEach(this::oneOf);
        return this;
    }

    /** At least one of these must be there. */
    public TableType oneOf(Column... alternatives) {
        requirements.add(List.of(alternatives));
        required.addAll(List.of(alternatives));
        return optional(alternatives);
    }

    public TableType optional(Column... each) {
        Stream.of(each).forEach(column -> columns.putIfAbsent(column, column));
        Stream.of(each).map(Column::term).forEach(terms::add);
        return this;
    }

    /** Requires a run of columns: all that are no other column, and whose headings match. */
    public TableType series(Column column, String headingPattern) {
        series = new Series(column, Pattern.compile(headingPattern));
        return required(column);
    }

    /** Those on its blank form. Every table also takes the units of the lengths and angles that it has. */
    public TableType settings(SettingType... each) {
        settings.addAll(List.of(each));
        return this;
    }

    /**
     * Further settings, whose labels offices also use in their own notes and covers. In a workbook without such a table they
     * stay plain text.
     */
    public TableType settingsOnlyWithTable(SettingType... each) {
        onlyWithTable.addAll(List.of(each));
        return settings(each);
    }

    public List<SettingType> onlyWithTable() {
        return onlyWithTable;
    }

    /** Words that label rows of the form's own, such as a footer's. */
    public TableType rowLabels(List<Term> labels) {
        rowLabels.addAll(labels);
        return this;
    }

    /** Its number among the official trigonometric forms. */
    public TableType numbered(int official) {
        number = official;
        return this;
    }

    public Optional<Integer> number() {
        return Optional.ofNullable(number);
    }

    /** Tells it from a table of another type with the same headings. */
    public TableType recognisedIf(Predicate<SheetTable> test) {
        claims = test;
        return this;
    }

    /** Takes the guesses that its form needs, once its tables have been found. */
    public TableType readBy(ReadingStep step) {
        readingStep = step;
        return this;
    }

    public ReadingStep readingStep() {
        return readingStep;
    }

    /** Its rows follow one another along a boundary or a line, so that one more or less changes the others' results. */
    public TableType inSequence() {
        sequence = true;
        return this;
    }

    /** Offices add columns to it that are meant to count, such as an offset or a weight, so each that is not read gets a warning. */
    public TableType waryOfUnreadColumns() {
        wary = true;
        return this;
    }

    public boolean isWary() {
        return wary;
    }

    /** Its rows labelled Σ are filled. Under another table such a row is left out. */
    public TableType withTotals() {
        totals = true;
        return this;
    }

    /** Lengths in hvats stay in hvats; see {@link Table#lengthUnit}. */
    public TableType keepingHvats() {
        keepsHvats = true;
        return this;
    }

    public String name() {
        return names.get(0);
    }

    public List<String> names() {
        return names;
    }

    public Term title() {
        return Term.named("form." + name());
    }

    public List<Column> columns() {
        return List.copyOf(columns.keySet());
    }

    /** This type's own variant of a column. */
    public Column declared(Column column) {
        return columns.getOrDefault(column, column);
    }

    public List<List<Column>> requirements() {
        return requirements;
    }

    public boolean hasColumn(Term term) {
        return terms.contains(term);
    }

    public boolean requires(Column column) {
        return required.contains(column);
    }

    public List<SettingType> blankSettings() {
        return Collections.unmodifiableList(settings);
    }

    /** All that apply to it. */
    public List<SettingType> settings() {
        List<SettingType> all = new ArrayList<>(settings);
        if (columns.keySet().stream().anyMatch(column -> column.quantity().isLength())) {
            all.add(SettingType.LENGTH_UNIT);
        }
        if (columns.keySet().stream().anyMatch(column -> column.quantity() == Quantity.ANGLE)) {
            all.add(SettingType.ANGLE_UNIT);
        }
        return all.stream().distinct().toList();
    }

    public boolean takes(SettingType setting) {
        return settings().stream().anyMatch(own -> own.id().equals(setting.id()));
    }

    public List<Term> rowLabels() {
        return rowLabels;
    }

    public Optional<Series> series() {
        return Optional.ofNullable(series);
    }

    public boolean claims(SheetTable table) {
        return claims.test(table);
    }

    public boolean isSequence() {
        return sequence;
    }

    public boolean hasTotals() {
        return totals;
    }

    public boolean keepsHvats() {
        return keepsHvats;
    }
}
