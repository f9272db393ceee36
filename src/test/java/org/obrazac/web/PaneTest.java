package org.obrazac.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Result;
import org.obrazac.server.Server;
import org.obrazac.testing.Samples;
import org.obrazac.testing.UnclearSheets;
import org.obrazac.testing.Workbooks;
import org.openqa.selenium.json.Json;

/** The pane against the real server; only the Office host is a stand-in. */
class PaneTest extends InBrowser {
    private static final int NEWEST = 17;
    private Map<String, Object> standIn;

    @BeforeEach
    void reset() throws IOException {
        browser.reset(folder.resolve("downloads"), 380, 940);
    }

    @AfterEach
    void removeStandIn() {
        if (standIn != null) {
            browser.driver.executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", standIn);
            standIn = null;
        }
    }

    private void open(Path file, String action) throws IOException {
        open(server.pane(), file, action, NEWEST);
    }

    /** Opens the pane as a ribbon button does, in an Excel that has ExcelApi 1.minor. */
    private void open(URI pane, Path file, String action, int minor) throws IOException {
        removeStandIn();
        String host = new Json()
                .toJson(Map.of(
                        "file",
                        Base64.getEncoder().encodeToString(Files.readAllBytes(file)),
                        "sheets",
                        sheets(file),
                        "minor",
                        minor));
        String source =
                "window.host = " + host + ";{" + Files.readString(Path.of("src/test/resources/web/office.js")) + "}";
        standIn = browser.driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", source));
        browser.open(pane.toString().replace("#", "?action=" + action + "&_host_Info=Excel$Win32#"));
    }

    private static List<String> sheets(Path file) throws IOException {
        try (Workbook workbook = Workbooks.open(file)) {
            List<String> names = new ArrayList<>();
            workbook.forEach(sheet -> names.add(sheet.getSheetName()));
            return names;
        }
    }

    private static Map<String, Object> values(Path file) throws IOException {
        Map<String, Object> values = new HashMap<>();
        try (Workbook workbook = Workbooks.open(file)) {
            for (Sheet sheet : workbook) {
                for (Row row : sheet) {
                    for (Cell cell : row) {
                        values.put(
                                row.getRowNum() + "|" + cell.getColumnIndex() + "|" + sheet.getSheetName(),
                                cell.getCellType() == CellType.NUMERIC
                                        ? (Object) cell.getNumericCellValue()
                                        : (cell.getCellType() == CellType.FORMULA ? "=" : "") + cell);
                    }
                }
            }
        }
        values.values().removeIf(""::equals);
        return values;
    }

    private Map<String, Object> written() {
        Map<String, Object> values = new HashMap<>();
        ((Map<?, ?>) browser.script("return host.cells")).forEach((key, cell) -> {
            Map<?, ?> held = (Map<?, ?>) cell;
            Object value = held.get(held.containsKey("formula") ? "formula" : "value");
            values.put(key.toString(), value instanceof Number number ? (Object) number.doubleValue() : value);
        });
        return values;
    }

    private Path filled(Path file) {
        return new Obrazac(options.withPdf(false).withOutputFolder(folder))
                .compute(file)
                .files()
                .get(0);
    }

    /** The file that the pane says the server has saved. */
    private Path saved(String ending) {
        return home.resolve("documents")
                .resolve(browser.texts("#saved li").stream()
                        .filter(name -> name.endsWith(ending))
                        .findFirst()
                        .orElseThrow());
    }

    private Path parcel(String text) throws IOException {
        return Workbooks.write(folder.resolve("job.xlsx"), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"traverse", "control-group", "network-drahany"})
    void computeGivesTheFilledWorkbookAndTouchesNoTypedCell(String sample) throws IOException {
        Path file = Samples.file(sample);
        open(file, "compute");
        assertThat(browser.text("#trouble")).isEmpty();
        Map<String, Object> after = values(file);
        assertThat(written().keySet()).doesNotContainAnyElementsOf(after.keySet());
        after.putAll(written());
        after.values().removeIf(""::equals);
        Path filled = filled(file);
        assertThat(after).containsExactlyInAnyOrderEntriesOf(values(filled));
        assertThat(browser.script("return host.sheets")).isEqualTo(sheets(filled));
        assertThat(browser.script("return [host.hidden, host.openFiles, host.slices > 1].join()"))
                .isEqualTo("_obrazac,0,true");
        assertThat(browser.script("""
                return Object.entries(host.cells)
                    .every(([key, cell]) => !arguments[0].includes(key.split('|')[2]) || cell.fill === '#DCEEFB');
                """, sheets(file))).isEqualTo(true);
        assertThat(browser.driver.getCurrentUrl()).endsWith("/pane.html?_host_Info=Excel$Win32");
    }

