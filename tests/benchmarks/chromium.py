"""Drives headless Chromium over its DevTools pipe, in software and with no network."""
import base64
import json
import os
import shutil
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

Message = dict[str, Any]


def chromium_command() -> list[str] | None:
    program = shutil.which("chromium-headless-shell") or shutil.which("chromium")
    if not program:
        return None
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
             "--disable-background-networking", "--disable-component-update", "--hide-scrollbars"]
    # Chromium refuses to start as root with its sandbox on.
    return [program, *flags, *(["--no-sandbox"] if os.geteuid() == 0 else [])]


class Tab:
    """One open tab. Use it in a `with` block."""

    def __init__(self, command: list[str], width: int, height: int) -> None:
        self.profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        # Chromium reads commands from descriptor 3, and answers on 4.
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 >/dev/null 2>&1', "sh", *command,
             "--remote-debugging-pipe", f"--user-data-dir={self.profile.name}"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.unread = b""
        self.events: list[Message] = []
        self.session: Message = {}
        target = self.call_browser("Target.createTarget", url="about:blank")
        self.session = self.call_browser("Target.attachToTarget", flatten=True, **target)
        self.call("Page.enable")
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height,
                  deviceScaleFactor=1, mobile=False)

    def __enter__(self) -> "Tab":
        return self

    def __exit__(self, *_: object) -> None:
        self.call_browser("Browser.close")
        self.process.wait()
        self.profile.cleanup()

    def receive(self) -> Message:
        assert self.process.stdout
        while b"\0" not in self.unread:
            chunk = os.read(self.process.stdout.fileno(), 1 << 20)
            if not chunk:
                raise RuntimeError("Chromium has stopped")
            self.unread += chunk
        message, self.unread = self.unread.split(b"\0", 1)
        return json.loads(message)

    def send(self, message: Message) -> Message:
        assert self.process.stdin
        self.process.stdin.write(json.dumps({"id": 1, **message}).encode() + b"\0")
        self.process.stdin.flush()
        while "id" not in (answer := self.receive()):
            self.events.append(answer)
        return answer["result"]

    def call_browser(self, method: str, **params: object) -> Message:
        return self.send({"method": method, "params": params})

    def call(self, method: str, **params: object) -> Message:
        return self.send({"method": method, "params": params, **self.session})

    def events_until(self, method: str) -> list[Message]:
        while not any(event["method"] == method for event in self.events):
            self.events.append(self.receive())
        events, self.events = self.events, []
        return events

    def load_and_shoot(self, page: Path) -> bytes:
        self.events = []
        self.call("Page.navigate", url=page.resolve().as_uri())
        self.events_until("Page.loadEventFired")
        return base64.b64decode(self.call("Page.captureScreenshot")["data"])

    def cpu_seconds(self) -> float:
        processes = self.call_browser("SystemInfo.getProcessInfo")["processInfo"]
        return sum(process["cpuTime"] for process in processes)

    def cpu_ms_per_frame(self, seconds: float) -> float | None:
        """Of all Chromium's processes, while the loaded page runs. None if it stands still."""
        self.call_browser("Tracing.start", traceConfig={"includedCategories": ["viz"]})
        before = self.cpu_seconds()
        time.sleep(seconds)
        spent = self.cpu_seconds() - before
        self.call_browser("Tracing.end")
        frames = sum(entry["name"] == "DirectRenderer::DrawFrame" and "dur" in entry
                     for event in self.events_until("Tracing.tracingComplete")
                     for entry in event["params"].get("value", []))
        return 1000 * spent / frames if frames > 4 else None
