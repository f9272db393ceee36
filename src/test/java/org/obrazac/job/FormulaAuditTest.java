package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.testing.Workbooks;

/** An office's levelling book and polar points, computed by its own formulas, with one accident each. */
class FormulaAuditTest {
    /** The heights are 100.5, 100.8, 101.2 and 101.1, and those of the ground 100.3, 100.2 and 100.1. */
    private static final String LEVELS = """
            Tačka|Zadnja letva|Međučitanje|Prednja letva|Δh|Visina vizure|Kota
            R1|1.5||||=G2+B2|100
            a||1.2||||=$F$2-C3
            b||1.3||||=$F$2-C4
            c||1.4||||=$F$2-C5
            V1|1.6||1.0|=B2-D6|=G6+B6|=G2+E6
            V2|1.7||1.3|=B6-D7|=G7+B7|=G6+E7
            V3|1.1||1.3|=B7-D8|=G8+B8|=G7+E8
            V4|1.9||1.2|=B8-D9|=G9+B9|=G8+E9
            R2|||1.4|=B9-D10||101.6
            Σ|=SUM(B2:B10)||=SUM(D2:D10)|=SUM(E2:E10)""";

    /** Column F is the office's own, and holds the angle in radians. */
    private static final String SLOPES = """
            Od|Do|Kosa dužina|Vertikalni ugao [°]|Dužina|pomoćno
            A|B|100|10|=C2*COS(F2)|=RADIANS(D2)
            B|C|80|20|=C3*COS(F3)|=RADIANS(D3)
            C|D|60|30|=C4*COS(F4)|=RADIANS(D4)
            D|E|40|25|=C5*COS(F5)|=RADIANS(D5)""";

    @TempDir
    Path folder;

    private List<String> audit(String text) throws IOException {
        Path file = Workbooks.edit(Workbooks.write(folder.resolve("f.xlsx"), text), book -> {
            book.getSheetAt(0).forEach(row -> row.forEach(FormulaAuditTest::enterFormula));
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });
        return Outcome.of(new Obrazac(Options.defaults().withPdf(false).withLanguage("en")).audit(file))
                .list("/findings")
                .stream()
                .filter(finding -> ((String) finding.get("code"))
                        .matches("formula-(slip|odd|wrong|copied)|input-slip.*|figure-slip"))
                .map(finding -> Stream.of("severity", "cell", "kind", "formula")
                        .map(finding::get)
                        .filter(Objects::nonNull)
                        .map(String::valueOf)
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private static void enterFormula(Cell cell) {
        if (cell.getCellType() == CellType.STRING && cell.getStringCellValue().startsWith("=")) {
            String formula = cell.getStringCellValue().substring(1);
            cell.setBlank();
            cell.setCellFormula(formula);
        }
    }

    @Test
    void soundFormulasRaiseNothing() throws IOException {
        assertThat(audit(LEVELS)).isEmpty();
        assertThat(audit(SLOPES)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "=SUM(E2:E10)> =SUM(E2:E9)> error E11 range =SUM(E2:E10)",
                "=SUM(E2:E10)> =E6+E7+E8+E9> error E11 range =E6+E7+E8+E9+E10",
                "=B7-D8> =B6-D8> error E8 reference =B7-D8",
                "=B7-D8> =B7+D8> error E8 other =B7-D8",
                "=G7+E8> 101.25> error G8 constant =G7+E8",
                "=G7+E8> =G7+0.45> error G8 constant =G7+E8",
                "V3|1.1> V3|'1.1> error B11 text =SUM(B2:B10)",
                "=G7+E8> 101.2> warning G8 constant =G7+E8",
                "=B7-D8> =B7-D7> warning E8 reference =B7-D8"
            })
    void oneAccidentIsOneFindingWithItsKindAndTheRightFormula(String sound, String broken, String expected)
            throws IOException {
        assertThat(audit(LEVELS.replace(sound, broken))).containsExactly(expected);
    }

    @Test
    void aLostAnchorIsOneErrorHoweverFarItWasCopied() throws IOException {
        assertThat(audit(LEVELS.replace("$F$2-C3", "F2-C3")
                        .replace("$F$2-C4", "F3-C4")
                        .replace("$F$2-C5", "F4-C5")))
                .containsExactly("error G4 reference =$F$2-C4", "note G5 reference =$F$2-C5");
    }

    @Test
    void degreesForRadiansAreFoundInTheCellAndInAHelperCell() throws IOException {
        assertThat(audit(SLOPES.replace("COS(F2)", "COS(D2)")
                        .replace("COS(F3)", "COS(D3)")
                        .replace("COS(F4)", "COS(D4)")
                        .replace("COS(F5)", "COS(D5)")))
                .startsWith("error E2 unit =C2*COS(RADIANS(D2))")
                .filteredOn(finding -> finding.startsWith("error"))
                .hasSize(1);
        assertThat(audit(SLOPES.replace("=RADIANS(D3)", "=D3"))).containsExactly("error F3 unit =RADIANS(D3)");
    }

    /** As typed figures, these would point to the reading 1.3 under D8. */
    @Test
    void aFormulasFaultIsNeverBlamedOnAnInput() throws IOException {
        assertThat(audit(LEVELS.replace("=B7-D8", "=B7-D8-0.6").replace("=SUM(D2:D10)", "=SUM(D2:D10)+0.6")))
                .hasSize(2)
                .allMatch(finding -> finding.matches("error (E8|D11).*"));
    }
}