    @ParameterizedTest
    @ValueSource(ints = {6, NEWEST})
    void formulasAndTheGuardAreEnteredAndRenewed(int minor) throws IOException {
        try (Server withFormulas = Server.start(options.withFormulas(true), 0, 0)) {
            Path file = parcel("Parcela|Tačka|Y|X|Površina\n1|a|0|0\n|b|0|20\n|c|30|20");
            open(withFormulas.pane(), file, "compute", minor);
            assertThat(browser.text("#trouble")).isEmpty();
            assertThat(written().get("1|4|S")).asString().startsWith("=ROUND(");
            assertThat(browser.script("return host.names._obrazac_changed")).isEqualTo("=_obrazac!$B$1");
            String looks =
                    "return host.looks.filter(look => look.sheet === 'S').map(look => look.formula + look.font.strikethrough).join()";
            Object first = browser.script(looks);
            assertThat(first).asString().startsWith("=_obrazac_reshaped=1true");
            browser.script("host.sheets.splice(1)");
            browser.click("#compute");
            assertThat(browser.text("#trouble")).isEmpty();
            assertThat(browser.script(looks)).isEqualTo(first);
        }
    }

    @Test
    void aSecondComputeRenewsItsOwnSheetsInPlaceInAnOldExcelToo() throws IOException {
        Path filled = filled(Samples.file("control-group"));
        open(server.pane(), filled, "compute", 2);
        assertThat(browser.text("#trouble")).isEmpty();
        assertThat(browser.script("return [host.deleted, host.calculations].join()"))
                .isEqualTo("_obrazac,1");
        assertThat(browser.script("return host.emptied.join()")).asString().contains("K1 strane", "Kontrole");
        assertThat(written().get("0|0|Kontrole")).asString().startsWith("=IF(_obrazac!$B$1=1,");
        assertThat(browser.script("return host.sheets")).isEqualTo(sheets(filled));
    }

    @Test
    void aChangeOfLanguageRenamesItsOwnSheets() throws IOException {
        Path file = Samples.file("control-group");
        Path english = new Obrazac(options.withPdf(false).withLanguage("en").withOutputFolder(folder.resolve("en")))
                .compute(file)
                .files()
                .get(0);
        open(english, "compute");
        assertThat(browser.text("#trouble")).isEmpty();
        assertThat(browser.script("return host.deleted.join()")).isEqualTo("_obrazac");
        assertThat(browser.script("return host.sheets")).isEqualTo(sheets(filled(file)));
    }

    @Test
    void writesTextAsTextAndALargeJobInSeveralRequests() throws IOException {
        open(parcel(PARCEL), "");
        browser.script("""
                const values = ['=1+1', '1/2', "'quoted", '007', 7];
                const cells = Array.from({length: 30000}, (_, row) =>
                    ({sheet: 'Parcels', row: row + (row > 4), column: 27, value: values[row] ?? 'ж'.repeat(100), format: '@'}));
                return import('./edits.js').then(edits =>
                    edits.apply({cleared: [], cells, widths: [], removed: [], sheets: [], tint: 'DCEEFB', names: {}, formulas: [], looks: []}));
                """);
        assertThat(browser.script(
                        "return JSON.stringify([0, 1, 2, 3, 4, 5].map(row => host.cells[row + '|27|Parcels']?.value))"))
                .isEqualTo("[\"=1+1\",\"1/2\",\"'quoted\",\"007\",7,null]");
        assertThat(browser.script("return Object.keys(host.cells).length")).isEqualTo(30000L);
        assertThat((Long) browser.script("return host.largestRequest")).isLessThan(2_500_000);
    }

    @Test
    void answersInTheWorkbooksLanguageUntilAnotherIsChosen() throws IOException {
        open(Samples.file("traverse"), "compute");
        assertThat(browser.text("#status")).contains("Sve kontrole se slažu");
        browser.click("#language [value=en]");
        browser.click("#compute");
        assertThat(browser.text("#status")).contains("Every control holds");
        browser.photograph("pane");
    }

