"""Writes and formats many cells in few calls."""

from typing import Any, Dict, Iterable, List, Tuple

from com.sun.star.lang import Locale
from com.sun.star.table import CellRangeAddress

# In hundredths of a millimetre: a digit of 10-point Arial.
CHARACTER = 196

Place = Tuple[int, int]


def runs(places: Iterable[Place]) -> List[Tuple[int, int, int]]:
    """Joins (column, row) pairs into (column, first row, last row)."""
    joined: List[Tuple[int, int, int]] = []
    for column, row in sorted(places):
        if joined and joined[-1][0] == column and joined[-1][2] == row - 1:
            joined[-1] = (column, joined[-1][1], row)
        else:
            joined.append((column, row, row))
    return joined


def write(sheet: Any, values: Dict[Place, Any]) -> None:
    """For a new sheet. setDataArray keeps a string as text, whatever it looks like."""
    for column, first, last in runs(values):
        given = (values[column, row] for row in range(first, last + 1))
        sheet.getCellRangeByPosition(column, first, column, last).setDataArray(
            tuple((v if isinstance(v, str) else float(v),) for v in given)
        )


def write_each(sheet: Any, values: Dict[Place, Any]) -> None:
    """For a sheet that Undo will keep. It leaves behind what setDataArray wrote into empty cells."""
    for (column, row), value in values.items():
        target = sheet.getCellByPosition(column, row)
        if isinstance(value, str):
            target.setString(value)
        else:
            target.setValue(float(value))


def ranges(model: Any, sheet: Any, places: Iterable[Place]) -> Any:
    index = sheet.RangeAddress.Sheet
    found = model.createInstance("com.sun.star.sheet.SheetCellRanges")
    found.addRangeAddresses(tuple(CellRangeAddress(index, c, a, c, b) for c, a, b in runs(places)), False)
    return found


def number_format(model: Any, code: str) -> int:
    """The codes are in the English notation of .xlsx; the user sees their own."""
    formats = model.NumberFormats
    if code in ("", "General"):
        return int(formats.getStandardIndex(Locale()))
    return int(formats.addNewConverted(code, Locale("en", "US", ""), Locale()))
