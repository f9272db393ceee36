"""Enters the edits' formulas, and sets the names and the conditional formats by which stale results show."""

from typing import Any

from com.sun.star.awt.FontStrikeout import SINGLE
from com.sun.star.awt.FontWeight import BOLD
from com.sun.star.sheet.AddressConvention import XL_OOX
from com.sun.star.sheet.ConditionEntryType import CONDITION
from com.sun.star.sheet.ConditionFormatOperator import EXPRESSION
from com.sun.star.sheet.FormulaLanguage import OOXML
from com.sun.star.sheet.FormulaMapGroup import (
    ARRAY_SEPARATORS,
    BINARY_OPERATORS,
    FUNCTIONS,
    SEPARATORS,
    UNARY_OPERATORS,
)
from com.sun.star.table import CellAddress

from .document import Document
from .office import assign

STYLES = {
    True: ("Obrazac alarm", {"CharColor": 0xFF0000, "CharWeight": BOLD}),
    False: ("Obrazac stale", {"CharColor": 0x808080, "CharStrikeout": SINGLE}),
}


def enter(document: Document, edits: Any) -> None:
    """Call it when all sheets are there, since a formula may refer to any of them."""
    parser = _parser_of_excel(document.model)
    names, origin = document.model.NamedRanges, CellAddress()
    for name, cell in edits["names"].items():
        if not names.hasByName(name):
            names.addNewByName(name, "0", origin, 0)
        names.getByName(name).setContent(_in_calc_notation(cell))
    for entered in edits["formulas"]:
        cell = document.sheet(entered["sheet"]).getCellByPosition(entered["column"], entered["row"])
        cell.setTokens(parser.parseFormula(document.with_own_names(entered["formula"]), cell.CellAddress))
    for sheet in document.model.Sheets:
        _remove_looks(sheet, edits["names"])
    for look in edits["looks"]:
        _add_look(document, look)


def _in_calc_notation(cell: str) -> str:
    return "$" + cell.replace("!", ".")


def _parser_of_excel(model: Any) -> Any:
    groups = SEPARATORS | ARRAY_SEPARATORS | UNARY_OPERATORS | BINARY_OPERATORS | FUNCTIONS
    mapper = model.createInstance("com.sun.star.sheet.FormulaOpCodeMapper")
    parser = model.createInstance("com.sun.star.sheet.FormulaParser")
    assign(parser, CompileEnglish=True, FormulaConvention=XL_OOX)
    parser.OpCodeMap = mapper.getAvailableMappings(OOXML, groups)
    return parser


def _remove_looks(sheet: Any, flags: Any) -> None:
    formats = sheet.ConditionalFormats
    for each in () if sheet.isProtected() else formats.getConditionalFormats():
        entries = [each.getByIndex(index) for index in range(each.Count)]
        formulas = [entry.Formula1 if entry.Type == CONDITION else "" for entry in entries]
        if formulas and all(any(flag in formula for flag in flags) for formula in formulas):
            formats.removeByID(each.ID)


def _add_look(document: Document, look: Any) -> None:
    sheet = document.sheet(look["sheet"])
    ranges = document.model.createInstance("com.sun.star.sheet.SheetCellRanges")
    ranges.addRangeAddresses(tuple(sheet.getCellRangeByName(each).RangeAddress for each in look["ranges"]), False)
    number = sheet.ConditionalFormats.createByRange(ranges)
    (added,) = [each for each in sheet.ConditionalFormats.getConditionalFormats() if each.ID == number]
    added.createEntry(CONDITION, 0)
    entry = added.getByIndex(0)
    entry.Operator = EXPRESSION
    entry.Formula1 = look["flag"] + "=1"
    entry.StyleName = _style(document.model, look["alarm"])


def _style(model: Any, alarm: bool) -> str:
    name, properties = STYLES[alarm]
    styles = model.StyleFamilies.getByName("CellStyles")
    if not styles.hasByName(name):
        styles.insertByName(name, model.createInstance("com.sun.star.style.CellStyle"))
        assign(styles.getByName(name), **properties)
    return name
