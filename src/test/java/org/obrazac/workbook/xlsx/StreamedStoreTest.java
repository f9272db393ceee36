package org.obrazac.workbook.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.Grid;
import org.obrazac.testing.Workbooks;
import org.obrazac.workbook.GridReader;
import org.obrazac.workbook.WorkbookFile;
import org.obrazac.workbook.fill.Filling;

/** The streamed rows are held against POI's own reading of the same file. */
class StreamedStoreTest {
    private static final String ROWS = """
            <x:worksheet xmlns:x="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:o="urn:other"><x:sheetData>
            <x:row r="1" o:mark="a&amp;b"><x:c t="inlineStr"><x:is><x:r><x:t>Ta</x:t></x:r><x:r><x:t>č_x006B_a &lt;1&gt;</x:t></x:r></x:is></x:c><x:c><x:v>0.30000000000000004</x:v></x:c></x:row>
            <x:row r="3" hidden="1"><x:c r="B3"><x:f>B1*10</x:f></x:c><x:c r="C3" t="e"><x:v>#N/A</x:v></x:c><x:c r="E3" t="b"><x:v>1</x:v></x:c><x:c r="F3"><x:v>1E-3</x:v></x:c></x:row>
            </x:sheetData></x:worksheet>""";

    private static byte[] workbook() throws IOException {
        Map<String, byte[]> parts = Zip.unpack(WorkbookFile.create(Workbooks.sheets("a")));
        parts.put("xl/worksheets/sheet1.xml", ROWS.getBytes(StandardCharsets.UTF_8));
        return Zip.pack(parts, 1);
    }

    private static List<String> cells(Store store) throws Exception {
        Grid grid = new GridReader(store).read().grids().get(0);
        return IntStream.range(0, grid.height())
                .mapToObj(r -> (grid.isHidden(r) ? "hidden " : "")
                        + IntStream.range(0, grid.width(r))
                                .mapToObj(c -> grid.stored(r, c).text())
                                .collect(Collectors.joining("|")))
                .toList();
    }

    @Test
    void readsWhatPoiReads() throws Exception {
        assertThat(cells(new StreamedStore(workbook())))
                .containsExactly("Tačka <1>|0.3", "", "hidden |3|#N/A||TRUE|0.001")
                .isEqualTo(cells(new PoiStore(workbook())));
    }

    @Test
    void changesGoIntoTheirPlacesAndFormulasStay() throws Exception {
        List<ComputedCell> cells = List.of(
                new ComputedCell(new CellRef("S", 4, 0), Content.of("_x0041_ & <b>"), ComputedCell.Role.VALUE),
                new ComputedCell(new CellRef("S", 2, 3), Content.of(BigDecimal.TEN), ComputedCell.Role.VALUE),
                new ComputedCell(new CellRef("S", 2, 1), Content.of(BigDecimal.ONE), ComputedCell.Role.VALUE),
                new ComputedCell(new CellRef("S", 2, 2), Content.of(BigDecimal.ONE), ComputedCell.Role.VALUE),
                new ComputedCell(new CellRef("S", 1, 1), Content.of("new"), ComputedCell.Role.LABEL));
        WorkbookFile file = WorkbookFile.open(workbook());
        Edits edits = new Edits(cells, List.of(), true);
        byte[] filled = file.fill(
                new Filling(file.book(), edits, cell -> "", file.recalculate(file.book(), () -> edits, true)));
        assertThat(cells(new PoiStore(filled)))
                .containsExactly("Tačka <1>|0.3", "|new", "hidden |3|1|10|TRUE|0.001", "", "_x0041_ & <b>");
        assertThat(new String(Zip.unpack(filled).get("xl/worksheets/sheet1.xml"), StandardCharsets.UTF_8))
                .contains("o:mark=\"a&#38;b\"");
    }
}
