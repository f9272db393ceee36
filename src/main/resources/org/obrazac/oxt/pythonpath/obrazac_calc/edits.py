"""Applies the server's edits, in the order that docs/server-api.md gives."""

from collections import defaultdict
from typing import Any, DefaultDict, Dict, Tuple

from com.sun.star.sheet.CellFlags import DATETIME, FORMULA, STRING, VALUE

from . import cells, guard, sheets
from .document import Document
from .office import assign


def apply(document: Document, edits: Any, title: str) -> None:
    renewed = {sheet["renews"] for sheet in edits["sheets"] if "renews" in sheet}
    document.require_writable({e["sheet"] for e in edits["cleared"] + edits["cells"]} | renewed)
    book, controller = document.model.Sheets, document.controller
    active = controller.ActiveSheet.Name
    with document.one_step(title):
        _clear(document, edits["cleared"])
        _fill(document, edits["cells"], int(edits["tint"], 16))
        for width in edits["widths"]:
            column = document.sheet(width["sheet"]).Columns.getByIndex(width["column"])
            wanted = int(width["characters"] * cells.CHARACTER)
            if column.IsVisible and column.Width < wanted:
                column.Width = wanted
        for name in map(document.own_name, set(edits["removed"]) - renewed):
            if book.hasByName(name):
                book.removeByName(name)
        for sheet in edits["sheets"]:
            if "renews" in sheet:
                sheets.renew(document.model, document.sheet(sheet["renews"]), sheet)
            else:
                sheets.add(document.model, sheet)
        guard.enter(document, edits)
    document.recalculate()
    if book.hasByName(active):
        controller.setActiveSheet(book.getByName(active))


def _clear(document: Document, cleared: Any) -> None:
    for name in {cell["sheet"] for cell in cleared}:
        places = [(c["column"], c["row"]) for c in cleared if c["sheet"] == name]
        stale = cells.ranges(document.model, document.sheet(name), places)
        stale.clearContents(VALUE | DATETIME | STRING | FORMULA)
        stale.IsCellBackgroundTransparent = True


def _fill(document: Document, computed: Any, tint: int) -> None:
    alike: DefaultDict[Tuple[str, str], Dict[cells.Place, Any]] = defaultdict(dict)
    for cell in computed:
        alike[cell["sheet"], cell["format"]][cell["column"], cell["row"]] = cell["value"]
    for (name, code), values in alike.items():
        sheet = document.sheet(name)
        cells.write_each(sheet, values)
        # After the values, because Undo leaves behind a ground given to a column that was never used.
        assign(
            cells.ranges(document.model, sheet, values),
            CellBackColor=tint,
            NumberFormat=cells.number_format(document.model, code),
        )
