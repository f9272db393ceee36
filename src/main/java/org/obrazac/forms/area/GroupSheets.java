package org.obrazac.forms.area;

import static org.obrazac.forms.area.GroupColumns.CENTRAL;
import static org.obrazac.forms.area.GroupColumns.PAGE;
import static org.obrazac.forms.area.GroupColumns.RESTORED_X;
import static org.obrazac.forms.area.GroupColumns.RESTORED_Y;
import static org.obrazac.forms.area.GroupColumns.SUBGROUP;
import static org.obrazac.forms.area.ProductsForm.BY_X;
import static org.obrazac.forms.area.ProductsForm.BY_Y;
import static org.obrazac.forms.area.ProductsForm.SPAN_X;
import static org.obrazac.forms.area.ProductsForm.SPAN_Y;
import static org.obrazac.text.messages.AreaMessages.GROUP_CENTRAL;
import static org.obrazac.text.messages.AreaMessages.GROUP_DOUBLE_AREA;
import static org.obrazac.text.messages.AreaMessages.GROUP_PAGE_TITLE;
import static org.obrazac.text.messages.AreaMessages.GROUP_RECAPITULATION_OF;
import static org.obrazac.text.messages.AreaMessages.GROUP_SHEET_PAGES;

import java.util.List;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.SheetBuilder;
import org.obrazac.forms.area.geometry.Group;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.NewSheet.Style;
import org.obrazac.text.Language;
import org.obrazac.text.Message;

/** The generated sheets of a control group: its paged form, one page to a sheet of A4, and its recapitulation. */
final class GroupSheets {
    private static final List<ResultColumn> COLUMNS = List.of(
            BY_Y,
            CommonResults.Y.headed("Yn"),
            SPAN_Y,
            ProductsForm.NAME.headed(CommonColumns.POINT),
            CommonResults.X.headed("Xn"),
            SPAN_X,
            BY_X);

    private GroupSheets() {}

    /** Each page has its form, and its row of sums. */
    static NewSheet pages(Group group, List<ProductsForm> forms, List<ResultRow> pages, Language language) {
        SheetBuilder sheet = new SheetBuilder(language);
        for (int p = 0; p < pages.size(); p++) {
            if (p > 0) {
                sheet.pageBreak();
            }
            sheet.line(Style.TITLE, Message.of(GROUP_PAGE_TITLE, group.name(), p + 1, pages.size()));
            sheet.line(
                    Style.HEADING, COLUMNS.stream().map(ResultColumn::heading).toArray());
            sheet.line(
                    Style.TOTAL,
                    "",
                    group.reduction().y(),
                    "",
                    AreaTables.REDUCTION,
                    group.reduction().x(),
                    "",
                    "");
            for (ResultRow row : forms.get(p).written()) {
                sheet.line(
                        row.printed(ProductsForm.CARRIED).equals(true) ? Style.CARRIED : Style.BODY,
                        COLUMNS.stream()
                                .map(column -> row.find(column).orElse(null))
                                .toArray());
            }
            ResultRow page = pages.get(p);
            ResultRow form = (ResultRow) page.get(GroupColumns.FORM).value();
            sheet.line(
                    Style.BODY, "", "", form.get(ProductsForm.RISES_Y), "Σ +", "", form.get(ProductsForm.RISES_X), "");
            sheet.line(
                    Style.BODY, "", "", form.get(ProductsForm.FALLS_Y), "Σ −", "", form.get(ProductsForm.FALLS_X), "");
            sheet.line(Style.TOTAL, page.get(RESTORED_Y), "", "", AreaTables.RESTORED, "", "", page.get(RESTORED_X));
            sheet.line(
                    Style.TOTAL, page.get(GroupColumns.SUBGROUP), "", "", AreaTables.SUBGROUP, "", "", form.get(BY_X));
            sheet.gap();
        }
        return sheet.named(Message.of(GROUP_SHEET_PAGES, group.name()));
    }

    static ResultTable recapitulation(String name, ResultRow group, List<ResultRow> pages) {
        ResultTable table =
                new ResultTable("", Message.of(GROUP_RECAPITULATION_OF, name), PAGE, RESTORED_Y, RESTORED_X, SUBGROUP);
        pages.forEach(table::append);
        ResultCell subgroups = group.get(GroupColumns.ALL_SUBGROUPS);
        table.total("Σ", group.get(GroupColumns.ALL_BY_Y), group.get(GroupColumns.ALL_BY_X), subgroups);
        table.add(GROUP_CENTRAL, null, null, group.get(CENTRAL));
        table.total(GROUP_DOUBLE_AREA, null, null, subgroups.plus(group.get(CENTRAL)));
        table.total(AreaTables.AREA, null, null, group.get(AreaResults.AREA));
        return table;
    }
}
