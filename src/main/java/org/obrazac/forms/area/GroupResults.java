package org.obrazac.forms.area;

import static org.obrazac.forms.area.GroupColumns.CENTRAL;
import static org.obrazac.forms.area.GroupColumns.FORM;
import static org.obrazac.forms.area.GroupColumns.PAGE;
import static org.obrazac.forms.area.GroupColumns.RESTORED_X;
import static org.obrazac.forms.area.GroupColumns.RESTORED_Y;
import static org.obrazac.forms.area.GroupColumns.SUBGROUP;
import static org.obrazac.forms.area.ProductsForm.BY_X;
import static org.obrazac.forms.area.ProductsForm.BY_Y;
import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.AreaMessages.AREA_CONTROL_SIMPLE;
import static org.obrazac.text.messages.AreaMessages.AREA_VALUE_COUNT;
import static org.obrazac.text.messages.AreaMessages.GROUP_BEYOND;
import static org.obrazac.text.messages.AreaMessages.GROUP_CONTROL_CENTRAL;
import static org.obrazac.text.messages.AreaMessages.GROUP_CONTROL_EACH;
import static org.obrazac.text.messages.AreaMessages.GROUP_CONTROL_MEMBERS;
import static org.obrazac.text.messages.AreaMessages.GROUP_CONTROL_SUBGROUPS;
import static org.obrazac.text.messages.AreaMessages.GROUP_DIFFERENCE;
import static org.obrazac.text.messages.AreaMessages.GROUP_DOUBLE_AREA;
import static org.obrazac.text.messages.AreaMessages.GROUP_MEMBERS;
import static org.obrazac.text.messages.AreaMessages.GROUP_PAGE_TITLE;
import static org.obrazac.text.messages.AreaMessages.GROUP_SHEET_RECAPITULATION;
import static org.obrazac.text.messages.AreaMessages.GROUP_STRAIGHT;
import static org.obrazac.text.messages.AreaMessages.GROUP_TITLE;
import static org.obrazac.text.messages.AreaMessages.GROUP_VALUE_CENTRAL;
import static org.obrazac.text.messages.AreaMessages.GROUP_VALUE_NO_MEMBERS;
import static org.obrazac.text.messages.AreaMessages.PRODUCT_SIGN;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Page;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.core.area.Products;
import org.obrazac.core.area.Recapitulation;
import org.obrazac.core.area.Ring;
import org.obrazac.core.area.ShapeError;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.trace.OwnControls;
import org.obrazac.forms.area.geometry.Corner;
import org.obrazac.forms.area.geometry.Group;
import org.obrazac.forms.area.geometry.Members;
import org.obrazac.forms.area.geometry.Parcel;
import org.obrazac.forms.area.geometry.Positions;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.TypedGroup;
import org.obrazac.report.Control;
import org.obrazac.report.Listing;
import org.obrazac.report.Sketch;
import org.obrazac.result.Check;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.Titles;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** The results of a control group: its pages, its recapitulation, its controls and its section of the protocol. */
final class GroupResults {
    private static final ResultColumn MEMBERS_DOUBLE_AREA =
            named("membersDoubleArea").inJson();
    private static final ResultColumn REDUCTION = named("reduction").inJson();

    /** Whether we chose the reduction. */
    private static final ResultColumn CHOSEN = named("chosen");

    /** Whether the outline was taken from the members. */
    private static final ResultColumn DERIVED = named("derived");

    private static final ResultColumn MEMBERS = named("members");
    private static final ResultColumn SKETCH = named("sketch");
    private static final ResultColumn FULL_Y = filling(CommonColumns.Y).id("fullY");
    private static final ResultColumn FULL_X = filling(CommonColumns.X).id("fullX");

    private final Group group;
    private final Results results;
    private final Function<Parcel, Expression> straightAreas;
    private final Text subject;
    private final List<ProductsForm> forms = new ArrayList<>();
    private final List<ResultRow> pages = new ArrayList<>();

    /** The restored numbers in the user's own pages. */
    private final List<OwnControls.Line> restoredByHand = new ArrayList<>();

