"""Drives the real window with a real pointer and keyboard, and sees it through window-probe.c."""

import contextlib
import dataclasses
import json
import os
import re
import socket
import subprocess
import sys
import tempfile
from pathlib import Path

from session import PATIENCE, hands, wait_for

BUILD = Path(os.environ["G_TEST_BUILDDIR"]).parent
HODOGRAPH = os.environ.get("HODOGRAPH", BUILD / "src/app/hodograph")
EPH = BUILD / "src/cli/eph"
PROBE = BUILD / "tests/libwindow-probe.so"
WHEEL_UP, WHEEL_DOWN = 4, 5  # as X numbers the buttons
NAMED_BY_TEXT = ("button", "tab", "menu-item")
COMPLAINT = re.compile(r"WARNING|CRITICAL|ERROR|Sanitizer|runtime error")

# Nothing depends on how fast the input comes: two clicks on one spot are always a double click,
# and no press is a long one.
GTK_SETTINGS = """[Settings]
gtk-enable-animations=0
gtk-cursor-blink=0
gtk-font-name=Cantarell 11
gtk-double-click-time=600000
gtk-long-press-time=600000
"""

# GTK, Mesa and fontconfig never free their caches, so leaks are left to the unit tests.
ASAN_OPTIONS = "detect_leaks=0:handle_sigtrap=1:handle_abort=1:verify_asan_link_order=0"


def number(text):
    return float(text.replace("−", "-").replace(",", "."))


def eph(*arguments):
    return json.loads(subprocess.check_output([EPH, *map(str, arguments), "--json"]))


@contextlib.contextmanager
def italian_locale():
    """The environment of a locale with a decimal comma, made on the spot."""
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["localedef", "-i", "it_IT", "-f", "UTF-8", f"{folder}/it_IT.UTF-8"],
                       check=True)
        yield {"LOCPATH": folder, "LANG": "it_IT.UTF-8", "LC_ALL": "it_IT.UTF-8"}


def screen():
    from PIL import ImageGrab  # slow to import, and most cases do without

    return ImageGrab.grab(xdisplay=os.environ["DISPLAY"])


@dataclasses.dataclass
class Widget:
    """A widget on show, as it was at one moment. Iterating gives it and all that it holds."""

    address: int
    type: str
    role: str  # a GtkAccessibleRole
    label: str | None  # as given to screen readers, like the description
    description: str | None
    text: str | None  # of a label, an entry or a window's title
    box: list[float]  # on the screen: x, y, width and height
    sensitive: bool
    on: bool  # checked, or for a window active
    focused: bool
    children: list["Widget"]

    def __post_init__(self):
        self.children = [Widget(*child) for child in self.children]
        # Later versions of GTK give these other roles than 4.8 does.
        if self.role == "toggle-button":
            self.role = "button"
        elif self.type == "GtkLabel":
            self.role = "label"

    def __iter__(self):
        yield self
        for child in self.children:
            yield from child

    @property
    def name(self):
        if self.role == "label":
            return self.text or ""
        if self.label:
            return self.label.replace("_", "")
        return next(iter(self.labels()), "") if self.role in NAMED_BY_TEXT else ""

    def labels(self):
        return [widget.name for widget in self if widget.role == "label"]

    def point(self, x=0.5, y=0.5):
        left, top, width, height = self.box
        return left + x * width, top + y * height


