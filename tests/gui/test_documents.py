"""Drawing whole shapes in the real window, and never losing them."""

import json
import math
import os
import shutil
import tempfile
from pathlib import Path

from PIL import Image

import tap
from desktop import Editor, eph
from session import PATIENCE, hands, private_session, wait_for

DATA = Path(os.environ["G_TEST_SRCDIR"]) / "data"
LEAF = [(20, 50), (70, 85), (160, 55), (80, 20)]


def start_drawing(editor):
    editor.canvas()
    editor.key("ctrl+a", "Delete", "0", "b")
    wait_for(lambda: editor.canvas()(100, 0)[0] < 1000, "an empty sheet")
    return editor.canvas()


def draw_leaf(editor):
    at = start_drawing(editor)
    for point in LEAF + LEAF[:1]:
        editor.click_at(at(*point))
    return at


def save(editor, file):
    editor.key("ctrl+s")
    if not file.exists():
        editor.choose_file("Save As", file.with_suffix(""))
    wait_for(lambda: editor.title().startswith(file.name), "the drawing to be saved")
    return json.loads(file.read_text())["paths"]


def drafts(home):
    return [draft.read_text() for draft in Path(home).glob(".local/state/hodograph/drafts/*.eph")]


def test_a_symmetric_sketch_is_symmetric():
    fish = [(20, 50), (60, 80), (130, 60), (170, 80), (170, 20), (130, 40), (60, 20), (20, 50)]
    with Editor(settings={"snap-to-grid": "true"}) as editor:
        at = start_drawing(editor)
        for x, y in fish:
            editor.click_at(at(x, y), holding="shift" if x == 170 else None)
        [path] = save(editor, editor.home / "fish.eph")
        nodes = path["nodes"]
        assert [tuple(node["point"]) for node in nodes] == fish[:-1]
        for node, mirrored in zip(nodes[1:], reversed(nodes)):
            assert math.dist(node["in"], (-mirrored["out"][0], mirrored["out"][1])) < 1e-6
        assert nodes[3]["out"][1] < 0 and abs(nodes[3]["out"][0]) < 1e-9


def test_undo_under_the_pen():
    with Editor() as editor:
        at = start_drawing(editor)
        for point in LEAF:
            editor.click_at(at(*point))
        editor.key("ctrl+z")
        preview = at(*LEAF[-1])
        wait_for(lambda: editor.shows(preview, (53, 132, 228)), "the mark of the next node")


def test_offset_goes_to_every_selected_path():
    with Editor() as editor:
        editor.activate("win.example", "cam")
        editor.click("Path", "tab")
        editor.key("ctrl+a")
        editor.fill("Offset", "1/8 in")
        paths = save(editor, editor.home / "cam.eph")
        assert [abs(path["offset"]) for path in paths] == [3.175] * 2


def test_draw_save_kill_recover():
    with tempfile.TemporaryDirectory() as home:
        file = Path(home, "leaf.eph")
        with Editor(home=home) as editor:
            at = draw_leaf(editor)
            [leaf] = save(editor, file)
            assert leaf["closed"] and [node["kind"] for node in leaf["nodes"]] == ["automatic"] * 4
            length = eph("info", file)["paths"][0]["length"]
            editor.find(f"Length {length:.7g} mm")

            editor.key("n")
            editor.drag(at(*LEAF[2]), at(180, 70))
            editor.fill("Tension", "6.25")
            wait_for(lambda: any("6.25" in draft for draft in drafts(home)), "a draft")
            editor.kill()
        assert json.loads(file.read_text())["paths"] == [leaf]

        with Editor(home=home) as editor:
            editor.find("Recover Unsaved Work?")
            editor.key("Return")
            wait_for(lambda: editor.title().startswith("• leaf.eph"), "the recovered drawing")
            [recovered] = save(editor, file)
            assert abs(recovered["nodes"][2]["point"][0] - 180) < 1
            assert recovered["segments"][0]["omega"] == 6.25 and drafts(home) == []


def test_untitled_work_is_recovered():
    with tempfile.TemporaryDirectory() as home:
        with Editor(home=home) as editor:
            editor.fill("Tension", "7.75")
            wait_for(lambda: drafts(home), "a draft")
        with Editor(home=home) as editor:
            editor.find("Recover Unsaved Work?")
            editor.key("Return")
            wait_for(lambda: editor.title().startswith("• Untitled"), "the recovered drawing")
            editor.expect("Tension", 7.75)


def test_pen_handles_and_continuing():
    with Editor() as editor:
        at = start_drawing(editor)
        editor.drag(at(40, 40), at(60, 70))
        editor.click_at(at(100, 40), holding="shift")
        editor.click_at(at(150, 60), times=2)
        editor.click_at(at(40, 40))
        editor.click_at(at(10, 10))
        editor.key("Return")
        [path] = save(editor, editor.home / "open.eph")
        assert [node["kind"] for node in path["nodes"]] == [
            "automatic", "symmetric", "corner", "automatic"]
        assert abs(path["nodes"][0]["point"][0] - 10) < 1
        assert abs(path["nodes"][1]["out"][1] - 150) < 3