    private GroupResults(Group group, Function<Parcel, Expression> straightAreas, Results results) {
        this.straightAreas = straightAreas;
        this.group = group;
        this.results = results;
        this.subject = Message.of(GROUP_TITLE, group.name());
    }

    /**
     * States one group.
     *
     * @param recapitulations the user's own recapitulations of it, which are filled in place of a new sheet
     * @param straightAreas gives the 2P within a member's straight boundary
     */
    static void write(
            Group group,
            List<Table> recapitulations,
            Function<Parcel, Expression> straightAreas,
            Positions positions,
            FormContext context) {
        new GroupResults(group, straightAreas, context.results()).write(recapitulations, positions, context.findings());
    }

    private void write(List<Table> recapitulations, Positions positions, Findings findings) {
        TypedGroup typed = group.typed();
        boolean paged = typed.isPaged();
        IntStream.range(0, group.pages().size()).forEach(page -> addPage(page, paged));
        Recapitulation sums = group.recapitulation();
        Sketch sketch = AreaSketches.of(group);
        ResultRow whole = GroupColumns.addGroup(group.name(), typed.unit(), pages, sums.unbroken(), results);
        Listing members = group.members().isEmpty()
                ? null
                : members(whole.get(GroupColumns.ALL_BY_Y).abs()).listing();
        whole.with(AreaResults.DOUBLE_AREA, sums.unbroken())
                .with(
                        MEMBERS_DOUBLE_AREA,
                        members == null ? null : typed.unit().toSquareMetres(group.membersDoubleArea()))
                .with(CENTRAL, sums.central())
                .with(REDUCTION, group.reduction())
                .with(CHOSEN, typed.reduction() == null)
                .with(DERIVED, group.isDerived())
                .with(MEMBERS, members)
                .with(SKETCH, sketch);
        whole.get(AreaResults.DOUBLE_AREA).inFormulas(whole.get(GroupColumns.ALL_BY_Y));
        whole.get(CENTRAL).inFormulas(whole.get(GroupColumns.ALL_BY_Y).minus(whole.get(GroupColumns.ALL_SUBGROUPS)));
        results.addSection("control-group", whole);

        typed.parts().stream()
                .filter(any -> !typed.isAmongParcels())
                .reduce((earlier, later) -> later)
                .ifPresent(
                        last -> { // The label 2P under the last of several pages is that page's own.
                            if (pages.size() > 1 && paged) {
                                AreaResults.answerArea(last.table(), whole, results);
                            } else {
                                AreaResults.answerLabels(last.table(), whole, results);
                            }
                        });
        if (typed.isAmongParcels()
                && group.members().stream()
                        .anyMatch(member -> member.typed()
                                .lastRow()
                                .table()
                                .equals(typed.parts().get(0).table()))) {
            results.answer(
                    typed.parts().get(0).table(),
                    text -> Titles.saysOnly(text, AreaTables.ANSWER_AREA)
                            && Titles.mentions(text, Term.named("same.group")),
                    whole.get(AreaResults.AREA),
                    Unit.M2);
        }
        results.sketch()
                .addRepeated(new Sketch(
                        List.of(Sketch.Shape.ring(Sketch.Spot.of(group.outline()), Sketch.Pen.BOLD, 0)),
                        sketch.marks(),
                        List.of(),
                        typed.unit()));
        controls(positions, findings);
        AreaPlan.add(group, results.plan());
        if (!paged) {
            if (!group.isDerived() && !typed.isAmongParcels()) {
                fillList();
            }
            results.add(GroupSheets.pages(group, forms, pages, results.language()));
        }
        typed.parts().stream().findFirst().ifPresent(part -> noteSign(part.table(), findings));
        recapitulations.forEach(table -> RecapitulationResults.fill(table, group.name(), pages, results, findings));
        if (recapitulations.isEmpty()) {
            results.whenAudited(trace -> AreasByHand.showRestored(group.name(), restoredByHand, trace));
            results.addSheet(
                    Message.of(GROUP_SHEET_RECAPITULATION, group.name()),
                    Stream.concat(
                                    Stream.of(GroupSheets.recapitulation(group.name(), whole, pages)
                                            .listing()),
                                    Stream.ofNullable(members))
                            .toList());
        }
    }

