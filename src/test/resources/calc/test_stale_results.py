"""A workbook that the extension has filled says when it is out of date, and with formulas it follows its inputs."""

import os
from pathlib import Path
from typing import Any, List

from test_extension import FOLDER, LONG_NAME, PARCEL, InCalc


class StaleResults(InCalc):
    def filled(self) -> Any:
        document = self.open()
        document.Sheets[0].Name = LONG_NAME
        document.Sheets[0]["A1:E5"].setDataArray(PARCEL)
        self.office.choose(document, "compute")
        return document

    def flags(self, document: Any) -> List[float]:
        return [
            document.NamedRanges[name].ReferredCells[0, 0].Value for name in ("_obrazac_changed", "_obrazac_reshaped")
        ]

    def looks(self, document: Any) -> List[str]:
        formats = document.Sheets[0].ConditionalFormats.getConditionalFormats()
        return [each.getByIndex(0).Formula1 + " " + each.getByIndex(0).StyleName for each in formats]

    def test_an_edit_raises_the_flag_until_the_next_run(self) -> None:
        document = self.filled()
        verdict = document.Sheets["Controls"]["A2"]
        passed = verdict.String
        self.assertEqual(self.flags(document), [0, 0])
        document.Sheets[0]["C4"].Value += 1
        self.assertEqual(self.flags(document), [1, 1])
        self.assertIn("compute again", verdict.String)
        self.office.choose(document, "compute")
        self.assertEqual((self.flags(document), verdict.String), ([0, 0], passed))
        self.assertEqual(self.looks(document), ["_obrazac_changed=1 Obrazac stale"])

    def test_formulas_follow_an_edit(self) -> None:
        server = Path(os.environ["OBRAZAC_HOME"], "server.json")
        self.addCleanup(server.write_text, server.read_text())
        server.write_text((FOLDER / "formulas" / "server.json").read_text())
        document = self.filled()
        sheet = document.Sheets[0]
        self.assertEqual(sheet["E4"].Value, -600)
        sheet["C4"].Value *= 2
        self.assertEqual((sheet["E4"].Value, self.flags(document)), (-1200, [1, 0]))
        self.assertNotIn("formula", self.office.choose(document, "compute"))
        self.assertEqual((sheet["E4"].Value, self.flags(document)), (-1200, [0, 0]))
