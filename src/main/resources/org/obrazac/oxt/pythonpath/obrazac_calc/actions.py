"""The four items of the menu."""

import base64
import itertools
from pathlib import Path
from typing import Any, Optional

from . import edits
from .dialogs import Dialogs
from .document import Document
from .office import service
from .server import Server
from .settings import Problem, Settings


class Actions:
    def __init__(self, context: Any, settings: Settings) -> None:
        self._settings = settings
        self._document = Document(context, service(context, "frame.Desktop"))
        self._dialogs = Dialogs(context, self._document, settings)

    def run(self, action: str) -> None:
        actions = {"compute": self._compute, "audit": self._audit, "protocol": self._protocol, "new": self._new}
        try:
            self._document.finish_typing()
            actions[action](Server(self._settings.home()))
        except Problem as problem:
            self._dialogs.tell([self._settings.text(*problem.args)])
        except Exception as fault:  # LibreOffice would drop it without a word.
            self._dialogs.tell([self._settings.text("calc.fault", repr(fault))])

    def _compute(self, server: Server) -> None:
        answer = self._send(server, "edits")
        if answer is None:
            return
        if answer["status"] != "refused":
            edits.apply(self._document, answer["edits"], "Obrazac: " + self._settings.text("label.compute"))
        self._report(answer)

    def _audit(self, server: Server) -> None:
        answer = self._send(server, "view", audit="true")
        if answer is not None:
            self._report(answer)

    def _protocol(self, server: Server) -> None:
        path = self._document.path()
        folder = path.parent if path else self._dialogs.ask_folder()
        if folder is None:
            return
        answer = self._send(server, "protocol", distinct="true")
        if answer is None:
            return
        saved = [
            _save(folder, self._document.stem() + _mark_of(file["name"]), base64.b64decode(file["content"]))
            for file in answer["files"]
            if file["name"].endswith(".pdf")
        ]
        self._report(answer, *(self._settings.text("calc.saved", pdf) for pdf in saved))

    def _new(self, server: Server) -> None:
        self._document.require_writable()
        chosen = self._dialogs.ask_form(server.info(self._settings.language)["forms"])
        if chosen:
            answer = server.job("blank", b"", form=chosen[0], lang=chosen[1])
            if answer["status"] == "refused":
                self._report(answer)
            else:
                self._document.insert_blank(base64.b64decode(answer["files"][0]["content"]))

    def _send(self, server: Server, route: str, **query: str) -> Optional[Any]:
        """The job's answer. A proposed reading is first put to the user; None if they leave it."""
        # A quick question first: a port that stays silent must not hold Calc for minutes.
        server.info(self._settings.language)
        name, workbook = self._document.stem() + ".xlsx", self._document.as_xlsx()

        def job(called: str) -> Any:
            return server.job(called, workbook, name=name, lang=self._settings.chosen_language, **query)

        answer = job(route)
        findings = answer["result"]["findings"]
        if not any(finding.get("code") == "reading-proposed" for finding in findings):
            return answer
        if not self._dialogs.ask_to_accept([_verdict_of(answer), *answer["lines"]], findings):
            return None
        accepted = job("accept-reading")
        return accepted if accepted["status"] == "refused" else job(route)

    def _report(self, answer: Any, *remarks: str) -> None:
        self._dialogs.tell([_verdict_of(answer), *remarks, *answer["lines"]], answer["result"]["findings"])


def _verdict_of(answer: Any) -> str:
    return str(answer["verdict"][:1].upper() + answer["verdict"][1:])


def _mark_of(name: str) -> str:
    return ".unsigned" if name.endswith(".unsigned.pdf") else ""


def _save(folder: Path, stem: str, pdf: bytes) -> Path:
    """Writes NAME.pdf, or else the first of NAME-2.pdf, NAME-3.pdf … that is free."""
    file, numbers = folder / f"{stem}.pdf", itertools.count(2)
    try:
        while True:
            try:
                out = file.open("xb")
                break
            except FileExistsError:
                file = folder / f"{stem}-{next(numbers)}.pdf"
        try:
            with out:
                out.write(pdf)
        except OSError:
            file.unlink()
            raise
    except OSError as cause:
        raise Problem("calc.unwritable", folder, cause.strerror) from cause
    return file
