package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obrazac.core.Decimals;
import org.obrazac.table.Term;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;

/** From the blanks to the result: points from a receiver bound a parcel, which is balanced and divided. */
class BlanksTypedTest {
    @Test
    void aParcelOfGnssPointsIsBalancedAndDivided(@TempDir Path folder) throws IOException {
        Obrazac obrazac = new Obrazac(Options.defaults()
                .withOutputFolder(folder)
                .withHome(folder)
                .withLanguage("en")
                .withPdf(false));
        Path file =
                obrazac.blank(List.of("gnss", "balancing", "division")).files().get(0);
        Workbooks.edit(file, book -> {
            set(
                    book.getSheetAt(0),
                    Map.of("fromSystem", "EPSG:4258", "toSystem", "EPSG:6316", "parameters", "EPSG:9495"));
            type(
                    book.getSheetAt(0),
                    "1|44 48 00,0|20 26 00,0",
                    "2|44 48 02,0|20 26 00,0",
                    "3|44 48 02,0|20 26 04,0",
                    "4|44 48 00,0|20 26 04,0");
            set(book.getSheetAt(1), Map.of("officialArea", "5440", "areaLimit", "30"));
            type(book.getSheetAt(1), "12||1", "||2", "||3", "||4");
            type(book.getSheetAt(2), "12|12/1|1500||||1|2", "|12/2|||1/3", "|12/3");
        });
        Result result = obrazac.compute(file);
        Outcome outcome = Outcome.of(result);
        assertThat(outcome.findings()).singleElement().asString().startsWith("shift.not-for-cadastre");
        // At this latitude a second is 30.87 m to the north and 21.98 m to the east.
        assertThat(outcome.number("/figures/0/area").doubleValue()).isBetween(5425.0, 5430.0);
        assertThat(Decimals.sum(outcome.list("/figures").subList(1, 4), part -> (BigDecimal) part.get("balancedArea")))
                .isEqualTo("5440");
        assertThat(obrazac.compute(result.files().get(0)).json()).isEqualTo(result.json());
    }

    /** Types each value into the box beside its label. */
    private static void set(Sheet sheet, Map<String, String> values) {
        values.forEach((id, value) -> sheet.forEach(row -> row.forEach(cell -> {
            if (Term.named(id).in(Language.ENGLISH).equals(cell.toString())) {
                int last = sheet.getMergedRegions().stream()
                        .filter(box -> box.isInRange(cell))
                        .mapToInt(box -> box.getLastColumn())
                        .findFirst()
                        .orElse(cell.getColumnIndex());
                row.getCell(last + 1).setCellValue(value);
            }
        })));
    }

    private static void type(Sheet sheet, String... rows) {
        int firstRow = sheet.getRepeatingRows().getLastRow() + 1;
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split("\\|", -1);
            for (int column = 0; column < cells.length; column++) {
                if (!cells[column].isEmpty()) {
                    sheet.getRow(firstRow + row).getCell(column).setCellValue(cells[column]);
                }
            }
        }
    }
}