def test_node_editing():
    with Editor() as editor:
        file = editor.home / "leaf.eph"
        at = draw_leaf(editor)
        save(editor, file)
        [before] = eph("info", file, "--at", "0.5")["paths"]
        editor.key("n")
        editor.click_at(at(*before["segments"][1]["samples"][0]["point"]), times=2)
        assert len(save(editor, file)[0]["nodes"]) == 5
        assert abs(eph("info", file)["paths"][0]["length"] - before["length"]) < 1e-9

        editor.drag(at(0, 105), at(50, 0))
        editor.key("shift+c", "shift+b")
        [opened] = save(editor, file)
        assert not opened["closed"] and opened["nodes"][0]["kind"] == "corner"
        editor.key("shift+j", "ctrl+a", "ctrl+c", "ctrl+v")
        editor.find("Segment 1 of 5")
        editor.key("h", "ctrl+d")
        paths = save(editor, file)
        assert [(path["name"], path["closed"]) for path in paths] == [
            ("Path 1", True), ("Path 2", True), ("Path 3", True)]
        assert paths[1]["nodes"][0]["point"][0] > 150


def test_handle_dropped_on_its_node():
    with tempfile.TemporaryDirectory() as home:
        file = Path(home, "zero.eph")
        with Editor(home=home) as editor:
            at = editor.canvas()
            editor.drag(at(-0.6, 1.5), at(0.1, -0.5))
            assert save(editor, file)[0]["nodes"][0]["out"] == [0, 0]
        with Editor(file, home=home) as editor:
            wait_for(lambda: editor.title().startswith("zero.eph"), "the file to open")
            editor.expect("Derivative d0 y", 0)


def test_broken_file_leaves_the_drawing():
    with Editor() as editor:
        broken = editor.home / "broken.eph"
        broken.write_text('{"format": "eph", "version": 1,\n"paths": [}')
        editor.fill("Tension", "9")
        editor.key("ctrl+o")
        editor.choose_file("Open", broken)
        editor.find("Line 2, column 11")
        editor.key("Escape")
        editor.expect("Tension", 9)


def test_questions_before_losing_work():
    with tempfile.TemporaryDirectory() as home:
        file = Path(shutil.copy(DATA / "version-1.eph", home))
        Image.new("RGB", (8, 8)).save(Path(home, "scan.png"))
        with Editor(file, home=home) as editor:
            wait_for(lambda: editor.title().startswith(file.name), "the file to open")
            editor.fill("Tension", "9")
            file.write_text("changed elsewhere")
            editor.key("ctrl+s")
            editor.find("The File Has Changed")
            editor.key("Escape")
            wait_for(lambda: editor.title().startswith("•"), "the main window")
            editor.activate("app.show-grid")
            editor.key("ctrl+w")
            editor.find("Save Changes?")
            editor.key("alt+d")
            assert editor.process.wait(PATIENCE) == 0
            assert "show-grid=false" in editor.keyfile.read_text()
        assert file.read_text() == "changed elsewhere" and drafts(home) == []


def test_failed_save_is_reported():
    with tempfile.TemporaryDirectory() as home:
        file = Path(home, "folder", "kept.eph")
        file.parent.mkdir()
        file.write_text('{"format": "eph", "version": 1, "paths": []}')
        with Editor(file, home=home) as editor:
            wait_for(lambda: editor.title().startswith(file.name), "the file to open")
            at = editor.canvas()
            editor.click_at(at(10, 10))
            shutil.rmtree(file.parent)
            editor.key("ctrl+s")
            editor.find("Could Not Save “kept.eph”")
            editor.key("Escape")
            wait_for(lambda: editor.title().startswith("• kept.eph"), "the work to stay unsaved")


def test_cancel_stops_the_reader():
    """The fairest angles of so many segments take minutes, and the program waits for workers."""
    count = 200_000
    nodes = [{"point": [i, 0, 0], "in": [1, 3, i % 5], "out": [1, -3, 2]} for i in range(count)]
    path = {"nodes": nodes, "segments": [{"omega": 2}] * (count - 1)}
    with Editor() as editor:
        file = editor.home / "slow.eph"
        file.write_text(json.dumps({"format": "eph", "version": 1, "paths": [path]}))
        editor.activate("win.import")
        editor.choose_file("Import", file)
        editor.click("Cancel", "button")
        wait_for(lambda: not editor.search("Cancel", "button"), "the job to leave its bar")
        hands().key("ctrl+w")
        assert editor.process.wait(PATIENCE) == 0


def test_picture_for_tracing():
    with Editor() as editor:
        at = start_drawing(editor)
        Image.new("RGB", (100, 100), (255, 0, 0)).save(editor.home / "scan.png")
        editor.activate("win.place-picture")
        editor.choose_file("Picture to Trace", editor.home / "scan.png")
        wait_for(lambda: editor.shows(at(91, 51), (255, 153, 153), 3, 4), "the dimmed picture")
        editor.drag(at(90, 50), at(120, 50))
        file = editor.home / "traced.eph"
        save(editor, file)
        picture = json.loads(file.read_text())["picture"]
        assert picture["file"] == "scan.png" and abs(picture["centre"][0] - 120) < 1


with private_session():
    tap.main(globals())
