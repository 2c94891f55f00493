"""A private X server, bus, window manager and home, with a real pointer and keyboard."""

import contextlib
import ctypes
import functools
import os
import shutil
import struct
import subprocess
import tempfile
import time
from pathlib import Path

PATIENCE = int(os.environ.get("HG_PATIENCE", 60))  # seconds; a sanitized build is slow
INHERITED = ("XDG_", "WAYLAND_", "LC_", "LANG", "GTK_", "GDK_", "GSK_", "DBUS_", "AT_SPI")

# No portal or other service of this machine's desktop can start on it.
BUS_CONFIG = """<busconfig>
  <type>session</type>
  <listen>unix:dir={home}</listen>
  <servicedir>{home}/services</servicedir>
  <policy context="default">
    <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>
  </policy>
</busconfig>"""

# With no bindings it grabs no button, so input goes straight to the program.
MANAGER_CONFIG = """<openbox_config xmlns="http://openbox.org/3.4/rc">
  <keyboard/><mouse/><desktops><number>1</number></desktops>
</openbox_config>"""


def wait_for(probe, what):
    """Returns the first true value of probe()."""
    deadline = time.monotonic() + PATIENCE
    pause = 0.01
    while not (value := probe()):
        if time.monotonic() > deadline:
            raise AssertionError(f"gave up waiting for {what() if callable(what) else what}")
        time.sleep(pause)
        pause = min(1.5 * pause, 0.25)
    return value


@contextlib.contextmanager
def server(*command):
    """Runs a program that prints a line once it is ready. The context is that line."""
    # Under these checks on memory, Openbox 3.6.1 aborts at a second full-screen window.
    env = {key: value for key, value in os.environ.items()
           if key not in ("G_SLICE", "MALLOC_PERTURB_")}
    with tempfile.TemporaryFile() as log, subprocess.Popen(
            command, env=env, stdout=subprocess.PIPE, stderr=log, text=True) as process:
        try:
            line = process.stdout.readline().strip()
            assert line, f"{command[0]} did not start: {os.pread(log.fileno(), 4096, 0)}"
            yield line
        finally:
            process.terminate()


def authority_entry():
    """A new cookie that fits any host and display."""
    fields = [b"", b"", b"MIT-MAGIC-COOKIE-1", os.urandom(16)]
    return b"\xff\xff" + b"".join(struct.pack(">H", len(field)) + field for field in fields)


@contextlib.contextmanager
def private_session():
    """Moves this process into the session for good."""
    with contextlib.ExitStack() as stack:
        home = Path(stack.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True)))
        for key in [key for key in os.environ if key.startswith(INHERITED)]:
            del os.environ[key]
        os.environ.update(HOME=str(home), XDG_RUNTIME_DIR=str(home), LANG="C.UTF-8",
                          XAUTHORITY=str(home / "authority"))
        (home / "authority").write_bytes(authority_entry())
        (home / "bus.conf").write_text(BUS_CONFIG.format(home=home))
        (home / "manager.xml").write_text(MANAGER_CONFIG)
        (home / "services").mkdir()
        shutil.copy("/usr/share/dbus-1/services/org.a11y.Bus.service", home / "services")

        # -r: a key that is held while the machine stalls must not repeat.
        os.environ["DISPLAY"] = ":" + stack.enter_context(server(
            "Xvfb", "-displayfd", "1", "-auth", home / "authority", "-nolisten", "tcp", "-noreset",
            "-r", "-screen", "0", "1400x900x24"))
        os.environ["DBUS_SESSION_BUS_ADDRESS"] = stack.enter_context(server(
            "dbus-daemon", "--config-file", home / "bus.conf", "--print-address"))
        stack.enter_context(server("openbox", "--sm-disable", "--config-file", home / "manager.xml",
                                   "--startup", "echo ready"))
        yield


class Hands:
    """Sends input through libxdo. Each call returns once the X server has passed it on."""

    CURRENT_WINDOW = ctypes.c_ulong(0)

    def __init__(self):
        self.xlib, self.libxdo = ctypes.CDLL("libX11.so.6"), ctypes.CDLL("libxdo.so.3")
        self.xlib.XOpenDisplay.restype = ctypes.c_void_p
        self.libxdo.xdo_new_with_opened_display.restype = ctypes.c_void_p
        self.display = ctypes.c_void_p(self.xlib.XOpenDisplay(None))
        assert self.display, "there is no display"
        self.xdo = ctypes.c_void_p(self.libxdo.xdo_new_with_opened_display(self.display, None, 0))

    def send(self, function, *arguments):
        status = getattr(self.libxdo, f"xdo_{function}")(self.xdo, *arguments)
        assert status == 0, f"xdo_{function}{arguments} failed"
        self.xlib.XSync(self.display, 0)

    def move(self, x, y):
        self.send("move_mouse", round(x), round(y), 0)

    def press(self, button):
        self.send("mouse_down", self.CURRENT_WINDOW, button)

    def release(self, button):
        self.send("mouse_up", self.CURRENT_WINDOW, button)

    def click(self, button, times=1):
        for _ in range(times):
            self.press(button)
            self.release(button)

    def key(self, name):
        self.send("send_keysequence_window", self.CURRENT_WINDOW, name.encode(), 0)

    def key_down(self, name):
        self.send("send_keysequence_window_down", self.CURRENT_WINDOW, name.encode(), 0)

    def key_up(self, name):
        self.send("send_keysequence_window_up", self.CURRENT_WINDOW, name.encode(), 0)

    def type(self, text):
        self.send("enter_text_window", self.CURRENT_WINDOW, text.encode(), 0)

    def active_window(self):
        window = ctypes.c_ulong()
        self.libxdo.xdo_get_active_window(self.xdo, ctypes.byref(window))
        return window.value

    def activate(self, window):
        self.send("activate_window", ctypes.c_ulong(window))


@functools.cache
def hands():
    return Hands()
