"""The extension's windows. Sizes are in dialog units."""

from pathlib import Path
from typing import Any, Callable, List, Optional, Sequence, Tuple

import uno
import unohelper
from com.sun.star.awt import XItemListener
from com.sun.star.awt.PosSize import POS

from .document import Document
from .office import assign, service
from .settings import Settings

WIDTH = 300
MARGIN = 6
LINE = 9
BUTTON = 60
LETTER = 4
CORNER = 50  # pixels
OK, CANCEL = 1, 2  # PushButtonType, which the model takes as a number
LANGUAGES = {
    "sr-Latn": "Srpski (latinica)",
    "sr-Cyrl": "Српски (ћирилица)",
    "hr": "Hrvatski",
    "sl": "Slovenščina",
    "en": "English",
}


class _Selection(unohelper.Base, XItemListener):
    def __init__(self, chosen: Callable[[int], None]) -> None:
        self._chosen = chosen

    def itemStateChanged(self, event: Any) -> None:
        if event.Selected >= 0:
            self._chosen(event.Selected)

    def disposing(self, event: Any) -> None:
        """It holds nothing to release."""


class _Window:
    """A modal dialog whose controls stand one under another."""

    def __init__(self, context: Any, document: Document) -> None:
        self._context, self._document = context, document
        self._model = service(context, "awt.UnoControlDialogModel")
        self._dialog = service(context, "awt.UnoControlDialog")
        self._dialog.setModel(self._model)
        self._top = MARGIN

    def add(self, kind: str, height: int, **values: Any) -> Any:
        name = str(len(self._model.ElementNames))
        model = self._model.createInstance(f"com.sun.star.awt.UnoControl{kind}Model")
        place = dict(PositionX=MARGIN, PositionY=self._top, Width=WIDTH - 2 * MARGIN, Height=height)
        assign(model, **{**place, **values})
        self._model.insertByName(name, model)
        self._top += height + 4
        return self._dialog.getControl(name)

    def text(self, text: str, lines: int) -> Any:
        return self.add("Edit", 4 + LINE * lines, Text=text, MultiLine=True, ReadOnly=True, AutoVScroll=True)

    def choice(self, label: str, items: Sequence[str], lines: int) -> Any:
        self.add("FixedText", LINE, Label=label)
        return self.add("ListBox", 4 + LINE * lines, StringItemList=tuple(items))

    def run(self, accept: str, cancel: str = "", read: Callable[[], Any] = lambda: None, default: int = OK) -> Any:
        """What `read` gives if the user accepts, and otherwise None. Enter presses the `default` button."""
        width = max(BUTTON, LETTER * len(accept))
        top, right = self._top, WIDTH - MARGIN - width
        buttons = [(accept, OK), (cancel, CANCEL)] if cancel else [(accept, OK)]
        for index, (label, kind) in enumerate(buttons):
            left = right - (len(buttons) - 1 - index) * (width + MARGIN)
            self.add(
                "Button",
                15,
                PositionX=left,
                PositionY=top,
                Width=width,
                Label=label,
                PushButtonType=kind,
                DefaultButton=kind == default,
            )
        assign(self._model, Title="Obrazac", Width=WIDTH, Height=top + 15 + MARGIN)
        parent = self._document.controller.Frame.ContainerWindow
        self._dialog.createPeer(service(self._context, "awt.Toolkit"), parent)
        # In the lower right corner, where it hides the fewest cells.
        outer, own = parent.PosSize, self._dialog.PosSize
        x, y = outer.Width - own.Width - CORNER, outer.Height - own.Height - 2 * CORNER
        self._dialog.setPosSize(max(0, x), max(0, y), 0, 0, POS)
        try:
            return read() if self._dialog.execute() else None
        finally:
            self._dialog.dispose()


class Dialogs:
    def __init__(self, context: Any, document: Document, settings: Settings) -> None:
        self._context, self._document, self._settings = context, document, settings

    def tell(self, lines: List[str], findings: Sequence[Any] = ()) -> None:
        self._findings_window(lines, findings, 4).run(self._settings.text("calc.close"))

    def ask_to_accept(self, lines: List[str], findings: Sequence[Any]) -> bool:
        """Shows the evidence for a proposed reading. Enter, which closes every other report, does not accept it."""
        text = self._settings.text
        window = self._findings_window([*lines, text("calc.accept-hint")], findings, 9)
        return bool(window.run(text("calc.accept"), text("calc.close"), lambda: True, CANCEL))

    def _findings_window(self, lines: List[str], findings: Sequence[Any], detail_lines: int) -> _Window:
        """Choosing a finding shows all of its text, and selects its cell."""
        window, text = _Window(self._context, self._document), self._settings.text
        window.text("\n".join(lines), min(9, sum(1 + len(line) // 75 for line in lines) + 1))
        if findings:
            rows = [self._row(finding) for finding in findings]
            listed = window.choice(text("calc.findings"), rows, min(8, len(rows) + 1))
            detail = window.text(findings[0]["message"], detail_lines)

            def show(index: int) -> None:
                finding = findings[index]
                detail.setText(finding["message"])
                if finding.get("sheet") and finding.get("cell"):
                    self._document.select(finding["sheet"], finding["cell"])

            listed.addItemListener(_Selection(show))
        return window

    def _row(self, finding: Any) -> str:
        sheet = self._document.own_name(finding.get("sheet", ""))
        place = "!".join(filter(None, (sheet, finding.get("cell"))))
        severity = self._settings.text("calc." + finding["severity"])
        return " · ".join(filter(None, (severity, place, finding["message"])))

    def ask_form(self, forms: Sequence[Any]) -> Optional[Tuple[str, str]]:
        """The form's name and its language."""
        window, text = _Window(self._context, self._document), self._settings.text
        form = window.choice(text("calc.form"), [f"{f['title']} ({f['name']})" for f in forms], 12)
        language = window.choice(text("calc.language"), list(LANGUAGES.values()), 4)
        tags = list(LANGUAGES)
        for control, index in (form, 0), (language, tags.index(self._settings.language)):
            uno.invoke(control.Model, "setPropertyValue", ("SelectedItems", uno.Any("[]short", (index,))))
        answer: Optional[Tuple[str, str]] = window.run(
            text("calc.insert"),
            text("calc.cancel"),
            lambda: (forms[form.SelectedItemPos]["name"], tags[language.SelectedItemPos]),
        )
        return answer

    def ask_folder(self) -> Optional[Path]:
        picker = service(self._context, "ui.dialogs.FolderPicker")
        picker.setTitle(self._settings.text("calc.folder"))
        return Path(uno.fileUrlToSystemPath(picker.getDirectory())) if picker.execute() else None
