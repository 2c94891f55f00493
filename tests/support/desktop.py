"""Drives the real window on a display of its own, with a real pointer and keyboard."""

import contextlib
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

BUILD = Path(os.environ["G_TEST_BUILDDIR"]).parent
HODOGRAPH = os.environ.get("HODOGRAPH", BUILD / "src/app/hodograph")
EPH = BUILD / "src/cli/eph"
PATIENCE = int(os.environ.get("HG_PATIENCE", 60))  # seconds; a sanitized build is slow
COMPLAINT = re.compile(r"WARNING|CRITICAL|ERROR|Sanitizer|runtime error")


def enter_private_session():
    """Runs this script again with its own display, buses, home and window manager."""
    if os.environ.get("HG_PRIVATE_SESSION"):
        # Under these checks on memory, Openbox 3.6.1 aborts at a second full-screen window.
        env = {key: value for key, value in os.environ.items()
               if key not in ("G_SLICE", "MALLOC_PERTURB_")}
        manager = subprocess.Popen(["openbox"], env=env, stdout=subprocess.DEVNULL,
                                   stderr=subprocess.DEVNULL)
        wait_for(lambda: xdotool("get_num_desktops", check=False), "the window manager")
        return manager
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        hidden = ("XDG_", "WAYLAND_", "LC_", "LANG", "GTK_", "GDK_", "GSK_", "DBUS_", "AT_SPI")
        env = {key: value for key, value in os.environ.items() if not key.startswith(hidden)}
        env.update(HG_PRIVATE_SESSION="1", HOME=home, XDG_RUNTIME_DIR=home, LANG="C.UTF-8")
        # The bus's services chatter on standard output, which must hold only TAP.
        command = ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24 -noreset", "sh", "-c",
                   'exec 3>&1; dbus-run-session -- sh -c \'"$@" >&3\' sh "$@" >&2', "sh"]
        sys.exit(subprocess.run(command + [sys.executable] + sys.argv, env=env).returncode)


@contextlib.contextmanager
def private_session():
    manager = enter_private_session()
    try:
        yield
    finally:
        manager.kill()


def xdotool(*arguments, check=True):
    result = subprocess.run(["xdotool", *map(str, arguments)], capture_output=True, text=True)
    if check and result.returncode != 0:
        raise RuntimeError(f"xdotool {arguments}: {result.stderr}")
    return result.stdout.strip()


def wait_for(probe, what):
    """Returns the first true value of probe()."""
    deadline = time.monotonic() + PATIENCE
    while not (value := probe()):
        if time.monotonic() > deadline:
            raise AssertionError(f"gave up waiting for {what() if callable(what) else what}")
        time.sleep(0.05)
    return value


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


