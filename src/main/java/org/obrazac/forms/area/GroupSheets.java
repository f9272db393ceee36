package org.obrazac.forms.area;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.obrazac.engine.CommonColumns;
import org.obrazac.engine.SheetBuilder;
import org.obrazac.report.Listing;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.NewSheet.Style;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.messages.AreaMessages;

/** The generated sheets of a control group: its paged form, one page to a sheet of A4, and its recapitulation. */
final class GroupSheets {
    private GroupSheets() {}

    static NewSheet pages(GroupView group, Language language) {
        SheetBuilder sheet = new SheetBuilder(language);
        for (GroupView.PageView page : group.pages()) {
            if (page.number() > 1) {
                sheet.pageBreak();
            }
            sheet.line(
                    Style.TITLE,
                    Message.of(
                            AreaMessages.GROUP_PAGE_TITLE,
                            group.name(),
                            page.number(),
                            group.pages().size()));
            sheet.line(
                    Style.HEADING,
                    AreaTables.BY_Y,
                    "Yn",
                    AreaTables.SPAN_Y,
                    CommonColumns.POINT,
                    "Xn",
                    AreaTables.SPAN_X,
                    AreaTables.BY_X);
            sheet.line(
                    Style.TOTAL,
                    "",
                    group.reduction().y(),
                    "",
                    AreaTables.REDUCTION,
                    group.reduction().x(),
                    "",
                    "");
            for (ProductsTable.Line row : page.form().rows()) {
                sheet.line(
                        row.carried() ? Style.CARRIED : Style.BODY,
                        row.byY(),
                        row.y(),
                        row.spanY(),
                        row.name(),
                        row.x(),
                        row.spanX(),
                        row.byX());
            }
            ProductsTable form = page.form();
            sheet.line(Style.BODY, "", "", form.risesY(), "Σ +", "", form.risesX(), "");
            sheet.line(Style.BODY, "", "", form.fallsY(), "Σ −", "", form.fallsX(), "");
            sheet.line(Style.TOTAL, page.restoredY(), "", "", AreaTables.RESTORED, "", "", page.restoredX());
            sheet.line(Style.TOTAL, form.byY(), "", "", AreaTables.SUBGROUP, "", "", form.byX());
            sheet.gap();
        }
        return sheet.named(Message.of(AreaMessages.GROUP_SHEET_PAGES, group.name()));
    }

    static NewSheet recapitulation(GroupView group, Language language) {
        List<Listing.Entry> rows = new ArrayList<>();
        group.pages()
                .forEach(page ->
                        rows.add(Listing.Entry.of(page.number(), page.restoredY(), page.restoredX(), page.subgroup())));
        rows.add(Listing.Entry.total("Σ", group.byY(), group.byX(), group.subgroups()));
        rows.add(Listing.Entry.of(Message.of(AreaMessages.GROUP_CENTRAL), "", "", group.central()));
        rows.add(Listing.Entry.total(
                Message.of(AreaMessages.GROUP_DOUBLE_AREA),
                "",
                "",
                group.subgroups().add(group.central().value())));
        rows.add(Listing.Entry.total(AreaTables.AREA, "", "", group.area()));
        SheetBuilder sheet = new SheetBuilder(language)
                .listing(new Listing(
                        Message.of(AreaMessages.GROUP_RECAPITULATION_OF, group.name()),
                        List.of(AreaTables.PAGE, AreaTables.ON_Y, AreaTables.ON_X, AreaTables.SUBGROUP),
                        rows));
        Optional.ofNullable(group.members()).ifPresent(sheet::listing);
        return sheet.named(Message.of(AreaMessages.GROUP_SHEET_RECAPITULATION, group.name()));
    }
}
