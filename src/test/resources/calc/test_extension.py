"""The extension in real Calc, against a running server. CalcExtensionTest starts both."""

import atexit
import functools
import os
import unittest
from pathlib import Path
from typing import Any, Dict

from com.sun.star.sheet.FormulaResult import ERROR

from driver import Office, properties, wait_for

FOLDER = Path(os.environ["CALC_FOLDER"])
TINT = 0xDCEEFB
LONG_NAME = "Parcels of the northern block, second survey"
# A rectangle of 30 m by 20 m. The product at c, in E4, is 30 × (0 − 20).
PARCEL = (
    ("Parcel", "Point", "Y", "X", "Yn(Xn+1 − Xn−1)"),
    ("=1+1", "a", 0, 0, ""),
    ("", "b", 0, 20, ""),
    ("", "c", 30, 20, ""),
    ("", "d", 30, 0, ""),
)


def contents(document: Any) -> Dict[str, Any]:
    found = {}
    for sheet in document.Sheets:
        cursor = sheet.createCursor()
        cursor.gotoEndOfUsedArea(True)
        found[sheet.Name] = cursor.FormulaArray
    return found


@functools.lru_cache(maxsize=None)
def running_office() -> Office:
    """One LibreOffice with the extension installed serves all tests."""
    installer = Office(FOLDER / "profile")
    try:
        # Under the name that a second `obrazac addin` gives it.
        installer.install(FOLDER / "obrazac-2.oxt")
    finally:
        installer.quit()
    office = Office(FOLDER / "profile")
    atexit.register(office.quit)
    # Keeps LibreOffice running between the tests.
    office.open("private:factory/scalc")
    return office


class InCalc(unittest.TestCase):
    office: Office

    @classmethod
    def setUpClass(cls) -> None:
        cls.office = running_office()

    def open(self, url: str = "private:factory/scalc", **values: Any) -> Any:
        document = self.office.open(url, **values)
        self.addCleanup(self.office.do, lambda: document.close(True))
        return document

    def press(self, document: Any, command: str) -> None:
        wait_for(self.office.dispatch(document, command).done.is_set)


