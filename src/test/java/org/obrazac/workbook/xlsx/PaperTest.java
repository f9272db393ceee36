package org.obrazac.workbook.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.NewSheet.Line;
import org.obrazac.sheet.NewSheet.Style;
import org.obrazac.text.Language;

class PaperTest {
    private final Sheet sheet = new XSSFWorkbook().createSheet();

    @Test
    void ourSheetTurnsSidewaysWhenItsResultsWidenIt() {
        Paper.setUp(sheet, 60);
        Paper.refit(sheet, 60, 190);
        assertThat(sheet.getPrintSetup().getLandscape()).isTrue();
        assertThat(sheet.getPrintSetup().getFitWidth()).isEqualTo((short) 1);
        Paper.refit(sheet, 190, 300);
        assertThat(sheet.getPrintSetup().getFitWidth()).isEqualTo((short) 2);
    }

    @Test
    void aSheetThatWasNeverSetUpIsFittedToThePage() {
        Paper.refit(sheet, 60, 190);
        assertThat(sheet.getFitToPage()).isTrue();
        assertThat(sheet.getPrintSetup().getLandscape()).isTrue();
    }

    @Test
    void anOfficesOwnSetUpStays() {
        sheet.getPrintSetup().setPaperSize(PrintSetup.A3_PAPERSIZE);
        Paper.refit(sheet, 60, 190);
        assertThat(sheet.getFitToPage()).isFalse();
        assertThat(sheet.getPrintSetup().getLandscape()).isFalse();
    }

    @Test
    void ourFormStaysUprightWhereTheOfficeTurnedIt() {
        Paper.setUp(sheet, 150);
        sheet.getPrintSetup().setLandscape(false);
        Paper.refit(sheet, 150, 160);
        assertThat(sheet.getPrintSetup().getLandscape()).isFalse();
    }

    @Test
    void textsAreWrappedToThePageAndNumbersKeepTheirRoom() {
        String text = "a sentence of some length ".repeat(4);
        List<Integer> widths = ColumnWidths.of(new NewSheet(
                "S",
                List.of(Line.of(
                        Style.BODY, Language.ENGLISH, List.of(text, text, text, new BigDecimal("-7456000.1234"))))));
        assertThat(widths.stream().mapToInt(width -> width).sum()).isBetween(150, 160);
        assertThat(widths.get(3)).isGreaterThan("-7456000.1234".length());
    }
}
