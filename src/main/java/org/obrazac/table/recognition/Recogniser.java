package org.obrazac.table.recognition;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Settings;
import org.obrazac.table.read.Span;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.messages.SheetMessages;

/** Decides which form a heading belongs to. */
public final class Recogniser {
    /**
     * What a heading turned out to be.
     *
     * @param table null where it only comes near to a form
     * @param near a form of which it lacks one column
     */
    public record Recognised(Heading heading, @Nullable FoundTable table, ColumnBinder.@Nullable Fit near) {
        /** Whether it has so much of the form that it comes near to that the office is told. */
        boolean isWorthTelling() {
            return near != null
                    && near.bindings().keySet().stream()
                                    .filter(Column::bearsOnResult)
                                    .count()
                            >= 2
                    && heading.texts().stream().noneMatch(text -> text.endsWith("="));
        }
    }

    /** A form that a heading could belong to, with the table that it would be. */
    private record Candidate(ColumnBinder.Fit fit, SheetTable table) {
        boolean isComplete() {
            return fit.lacking().stream().allMatch(any -> any.stream().anyMatch(table::has));
        }

        /** Whether it is of another form than that table, and a caption just over its heading names its figure. */
        boolean isNamedUnder(SheetTable above) {
            return !fit.type().equals(above.type())
                    && above.type().isSequence()
                    && fit.type().isSequence()
                    && fit.type().captionedColumns().values().stream()
                            .flatMap(caption -> table.own().get(caption).stream())
                            .anyMatch(name ->
                                    name.label().row() == table.heading().row() - 1)
                    && fit.type().isAskedFor(table);
        }

        /** Captions count only for a table that needs one. */
        int matches() {
            return fit.telling()
                    + (fit.lacking().isEmpty()
                            ? 0
                            : (int) fit.type().allCaptions().stream()
                                    .filter(table.own()::hasLabel)
                                    .count());
        }
    }

    private final Grid grid;
    private final ReadingContext context;

    private final CaptionReader captions;

    Recogniser(Grid grid, ReadingContext context, CaptionReader captions) {
        this.captions = captions;
        this.grid = grid;
        this.context = context;
    }

    /**
     * Empty where the row is no heading after all.
     *
     * @param above the table under which it stands, if one is still open
     * @param titled the form that a title since then has named
     */
    Optional<Recognised> recognise(
            Heading heading,
            SettingScopes.Columns columns,
            Settings own,
            @Nullable SheetTable above,
            @Nullable TableType titled) {
        List<ColumnBinder.Fit> fits = context.vocabulary().types().stream()
                .map(type -> ColumnBinder.bind(grid, heading, type))
                .filter(fit ->
                        isHeading(fit, above != null && !above.heading().texts().equals(heading.texts())))
                .sorted(Comparator.comparingInt(fit -> -fit.telling()))
                .toList();
        List<Candidate> candidates = fits.stream()
                .filter(fit -> fit.lacking().stream()
                        .allMatch(any -> any.stream().anyMatch(fit.type().captionedColumns()::containsKey)))
                .map(fit -> candidate(fit, heading, columns, own, above))
                .toList();
        Candidate best = byColumns(candidates, above, titled);
        if (best == null || best.fit().type().isList()) {
            best = candidates.stream()
                    .filter(each -> each.fit().type().isAskedFor(each.table()))
                    .findFirst()
                    .map(this::named)
                    .orElse(best);
        } else if (best.fit().type().series().isPresent() && best.fit().type().isAskedFor(best.table())) {
            best = named(best);
        }
        FoundTable chosen = best == null
                ? null
                : new FoundTable(
                        new SheetTable(
                                grid,
                                best.fit().type(),
                                heading,
                                readBindings(best.fit()),
                                best.table().own(),
                                context),
                        best.fit().objections(),
                        false,
                        null);
        Set<Column> read = chosen == null ? Set.of() : chosen.table().bindings().keySet();
        ColumnBinder.Fit near = fits.stream()
                .filter(fit -> fit.lacking().size() == 1
                        && (!fit.type().isProposedOnlyUnderTitle()
                                || fit.telling() > 3
                                || Term.find("subject." + fit.type().name())
                                        .filter(new Titles(grid, heading)::mention)
                                        .isPresent())
                        && (fit.type().series().isEmpty()
                                || fit.bindings()
                                        .containsKey(fit.type().columns().get(0)))
                        && fit.telling() >= 2
                        && fit.bindings().keySet().containsAll(read))
                .filter(fit -> fit.bindings().keySet().stream()
                        .anyMatch(column -> fit.type().requires(column) && !read.contains(column)))
                .findFirst()
                .orElse(null);
        return chosen == null && near == null ? Optional.empty() : Optional.of(new Recognised(heading, chosen, near));
    }

