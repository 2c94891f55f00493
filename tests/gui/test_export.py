"""Offsets, export and import in the real window."""

import subprocess
import tempfile
from pathlib import Path

import tap
from desktop import EPH, Editor
from session import PATIENCE, private_session, wait_for

OFFSET_COLOUR = (176, 136, 0)
SQUARE = ('<svg xmlns="http://www.w3.org/2000/svg" width="40mm" height="40mm" viewBox="0 0 40 40">'
          '<rect id="box" width="40" height="40"/><text>left out</text></svg>')


def open_export(editor):
    editor.canvas()
    editor.key("ctrl+e")
    wait_for(lambda: editor.title() == "Export", "the export dialog")


def test_import_offset_and_export():
    with tempfile.TemporaryDirectory() as home:
        Path(home, "square.svg").write_text(SQUARE)
        with Editor(Path(home, "square.svg"), home=home) as editor:
            editor.find("Notes on the Import")
            editor.key("Escape")
            editor.find("Length 160 mm")
            editor.click("Path", "tab")
            editor.fill("Offset", "2")
            editor.click("Side", "combo-box")
            editor.key("Down", "Down", "Return")
            at = editor.canvas()
            wait_for(lambda: all(editor.shows(at(21, y), OFFSET_COLOUR) for y in (2, -2)),
                     "both offsets")

            open_export(editor)
            editor.key("space", "Down", "Down", "Return")
            editor.fill("Feed", "450")
            editor.find("12 pieces")
            editor.click("Export…", "button")
            editor.choose_file("Export As", Path(home, "cut"))
            wait_for(Path(home, "cut.nc").exists, "the exported file")
            wait_for(lambda: "square" in editor.title(), "the main window")
            editor.key("ctrl+s")
            editor.choose_file("Save As", Path(home, "square.eph"))
            wait_for(lambda: editor.title().startswith("square.eph"), "the drawing to be saved")
            editor.key("ctrl+q")
            assert editor.process.wait(PATIENCE) == 0

        subprocess.run([EPH, "convert", "square.eph", "same.nc", "--feed", "450", "--small-first"],
                       cwd=home, check=True, stdout=subprocess.DEVNULL)
        assert Path(home, "cut.nc").read_text() == Path(home, "same.nc").read_text()
        with Editor(home=home) as editor:
            open_export(editor)
            editor.expect("Feed", 450)


def test_offset_is_outside_whichever_way_the_path_runs():
    for corners in ("0,0 40,0 40,40 0,40", "0,0 0,40 40,40 40,0"):
        with tempfile.TemporaryDirectory() as home:
            Path(home, "square.svg").write_text(
                '<svg xmlns="http://www.w3.org/2000/svg" width="40mm" height="40mm" '
                f'viewBox="0 0 40 40"><polygon points="{corners}"/></svg>')
            subprocess.run([EPH, "convert", "square.svg", "square.eph"], cwd=home, check=True,
                           capture_output=True)
            with Editor(Path(home, "square.eph"), home=home) as editor:
                editor.click("Path", "tab")
                editor.fill("Offset", "2")
                at = editor.canvas()
                wait_for(lambda: editor.shows(at(21, -2), OFFSET_COLOUR), "the outer offset")
                assert not editor.shows(at(21, 2), OFFSET_COLOUR)

                editor.expect("Height", 40, 1e-9)
                editor.fill("Width", "10 cm")
                editor.find("Length 400 mm")
                editor.expect("Height", 100, 1e-9)
                wait_for(lambda: "0" in editor.labels(), "the count of crossings")

                editor.fill("Offset", "-60")
                open_export(editor)
                editor.key("space", "Down", "Down", "Return")
                wait_for(lambda: not editor.find("Export…", "button").sensitive,
                         "Export to be switched off")


def test_impossible_tolerance_is_explained():
    with Editor() as editor:
        open_export(editor)
        editor.fill("Tolerance", "1e-15")
        wait_for(lambda: any("too small" in label for label in editor.labels()), "the cause")


def test_svg_through_the_clipboard():
    with Editor() as editor:
        editor.canvas()
        editor.key("ctrl+shift+c")
        editor.find("Copied as SVG")
        editor.key("ctrl+a", "Delete")
        editor.find("No Segment Yet")
        editor.key("ctrl+v")
        editor.find("Length 2.8")


with private_session():
    tap.main(globals())
