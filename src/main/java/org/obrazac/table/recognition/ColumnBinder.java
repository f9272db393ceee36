package org.obrazac.table.recognition;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Span;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.Message;
import org.obrazac.text.messages.SheetMessages;

/** Finds a form's columns under a heading, with their units and qualifiers. No heading serves two columns. */
public final class ColumnBinder {

    /**
     * How a heading fits one type of table.
     *
     * @param bindings with those whose headings are not understood, since they too tell which form it is
     * @param objections why the job must stop if it is this form
     */
    public record Fit(TableType type, Map<Column, Binding> bindings, List<Objection> objections) {
        /** How many of its columns speak for the form. */
        int telling() {
            return (int) bindings.keySet().stream()
                    .filter(column -> !column.isIncidental())
                    .count();
        }

        /** The required columns that it has none of. */
        List<List<Column>> lacking() {
            return type.requirements().stream()
                    .filter(any -> any.stream().noneMatch(bindings::containsKey))
                    .toList();
        }
    }

    /**
     * A heading that cannot be read as it stands.
     *
     * @param confirmable whether its column is left out, so that the job may go on once the office confirms that
     */
    public record Objection(Heading.Caption caption, Column column, Message message, boolean confirmable) {}

    private static final Term NUMBER = Term.named("same.number");

    private final Grid grid;
    private final BindingDraft draft;
    private final Heading heading;
    private final TableType type;

    private ColumnBinder(Grid grid, BindingDraft draft) {
        this.grid = grid;
        this.draft = draft;
        this.heading = draft.heading();
        this.type = draft.type();
    }

    static Fit bind(Grid grid, Heading heading, TableType type) {
        // A heading that has no column of a form is not that form's, however it is misspelt.
        Map<Column, Integer> pins = type.pins(grid, heading);
        if (pins.isEmpty()
                && heading.captions().stream()
                        .noneMatch(caption ->
                                caption.wording().meanings().keySet().stream().anyMatch(type::isHeadedBy))) {
            return new Fit(type, Map.of(), List.of());
        }
        if (pins.isEmpty() && lacksSeveralColumns(heading, type)) {
            return new Fit(type, Map.of(), List.of());
        }
        BindingDraft draft = new BindingDraft(grid, heading, type);
        ColumnBinder binder = new ColumnBinder(grid, draft);
        NameColumns names = new NameColumns(draft);
        // The columns of a series are found together, by their pattern.
        List<Column> columns = type.columns().stream()
                .filter(column -> type.series()
                        .filter(series -> series.column().equals(column))
                        .isEmpty())
                .sorted(Comparator.comparing(column -> !type.requires(column)))
                .toList();
        columns.stream()
                .filter(pins::containsKey)
                .forEach(column -> heading.over(Objects.requireNonNull(pins.get(column)))
                        .ifPresent(caption -> binder.take(column, caption)));
        for (ParsedLabel.Rank rank : ParsedLabel.Rank.values()) {
            columns.stream()
                    .filter(column -> !pins.containsKey(column)
                            && (rank == ParsedLabel.Rank.LOOSE
                                    || !draft.bindings().containsKey(column)))
                    .forEach(column -> binder.bindUnderstood(column, rank));
        }
        columns.stream()
                .filter(column ->
                        !draft.bindings().containsKey(column) && !Objects.equals(pins.get(column), TableType.NOWHERE))
                .forEach(names::bindByOtherWords);
        type.series().ifPresent(binder::bindSeries);
        names.bindEnds();
        columns.stream()
                .filter(column -> column.bearsOnResult() && !column.isIncidental())
                .forEach(new Resemblances(draft)::objectToResembling);
        names.bindNamesByValues();
        columns.stream().filter(Column::isGroup).forEach(binder::bindBands);
        return new Fit(type, draft.bindings(), draft.objections());
    }

