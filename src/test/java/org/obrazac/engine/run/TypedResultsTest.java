package org.obrazac.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obrazac.testing.Workbooks.cell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;

/** In every kind of form, the ledger tells a result that only moved from one that was typed into another cell. */
class TypedResultsTest {
    private static final Choices CHOICES = new Choices(Language.ENGLISH, null, any -> true);
    private static final int ROUNDS = Integer.getInteger("fuzz", 1) * 2;

    @TempDir
    Path folder;

    private List<CellRef> typedAfter(byte[] filled, Consumer<Workbook> edit) throws Exception {
        Path file = Workbooks.edit(Files.write(folder.resolve("edited.xlsx"), filled), edit);
        return TypedResults.find(
                        InputFile.open(Files.readAllBytes(file)), book -> Computation.run(book, Forms.ALL, CHOICES))
                .cells();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"areas", "control-group-paged", "traverse", "detail", "network-sopocko", "conditions-drahany"})
    void onlyTheCellThatWasTypedOverIsTheUsers(String sample) throws Exception {
        WorkbookRun run = new Engine(Forms.ALL, CHOICES).run(InputFile.open(Files.readAllBytes(Samples.file(sample))));
        byte[] filled = run.filledCopy(false);
        assertThat(typedAfter(filled, book -> {
                    for (Sheet sheet : book) {
                        if (sheet.getSheetName()
                                .equals(run.computation()
                                        .edits()
                                        .cells()
                                        .get(0)
                                        .ref()
                                        .sheet())) {
                            sheet.shiftRows(0, sheet.getLastRowNum(), 3);
                            book.setSheetName(book.getSheetIndex(sheet), "Renamed");
                        }
                    }
                }))
                .isEmpty();

        List<ComputedCell> numbers = run.computation().edits().cells().stream()
                .filter(computed -> computed.content().number() != null)
                .toList();
        Random random = new Random(sample.hashCode());
        for (int round = 0; round < ROUNDS; round++) {
            ComputedCell target = numbers.get(random.nextInt(numbers.size()));
            List<ComputedCell> others = numbers.stream()
                    .filter(other ->
                            other.content().number().compareTo(target.content().number()) != 0)
                    .toList();
            ComputedCell source = others.get(random.nextInt(others.size()));
            assertThat(typedAfter(
                            filled,
                            book -> cell(book, target.ref().in(Language.ENGLISH))
                                    .setCellValue(source.content().number().doubleValue())))
                    .as("%s typed into %s", source, target.ref())
                    .containsExactly(target.ref());
        }
    }
}
