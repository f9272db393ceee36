"""Edits that an office makes to a filled workbook, made in real Calc. Each is computed again in two ways: by the
extension in the open document, and from a file that Calc saved, whose filled copy Calc then opens."""

import base64
import json
import os
import urllib.request
import uuid
from pathlib import Path
from typing import Any, Iterator, Tuple

import uno
from com.sun.star.table import TableSortField

from driver import properties
from test_extension import FOLDER, TINT, InCalc, contents

XLSX = "Calc MS Excel 2007 XML"
POINTS = (("Point", "Y", "X"), ("a", 0, 0), ("b", 0, 20), ("c", 30, 20), ("d", 30, 0))
# A rectangle of 30 m by 20 m. Its coordinates are looked up into C2:D5, and its area is written into E2.
PARCEL = (("Parcel", "Point", "Y", "X", "Area"), ("A", "a", "", "", ""), *(("", p, "", "", "") for p in "bcd"))
# A right triangle with a side of 10 m. The other side is C3, which the tests fill.
TRIANGLE = (
    ("Parcel", "Point", "Y", "X", "Area"),
    ("B", "p", 0, 100, ""),
    ("", "q", 30, 100, ""),
    ("", "r", 0, 110, ""),
)


class ComputingAgain(InCalc):
    def workbook(self) -> Any:
        document = self.open()
        document.Sheets[0].Name = "Points"
        document.Sheets[0]["A1:C5"].setDataArray(POINTS)
        for name, cells, rows in (("First", "A1:E5", PARCEL), ("Second", "A1:E4", TRIANGLE)):
            document.Sheets.insertNewByName(name, document.Sheets.Count)
            document.Sheets[name][cells].setDataArray(rows)
        return document

    def filled(self) -> Any:
        document = self.workbook()
        self.office.choose(document, "compute")
        return document

    def widen(self, document: Any) -> None:
        """The rectangle becomes 40 m by 20 m."""
        document.Sheets["Points"]["B4:B5"].setDataArray(((40,), (40,)))

    def through_file(self, document: Any, query: str = "", kind: str = XLSX) -> Tuple[Any, str]:
        """The filled copy of the saved document, and the findings. The server runs the command line's own job."""
        file = FOLDER / uuid.uuid4().hex
        document.storeToURL(file.as_uri(), properties(FilterName=kind))
        server = json.loads(Path(os.environ["OBRAZAC_HOME"], "server.json").read_text())
        request = urllib.request.Request(
            f"http://127.0.0.1:{server['port']}/api/compute?{query}",
            file.read_bytes(),
            {"Authorization": "Bearer " + server["secret"]},
        )
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
            answer = json.load(response)
        findings = answer["result"]["findings"]
        said = "\n".join(f"{f['severity']}: {f.get('sheet')}!{f.get('cell')} {f['message']}" for f in findings)
        self.assertEqual(answer["status"], "passed", said)
        copy = file.with_suffix(Path(answer["files"][0]["name"]).suffix)
        copy.write_bytes(base64.b64decode(answer["files"][0]["content"]))
        return self.open(copy.as_uri(), Hidden=True), said

    def both_ways(self, document: Any) -> Iterator[Tuple[Any, str]]:
        yield self.through_file(document)
        yield document, self.office.choose(document, "compute")

    def assert_no_warning(self, said: str) -> None:
        self.assertNotIn("warning", said.lower())

    def test_a_formula_follows_the_computed_cell_in_one_run(self) -> None:
        document = self.filled()
        document.Sheets["Second"]["C3"].Formula = "=$First.C4"
        self.widen(document)
        saved = [self.through_file(document, kind=kind) for kind in ("MS Excel 97", "calc8")]
        for result, said in (*saved, *self.both_ways(document)):
            second = result.Sheets["Second"]
            self.assertEqual((second["C3"].Value, second["E2"].Value), (40, 200), said)

    def test_a_formula_that_cannot_be_followed_stops_the_run(self) -> None:
        document = self.filled()
        document.Sheets["Second"]["C3"].Formula = "=DECIMAL(BASE($First.C4;7);7)"
        self.widen(document)
        before = contents(document)
        self.assertIn("Second!C3", self.office.choose(document, "compute"))
        self.assertEqual(contents(document), before)

    def test_a_pasted_result_is_an_input_and_a_typed_one_is_not_undone_silently(self) -> None:
        document = self.filled()
        points, first, second = (document.Sheets[name] for name in ("Points", "First", "Second"))
        points["A6"].String = "e"
        points.copyRange(points["B6"].CellAddress, first["C4:D4"].RangeAddress)
        self.assertEqual(points["B6"].CellBackColor, TINT)
        second["E2"].Value = first["E2"].Value
        for result, said in self.both_ways(document):
            self.assertEqual(result.Sheets["Points"]["B6:C6"].DataArray, ((30, 20),))
            self.assertIn("The typed 600 is replaced by the computed 150", said)

    def test_rows_are_inserted_and_sorted_and_sheets_renamed(self) -> None:
        document = self.filled()
        first = document.Sheets["First"]
        by_name = TableSortField(Field=0, IsAscending=False)
        fields = uno.Any("[]com.sun.star.table.TableSortField", (by_name,))
        first["B2:D5"].sort(properties(SortFields=fields))
        first.Rows.insertByIndex(0, 2)
        first.Columns.insertByIndex(0, 1)
        first.Name = "Renamed"
        self.widen(document)
        for result, said in self.both_ways(document):
            self.assertEqual(result.Sheets["Renamed"]["C4:F4"].DataArray, (("d", 40, 0, 800),), said)
            self.assert_no_warning(said)

    def test_a_workbook_with_the_first_ledger_is_computed_again(self) -> None:
        released = Path("src/test/resources/releases/1.0.0/traverse.filled.xlsx").read_bytes()
        (FOLDER / "released.xlsx").write_bytes(released)
        document = self.open((FOLDER / "released.xlsx").as_uri())
        count, east = document.Sheets.Count, document.Sheets["Obrazac 19"]["K6"].Value
        for cell in (document.Sheets["Obrazac 25"][row, 1] for row in range(1, 5)):
            cell.Value += 100
        for result, said in self.both_ways(document):
            self.assertAlmostEqual(result.Sheets["Obrazac 19"]["K6"].Value, east + 100, 4, said)
            self.assertEqual(result.Sheets.Count, count)
            self.assert_no_warning(said)

    def test_generated_sheets_are_renewed_in_place_in_any_language(self) -> None:
        document = self.filled()
        document.Sheets.insertNewByName("Mine", 0)
        document.Sheets["Mine"]["A1"].Formula = "=$'List of areas'.C4*2"
        self.assertEqual(document.Sheets["Mine"]["A1"].Value, 1200)
        self.widen(document)
        self.compute_and_undo(document)
        serbian, _ = self.through_file(document, "lang=sr-Cyrl")
        self.assertNotIn("List of areas", serbian.Sheets.ElementNames)
        serbian.calculateAll()
        self.assertEqual(serbian.Sheets["Mine"]["A1"].Value, 1600)
        # The extension works in English, and so changes the language back.
        self.compute_and_undo(self.open(serbian.URL, AsTemplate=True))

    def compute_and_undo(self, document: Any) -> None:
        """Undo acts on the view that was opened last, so that must be this document's."""
        before, mine = contents(document), document.Sheets["Mine"]["A1"]
        self.assert_no_warning(self.office.choose(document, "compute"))
        self.assertEqual((mine.Formula, mine.Value), ("=$'List of areas'.C4*2", 1600))
        self.press(document, ".uno:Undo")
        self.assertEqual(contents(document), before)

    def test_array_formulas_hidden_columns_and_the_print_area_are_respected(self) -> None:
        document = self.workbook()
        first = document.Sheets["First"]
        first["E2:E5"].ArrayFormula = "={1|2|3|4}"
        first["C2:D5"].ArrayFormula = "=$Points.B2:C5"
        first.Columns.getByIndex(6).IsVisible = False
        first.PrintAreas = (first["A1:E5"].RangeAddress,)
        document.Sheets["Second"]["E1:E2"].ArrayFormula = '={"Area"|7}'
        for result, said in self.both_ways(document):
            self.assertEqual(result.Sheets["Second"]["E1:E2"].DataArray, (("Area",), (7,)))
            self.assertIn("Area", result.Sheets["Second"]["E1:E2"].ArrayFormula)
            self.assertNotEqual(result.Sheets["Second"]["E2"].CellBackColor, TINT)
            self.assertFalse(result.Sheets["First"].Columns.getByIndex(6).IsVisible)
            for words in ("Your formula gives 7", "First!G1", "hidden", "print area"):
                self.assertIn(words, said)

    def test_manual_calculation_stays_and_gives_no_stale_value(self) -> None:
        document = self.filled()
        document.Sheets["Second"]["C3"].Formula = "=$First.C4"
        document.enableAutomaticCalculation(False)
        self.widen(document)
        for result, said in self.both_ways(document):
            second = result.Sheets["Second"]
            self.assertEqual((second["C3"].Value, second["E2"].Value), (40, 200), said)
        self.assertFalse(document.isAutomaticCalculationEnabled())