    @Test
    void aClickOnAFindingSelectsItsCell() throws IOException {
        open(parcel(PARCEL.replace("|B|100.00", "|B|" + MARKUP)), "audit");
        assertThat(browser.text("#findings")).contains("<img src=x");
        browser.click("#findings button");
        assertThat(browser.script("return host.selected")).isEqualTo("Parcels!C3");
        browser.click("#compute");
        assertThat(written()).isEmpty();
    }

    @Test
    void protocolWaitsForAClickAndThenSavesASignedPdf() throws IOException {
        open(parcel(PARCEL), "protocol");
        assertThat(browser.text("#status")).contains("Nothing is signed yet");
        assertThat(browser.requests()).noneMatch(url -> url.contains("/api/protocol"));
        browser.click("#protocol");
        assertThat(new Obrazac(options).verify(saved(".pdf")).status()).isEqualTo(Result.Status.PASSED);
        assertThat(written()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {13, 8, 2})
    void newGivesABlankFormInEveryExcel(int minor) throws IOException {
        open(server.pane(), parcel(PARCEL), "new", minor);
        browser.click("#new");
        byte[] content = minor == 2
                ? Files.readAllBytes(saved(".xlsx"))
                : Base64.getDecoder()
                        .decode((String) browser.script(minor == 13 ? "return host.inserted" : "return host.created"));
        try (Workbook blank = WorkbookFactory.create(new ByteArrayInputStream(content))) {
            assertThat(blank.getNumberOfSheets()).isGreaterThan(1);
        }
    }

    @Test
    void newAddsNoSecondCover() throws IOException {
        Path withCover = new Obrazac(options.withOutputFolder(folder))
                .blank(List.of("areas"))
                .files()
                .get(0);
        open(withCover, "new");
        browser.click("#new");

        byte[] inserted = Base64.getDecoder().decode((String) browser.script("return host.inserted"));
        assertThat(sheets(withCover)).hasSize(2);
        assertThat(sheets(Files.write(folder.resolve("inserted.xlsx"), inserted)))
                .hasSize(1);
    }

    @Test
    void aComputeThatExcelStopsAtAnyPointLeavesTheWorkbookAsItWas() throws IOException {
        String state = """
                const cells = Object.entries(host.cells).filter(([, cell]) => cell.formula || cell.value || cell.fill)
                    .map(([key, {formula, value, format, fill}]) => [key, formula ?? value, format, fill || ''].join()).sort();
                return JSON.stringify([host.sheets, cells]);
                """;
        open(parcel(PARCEL), "compute");
        long writes = (Long) browser.script("return host.writes");
        // The user has coloured a computed cell, and has changed a corner since.
        browser.script("Object.values(host.cells).find(cell => cell.fill).fill = '#FFFF00'");
        Object before = browser.script(state);
        Path changed = Workbooks.edit(
                filled(parcel(PARCEL)),
                workbook -> Workbooks.cell(workbook, "Parcels!C4").setCellValue(135));
        browser.script("host.file = arguments[0]", Base64.getEncoder().encodeToString(Files.readAllBytes(changed)));

        for (long failing : List.of(1L, 6L, writes / 2, writes - 1)) {
            browser.script("host.writes = 0; host.failingWrite = arguments[0]", failing);
            browser.click("#compute");
            assertThat(browser.text("#trouble")).contains("The workbook is as it was");
            assertThat(browser.script(state)).as("stopped at write " + failing).isEqualTo(before);
        }
        browser.script("host.writes = 0; host.failingWrite = 0; host.lastWrite = 6");
        browser.click("#compute");
        assertThat(browser.text("#trouble")).contains("only partly filled");
    }

    @Test
    void anExcelThatCannotRunItIsShownTheOtherWayAndNoButtons() throws IOException {
        open(server.pane(), parcel(PARCEL), "compute", 1);
        assertThat(browser.text("#trouble")).contains("too old", "right-click");
        assertThat(browser.texts("#cannot-run")).isEmpty();

        browser.driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        try {
            browser.open(server.pane());
            assertThat(browser.text("body")).contains("desnim tasterom", "right-click");
            assertThat(browser.find("#compute").isDisplayed()).isFalse();
        } finally {
            browser.driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
        }
    }

    @Test
    void anAuditSpeaksOfNoProtocolAndSavesItsFilesOnRequest() throws IOException {
        open(parcel(PARCEL), "");
        browser.click("#language [value=en]");
        browser.click("#audit");
        assertThat(browser.text("#answer")).doesNotContain("not signed");

        browser.click("#keep");
        assertThat(saved(".audit.unsigned.pdf")).isNotEmptyFile();
    }

    @Test
    void saysWhatStandsInTheWayAndWritesNothing() throws IOException {
        open(Samples.file("traverse"), "");
        browser.script("host.editing = true");
        browser.click("#compute");
        assertThat(browser.text("#trouble")).contains("being edited");
        browser.script("host.editing = false; host.brokenSlice = 1");
        browser.click("#again");
        assertThat(browser.texts("#trouble details code")).containsExactly("Slice lost");
        assertThat(browser.script("return host.openFiles")).isEqualTo(0L);
        browser.script("host.brokenSlice = -1; host.locked = host.sheets[0]");
        browser.click("#compute");
        assertThat(browser.text("#trouble")).contains("protected");
        assertThat(written()).isEmpty();

        removeStandIn();
        browser.open(server.pane());
        assertThat(browser.text("#trouble")).contains("Excel does not answer");
    }

    @Test
    void openedColdItSaysHowToStartTheServerAndThenCarriesOn() throws Exception {
        Path file = parcel(PARCEL);
        URI pane;
        try (Server brief = Server.start(options, 0, 0)) {
            pane = brief.pane();
            open(pane, file, "", NEWEST);
            browser.script("return navigator.serviceWorker.ready.then(() => true)");
        }
        browser.driver.executeCdpCommand("Network.clearBrowserCache", Map.of());
        open(pane, file, "compute", NEWEST);
        assertThat(browser.text("#trouble")).contains("not running", "Start menu");
        try (Server again = Server.start(options, 0, pane.getPort())) {
            assertThat(again.pane()).isEqualTo(pane);
            browser.click("#again");
            assertThat(browser.texts("#status .passed")).hasSize(1);
        }
    }

    @Test
    void onePressAcceptsAProposedReadingAndFillsTheWorkbook() throws IOException {
        open(parcel(UnclearSheets.LOOP), "compute");
        assertThat(browser.text("#proposal")).contains("Nivelman!A5", "Prvo", "Drugo");
        assertThat(written()).isEmpty();
        browser.photograph("pane-proposal");
        browser.click("#accept-reading");
        assertThat(browser.texts("#proposal")).isEmpty();
        assertThat(written()).containsValue(100.308);

        open(parcel(UnclearSheets.NEXT_LOOP), "compute");
        assertThat(written()).containsValue(200.308);
    }

    @ParameterizedTest
    @ValueSource(strings = {"audit", "protocol"})
    void acceptingAReadingElsewhereFillsAndSignsNothing(String button) throws IOException {
        open(parcel(UnclearSheets.LOOP), "");
        browser.click("#" + button);
        browser.click("#accept-reading");
        assertThat(browser.texts("#status .passed")).hasSize(1);
        assertThat(browser.texts("#saved li")).isEmpty();
        assertThat(browser.texts("#protocol.awaited")).hasSize(button.equals("protocol") ? 1 : 0);
        assertThat(written()).isEmpty();
    }

    @Test
    void formulasAreChosenAmongTheOptions() throws IOException {
        open(parcel(PARCEL), "");
        browser.click("#options");
        browser.click("#formulas");
        browser.click("#compute");
        assertThat(browser.text("#trouble")).isEmpty();
        assertThat(browser.script("return host.cells['2|6|Parcels'].formula"))
                .asString()
                .startsWith("=");
        assertThat(browser.text("#options")).isEqualTo("Options: Formulas");
    }

    @Test
    void namesDoNotPileUp() throws IOException {
        open(parcel(PARCEL), "protocol");
        browser.script("Office.context.document.url = 'C:/Jobs/plan.filled.xlsx'");
        browser.click("#protocol");
        assertThat(browser.texts("#saved li")).containsExactly("plan.filled.xlsx", "plan.pdf");
    }
}
