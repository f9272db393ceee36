"""Calls this user's server. http.client knows no proxies and follows no redirects.

The extension holds no secret, and calls only 127.0.0.1. It reads server.json from OBRAZAC_HOME,
else from the folder that `obrazac addin` used, else from ~/.obrazac.
"""

import http.client
import json
from pathlib import Path
from typing import Any, Optional
from urllib.parse import quote, urlencode

from .settings import Problem

# A smart card's PIN may have to be typed in the server's terminal first.
JOB_SECONDS = 300
INFO_SECONDS = 5


class Server:
    def __init__(self, home: Path) -> None:
        self._file = home / "server.json"
        try:
            found = json.loads(self._file.read_text(encoding="utf-8"))
            self._port, self._secret = int(found["port"]), str(found["secret"])
        except (OSError, ValueError, KeyError, TypeError) as cause:
            raise Problem("calc.no-server", self._file) from cause

    def info(self, language: str) -> Any:
        return self._call("GET", "info", None, INFO_SECONDS, lang=language)

    def job(self, route: str, body: bytes, **query: Optional[str]) -> Any:
        return self._call("POST", route, body, JOB_SECONDS, **query)

    def _call(self, method: str, route: str, body: Optional[bytes], seconds: int, **query: Optional[str]) -> Any:
        given = urlencode({k: v for k, v in query.items() if v}, quote_via=quote)
        headers = {"Authorization": "Bearer " + self._secret, "Content-Type": "application/octet-stream"}
        connection = http.client.HTTPConnection("127.0.0.1", self._port, seconds)
        try:
            connection.request(method, f"/api/{route}?{given}", body, headers)
            response = connection.getresponse()
            answer = json.loads(response.read())
        except (OSError, ValueError, http.client.HTTPException) as cause:
            raise Problem("calc.no-server", self._file) from cause
        finally:
            connection.close()
        if response.status == http.client.UNAUTHORIZED:
            raise Problem("calc.no-server", self._file)
        if response.status != http.client.OK:
            raise Problem("calc.declined", answer.get("message", response.status))
        return answer
