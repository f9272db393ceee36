package org.obrazac.workbook.fill;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Language;
import org.obrazac.workbook.xlsx.Store;
import org.obrazac.workbook.xlsx.Styles;

/** Colours the cells that findings name, and gives each a comment. No value is changed. */
public final class Marker {
    /** POI takes ever longer for each further comment; the gravest findings come first. */
    private static final int MOST_COMMENTS = 1000;

    private static final int LONGEST_COMMENT = 2000;

    private Marker() {}

    public static void mark(Store store, List<Finding> findings, Language language) throws IOException {
        Workbook workbook = store.workbook();
        Styles styles = new Styles(workbook);
        Map<CellRef, List<Finding>> byCell = new LinkedHashMap<>();
        findings.forEach(finding -> Optional.ofNullable(finding.cell())
                .ifPresent(cell ->
                        byCell.computeIfAbsent(cell, c -> new ArrayList<>()).add(finding)));
        UnaryOperator<CellStyle> error = base -> styles.marked(base, IndexedColors.ROSE);
        UnaryOperator<CellStyle> other = base -> styles.marked(base, IndexedColors.LIGHT_YELLOW);
        Map<String, List<Store.Change>> changes = new LinkedHashMap<>();
        byCell.forEach((cell, own) -> changes.computeIfAbsent(cell.sheet(), sheet -> new ArrayList<>())
                .add(new Store.Change(
                        cell.row(),
                        cell.column(),
                        null,
                        own.get(0).severity() == Finding.Severity.ERROR ? error : other,
                        false)));
        for (Map.Entry<String, List<Store.Change>> sheet : changes.entrySet()) {
            store.change(
                    workbook.getSheet(sheet.getKey()),
                    sheet.getValue().stream().sorted(Store.Change.BY_PLACE).toList(),
                    Map.of());
        }
        byCell.entrySet().stream()
                .limit(MOST_COMMENTS)
                .forEach(cell -> comment(
                        workbook,
                        cell.getKey(),
                        cell.getValue().stream()
                                .map(f -> f.message().in(language))
                                .collect(Collectors.joining("\n"))));
    }

    /** The user's own comment stays, above ours. */
    private static void comment(Workbook workbook, CellRef cell, String text) {
        Sheet sheet = workbook.getSheet(cell.sheet());
        Comment comment = sheet.getCellComment(new CellAddress(cell.row(), cell.column()));
        String before = comment == null || comment.getString() == null
                ? ""
                : comment.getString().getString() + "\n\n";
        if (comment == null) {
            ClientAnchor anchor = workbook.getCreationHelper().createClientAnchor();
            anchor.setCol1(cell.column());
            anchor.setRow1(cell.row());
            anchor.setCol2(cell.column() + 4);
            anchor.setRow2(cell.row() + 7);
            comment = sheet.createDrawingPatriarch().createCellComment(anchor);
            comment.setAddress(cell.row(), cell.column());
            comment.setAuthor("Obrazac");
        }
        comment.setString(workbook.getCreationHelper()
                .createRichTextString(before + text.substring(0, Math.min(text.length(), LONGEST_COMMENT))));
    }
}
