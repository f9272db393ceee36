"""Runs a real LibreOffice with a profile of its own, and uses the menu as a user does."""

import subprocess
import threading
import time
import uuid
from pathlib import Path
from typing import Any, Callable, List, Tuple

import uno
import unohelper
from com.sun.star.awt import XCallback
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import DisposedException
from com.sun.star.task import XInteractionHandler
from com.sun.star.ucb import XCommandEnvironment

SECONDS = 60


def wait_for(found: Callable[[], Any]) -> Any:
    end = time.monotonic() + SECONDS
    while time.monotonic() < end:
        result = found()
        if result:
            return result
        time.sleep(0.1)
    raise TimeoutError(found)


def properties(**values: Any) -> Tuple[Any, ...]:
    return tuple(PropertyValue(Name=k, Value=v) for k, v in values.items())


class Approval(unohelper.Base, XCommandEnvironment, XInteractionHandler):
    """Says yes when the extension manager asks whether to install."""

    def getInteractionHandler(self) -> Any:
        return self

    def getProgressHandler(self) -> None:
        return None

    def handle(self, request: Any) -> None:
        for answer in request.getContinuations():
            if answer.queryInterface(uno.getTypeByName("com.sun.star.task.XInteractionApprove")):
                answer.select()


class Click(unohelper.Base, XCallback):
    """Runs on LibreOffice's main thread, as a click does."""

    def __init__(self, work: Callable[[], Any]) -> None:
        self.work, self.done = work, threading.Event()

    def notify(self, data: Any) -> None:
        try:
            self.work()
        finally:
            self.done.set()


class Office:
    def __init__(self, profile: Path) -> None:
        pipe = f"pipe,name=obrazac{uuid.uuid4().hex};urp;"
        self.process = subprocess.Popen(
            [
                "soffice",
                f"-env:UserInstallation={profile.as_uri()}",
                f"--accept={pipe}",
                "--norestore",
                "--nologo",
                "--nodefault",
            ]
        )
        local = uno.getComponentContext()
        resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")

        def connect() -> Any:
            try:
                return resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext")
            except NoConnectException:
                return None

        self.context = wait_for(connect)
        self.desktop = self.service("frame.Desktop")

    def service(self, name: str) -> Any:
        return self.context.ServiceManager.createInstance("com.sun.star." + name)

    def install(self, extension: Path) -> None:
        manager = self.context.getValueByName("/singletons/com.sun.star.deployment.ExtensionManager")
        manager.addExtension(extension.as_uri(), (), "user", None, Approval())

    def start(self, work: Callable[[], Any]) -> Click:
        click = Click(work)
        self.service("awt.AsyncCallback").addCallback(click, None)
        return click

    def do(self, work: Callable[[], Any]) -> Any:
        results: List[Any] = []
        wait_for(self.start(lambda: results.append(work())).done.is_set)
        return results[0]

    def open(self, url: str, **values: Any) -> Any:
        return self.do(lambda: self.desktop.loadComponentFromURL(url, "_blank", 0, properties(**values)))

    def dispatch(self, document: Any, url: str) -> Click:
        frame, helper = document.CurrentController.Frame, self.service("frame.DispatchHelper")
        self.do(frame.activate)
        return self.start(lambda: helper.executeDispatch(frame, url, "_self", 0, ()))

    def choose(self, document: Any, action: str, pick: str = "") -> str:
        """Chooses a menu item, picks the list entry that holds `pick`, and accepts the dialog. Returns its text."""
        click = self.start_item(document, action)
        said = self.answer(pick)
        wait_for(click.done.is_set)
        return said

    def start_item(self, document: Any, action: str) -> Click:
        return self.dispatch(document, "service:org.obrazac.Menu?" + action)

    def answer(self, pick: str = "", button: str = "") -> str:
        """Waits for a dialog, and ends it by the button of this label, or else as accepted. Returns its text."""
        dialog = wait_for(lambda: self.do(self._dialog))
        texts = []
        context = dialog.AccessibleContext
        controls = [context.getAccessibleChild(index) for index in range(context.AccessibleChildCount)]
        for control in controls:
            if hasattr(control, "selectItemPos"):
                texts += control.Items
                for index in [i for i, item in enumerate(control.Items) if pick and pick in item][:1]:
                    self.do(lambda: control.selectItemPos(index, True))
            elif hasattr(control, "getSelectedText"):
                texts.append(control.Text)
        self.do(lambda: None)
        if button:
            (labelled,) = [each for each in controls if each.AccessibleContext.AccessibleName == button]
            self.do(lambda: labelled.AccessibleContext.doAccessibleAction(0))
        else:
            self.do(lambda: dialog.endDialog(1))
        return "\n".join(texts)

    def _dialog(self) -> Any:
        toolkit = self.service("awt.Toolkit")
        for window in map(toolkit.getTopWindow, range(toolkit.TopWindowCount)):
            if hasattr(window, "endDialog") and window.Title == "Obrazac" and window.isVisible():
                return window
        return None

    def quit(self) -> None:
        try:
            self.desktop.terminate()
        except DisposedException:
            pass
        try:
            self.process.wait(SECONDS)
        finally:
            self.process.terminate()