class Extension(InCalc):
    def parcel(self) -> Any:
        document = self.open()
        document.Sheets[0].Name = LONG_NAME
        document.Sheets[0]["A1:E5"].setDataArray(PARCEL)
        return document

    def test_compute_fills_cells_and_is_undone_in_one_step(self) -> None:
        document = self.parcel()
        before, product = contents(document), document.Sheets[0]["E4"]
        said = self.office.choose(document, "compute")
        self.assertEqual((product.Value, product.CellBackColor), (-600, TINT), said)
        self.assertFalse(document.Sheets["_obrazac"].IsVisible)
        for sheet in document.Sheets:
            self.assertEqual(sheet.queryFormulaCells(ERROR).Count, 0, sheet.Name)
        self.assertEqual(document.Sheets[0].queryFormulaCells(7).Count, 0)
        after = contents(document)
        self.press(document, ".uno:Undo")
        self.assertEqual((contents(document), product.CellBackColor), (before, -1))
        self.press(document, ".uno:Redo")
        self.assertEqual(contents(document), after)

    def test_undo_leaves_no_ground_in_added_columns(self) -> None:
        document = self.open((FOLDER / "bare.xlsx").as_uri())
        before, heading = contents(document), document.Sheets["Pravci"]["H3"]
        self.office.choose(document, "compute")
        self.assertEqual(heading.CellBackColor, TINT)
        self.press(document, ".uno:Undo")
        self.assertEqual((heading.CellBackColor, contents(document)), (-1, before))

    def test_computed_cells_stay_computed_in_a_saved_ods(self) -> None:
        first, url = self.parcel(), (FOLDER / "again.ods").as_uri()
        self.office.choose(first, "compute")
        first.storeToURL(url, properties(FilterName="calc8"))
        document = self.open(url)
        document.Sheets[0]["C4:C5"].setDataArray(((40,), (40,)))
        before = contents(document)
        said = self.office.choose(document, "compute")
        self.assertEqual(document.Sheets[0]["E4"].Value, -800, said)
        self.assertNotIn("Warning", said)
        self.assertEqual(list(contents(document)), list(before))
        self.press(document, ".uno:Undo")
        self.assertEqual(contents(document), before)

    def test_a_document_with_a_password_is_computed(self) -> None:
        url = (FOLDER / "locked.ods").as_uri()
        self.parcel().storeToURL(url, properties(FilterName="calc8", Password="word"))
        document = self.open(url, Password="word")
        said = self.office.choose(document, "compute")
        self.assertEqual(document.Sheets[0]["E4"].Value, -600, said)

    def test_audit_selects_the_wrong_cell_and_changes_nothing(self) -> None:
        document = self.parcel()
        document.Sheets[0]["E2:E5"].setDataArray(((0,), (0,), (-660,), (-600,)))
        before = contents(document)
        said = self.office.choose(document, "audit", "!E4")
        self.assertEqual(document.CurrentSelection.AbsoluteName, f"$'{LONG_NAME}'.$E$4", said)
        self.assertEqual(contents(document), before)

    def test_bad_input_is_named_and_changes_nothing(self) -> None:
        document = self.parcel()
        document.Sheets[0]["C3"].String = "ten"
        before = contents(document)
        self.assertIn(LONG_NAME + "!C3", self.office.choose(document, "compute"))
        self.assertEqual(contents(document), before)

    def test_one_press_accepts_a_proposed_reading_and_remembers_it(self) -> None:
        document = self.open((FOLDER / "loop.xlsx").as_uri())
        before, saved = contents(document), Path(os.environ["OBRAZAC_HOME"], "layouts", "loop.layout")
        click = self.office.start_item(document, "compute")
        self.assertIn("Prvo", self.office.answer(button="Close"))
        wait_for(click.done.is_set)
        self.assertEqual((contents(document), saved.exists()), (before, False))

        click = self.office.start_item(document, "compute")
        self.office.answer(button="Accept this reading")
        wait_for(saved.exists)
        self.addCleanup(saved.unlink)
        self.assertIn("loop.layout", self.office.answer())
        wait_for(click.done.is_set)
        self.assertIn("100.308", str(contents(document)))

        following = self.open((FOLDER / "next-loop.xlsx").as_uri())
        self.office.choose(following, "compute")
        self.assertIn("200.308", str(contents(following)))

    def test_a_protected_sheet_is_left_alone(self) -> None:
        document = self.parcel()
        document.Sheets[0].protect("")
        self.assertIn("protected: " + LONG_NAME, self.office.choose(document, "compute"))
        self.assertEqual(document.Sheets.Count, 1)

    def test_an_audit_speaks_of_no_protocol(self) -> None:
        told = self.office.choose(self.parcel(), "audit").lower()
        self.assertIn("audit", told)
        self.assertNotIn("signed", told)

    def test_protocol_overwrites_nothing(self) -> None:
        (FOLDER / "sample.pdf").write_text("mine")
        document = self.open((FOLDER / "sample.xlsx").as_uri())
        self.assertIn("every control holds", self.office.choose(document, "compute").lower())
        self.assertIn("sample-2.pdf", self.office.choose(document, "protocol"))
        self.assertEqual((FOLDER / "sample.pdf").read_text(), "mine")

    def test_new_inserts_a_form_with_hints_and_one_cover(self) -> None:
        document = self.open()
        self.office.choose(document, "new")
        self.assertEqual(document.Sheets.Count, 3)
        hints = [document.Sheets[1][row, 0].Validation.InputMessage for row in range(20)]
        self.assertTrue(any(hints))
        page = document.StyleFamilies["PageStyles"][document.Sheets[1].PageStyle]
        self.assertEqual((page.ScaleToPagesX, page.ScaleToPagesY), (1, 0))
        self.assertTrue(document.Sheets[1].PrintTitleRows)
        self.office.choose(document, "new")
        self.assertEqual(document.Sheets.Count, 4)

    def test_without_a_server_the_user_learns_how_to_start_it(self) -> None:
        file = Path(os.environ["OBRAZAC_HOME"], "server.json")
        kept = file.rename(file.with_name("kept.json"))
        self.addCleanup(kept.replace, file)
        document = self.parcel()
        self.assertIn("obrazac open", self.office.choose(document, "compute"))
        file.write_text((FOLDER / "stopped.json").read_text())
        self.assertIn("obrazac open", self.office.choose(document, "compute"))
