"""An installed copy is whole, and works from a place that the build never knew."""

import json
import shutil

import desktop
import tap
from installed import APP_ID, SOURCE, new_folder, option, prefix, run
from session import private_session, wait_for


def example(name):
    return prefix() / "share/hodograph/examples" / name


def test_everything_is_there():
    library = ["libeph.a", "libeph.so", "libeph.so.0", "pkgconfig/eph.pc"]
    shared = [f"applications/{APP_ID}.desktop",
              "bash-completion/completions/eph",
              "bash-completion/completions/hodograph",
              "doc/hodograph/command.md",
              f"glib-2.0/schemas/{APP_ID}.gschema.xml",
              f"icons/hicolor/scalable/apps/{APP_ID}.svg",
              f"icons/hicolor/symbolic/apps/{APP_ID}-symbolic.svg",
              "man/man1/eph.1",
              "man/man1/hodograph.1",
              f"metainfo/{APP_ID}.metainfo.xml",
              f"mime/packages/{APP_ID}.mime.xml",
              *(f"hodograph/examples/{file.name}" for file in SOURCE.glob("data/examples/*"))]
    names = ["bin/eph", "bin/hodograph", "include/eph/eph.h",
             *(f"{option('libdir')}/{name}" for name in library),
             *(f"share/{name}" for name in shared)]
    assert [name for name in names if not (prefix() / name).is_file()] == []


def test_command_runs():
    eph, folder = prefix() / "bin/eph", new_folder()
    assert json.loads(run(eph, "info", example("leaf.eph"), "--json"))["paths"][0]["closed"]
    run(eph, "convert", example("leaf.eph"), "leaf.nc", "--offset", 1, cwd=folder)
    assert "M2" in (folder / "leaf.nc").read_text().split()


def test_drawings_are_recognised():
    share, folder = prefix() / "share", new_folder()
    env = {"XDG_DATA_HOME": str(share)}
    run("update-mime-database", share / "mime", env=env)
    for file in (example("leaf.eph"), shutil.copy(example("leaf.eph"), folder / "no-extension")):
        facts = run("gio", "info", "--attributes=standard::content-type", file, env=env)
        assert "application/x-eph" in facts, facts


def test_editor_runs():
    # meson leaves this step out under DESTDIR.
    run("glib-compile-schemas", prefix() / "share/glib-2.0/schemas")
    desktop.HODOGRAPH = prefix() / "bin/hodograph"
    with desktop.Editor(example("leaf.eph")) as editor:
        wait_for(lambda: "leaf" in editor.title(), "the drawing to open")
        editor.find("Drawing", "img")


with private_session():
    tap.main(globals())