    /** Where all headings are understood, none is a misspelt one. A form that then lacks two of its columns is not even near, and need not be tried. */
    private static boolean lacksSeveralColumns(Heading heading, TableType type) {
        Set<Term> named = new HashSet<>();
        for (Heading.Caption caption : heading.captions()) {
            if (caption.wording().strength() < 2) {
                return false;
            }
            named.addAll(caption.wording().meanings().keySet());
        }
        int lacking = 0;
        for (List<Column> alternatives : type.requirements()) {
            boolean possible = false;
            for (Column column : alternatives) {
                possible |= named.contains(column.term())
                        || type.captionedColumns().containsKey(column)
                        || column.isGroup()
                        || type.series().isPresent()
                        || (NameColumns.isEnd(column) && !NameColumns.isOfPoints(heading))
                        || column.otherHeadings().stream().anyMatch(other -> named.contains(other.term()));
            }
            lacking += possible ? 0 : 1;
        }
        return lacking > 1;
    }

    private void bindUnderstood(Column column, ParsedLabel.Rank rank) {
        boolean weak = rank == ParsedLabel.Rank.WEAK;
        List<Heading.Caption> candidates = heading.captions().stream()
                .filter(caption -> !draft.used().contains(caption)
                        && caption.is(column)
                        && BindingDraft.meaning(caption, column).rank() == rank)
                .filter(caption -> type.requires(column) || !isNeededElsewhere(caption))
                .filter(caption -> column.quantity() != Quantity.NAME
                        || column.term().matches(caption.text())
                        || !holdsMeasures(caption))
                .filter(caption -> rank == ParsedLabel.Rank.LISTED || !column.isGroup() || !isListedForPoints(caption))
                .filter(caption -> BindingDraft.extras(caption, column).qualifiers().stream()
                        .allMatch(q -> q == Qualifier.SIGN
                                ? draft.sample(caption.first()).anyMatch(CellShapes::isValue)
                                        && column.isSigned()
                                        && column.quantity() == Quantity.ANGLE
                                : column.accepts(q)))
                .toList();
        // Of Br. and Oznaka, or of Ugao br. and Ugao, the one that only counts the rows is not meant.
        boolean choice = (column.quantity() == Quantity.ANGLE
                        && candidates.stream()
                                .allMatch(caption -> Vocabulary.wordsOf(caption.text()).stream()
                                        .anyMatch(NUMBER::matches)))
                || (candidates.size() > 1
                        && (weak || column.quantity().isNumeric())
                        && candidates.stream()
                                .anyMatch(caption -> !draft.valuesUnder(caption).countsRows()));
        // What the office typed comes before what its formulas make of that.
        for (Heading.Caption caption : candidates.size() < 2
                ? candidates
                : candidates.stream()
                        .sorted(Comparator.comparing(
                                each -> draft.valuesUnder(each).isOfFormulas()))
                        .toList()) {
            if (choice && draft.valuesUnder(caption).countsRows()) {
                draft.used().add(caption);
            } else if (!draft.used().contains(caption)
                    && (rank != ParsedLabel.Rank.LOOSE || mayHold(caption, column))) {
                take(column, caption);
            }
        }
    }

    private void take(Column column, Heading.Caption caption) {
        Binding earlier = draft.bindings().get(column);
        // The office's own conversion may be in a unit that is never read, such as radians.
        if (earlier != null
                && !earlier.spans().isEmpty()
                && column.quantity() == Quantity.ANGLE
                && draft.valuesUnder(caption).isOfFormulas()
                && draft.valuesUnder(caption).repeats(column, earlier.main())) {
            draft.used().add(caption);
            return;
        }
        new SpanReader(draft).spanAt(caption, column).ifPresent(span -> add(column, caption, span));
    }

    /** Words in another form are weaker evidence, so the values must not speak against them. */
    private boolean mayHold(Heading.Caption caption, Column column) {
        List<Cell> cells = draft.valuesUnder(caption).cells();
        return !column.quantity().isNumeric()
                || cells.isEmpty()
                || cells.stream().anyMatch(CellShapes::isValue);
    }

    /** Whether it stands over decimals, some of them below zero, which name nothing. */
    private boolean holdsMeasures(Heading.Caption caption) {
        return draft.sample(caption.first())
                .anyMatch(cell ->
                        cell.number() != null && cell.number().signum() < 0 && !CellShapes.isWhole(cell.number()));
    }

