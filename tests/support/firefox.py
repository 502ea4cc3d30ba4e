"""Drives an installed Firefox, which Playwright cannot, by its own protocol, Marionette."""

import json
import os
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager

from tools.browser import PATIENCE

FIREFOX = shutil.which("firefox-esr")
PREFERENCES = {
    "marionette.port": 0,
    "network.dns.disabled": True,
    "network.trr.mode": 5,
    "network.proxy.type": 0,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "app.update.disabledForTesting": True,
    "app.normandy.enabled": False,
    "browser.newtabpage.enabled": False,
    "browser.region.network.url": "",
    "browser.safebrowsing.malware.enabled": False,
    "browser.safebrowsing.phishing.enabled": False,
    "datareporting.healthreport.uploadEnabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "dom.push.connection.enabled": False,
    "extensions.update.enabled": False,
    "media.gmp-manager.updateEnabled": False,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
    "toolkit.telemetry.enabled": False,
}


def until(look, what):
    """Return the first true answer of `look`."""
    deadline = time.monotonic() + PATIENCE / 1000
    while not (found := look()):
        assert time.monotonic() < deadline, f"Firefox never got to: {what}"
        time.sleep(0.1)
    return found


class Tab:
    """One session. Each message is its length, a colon, and JSON."""

    def __init__(self, stream):
        self.stream = stream
        self._read()
        self.send("NewSession")

    def _read(self):
        length = b""
        while (byte := self.stream.read(1)) not in (b":", b""):
            length += byte
        return json.loads(self.stream.read(int(length)))

    def send(self, command, **parameters):
        body = json.dumps([0, 0, f"WebDriver:{command}", parameters]).encode()
        self.stream.write(b"%d:%s" % (len(body), body))
        self.stream.flush()
        _, _, error, result = self._read()
        assert not error, error
        return result.get("value") if isinstance(result, dict) else result

    def evaluate(self, expression):
        return self.send("ExecuteScript", script=f"return {expression}", args=[])

    def wait(self, expression):
        return until(lambda: self.evaluate(expression), expression)

    def find(self, selector):
        """Wait for an element, in the page or in a component, and return its id."""
        (found,) = self.wait(f"""(function find(root) {{
            return root.querySelector({json.dumps(selector)}) ?? [...root.querySelectorAll("*")]
                .map(node => node.shadowRoot && find(node.shadowRoot)).find(Boolean);
        }})(document)""").values()
        return found

    def click(self, selector):
        self.send("ElementClick", id=self.find(selector))

    def type(self, selector, text):
        self.send("ElementSendKeys", id=self.find(selector), text=text)


@contextmanager
def firefox(profile):
    """Start Firefox with a fresh profile in this folder, and no network but this computer's."""
    lines = [f'user_pref("{name}", {json.dumps(value)});' for name, value in PREFERENCES.items()]
    (profile / "user.js").write_text("\n".join(lines))
    command = [FIREFOX, "--headless", "--marionette", "--no-remote", "--profile", profile]
    env = os.environ | {"HOME": str(profile), "MOZ_REMOTE_SETTINGS_DEVTOOLS": "1"}
    named = profile / "MarionetteActivePort"
    with (profile / "log").open("w") as log:
        process = subprocess.Popen(command, env=env, stdout=log, stderr=log)
    try:
        port = int(until(lambda: named.is_file() and named.read_text(), "its start"))
        with (
            socket.create_connection(("127.0.0.1", port), PATIENCE / 1000) as line,
            line.makefile("rwb") as stream,
        ):
            yield Tab(stream)
    finally:
        process.kill()
        process.wait()