class Editor:
    """One run of the program. Leaving it as a context asserts that it logged no complaint."""

    def __init__(self, *arguments, home=None, env=None, settings=None, command=()):
        self.cleanup = contextlib.ExitStack()
        self.home = Path(home or self.cleanup.enter_context(tempfile.TemporaryDirectory()))
        self.log = self.cleanup.enter_context(tempfile.TemporaryFile("w+", errors="replace"))
        self.known = {}
        config = self.home / ".config"
        (config / "gtk-4.0").mkdir(parents=True, exist_ok=True)
        (config / "gtk-4.0/settings.ini").write_text(
            "[Settings]\ngtk-enable-animations=0\ngtk-cursor-blink=0\ngtk-font-name=Cantarell 11\n")
        (self.home / ".local/share").mkdir(parents=True, exist_ok=True)
        self.keyfile = config / "glib-2.0/settings/keyfile"
        if settings:
            self.keyfile.parent.mkdir(parents=True, exist_ok=True)
            lines = [f"{key}={value}\n" for key, value in settings.items()]
            self.keyfile.write_text("[org/ephcurves/Hodograph]\n" + "".join(lines))
        xdotool("mousemove", 0, 0)
        # GTK, Mesa and fontconfig never free their caches, so leaks are left to the unit tests.
        self.process = subprocess.Popen(
            [*command, HODOGRAPH, *arguments], cwd=self.home, stdout=self.log, stderr=self.log,
            env={**os.environ, "HOME": str(self.home), "GSETTINGS_BACKEND": "keyfile",
                 "ASAN_OPTIONS": "detect_leaks=0:handle_sigtrap=1:handle_abort=1", **(env or {})})
        try:
            wait_for(self.application, "the program to start")
            self.window = wait_for(self.active_window, "a window")
        except BaseException:
            self.__exit__(*sys.exc_info())
            raise

    def __enter__(self):
        return self

    def __exit__(self, kind, error, traceback):
        if error and os.environ.get("HG_FAILURE_SHOT"):
            self.grab().save(os.environ["HG_FAILURE_SHOT"])
        status = self.process.poll()
        self.kill()
        xdotool("mouseup", 1, "keyup", "shift", "keyup", "ctrl")
        self.log.seek(0)
        output = self.log.read()
        self.cleanup.close()
        assert not COMPLAINT.search(output), output[:20_000]
        assert status in (None, 0, -9), f"exit status {status}: {output}"

    def kill(self):
        self.process.kill()
        self.process.wait()

    def application(self):
        import pyatspi
        from gi.repository import GLib

        assert self.process.poll() is None, "the program has stopped"
        while GLib.MainContext.default().iteration(False):
            pass
        for application in pyatspi.Registry.getDesktop(0):
            with contextlib.suppress(GLib.Error, AttributeError):
                if application.get_process_id() == self.process.pid and application.childCount:
                    return application
        return None

    def active_window(self):
        window = xdotool("getactivewindow", check=False)
        ours = window and xdotool("getwindowpid", window, check=False) == str(self.process.pid)
        return window if ours else None

    def title(self):
        window = self.active_window()
        return xdotool("getwindowname", window, check=False) if window else ""

    def widgets(self, root=None):
        """Every widget on show, the newest window first."""
        from gi.repository import GLib
        import pyatspi

        top = root is None
        root = wait_for(self.application, "the program") if top else root
        with contextlib.suppress(GLib.Error):
            root.clearCache()
            for child in reversed(list(root)) if top else list(root):
                if child is not None and child.getState().contains(pyatspi.STATE_VISIBLE):
                    yield child
                    yield from self.widgets(child)

    def box(self, widget):
        """On the screen: x, y, width and height."""
        import pyatspi

        box = widget.queryComponent().getExtents(pyatspi.WINDOW_COORDS)
        window = wait_for(self.active_window, "a window")
        facts = subprocess.check_output(["xwininfo", "-id", window], text=True)
        left, top, width, height = map(int, re.findall(
            r"(?:Absolute upper-left .|Width|Height): +(-?\d+)", facts))
        frame = widget
        while frame.parent.getRoleName() != "application":
            frame = frame.parent
        inner = frame.queryComponent().getExtents(pyatspi.WINDOW_COORDS)
        return (left + (width - inner.width) // 2 + box.x,
                top + (height - inner.height) // 2 + box.y, box.width, box.height)

    def search(self, name, role=None, root=None):
        """The first laid-out widget whose name starts so, or None."""
        from gi.repository import GLib
        import pyatspi

        for widget in self.widgets(root):
            with contextlib.suppress(GLib.Error):
                widget.clearCache()
                named = widget.name.replace("_", "").startswith(name)
                if named and role in (None, widget.getRoleName()):
                    if widget.queryComponent().getExtents(pyatspi.WINDOW_COORDS).width > 0:
                        return widget
        return None

    def find(self, name, role=None, root=None):
        return wait_for(lambda: [w] if (w := self.search(name, role, root)) is not None else None,
                        f"a widget named {name!r}")[0]

    def entry(self, name):
        if name not in self.known:
            self.known[name] = self.find(name, "text")
        return self.known[name]

    def text(self, name):
        text = self.entry(name).queryText()
        return text.getText(0, text.characterCount)

    def value(self, name):
        return number(self.text(name))

    def expect(self, name, value, tolerance=0.0):
        wait_for(lambda: self.text(name) and abs(self.value(name) - value) <= tolerance,
                 lambda: f"{name} to be {value}, not {self.text(name)!r}")

    def labels(self, root=None):
        return [widget.name for widget in self.widgets(root) if widget.getRoleName() == "label"]

    def is_sensitive(self, widget):
        import pyatspi

        widget.clearCache()
        return widget.getState().contains(pyatspi.STATE_SENSITIVE)

    def is_on(self, widget):
        import pyatspi

        widget.clearCache()
        state = widget.getState()
        return state.contains(pyatspi.STATE_PRESSED) or state.contains(pyatspi.STATE_CHECKED)

    def settle(self):
        """Returns once the program has answered, and so has taken in the events before."""
        for _ in range(2):
            time.sleep(0.04)
            if self.process.poll() is None:
                with contextlib.suppress(AssertionError):
                    self.application()

    def move(self, point):
        xdotool("mousemove", round(point[0]), round(point[1]))
        self.settle()

    def aim(self, point):
        """After one tooltip the next shows at once, and GTK 4.8 loses a click made just then."""
        windows = xdotool("search", "--onlyvisible", "--pid", self.process.pid, check=False)
        self.move(point)
        if len(windows.split()) > 1:
            time.sleep(0.3)
            self.settle()

    def click_at(self, point, holding=None, times=1):
        self.aim(point)
        with self.holding(holding):
            xdotool("click", "--repeat", times, "--delay", 30, 1)
            self.settle()

    def point_in(self, widget, x=0.5, y=0.5):
        left, top, width, height = self.box(widget)
        return left + x * width, top + y * height

    def click(self, name, role=None):
        widget = self.find(name, role)
        self.known.clear()
        self.settle()
        self.click_at(self.point_in(widget))

    @contextlib.contextmanager
    def holding(self, key):
        if key:
            xdotool("keydown", key)
        yield
        if key:
            xdotool("keyup", key)

    def glide(self, start, end, steps=6):
        for step in range(1, steps + 1):
            self.move([a + (b - a) * step / steps for a, b in zip(start, end)])

    def press(self, point, button=1):
        self.aim(point)
        xdotool("mousedown", button)
        self.settle()

    def release(self, button=1):
        xdotool("mouseup", button)
        self.settle()

    def drag(self, *points, button=1, holding=None):
        with self.holding(holding):
            self.press(points[0], button)
            for start, end in zip(points, points[1:]):
                self.glide(start, end)
            self.release(button)

    def key(self, *keys):
        for key in keys:
            xdotool("key", key)
            self.settle()

    def type(self, text):
        xdotool("type", "--delay", 15, "--", text)
        self.settle()

    def fill(self, name, text):
        self.click_at(self.point_in(self.entry(name)))
        self.key("ctrl+a", "BackSpace")
        self.type(text)
        self.key("Return")

    def activate(self, action, *parameter):
        """Does what a menu item does. The action is "app.…" or "win.…"."""
        self.known.clear()
        scope, name = action.split(".")
        path = "/org/ephcurves/Hodograph" + ("/window/1" if scope == "win" else "")
        subprocess.run(["gdbus", "call", "--session", "--dest", "org.ephcurves.Hodograph",
                        "--object-path", path, "--method", "org.gtk.Actions.Activate", name,
                        f"[{', '.join(f'<{value!r}>' for value in parameter)}]", "{}"],
                       check=True, stdout=subprocess.DEVNULL)
        self.settle()

    def choose_file(self, title, path):
        wait_for(lambda: self.title() == title, f"the {title} dialog")
        self.find("", "push button", self.application()[self.application().childCount - 1])
        self.settle()
        self.key("ctrl+l", "ctrl+a")
        self.type(str(path))
        time.sleep(0.5)  # the chooser looks the name up before it accepts it
        self.key("Return")
        wait_for(lambda: self.title() not in ("", title), "the dialog to close")

    def canvas(self, name="Drawing"):
        """A function from the canvas's coordinates to the screen's, as the view now is."""
        widget = self.find(name, "image")

        def view():
            widget.clearCache()
            return re.findall(r"−?\d[\d.,]*(?:e−?\d+)?", widget.description)

        self.settle()
        x0, x1, y0, y1 = map(number, wait_for(view, "the canvas to be placed"))
        left, top, width, height = self.box(widget)
        return lambda x, y: (left + (x - x0) / (x1 - x0) * width,
                             top + (y1 - y) / (y1 - y0) * height)

    def grab(self):
        from PIL import ImageGrab

        self.settle()
        return ImageGrab.grab(xdisplay=os.environ["DISPLAY"])

    def shows(self, point, colour, radius=2, tolerance=40):
        """Whether a pixel near the point has about this colour."""
        x, y = round(point[0]), round(point[1])
        patch = self.grab().crop((x - radius, y - radius, x + radius + 1, y + radius + 1))
        return any(max(abs(a - b) for a, b in zip(pixel, colour)) <= tolerance
                   for pixel in patch.getdata())

    def screenshot(self, path):
        time.sleep(0.3)
        left, top, width, height = self.box(self.application()[0])
        self.grab().crop((left, top, left + width, top + height)).save(path)
