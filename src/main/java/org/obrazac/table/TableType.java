package org.obrazac.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Grid;
import org.obrazac.table.read.Heading;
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
    private final List<SettingType> captions = new ArrayList<>();
    private final Map<Column, SettingType> captioned = new LinkedHashMap<>();
    private Predicate<SheetTable> claims = table -> true;
    private Predicate<SheetTable> askedFor = table -> false;
    private ReadingStep readingStep = (tables, decider) -> {};
    private @Nullable Series series;
    private @Nullable Labels labels;
    /** A column that is {@linkplain #pinnedBy pinned} here is not looked for. */
    public static final int NOWHERE = -1;

    private @Nullable Integer number;
    private boolean sequence;
    private final List<Column> stated = new ArrayList<>();
    private BiFunction<Grid, Heading, Map<Column, Integer>> pins = (grid, heading) -> Map.of();
    private boolean totals;
    private boolean list;
    private boolean wary;
    private boolean needsTitle;
    private boolean keepsHvats;

    /** Any number of columns of one kind, such as an equation's coefficients, known by their headings' pattern. */
    public record Series(Column column, Pattern heading) {}

    /** The values of a table that is {@linkplain #madeOfLabels made of labels}. The pattern's first group is a value in the label's own cell. */
    public record Labels(SettingType value, Pattern pattern) {}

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
        Stream.of(each)
                .flatMap(column -> Stream.concat(Stream.of(column), column.otherHeadings().stream()))
                .map(Column::term)
                .forEach(terms::add);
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

    /**
     * Columns that may be stated once for all rows: in a caption or a title over the table, in the name of its sheet, or among a layout's
     * settings. A row gives that value as if it had the column.
     */
    public TableType captioned(Column... each) {
        Stream.of(each).forEach(column -> captioned.put(column, SettingType.captionOf(declared(column))));
        return this;
    }

    /** What else such a caption may state, as the backsight of a station. The form finds it among the table's own settings. */
    public TableType captions(SettingType... each) {
        captions.addAll(List.of(each));
        return this;
    }

    /** The columns of a row that may stand outside any table, with a label before each value. The first names it. */
    public TableType statedInRows(Column... each) {
        stated.addAll(List.of(each));
        return this;
    }

    /**
     * It has no heading and no rows, only labels of this pattern with a value each, in rows that follow one another. The form finds them
     * among the table's own settings.
     */
    public TableType madeOfLabels(SettingType value, String labelPattern) {
        labels = new Labels(value, Pattern.compile(labelPattern));
        return this;
    }

    public Optional<Labels> labels() {
        return Optional.ofNullable(labels);
    }

    public List<Column> statedColumns() {
        return Collections.unmodifiableList(stated);
    }

    /**
     * Tells some of its columns by what they hold, before any heading is matched. The function gives the first column of the sheet for
     * each, and nothing where the table is not of that shape.
     */
    public TableType pinnedBy(BiFunction<Grid, Heading, Map<Column, Integer>> function) {
        pins = function;
        return this;
    }

    public Map<Column, Integer> pins(Grid grid, Heading heading) {
        return pins.apply(grid, heading);
    }

    /** Those of {@link #captioned} and of {@link #captions}. */
    public List<SettingType> allCaptions() {
        return Stream.concat(captioned.values().stream(), captions.stream()).toList();
    }

    public Map<Column, SettingType> captionedColumns() {
        return Collections.unmodifiableMap(captioned);
    }

    /** It only lists what is given, and so answers no title that asks for a result. */
    public TableType onlyListing() {
        list = true;
        return this;
    }

    public boolean isList() {
        return list;
    }

    /** Takes a table that would else be a mere list, because its title or a label near it asks for this type's result. */
    public TableType askedForIf(Predicate<SheetTable> test) {
        askedFor = test;
        return this;
    }

    public boolean isAskedFor(SheetTable table) {
        return askedFor.test(table);
    }

    /** Its values look like those of a commoner form, so unknown headings are taken for its own only under a title with its subject. */
    public TableType proposedOnlyUnderTitle() {
        needsTitle = true;
        return this;
    }

    public boolean isProposedOnlyUnderTitle() {
        return needsTitle;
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

    /** Whether the term's words may head one of its columns. */
    public boolean isHeadedBy(Term term) {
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
