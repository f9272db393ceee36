package org.obrazac.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.obrazac.report.Cited;
import org.obrazac.report.Control;
import org.obrazac.report.Listing;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Json;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.DetailMessages;

class ResultTableTest {
    private static final Text TITLE = language -> "Sides";
    private static final ResultColumn NAME = named("side", "Side").inJson("name");
    private static final ResultColumn LENGTH =
            named("length", "d").decimals(2).inJson("length", 4).cited();
    private static final ResultColumn SIDES = named("sides").inJson();

    private static List<List<Object>> cells(ResultTable table) {
        return table.listing().rows().stream().map(Listing.Entry::cells).toList();
    }

    @Test
    void aNestedRowCitesItsPlaceInTheJsonResultWhichKeepsMoreDigits() {
        ResultTable table = new ResultTable("sides", TITLE, NAME, LENGTH);
        table.add("a", 1.0);
        table.add("b", 12.34567);
        ResultRow whole = new ResultRow().with(SIDES, table.rows());
        whole.publishAt("/traverses/3");
        assertThat(Json.write(whole.json()).replaceAll("\\s", ""))
                .isEqualTo("{\"sides\":[{\"name\":\"a\",\"length\":1.0000},{\"name\":\"b\",\"length\":12.3457}]}");
        assertThat(cells(table).get(1))
                .containsExactly("b", new Cited(new BigDecimal("12.35"), "/traverses/3/sides/1/length"));
    }

    @Test
    void aRepeatedResultCitesItsOriginalAndOneThatIsNotPublishedCitesNothing() {
        ResultRow original = new ResultRow().with(LENGTH, 2.0);
        ResultRow copy = new ResultRow().with(LENGTH, original.get(LENGTH));
        assertThat(copy.printed(LENGTH)).isEqualTo(new BigDecimal("2.00"));
        original.publishAt("/lines/0");
        assertThat(copy.view())
                .containsEntry("length", new Cited(new BigDecimal("2.00"), "/lines/0/length"))
                .containsEntry("kind", Listing.Kind.BODY);
    }

    @Test
    void aListingNumbersASeriesAndLeavesOutWhatTheJobLacks() {
        ResultTable table = new ResultTable("normals", TITLE)
                .column("k", List.of("I", "II"))
                .column("w", "w")
                .onlyIf(false)
                .column("s", "s");
        table.add(List.of(1, 2), 7, 3);
        table.total();
        assertThat(table.listing().columns()).containsExactly("k1", "k2", "s");
        assertThat(cells(table)).containsExactly(List.of(1, 2, 3), List.of("", "", ""));
    }

    @Test
    void aTotalSetsNoMeasureForTheDecimalsOfItsColumn() {
        ResultTable table = new ResultTable("", TITLE).column("v", "v").aligned();
        Stream.of("1", "0.25").forEach(number -> table.add(new BigDecimal(number)));
        table.total(new BigDecimal("1.2500"));
        assertThat(cells(table)).map(row -> row.get(0).toString()).containsExactly("1.00", "0.25", "1.2500");
    }

    @Test
    void oneFailedComparisonFailsTheCheckMarksItsRowAndSaysWhere() {
        Check check = Check.measurement(TITLE, TITLE).counting(DetailMessages.DETAIL_ROWS_AGREE);
        List<ResultRow> rows = List.of(new ResultRow(), new ResultRow());
        for (int i = 0; i < rows.size(); i++) {
            check.within(BigDecimal.valueOf(-5 - i), BigDecimal.valueOf(5))
                    .marking(rows.get(i))
                    .elseError(new CellRef("S", i, 0), DetailMessages.LINE_TOO_SHORT);
        }
        assertThat(check.verdict()).isEqualTo(Control.Verdict.FAILS);
        assertThat(check.control().value()).isEqualTo(Message.of(DetailMessages.DETAIL_ROWS_AGREE, 1, 2));
        assertThat(rows).map(ResultRow::kind).containsExactly(Listing.Kind.BODY, Listing.Kind.FAILED);
        assertThat(check.errors()).map(Finding::cell).containsExactly(new CellRef("S", 1, 0));
    }

    @Test
    void aCheckThatComparedNothingOrNotEverythingNeverHolds() {
        assertThat(Check.arithmetic(TITLE, TITLE).verdict()).isEqualTo(Control.Verdict.UNCHECKED);
        assertThat(Check.arithmetic(TITLE, TITLE).holding(true).inconclusive().verdict())
                .isEqualTo(Control.Verdict.UNCHECKED);
        assertThat(Check.arithmetic(TITLE, TITLE).holding(false).inconclusive().verdict())
                .isEqualTo(Control.Verdict.FAILS);
    }
}
