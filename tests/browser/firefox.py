"""The system's own Firefox, driven on loopback through WebDriver BiDi.

Playwright cannot drive the extended support release, which lacks a command that it always sends.
"""

import json
import shutil
import subprocess
import tempfile
import time
from contextlib import closing, contextmanager
from itertools import count
from pathlib import Path

import websocket  # It comes with Jupyter's server.

from tests.browser.lab import PATIENCE, PROJECTOR

END, RIGHT, ENTER = "\ue010", "\ue014", "\ue007"
OFFLINE = 'user_pref("network.dns.disabled", true);\nuser_pref("network.proxy.type", 0);\n'


def find_firefox():
    return shutil.which("firefox-esr") or shutil.which("firefox")


def eventually(look, what):
    deadline = time.monotonic() + PATIENCE
    while not (found := look()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.2)
    return found


class Firefox:
    """`context` is the tab or frame that is acted on."""

    def __init__(self, socket):
        self._socket, self._numbers = socket, count(1)
        self.send("session.new", capabilities={})
        self.context = self.windows()[0]["context"]

    def send(self, method, **params):
        number = next(self._numbers)
        self._socket.send(json.dumps({"id": number, "method": method, "params": params}))
        while (reply := json.loads(self._socket.recv())).get("id") != number:
            pass
        assert reply["type"] == "success", reply
        return reply["result"]

    def windows(self):
        return self.send("browsingContext.getTree")["contexts"]

    def visit(self, address, size=PROJECTOR):
        self.send("browsingContext.setViewport", context=self.context, viewport=size)
        self.send("browsingContext.navigate", context=self.context, url=address, wait="complete")

    def _evaluate(self, expression):
        target = {"context": self.context}
        outcome = self.send("script.evaluate", expression=expression, target=target, awaitPromise=True)
        assert outcome["type"] == "success", outcome["exceptionDetails"]["text"]
        return outcome["result"]

    def value(self, expression):
        """A number, text or truth value from JavaScript."""
        return self._evaluate(expression).get("value")

    def wait_for(self, expression):
        eventually(lambda: self.value(f"Boolean({expression})"), expression)

    def wait_for_text(self, css, text):
        self.wait_for(f"document.querySelector({css!r})?.innerText.includes({text!r})")

    def click(self, css):
        node = f"document.querySelector({css!r})"
        self.wait_for(node)
        shared = self._evaluate(f"{node}.scrollIntoView({{block: 'nearest'}}), {node}")["sharedId"]
        origin = {"type": "element", "element": {"sharedId": shared}}
        presses = [{"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp")]
        self._perform("pointer", [{"type": "pointerMove", "x": 0, "y": 0, "origin": origin}, *presses])

    def type(self, keys):
        self._perform("key", [{"type": kind, "value": key} for key in keys for kind in ("keyDown", "keyUp")])

    def _perform(self, device, actions):
        source = {"type": device, "id": device, "actions": actions}
        self.send("input.performActions", context=self.context, actions=[source])


@contextmanager
def firefox():
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        Path(profile, "user.js").write_text(OFFLINE, encoding="utf-8")
        command = [
            find_firefox(),
            "--headless",
            "--no-remote",
            "--profile",
            profile,
            "--remote-debugging-port=0",
        ]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
            try:
                told = Path(profile, "WebDriverBiDiServer.json")
                port = json.loads(eventually(lambda: told.exists() and told.read_bytes(), "Firefox"))[
                    "ws_port"
                ]
                options = {"timeout": PATIENCE, "suppress_origin": True, "http_no_proxy": ["127.0.0.1"]}
                with closing(
                    websocket.create_connection(f"ws://127.0.0.1:{port}/session", **options)
                ) as socket:
                    yield Firefox(socket)
            finally:
                process.terminate()
