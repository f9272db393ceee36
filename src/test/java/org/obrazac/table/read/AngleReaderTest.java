package org.obrazac.table.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.recognition.Search;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Language;

class AngleReaderTest {
    private static final Column ANGLE = Column.input("angle", Quantity.ANGLE);
    private static final TableType TYPE = TableType.named("angles").required(CommonColumns.POINT, ANGLE);

    /** The seconds of the one angle on a sheet whose lines are separated by slashes, or else the findings. */
    private static String read(String sheet, AngleUnit flag) {

        Contents contents = new TableReader(
                        Workbooks.book(sheet.replace('/', '\n')),
                        new Search(List.of(TYPE), List.of(), null, List.of(), false, false, flag, null))
                .read();
        Findings findings = contents.findings();
        Table table = contents.tables().get(0);
        TypedAngle angle = new AngleReader(flag).signed(table.rows().get(0), ANGLE);
        return angle != null && !findings.refused()
                ? angle.seconds().stripTrailingZeros().toPlainString()
                : findings.all().stream()
                        .map(f -> f.message().key() + " " + f.cell().a1())
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "Tačka|Ugao/a|76° 25′ 36″; 275136",
                "Tačka|Ugao/a|76°25'36.5\"; 275136.5",
                "Tačka|Ugao/a|76-25-36; 275136",
                "Tačka|Ugao/a|76 25 36,0; 275136",
                "Tačka|Ugao/a|76° 25,6′; 275136",
                "Tačka|Ugao/a|−0° 12′ 14″; -734",
                "Tačka|Ugao/a|-0 12 14; -734",
                "Tačka|Ugao/a|100 gon; 324000",
                "Tačka|Ugao [D.MMSS]/a|20.2; 73200",
                "Tačka|Ugao [D.MMSS]/a|156,195; 562790",
                "Tačka|Ugao [D.MMSS]/a|-0.1214; -734",
                "Tačka|Ugao [°]/a|20.2; 72720",
                "Tačka|Ugao (gon)/a|50; 162000",
                "Jedinica ugla|gon/Tačka|Ugao/a|50; 162000",
                "Jedinica ugla|gon/Tačka|Ugao [°]/a|50; 180000",
                "Tačka|Ugao/|°|′|″/a|76|25|36; 275136",
                "Tačka|Ugao/|°|′|″/a|76|25.6; 275136",
                "Tačka|Ugao/|°|′|″/a|180; 648000",
                "Tačka|Ugao/|°|′|″/a|'-0|12|14; -734",
                "Tačka|Ugao/|°|′|″/a|0|-12|14; -734",
                "Tačka|Ugao/|g|c|cc/a|50|75|25; 164438.1",
                "Tačka|Ugao [°]|′|″/a|76|25|36; 275136",
                "Ugao [°]|||Tačka/76|25|36|a; 275136",
                "Tačka|Ugao [°]|′|″/|-|-|-/a|76|25|36; 275136",
                "Broj|Ugao [°]/tačke/a|76|25|36; 275136",
                "Tačka|Ugao [°]/a|'76|'25|'36; 275136",
                "Tačka|Ugao [°]|minuti|[″]/a|76|25|36; 275136",
                "″|′|Ugao [°]|Tačka/36|25|76|a; angle-part-astray A1",
                "Ugao [°]|′|Tačka|″/76|25|a|36; angle-part-astray D1",
                "Jedinica ugla|deg/Tačka|Ugao/a|76|25|36; angle-parts-unheaded B3",
                "Tačka|Ugao/a|20.2; angle-unit-missing B1",
                "Tačka|Ugao/a|76 61 00; angle-part-impossible B2",
                "Tačka|Ugao [D.MMSS]/a|20.2060; angle-part-impossible B2",
                "Tačka|Ugao/|°|′|″/a|76|25.5|36; angle-part-impossible C3",
                "Tačka|Ugao/|°|′|″/a|76||36; value-missing C3",
                "Tačka|Ugao/a|361 00 00; angle-too-large B2",
                "Tačka|Ugao/a|oko 30; angle-unreadable B2"
            })
    void reads(String sheet, String expected) {
        assertThat(read(sheet, null)).isEqualTo(expected);
    }

    @Test
    void theFlagYieldsToTheWorkbook() {
        assertThat(read("Tačka|Ugao/a|20.2", AngleUnit.DMMSS)).isEqualTo("73200");
        assertThat(read("Tačka|Ugao [°]/a|20.2", AngleUnit.DMMSS)).isEqualTo("72720");
    }

    @Test
    void roundingCarriesSoThatSixtyIsNeverWritten() {
        AngleFormat format = new AngleFormat(AngleUnit.SEXAGESIMAL, 1);
        assertThat(format.text(new BigDecimal("3599.96")).in(Language.ENGLISH)).isEqualTo("1°\u00a000′\u00a000.0″");
        assertThat(format.bearing(new BigDecimal("1295999.96"))).isZero();
        assertThat(new AngleFormat(AngleUnit.DMMSS, 1).number(new BigDecimal("-734")))
                .isEqualTo("-0.12140");
    }

    @Test
    void whatIsWrittenIsReadBack() {
        Random random = new Random(19);
        for (int trial = 0; trial < 2000; trial++) {
            AngleFormat format = new AngleFormat(List.of(AngleUnit.values()).get(trial % 4), random.nextInt(4));
            BigDecimal seconds = format.round(BigDecimal.valueOf(random.nextDouble(-1_295_000, 1_295_000)));
            String text = Cell.of(
                            format.text(seconds).in(List.of(Language.values()).get(trial % 3)))
                    .text();
            assertThat(AngleText.parse(text).orElseThrow().seconds()).as(text).isEqualByComparingTo(seconds);
            assertThat(AngleText.of(format.number(seconds), format.unit()).seconds())
                    .isEqualByComparingTo(seconds);
        }
    }
}