    /** The subgroup's 2P is the restored number with the first and the last row's products. */
    private void addPage(int index, boolean typed) {
        Page page = group.recapitulation().pages().get(index);
        List<Group.Written> written = group.pages().get(index);
        List<ResultRow> rows = new ArrayList<>();
        for (Group.Written row : written) {
            boolean carried = row.carried() || rows.isEmpty() || rows.size() == written.size() - 1;
            rows.add(
                    typed
                            ? ProductsForm.point(row.entry(), row.point(), carried, results)
                            : ProductsForm.point(row.entry(), row.point(), group.reduction(), carried, results));
            if (typed && row.entry().typed() == null) {
                ProductsForm.follow(rows.get(rows.size() - 1), row.entry(), row.point(), group.reduction(), results);
            }
        }
        ProductsForm form = new ProductsForm(rows, page.subgroup());
        List<ResultRow> lines = form.lines();
        List<Row> restoredRows = typed ? group.typed().parts().get(index).restoredRows() : List.of();
        List<ResultRow> restored = ProductsForm.sums(
                restoredRows, page.restoredY(), page.restoredX(), lines.subList(1, lines.size() - 1), results);
        List<ResultRow> subgroups = ProductsForm.sums(
                typed ? group.typed().parts().get(index).sumRows() : List.of(),
                page.subgroup().byY(),
                page.subgroup().byX(),
                restoredRows.isEmpty() ? lines : List.of(lines.get(0), restored.get(0), lines.get(lines.size() - 1)),
                results);
        int number = index + 1;
        ResultRow sums = new ResultRow()
                .with(PAGE, number)
                .with(FORM, form.whole())
                .with(RESTORED_Y, restored.get(0).get(BY_Y))
                .with(RESTORED_X, restored.get(0).get(BY_X));
        sums.put(SUBGROUP, subgroups.get(0).get(BY_Y)).orAs(subgroups.get(0).get(BY_X));
        results.addLive(
                Message.of(GROUP_PAGE_TITLE, group.name(), number, group.pages().size()),
                GROUP_CONTROL_SUBGROUPS,
                subgroups.get(0).get(BY_Y).minus(subgroups.get(0).get(BY_X)));
        forms.add(form);
        pages.add(sums);
        restored.subList(0, restoredRows.size())
                .forEach(
                        row -> restoredByHand.add(new OwnControls.Line(number, List.of(row.get(BY_Y), row.get(BY_X)))));
        if (typed) {
            Text name = language -> group.name() + ", " + AreaTables.PAGE.in(language) + " " + number;
            results.whenAudited(trace -> AreasByHand.page(name, lines, restored, subgroups, trace));
        }
    }

    /** An outline that is typed as one list is one unbroken run. Where we chose its reduction, the reduced coordinates are filled too. */
    private void fillList() {
        boolean chosen = group.typed().reduction() == null && !group.typed().showsProducts();
        List<ResultRow> rows = new ArrayList<>();
        for (Corner corner : group.corners()) {
            Point written = group.run().lines().get(rows.size()).point();
            rows.add(chosen ? reduced(corner, written) : ProductsForm.point(corner.entry(), written, false, results));
        }
        ProductsForm.ofRing(rows, group.run());
        List<TypedGroup.Part> parts = group.typed().parts();
        ProductsForm.sums(
                parts.get(parts.size() - 1).sumRows(),
                group.run().byY(),
                group.run().byX(),
                rows,
                results);
        results.whenAudited(trace -> AreasByHand.products(subject, rows, trace));
    }

    private ResultRow reduced(Corner corner, Point written) {
        ResultRow row = results.row(corner.entry().row()).with(ProductsForm.NAME, corner.name());
        Point full = corner.position().padded(written.decimals());
        ResultCell y = row.put(FULL_Y, results.coordinate(corner.entry(), CommonColumns.Y, full.y()))
                .filledIf(corner.entry().typed() == null);
        ResultCell x = row.put(FULL_X, results.coordinate(corner.entry(), CommonColumns.X, full.x()))
                .filledIf(corner.entry().typed() == null);
        row.put(
                CommonResults.Y.fills(AreaTables.REDUCED_Y),
                written.y(),
                y.minus(constant(group.reduction().y())));
        row.put(
                CommonResults.X.fills(AreaTables.REDUCED_X),
                written.x(),
                x.minus(constant(group.reduction().x())));
        return row;
    }

