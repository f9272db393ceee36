"""The open document, as the server sees it."""

import io
import zipfile
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Dict, Iterable, Iterator, Optional
from xml.etree import ElementTree

import uno
import unohelper
from com.sun.star.document import XUndoAction

from .office import properties, service
from .settings import Problem
from .sheets import page_style

XLSX = "Calc MS Excel 2007 XML"


class _Mark(unohelper.Base, XUndoAction):
    def __init__(self, title: str) -> None:
        self.Title = title

    def undo(self) -> None:
        """It changed nothing."""

    def redo(self) -> None:
        """It changed nothing."""


class Document:
    def __init__(self, context: Any, desktop: Any) -> None:
        self._context, self._desktop = context, desktop
        self.model = desktop.getCurrentComponent()
        self.controller = self.model.CurrentController
        self._own_names: Dict[str, str] = {}

    def path(self) -> Optional[Path]:
        url = self.model.URL
        return Path(uno.fileUrlToSystemPath(url)) if url.startswith("file:") else None

    def stem(self) -> str:
        path = self.path()
        return path.stem if path else "obrazac"

    def finish_typing(self) -> None:
        """Enters what is still being typed in a cell, which a stored copy would lack."""
        dispatcher = service(self._context, "frame.DispatchHelper")
        dispatcher.executeDispatch(self.controller.Frame, ".uno:AcceptFormula", "", 0, ())

    def recalculate(self) -> None:
        """Brings the formulas up to date where AutoCalculate is off, and leaves it off."""
        if not self.model.isAutomaticCalculationEnabled():
            self.model.calculateAll()

    def as_xlsx(self) -> bytes:
        """A copy in memory, unsaved changes included."""
        self.recalculate()
        stream = service(self._context, "io.SequenceOutputStream")
        self.model.storeToURL("private:stream", properties(FilterName=XLSX, OutputStream=stream))
        content = bytes(stream.getWrittenBytes().value)
        if zipfile.is_zipfile(io.BytesIO(content)):
            # An .ods may have sheet names that are too long for the copy.
            with zipfile.ZipFile(io.BytesIO(content)) as copy:
                book = ElementTree.fromstring(copy.read("xl/workbook.xml"))
            stored = [e.attrib["name"] for e in book.iter() if e.tag.endswith("}sheet")]
            own = [s.Name for s in self.model.Sheets if not s.getIsScenario()]
            self._own_names = dict(zip(stored, own)) if len(stored) == len(own) else {}
        return content

    def own_name(self, stored: str) -> str:
        return self._own_names.get(stored, stored)

    def with_own_names(self, formula: str) -> str:
        for stored, own in self._own_names.items():
            if stored != own:
                quoted = "'" + own.replace("'", "''") + "'!"
                formula = formula.replace("'" + stored.replace("'", "''") + "'!", quoted).replace(stored + "!", quoted)
        return formula

    def sheet(self, stored: str) -> Any:
        return self.model.Sheets.getByName(self.own_name(stored))

    def select(self, sheet: str, cell: str) -> None:
        if self.model.Sheets.hasByName(self.own_name(sheet)):
            self.controller.select(self.sheet(sheet).getCellRangeByName(cell))

    def require_writable(self, sheets: Iterable[str] = ()) -> None:
        """Calc ignores some changes to protected cells without a word."""
        if self.model.isReadonly() or self.model.isProtected():
            raise Problem("calc.read-only")
        locked = sorted(self.own_name(s) for s in sheets if self.sheet(s).isProtected())
        if locked:
            raise Problem("calc.protected", ", ".join(locked))

    @contextmanager
    def one_step(self, title: str) -> Iterator[None]:
        """Changes that one Undo takes back, and that a fault takes back at once."""
        undo = self.model.UndoManager
        self.model.lockControllers()
        undo.enterUndoContext(title)
        try:
            # Calc drops an empty step, and the undo below would then take back the user's own.
            undo.addUndoAction(_Mark(title))
            yield
        except Exception:
            undo.leaveUndoContext()
            if undo.isUndoPossible():
                undo.undo()
            raise
        else:
            undo.leaveUndoContext()
        finally:
            self.model.unlockControllers()

    def insert_blank(self, workbook: bytes) -> None:
        """Adds a workbook's forms. Its last sheet is the cover, which only an empty document takes."""
        stream = service(self._context, "io.SequenceInputStream", uno.ByteSequence(workbook))
        blank = self._desktop.loadComponentFromURL(
            "private:stream", "_blank", 0, properties(InputStream=stream, FilterName=XLSX, Hidden=True)
        )
        try:
            sheets, names = self.model.Sheets, blank.Sheets.ElementNames
            empty = all(sheet.queryContentCells(0x1F).Count == 0 for sheet in sheets)
            first = sheets.Count
            for name in names if empty else names[:-1]:
                sheets.importSheet(blank, name, sheets.Count)
                # An imported sheet leaves its print set-up behind.
                form, added = blank.Sheets.getByName(name), sheets.getByIndex(sheets.Count - 1)
                page = blank.StyleFamilies.getByName("PageStyles").getByName(form.PageStyle)
                added.PageStyle = page_style(self.model, page.IsLandscape)
                if form.PrintTitleRows:
                    added.TitleRows = form.TitleRows
                    added.PrintTitleRows = True
        finally:
            blank.close(True)
        self.controller.setActiveSheet(sheets.getByIndex(first))
        self.model.setModified(True)