    /** Št. točke heads the points, though St. alone would be a station. */
    private static boolean isListedForPoints(Heading.Caption caption) {
        return caption.wording()
                .as(Term.named("point"))
                .filter(meaning -> meaning.rank() == ParsedLabel.Rank.LISTED && meaning.isUnderstood())
                .isPresent();
    }

    /** In form 22, Apscisa is the distance along the line where no other heading is, and else the coordinate X. */
    private boolean isNeededElsewhere(Heading.Caption caption) {
        return caption.text().length() > 3
                && type.requirements().stream()
                        .anyMatch(any -> any.stream().noneMatch(draft.bindings()::containsKey)
                                && any.stream().anyMatch(caption::is));
    }

    private void add(Column column, Heading.Caption caption, Span span) {
        Binding earlier = draft.bindings().get(column);
        if (earlier == null || earlier.admits(span)) {
            draft.bindings().put(column, earlier == null ? new Binding(column, List.of(span)) : earlier.with(span));
        } else if (isWorkingOf(earlier, caption, span)) {
            draft.bindings().put(column, new Binding(column, List.of(span)));
        } else if (column.bearsOnResult()
                && !(column.quantity().isNumeric() && draft.valuesUnder(caption).countsRows())
                && !draft.valuesUnder(caption).repeats(column, earlier.main())) {
            String first = grid.ref(heading.row(), earlier.main().first()).a1();
            draft.objections()
                    .add(new Objection(caption, column, Message.of(SheetMessages.HEADING_TWICE, column, first), false));
        }
    }

    /** Whether the column that was bound first only holds the office's formulas over this typed one. */
    private boolean isWorkingOf(Binding earlier, Heading.Caption typed, Span span) {
        ColumnValues first = draft.valuesUnder(typed).at(earlier.main().first());
        return earlier.spans().size() == 1
                && first.isOfFormulas()
                && !draft.valuesUnder(typed).isOfFormulas()
                && first.repeats(earlier.column(), span);
    }

    /** A column of angles beside them only recalls what was measured. */
    private void bindSeries(TableType.Series series) {
        List<Heading.Caption> members = heading.captions().stream()
                .filter(caption -> !draft.used().contains(caption)
                        && series.heading()
                                .matcher(Normalizer.normalize(caption.text(), Normalizer.Form.NFKC))
                                .matches()
                        && draft.sample(caption.first())
                                .findFirst()
                                .filter(cell -> cell.text().contains("°"))
                                .isEmpty())
                .toList();
        if (!members.isEmpty() && !draft.bindings().isEmpty()) {
            draft.used().addAll(members);
            draft.bindings()
                    .put(
                            series.column(),
                            new Binding(
                                    series.column(),
                                    members.stream()
                                            .map(BindingDraft::plainSpan)
                                            .toList()));
        } else {
            heading.captions().stream()
                    .filter(caption -> series.column().term().matches(caption.text()))
                    .forEach(caption -> take(series.column(), caption));
        }
    }

    /** A table needs no column of parcels or stations where a band under its heading names the first one. */
    private void bindBands(Column column) {
        if (beginsWithBand(grid, heading, type, column)) {
            draft.bindings().putIfAbsent(column, new Binding(column, List.of()));
        }
    }

    /** A text that goes on to state a value, as Stanica T1, i = 1.45 does, is a caption and no band. */
    static boolean beginsWithBand(Grid grid, Heading heading, TableType type, Column column) {
        List<Cell> filled = IntStream.rangeClosed(heading.firstColumn(), heading.lastColumn())
                .mapToObj(c -> grid.at(heading.lastRow() + 1, c))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return filled.size() == 1
                && NonDataRows.bandName(filled.get(0).text(), column).isPresent()
                && type.allCaptions().stream()
                        .filter(caption -> caption.quantity().isNumeric())
                        .allMatch(caption -> new CaptionText(filled.get(0).text())
                                .find(caption)
                                .isEmpty());
    }
}
