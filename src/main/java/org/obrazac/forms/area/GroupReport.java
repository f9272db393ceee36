package org.obrazac.forms.area;

import java.util.List;
import java.util.Optional;
import org.obrazac.core.area.Page;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.core.area.Products;
import org.obrazac.core.area.Recapitulation;
import org.obrazac.core.area.Ring;
import org.obrazac.core.area.ShapeError;
import org.obrazac.engine.Cells;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.Results;
import org.obrazac.forms.area.Group.Written;
import org.obrazac.forms.area.TypedGroup.Part;
import org.obrazac.report.Control;
import org.obrazac.report.Headline;
import org.obrazac.report.Section;
import org.obrazac.report.Sketch;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;

/** Hands back a control group: its controls, its cells and sheets, and its section of the protocol. */
final class GroupReport {
    private GroupReport() {}

    /** @param recapitulations the user's own recapitulations of this group, which are filled in place of a new sheet */
    static void write(Group group, List<Table> recapitulations, Positions positions, FormContext context) {
        Results results = context.results();
        GroupView view = GroupView.of(group, results);
        Text subject = Message.of(AreaMessages.GROUP_TITLE, group.name());
        results.add(new Section("control-group", view));
        results.add(new Headline(
                Message.of(AreaMessages.GROUP_AREA_OF, group.name()),
                Measures.whole(group.doubleArea(), view.unit(), view.area()),
                view.otherUnits()));
        results.sketch()
                .addRepeated(new Sketch(
                        List.of(Sketch.Shape.ring(
                                Sketch.Spot.of(group.corners().stream()
                                        .map(Corner::position)
                                        .toList()),
                                Sketch.Pen.BOLD,
                                0)),
                        view.sketch().marks(),
                        List.of(),
                        view.unit()));
        controls(group, subject, positions, context);
        AreaPlan.add(group, results.plan());

        if (group.typed().isPaged()) {
            fillPages(group, context);
        } else {
            fillList(group, context.cells());
            results.add(GroupSheets.pages(view, context.language()));
        }
        group.typed().parts().stream().findFirst().ifPresent(part -> noteSign(part.table(), context.findings()));
        recapitulations.forEach(table -> TypedRecapitulation.fill(table, group.typed(), view, context));
        if (recapitulations.isEmpty()) {
            AreaTrace.restoredNumbers(group.typed(), context.cells().trace());
            results.add(GroupSheets.recapitulation(view, context.language()));
        }
    }

    private static void controls(Group group, Text subject, Positions positions, FormContext context) {
        Results results = context.results();
        Recapitulation sums = group.recapitulation();
        List<Products> subgroups = sums.pages().stream().map(Page::subgroup).toList();
        List<Products> rings = group.members().stream()
                .flatMap(m -> m.shape().rings().stream())
                .map(Ring::products)
                .toList();
        results.add(
                rings.isEmpty()
                        ? new Control(
                                Control.Kind.ARITHMETIC,
                                subject,
                                Message.of(AreaMessages.GROUP_CONTROL_EACH),
                                Message.of(AreaMessages.GROUP_VALUE_NO_MEMBERS),
                                Control.Verdict.UNCHECKED)
                        : ProductsTable.control(subject, AreaMessages.GROUP_CONTROL_EACH, rings));
        results.add(ProductsTable.control(subject, AreaMessages.GROUP_CONTROL_SUBGROUPS, subgroups));
        results.add(GroupResult.thirdControl(Control.Kind.ARITHMETIC, subject, sums.byY(), sums.byX()));
        results.add(Members.fourthControl(group, subject, positions, context.findings()));
        results.add(ProductsTable.spanControl(subject, subgroups));
        results.add(new Control(
                Control.Kind.ARITHMETIC,
                subject,
                Message.of(AreaMessages.GROUP_CONTROL_CENTRAL),
                Message.of(AreaMessages.GROUP_VALUE_CENTRAL, sums.subgroups().add(sums.central()), sums.unbroken()),
                sums.partsAddUp()));

        Optional<ShapeError> error =
                ShapeError.of(new ParcelShape(List.of(Ring.of(Ring.Kind.OUTLINE, group.outline(), List.of()))));
        error.ifPresent(f -> Parcel.report(
                f, group.name(), group.corners().stream().map(Corner::entry).toList(), context.findings()));
        results.add(new Control(
                Control.Kind.ARITHMETIC,
                subject,
                Message.of(AreaMessages.AREA_CONTROL_SIMPLE),
                Message.of(AreaMessages.AREA_VALUE_COUNT, error.isEmpty() ? 1 : 0, 1),
                error.isEmpty()));
    }

    private static void fillPages(Group group, FormContext context) {
        Cells cells = context.cells();
        for (int p = 0; p < group.pages().size(); p++) {
            List<Written> rows = group.pages().get(p);
            Page page = group.recapitulation().pages().get(p);
            rows.forEach(row -> cells.putCoordinates(row.entry(), row.point()));
            for (int r = 1; r < rows.size() - 1; r++) {
                ProductsTable.fill(
                        rows.get(r).entry().row(), page.subgroup().lines().get(r - 1), cells);
            }
            Part part = group.typed().parts().get(p);
            part.restoredRows().forEach(row -> ProductsTable.fillSums(row, page.restoredY(), page.restoredX(), cells));
            part.sumRows()
                    .forEach(row -> ProductsTable.fillSums(
                            row, page.subgroup().byY(), page.subgroup().byX(), cells));
            int number = p + 1;
            AreaTrace.page(
                    language -> group.name() + ", " + AreaTables.PAGE.in(language) + " " + number,
                    part,
                    page,
                    cells.trace());
        }
    }

    /** Where we chose the reduction, the reduced coordinates that the products use are shown too. */
    private static void fillList(Group group, Cells cells) {
        if (group.isDerived()) {
            return;
        }
        boolean chosen = group.typed().reduction() == null && !group.typed().showsProducts();
        for (int i = 0; i < group.corners().size(); i++) {
            Corner corner = group.corners().get(i);
            Products.Line line = group.run().lines().get(i);
            Row row = corner.entry().row();
            cells.putCoordinates(
                    corner.entry(),
                    chosen ? corner.position().padded(line.point().decimals()) : line.point());
            if (chosen) {
                cells.put(row, AreaTables.REDUCED_Y, line.point().y());
                cells.put(row, AreaTables.REDUCED_X, line.point().x());
            }
            ProductsTable.fill(row, line, cells);
        }
        Part last = group.typed().parts().get(group.typed().parts().size() - 1);
        last.sumRows()
                .forEach(row -> ProductsTable.fillSums(
                        row, group.run().byY(), group.run().byX(), cells));
        AreaTrace.list(
                Message.of(AreaMessages.GROUP_TITLE, group.name()),
                group.corners().stream().map(corner -> corner.entry().row()).toList(),
                group.run(),
                last.sumRows(),
                cells.trace());
    }

    /** Says so where the user's heading has the difference the other way round than the products under it. */
    static void noteSign(Table table, Findings findings) {
        table.span(AreaTables.BY_X)
                .filter(span -> span.heading().replaceAll("[^-+−–]", "").startsWith("+"))
                .ifPresent(span -> findings.note(table.headingRef(span.first()), AreaMessages.PRODUCT_SIGN));
    }
}
