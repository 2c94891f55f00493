"""The desktop's files pass their validators, and the manuals and completion match the programs."""

import re
import subprocess
import xml.etree.ElementTree as ET

import tap
from installed import APP_ID, BUILD, SOURCE, new_folder, run

DATA = SOURCE / "data"
EPH = BUILD / "src/cli/eph"
METAINFO = BUILD / f"data/{APP_ID}.metainfo.xml"


def commands():
    found = re.findall(r"^  (\w+)  +[A-Z]", run(EPH, "--help"), re.M)
    assert "solve" in found
    return found


def options(text):
    return set(re.findall(r"--[a-z][\w-]*", text))


def manual(name):
    done = subprocess.run(["groff", "-man", "-ww", "-Tascii", "-P-cbou", "-rHY=0", "-rLL=500n",
                           DATA / f"{name}.1"], capture_output=True, text=True, check=True)
    assert not done.stderr, done.stderr
    return done.stdout


def complete(*words, cwd=None):
    """What bash offers for the last word."""
    script = ('source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); "_$1"; '
              'printf "%s\\n" "${COMPREPLY[@]}"')
    offers = run("bash", "-c", script, "bash", DATA / "completion" / words[0], *words, cwd=cwd)
    return set(offers.splitlines()) - {""}


def test_desktop_file():
    assert run("desktop-file-validate", BUILD / f"data/{APP_ID}.desktop") == ""


def test_appstream():
    """AppStream 1.0 wants a homepage. The project has none, and does not pretend to."""
    done = subprocess.run(["appstreamcli", "validate", "--no-net", METAINFO], capture_output=True,
                          text=True)
    objections = re.findall(r"^[EW]: \S+ (\S+)", done.stdout, re.M)
    assert done.returncode == 0 or objections == ["url-homepage-missing"], done.stdout + done.stderr
    release = ET.parse(METAINFO).find("releases/release").get("version")
    assert run(EPH, "--version") == f"eph {release}\n"


def test_schema():
    run("glib-compile-schemas", "--strict", "--dry-run", DATA)


def test_icons_render():
    for name in (APP_ID, f"{APP_ID}-symbolic"):
        run("rsvg-convert", "--output", "icon.png", DATA / f"{name}.svg")


def test_manuals_name_every_option():
    page, reference = manual("eph"), (SOURCE / "docs/command.md").read_text()
    for command in commands():
        assert f"eph {command}" in page and f"## eph {command}" in reference, command
        wanted = options(run(EPH, command, "--help"))
        assert wanted <= options(page), wanted - options(page)
        assert wanted <= options(reference), wanted - options(reference)
    assert options(manual("hodograph")) == complete("hodograph", "--")


def test_completion_offers_every_option():
    assert complete("eph", "") == {*commands(), "--help", "--version"}
    for command in commands():
        wanted, offered = options(run(EPH, command, "--help")), complete("eph", command, "--")
        assert wanted <= offered <= options(manual("eph")), (command, wanted ^ offered)


def test_completion_offers_every_choice():
    data = ["--p0", "0,0", "--d0", "1,1", "--p1", "1,0", "--d1", "1,-1"]
    files = [DATA / "examples/leaf.eph", new_folder() / "leaf.nc"]
    for command, given, name in [("solve", data, "--order"),
                                 ("eval", ["--points", "0,0 1,1 2,1 3,0"], "--method"),
                                 ("convert", files, "--knots"),
                                 ("convert", files, "--content"),
                                 ("convert", files, "--tool")]:
        refusal = subprocess.run([EPH, command, *given, name, "?"], capture_output=True, text=True)
        choices = set(re.search("is not one of (.*)", refusal.stderr)[1].split(", "))
        assert complete("eph", command, name, "") == choices
        assert complete("eph", command, name, "=") == choices


def test_completion_offers_files():
    folder = new_folder()
    for name in ("a leaf.eph", "POINTS.CSV", "cut.nc", "notes.odt"):
        (folder / name).touch()
    readable = {"a leaf.eph", "POINTS.CSV"}
    assert complete("hodograph", "", cwd=folder) == readable
    assert complete("eph", "info", "--json", "", cwd=folder) == readable
    assert complete("eph", "convert", "--offset", "-1", "", cwd=folder) == readable
    assert complete("eph", "convert", "--tool", "=", "lift", "x", "c", cwd=folder) == {"cut.nc"}
    assert complete("eph", "convert", "--offset", "", cwd=folder) == set()


tap.main(globals())