    /** The outline is straight, so arcs, additions and deductions stand apart from the sum that it controls. */
    private ResultTable members(Expression ofGroup) {
        ResultColumn straight = named("straight", GROUP_STRAIGHT);
        ResultColumn beyond = named("beyond", GROUP_BEYOND);
        ResultTable table = new ResultTable("members", GROUP_MEMBERS, like(AreaTables.PARCEL), straight, beyond);
        List<BigDecimal> extras = new ArrayList<>();
        for (Parcel member : group.members()) {
            BigDecimal extra =
                    member.shape().doubleArea().subtract(member.shape().straightDoubleArea());
            extras.add(extra);
            table.add(member.name(), member.shape().straightDoubleArea(), extra.signum() == 0 ? null : extra)
                    .get(straight)
                    .inFormulas(straightAreas.apply(member));
        }
        Expression sum = sum(straight, table.rows());
        table.total(
                "Σ",
                sum,
                extras.stream().allMatch(extra -> extra.signum() == 0) ? null : Decimals.sum(extras, extra -> extra));
        table.total(GROUP_DOUBLE_AREA, group.doubleArea()).get(straight).inFormulas(ofGroup);
        BigDecimal difference = sum.number().subtract(group.doubleArea());
        table.total(GROUP_DIFFERENCE, difference)
                .failedIf(difference.signum() != 0)
                .get(straight)
                .inFormulas(sum.minus(ofGroup));
        results.addLive(subject, GROUP_CONTROL_MEMBERS, sum.minus(ofGroup));
        return table;
    }

    private void controls(Positions positions, Findings findings) {
        Recapitulation sums = group.recapitulation();
        List<Products> subgroups = sums.pages().stream().map(Page::subgroup).toList();
        List<Products> rings = group.members().stream()
                .flatMap(member -> member.shape().rings().stream())
                .map(Ring::products)
                .toList();
        results.add(
                rings.isEmpty()
                        ? Check.arithmetic(subject, GROUP_CONTROL_EACH).saying(GROUP_VALUE_NO_MEMBERS)
                        : ProductsForm.axesAgree(subject, GROUP_CONTROL_EACH, rings));
        results.add(ProductsForm.axesAgree(subject, GROUP_CONTROL_SUBGROUPS, subgroups));
        results.add(GroupColumns.restoredSums(Control.Kind.ARITHMETIC, subject, sums.byY(), sums.byX())
                .holding(Decimals.same(sums.byY(), sums.byX())));
        results.add(Members.fourthControl(group, subject, positions, findings));
        results.add(ProductsForm.spansCancel(subject, subgroups));
        results.add(Check.arithmetic(subject, GROUP_CONTROL_CENTRAL)
                .saying(GROUP_VALUE_CENTRAL, sums.subgroups().add(sums.central()), sums.unbroken())
                .holding(sums.partsAddUp()));
        Optional<ShapeError> error =
                ShapeError.of(new ParcelShape(List.of(Ring.of(Ring.Kind.OUTLINE, group.outline(), List.of()))));
        error.ifPresent(flaw -> Parcel.report(
                flaw, group.name(), group.corners().stream().map(Corner::entry).toList(), findings));
        results.add(Check.arithmetic(subject, AREA_CONTROL_SIMPLE)
                .counting(AREA_VALUE_COUNT)
                .holding(error.isEmpty()));
    }

    /** Says so where the user's heading has the difference the other way round than the products under it. */
    static void noteSign(Table table, Findings findings) {
        table.span(AreaTables.BY_X)
                .filter(span -> span.heading().replaceAll("[^-+−–]", "").startsWith("+"))
                .ifPresent(span -> findings.note(table.headingRef(span.first()), PRODUCT_SIGN));
    }
}