class Editor:
    """One run of the program. Leaving it as a context asserts that it logged no complaint.

    Whatever sends input returns once the program has drawn the result."""

    def __init__(self, *arguments, home=None, env=None, settings=None):
        self.cleanup = contextlib.ExitStack()
        self.home = Path(home or self.cleanup.enter_context(tempfile.TemporaryDirectory()))
        self.log = self.cleanup.enter_context(tempfile.TemporaryFile())
        config = self.home / ".config"
        (config / "gtk-4.0").mkdir(parents=True, exist_ok=True)
        (config / "gtk-4.0/settings.ini").write_text(GTK_SETTINGS)
        (self.home / ".local/share").mkdir(parents=True, exist_ok=True)
        self.keyfile = config / "glib-2.0/settings/keyfile"
        if settings:
            self.keyfile.parent.mkdir(parents=True, exist_ok=True)
            lines = [f"{key}={value}\n" for key, value in settings.items()]
            self.keyfile.write_text("[org/ephcurves/Hodograph]\n" + "".join(lines))
        hands().move(0, 0)
        self.start(arguments, env or {})
        try:
            self.windows()
        except BaseException:
            self.__exit__(*sys.exc_info())
            raise

    def start(self, arguments, env):
        self.probe, theirs = socket.socketpair()
        self.cleanup.enter_context(self.probe).settimeout(PATIENCE)
        self.answers = self.cleanup.enter_context(self.probe.makefile("rb"))
        with theirs:
            self.process = subprocess.Popen(
                [HODOGRAPH, *arguments], cwd=self.home, stdout=self.log, stderr=self.log,
                pass_fds=[theirs.fileno()],
                env={**os.environ, "HOME": str(self.home), "GSETTINGS_BACKEND": "keyfile",
                     "ASAN_OPTIONS": ASAN_OPTIONS, **env, "HG_PROBE_SOCKET": str(theirs.fileno()),
                     "LD_PRELOAD": f"{PROBE} {env.get('LD_PRELOAD', '')}"})

    def __enter__(self):
        return self

    def __exit__(self, kind, error, traceback):
        if error and os.environ.get("HG_FAILURE_SHOT"):
            screen().save(os.environ["HG_FAILURE_SHOT"])
        status = self.process.poll()
        self.kill()
        hands().release(1)
        hands().key_up("shift+ctrl")
        output = self.output()
        self.cleanup.close()
        assert not COMPLAINT.search(output), output[:20_000]
        assert status in (None, 0, -9), f"exit status {status}: {output}"

    def kill(self):
        self.process.kill()
        self.process.wait()

    def output(self):
        # The program shares the file's position, so this must not move it.
        return os.pread(self.log.fileno(), 1 << 24, 0).decode(errors="replace")

    def question(self, letter):
        """The probe's answer, which is empty if the program has stopped."""
        try:
            self.probe.sendall(letter)
            return self.answers.readline()
        except ConnectionError:
            return b""

    def settle(self):
        """Returns whether the program still runs."""
        return bool(self.question(b"s"))

    def look(self):
        answer = self.question(b"w")
        assert answer, "the program has stopped"
        return [Widget(*window) for window in reversed(json.loads(answer))]

    def windows(self):
        """The newest first, once the window manager has given that one the keyboard."""
        return wait_for(lambda: (found := self.look()) and found[0].on and found,
                        "the newest window to be active")

    def window(self):
        return self.windows()[0]

    def title(self):
        return self.window().text or ""

    def widgets(self):
        return [widget for window in self.windows() for widget in window]

    def search(self, name, role=None):
        """The first laid-out widget whose name starts so, or None."""
        return next((widget for widget in self.widgets() if role in (None, widget.role)
                     and widget.box[2] > 0 and widget.name.startswith(name)), None)

    def find(self, name, role=None):
        return wait_for(lambda: self.search(name, role), f"a widget named {name!r}")

    def text(self, name):
        return self.find(name, "text-box").text

    def value(self, name):
        return number(self.text(name))

    def expect(self, name, value, tolerance=0.0):
        wait_for(lambda: (text := self.text(name)) and abs(number(text) - value) <= tolerance,
                 lambda: f"{name} to be {value}, not {self.text(name)!r}")

    def labels(self):
        return [label for window in self.windows() for label in window.labels()]

    def move(self, point):
        hands().move(*point)
        self.settle()

    def click_at(self, point, holding=None, times=1, button=1):
        self.move(point)
        with self.holding(holding):
            hands().click(button, times)
        self.settle()

    def click(self, name, role=None):
        self.click_at(self.find(name, role).point())

    @contextlib.contextmanager
    def holding(self, key):
        if key:
            hands().key_down(key)
        yield
        if key:
            hands().key_up(key)

    def glide(self, start, end, steps=6):
        for step in range(1, steps + 1):
            self.move([a + (b - a) * step / steps for a, b in zip(start, end)])

    def press(self, point, button=1):
        self.move(point)
        hands().press(button)
        self.settle()

    def release(self, button=1):
        hands().release(button)
        self.settle()

    def drag(self, *points, button=1, holding=None):
        with self.holding(holding):
            self.press(points[0], button)
            for start, end in zip(points, points[1:]):
                self.glide(start, end)
            self.release(button)

    def key(self, *keys):
        for key in keys:
            self.windows()
            hands().key(key)
        self.settle()

    def type(self, text):
        hands().type(text)
        self.settle()

    def fill(self, name, text):
        self.click(name, "text-box")
        self.key("ctrl+a", "BackSpace")
        self.type(text)
        self.key("Return")

    def activate(self, action, *parameter):
        """Does what a menu item does. The action is "app.…" or "win.…"."""
        scope, name = action.split(".")
        path = "/org/ephcurves/Hodograph" + ("/window/1" if scope == "win" else "")
        subprocess.run(["gdbus", "call", "--session", "--dest", "org.ephcurves.Hodograph",
                        "--timeout", str(PATIENCE), "--object-path", path,
                        "--method", "org.gtk.Actions.Activate", name,
                        f"[{', '.join(f'<{value!r}>' for value in parameter)}]", "{}"],
                       check=True, stdout=subprocess.DEVNULL)
        self.settle()

    def choose_file(self, title, path):
        wait_for(lambda: self.title() == title, f"the {title} dialog")
        self.key("ctrl+l", "ctrl+a")
        # The chooser completes a name whenever it has read the folder, in the midst of the typing.
        # A character to the right of the cursor stops that.
        self.key("numbersign", "Left")
        self.type(str(path))
        self.key("Delete")
        assert [widget.text for widget in self.window() if widget.focused] == [str(path)]
        self.key("Return")
        wait_for(lambda: self.title() != title, "the dialog to close")

    def canvas(self, name="Drawing"):
        """A function from the canvas's coordinates to the screen's, as the view now is."""
        widget = wait_for(lambda: (found := self.find(name, "img")).description and found,
                          "the canvas to be placed")
        x0, x1, y0, y1 = map(number, re.findall(r"−?\d[\d.,]*(?:e−?\d+)?", widget.description))
        return lambda x, y: widget.point((x - x0) / (x1 - x0), (y1 - y) / (y1 - y0))

    def grab(self):
        self.settle()
        return screen()

    def shows(self, point, colour, radius=2, tolerance=40):
        """Whether a pixel near the point has about this colour."""
        x, y = round(point[0]), round(point[1])
        patch = self.grab().crop((x - radius, y - radius, x + radius + 1, y + radius + 1))
        return any(max(abs(a - b) for a, b in zip(pixel, colour)) <= tolerance
                   for pixel in patch.getdata())
