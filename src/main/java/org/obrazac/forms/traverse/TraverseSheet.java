package org.obrazac.forms.traverse;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.SheetBuilder;
import org.obrazac.forms.traverse.TraverseView.Entry;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.NewSheet.Style;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.messages.TraverseMessages;

/** The generated sheet with every traverse as on the paper form: corrections above their values, and the footer. */
final class TraverseSheet {
    private TraverseSheet() {}

    static NewSheet of(List<TraverseView> traverses, Language language) {
        SheetBuilder sheet = new SheetBuilder(language);
        for (TraverseView traverse : traverses) {
            sheet.line(Style.TITLE, Message.of(TraverseMessages.TRAVERSE_TITLE, traverse.name()))
                    .line(Style.REMARK, traverse.kind());
            sheet.line(
                    Style.HEADING,
                    CommonColumns.POINT,
                    TraverseTable.ANGLE,
                    CommonColumns.BEARING,
                    CommonColumns.LENGTH,
                    "Δy′",
                    "Δx′",
                    CommonColumns.Y,
                    CommonColumns.X);
            traverse.rows().forEach(row -> write(row, sheet));
            for (TraverseView.Total total : traverse.footer()) {
                sheet.line(
                        Style.TOTAL,
                        total.label(),
                        total.angle(),
                        "",
                        value(total.length()),
                        value(total.dy()),
                        value(total.dx()),
                        "",
                        "");
            }
            traverse.verdicts().forEach(verdict -> sheet.line(Style.REMARK, verdict));
            sheet.gap();
            traverse.controls().forEach(sheet::listing);
        }
        return sheet.named(Message.of(TraverseMessages.TRAVERSE_SHEET));
    }

    private static void write(TraverseView.Line row, SheetBuilder sheet) {
        TraverseView.Side side = row.side();
        Entry dy = side == null ? null : side.dy();
        Entry dx = side == null ? null : side.dx();
        if (Stream.of(row.angle(), dy).anyMatch(entry -> entry != null && entry.correction() != null)) {
            sheet.line(Style.CORRECTION, "", correction(row.angle()), "", "", correction(dy), correction(dx), "", "");
        }
        Point position = row.position();
        sheet.line(
                Style.BODY,
                row.name(),
                value(row.angle()),
                row.bearing(),
                value(side == null ? null : side.length()),
                value(dy),
                value(dx),
                position == null ? "" : position.y(),
                position == null ? "" : position.x());
    }

    private static Object value(@Nullable Entry entry) {
        return entry == null ? "" : entry.value();
    }

    private static @Nullable Object correction(@Nullable Entry entry) {
        return entry == null ? null : entry.correction();
    }
}
