"""The window in Italian, through a screen reader's eyes, and by keyboard alone."""

import json
import os
import re
import subprocess
import tempfile
from pathlib import Path

import pyatspi

import tap
from desktop import Editor, italian_locale
from session import private_session, wait_for

SOURCE = Path(os.environ["G_TEST_SRCDIR"]).parent
CONTROLS = {pyatspi.ROLE_PUSH_BUTTON, pyatspi.ROLE_TOGGLE_BUTTON, pyatspi.ROLE_CHECK_BOX,
            pyatspi.ROLE_RADIO_BUTTON, pyatspi.ROLE_TEXT, pyatspi.ROLE_SLIDER,
            pyatspi.ROLE_COMBO_BOX, pyatspi.ROLE_PAGE_TAB, pyatspi.ROLE_SPIN_BUTTON}


def test_translation_is_complete():
    marked = re.compile(r'\b(N?_|ngettext) ?\(|translatable="yes"')
    listed = (SOURCE / "po/POTFILES").read_text().split()
    for file in [*SOURCE.glob("src/**/*.c"), *SOURCE.glob("ui/*.ui")]:
        assert not marked.search(file.read_text()) or str(file.relative_to(SOURCE)) in listed, file
    with tempfile.NamedTemporaryFile(suffix=".pot") as template:
        subprocess.run(["xgettext", "--from-code=UTF-8", "-k_", "-kN_", "-f", "po/POTFILES", "-o",
                        template.name], cwd=SOURCE, check=True)
        subprocess.run(["msgcmp", SOURCE / "po/it.po", template.name], check=True)
    subprocess.run(["msgfmt", "--check-format", "-o", os.devnull, SOURCE / "po/it.po"], check=True)


def test_italian_with_decimal_commas():
    with italian_locale() as locale, Editor(env=locale) as editor:
        assert editor.text("Tensione") == "3,5"
        editor.find("lungh. 2,8758")
        editor.fill("Tensione", "7,25")
        editor.fill("Fine p1 x", "0.45")
        wait_for(lambda: editor.text("Fine p1 x") == "0,45", "a decimal comma")
        editor.key("ctrl+s")
        editor.choose_file("Salva come", editor.home / "prova.eph")
        wait_for(lambda: editor.title().startswith("prova.eph"), "the drawing to be saved")
        [path] = json.loads((editor.home / "prova.eph").read_text())["paths"]
        assert path["segments"][0]["omega"] == 7.25 and path["nodes"][1]["point"][0] == 0.45


def heard(parent):
    """All that a screen reader finds on show, through the accessibility bus."""
    parent.clearCache()
    for child in parent:
        if child is not None and child.getState().contains(pyatspi.STATE_VISIBLE):
            yield child
            yield from heard(child)


def nameless_controls(editor):
    """GTK falls back on a class name. The parts of a named control need no names of their own."""
    def nameless(widget):
        return not widget.name or re.fullmatch(r"(Gtk|Adw|Hg)[A-Z]\w+", widget.name)

    [program] = wait_for(lambda: list(pyatspi.Registry.getDesktop(0)), "the program on the bus")
    controls = [widget for widget in heard(program) if widget.getRole() in CONTROLS]
    seen = {widget.label for widget in editor.widgets() if widget.role == "text-box"}
    assert seen and seen <= {widget.name for widget in controls}, "an entry is not announced"
    return [f"{widget.getRoleName()} {widget.name} in {widget.parent.name}"
            for widget in controls if nameless(widget)
            and (widget.parent.getRole() not in CONTROLS or nameless(widget.parent))]


def test_every_control_has_a_name():
    with Editor() as editor:
        editor.activate("win.example", "leaf")
        editor.click("Path", "tab")
        found = nameless_controls(editor)
        for page in ("compare", "learn", "space"):
            editor.activate("win.page", page)
            found += nameless_controls(editor)
        editor.activate("win.export")
        editor.find("Tolerance")
        found += nameless_controls(editor)
        assert not found, sorted(set(found))


def test_a_design_by_keyboard():
    with Editor() as editor:
        editor.canvas()
        editor.key("ctrl+a", "Delete", "0", "b", "Left", "period", "shift+Right", "shift+Up",
                   "period", "shift+Right", "shift+Down", "period", "shift+Left", "shift+Left",
                   "period")
        editor.key("n", "k", "shift+c", "d", "shift+Up", "Next", "ctrl+s")
        editor.choose_file("Save As", editor.home / "keys.eph")
        wait_for(lambda: editor.title().startswith("keys.eph"), "the drawing to be saved")
        [path] = json.loads((editor.home / "keys.eph").read_text())["paths"]
        assert path["closed"] and len(path["nodes"]) == 3 and path["nodes"][1]["kind"] == "corner"


with private_session():
    tap.main(globals())