    /** A heading that comes again without a caption keeps the one that it had. */
    private Candidate candidate(
            ColumnBinder.Fit fit,
            Heading heading,
            SettingScopes.Columns columns,
            Settings own,
            @Nullable SheetTable above) {
        SheetTable table = new SheetTable(grid, fit.type(), heading, fit.bindings(), own, context);
        List<Setting> found = captions
                .over(heading, columns, fit.type(), fit.bindings().keySet())
                .stream()
                .filter(caption -> above == null || !above.own().all().contains(caption))
                .filter(caption -> own.get(caption.type()).isEmpty()
                        && (above == null || !above.type().equals(fit.type()) || !caption.is(SettingType.ANGLE_UNIT)))
                .toList();
        if (found.isEmpty() && above != null && table.continues(above)) {
            found = new FurtherBlocks(grid, context, captions).under(above, heading);
        }
        if (found.isEmpty()) {
            found = captions.lastTable()
                    .map(left -> new FurtherBlocks(grid, context, captions).beside(left, table))
                    .orElse(found);
        }
        Candidate candidate = new Candidate(fit, table.with(found));
        return captions.isNamedAsPoint() ? named(candidate) : candidate;
    }

    /** Where no caption names its parcel or station, the sheet does. */
    private Candidate named(Candidate candidate) {
        SheetTable table = candidate.table();
        return new Candidate(
                candidate.fit(),
                table.with(table.type().captionedColumns().entrySet().stream()
                        .filter(caption -> caption.getKey().isGroup() && !table.has(caption.getKey()))
                        .map(caption -> captions.bySheet(table.heading(), caption.getValue(), table.type()))
                        .toList()));
    }

    /** Of two forms that match as many columns and captions, the earlier wins. */
    private static @Nullable Candidate byColumns(
            List<Candidate> candidates, @Nullable SheetTable above, @Nullable TableType titled) {
        List<Candidate> complete = candidates.stream()
                .filter(each -> each.fit().lacking().isEmpty()
                        || (each.isComplete() && each.fit().type().claims(each.table())))
                .sorted(Comparator.comparingInt(each -> -each.matches()))
                .toList();
        boolean namedOtherwise = above != null && candidates.stream().anyMatch(other -> other.isNamedUnder(above));
        for (Candidate each : complete) {
            TableType type = each.fit().type();
            // A heading that comes again goes on with its table, unless a title or a caption in between is another
            // form's.
            boolean repeats = above != null
                    && !namedOtherwise
                    && each.table().continues(above)
                    && (titled == null || titled.equals(type));
            if ((repeats && each.matches() == complete.get(0).matches()) || type.claims(each.table())) {
                return each;
            }
        }
        return null;
    }

    /** Inside a table, a row of points named N and E, or Parcela 5 and Tačka 1, is data: a heading there needs real words. */
    private static boolean isHeading(ColumnBinder.Fit fit, boolean insideTable) {
        List<Span> understood = fit.bindings().values().stream()
                .filter(binding -> fit.type()
                        .series()
                        .filter(series -> series.column().equals(binding.column()))
                        .isEmpty())
                .flatMap(binding -> binding.spans().stream().limit(1))
                .filter(span -> fit.objections().stream()
                        .noneMatch(objection -> objection.caption().first() == span.first()))
                .toList();
        boolean alone = understood.size() == 1 && !fit.objections().isEmpty();
        return !understood.isEmpty()
                && (!insideTable
                        || (!alone
                                && (understood.size() > 3
                                        || understood.stream()
                                                .anyMatch(span -> span.heading().length() > 3))));
    }

    /** A column that the office may confirm as harmless is not read. */
    private static Map<Column, Binding> readBindings(ColumnBinder.Fit fit) {
        Map<Column, Binding> bindings = new LinkedHashMap<>(fit.bindings());
        bindings.values()
                .removeIf(binding -> !binding.spans().isEmpty()
                        && fit.objections().stream()
                                .anyMatch(objection -> objection.confirmable()
                                        && objection.caption().first()
                                                == binding.main().first()));
        return bindings;
    }

    /** Two known points in a row ask for something between them. */
    private static boolean namesLine(RowShape shape) {
        return shape.filledColumns().stream()
                        .map(shape::cell)
                        .filter(cell -> shape.row().table().isKnownName(cell.shown()))
                        .count()
                > 1;
    }

    private static boolean holdsValue(RowShape shape, Grid grid) {
        return shape.filledColumns().stream()
                .anyMatch(column -> CellShapes.isValue(grid.at(shape.row().index(), column)));
    }

    /** Reports a heading that lacks one column. Where values stand under it and no other form took them, the job stops. */
    static void reportNear(Recognised recognised, Grid grid, ReadingContext context) {
        ColumnBinder.Fit near = recognised.near();
        if (near == null || !recognised.isWorthTelling()) {
            return;
        }
        SheetTable table =
                new SheetTable(grid, near.type(), recognised.heading(), near.bindings(), Settings.NONE, context);
        int first = recognised.heading().lastRow() + 1;
        // Three headings of a form are no chance, so the values may also stand in the column that was not understood.
        boolean surelyOfForm = near.bindings().size() >= 3;
        boolean values = IntStream.range(first, first + 4)
                .mapToObj(row -> new RowShape(table.row(row)))
                .anyMatch(shape ->
                        !shape.valued().isEmpty() || namesLine(shape) || (surelyOfForm && holdsValue(shape, grid)));
        if (recognised.table() == null && values) {
            context.doubts()
                    .meaning(
                            table.ref(),
                            SheetMessages.HEADING_MISSING,
                            near.type().title(),
                            near.lacking().get(0).get(0));
        } else {
            context.findings()
                    .warn(
                            table.ref(),
                            SheetMessages.HEADING_MISSING,
                            near.type().title(),
                            near.lacking().get(0).get(0),
                            "");
        }
    }
}
