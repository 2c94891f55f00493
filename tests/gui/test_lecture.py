"""The Compare and Learn pages, the examples and the presentation mode, in the real window."""

import json
import os
import subprocess
from pathlib import Path

from PIL import Image

import tap
from desktop import WHEEL_DOWN, Editor, eph
from session import private_session, wait_for

EXAMPLES = Path(os.environ["G_TEST_SRCDIR"]).parent / "data/examples"
FIGURE_1 = "--p0 0.1,-0.5 --d0 -3.5,10 --p1 0.4,0.15 --d1 6.5,2.3".split()
ORANGE, ACCENT = (213, 94, 0), (53, 132, 228)


def table_row(editor, name):
    labels = wait_for(lambda: [text] if f"● {name}" in (text := editor.labels()) else None, name)[0]
    start = labels.index(f"● {name}")
    return labels[start + 1:start + 6]


def test_compare():
    with Editor() as editor:
        editor.click("Compare", "tab")
        assert table_row(editor, "+−") == ["2.8758", "29.27", "1.25", "0.145", "0"]

        first, last = "Solution ++", "Solution −−"
        before = editor.canvas(last)(1, 0)
        editor.click_at(editor.canvas(first)(0, 0), button=WHEEL_DOWN)
        wait_for(lambda: editor.canvas(last)(1, 0)[0] < before[0] - 5, "the linked zoom")
        at = editor.canvas(last)
        editor.drag(at(1.7, 0.61), at(1.4, 1.15))
        wait_for(lambda: table_row(editor, "+−")[0] != "2.8758", "the table to follow the drag")
        editor.key("ctrl+z")

        editor.click_at(editor.find("Energy against ω", "img").point(0.75))
        wait_for(lambda: editor.value("Tension") > 50, "the plot to set ω")

        editor.click("Other Curves")
        editor.key("t")
        editor.fill("α", "0,6")
        length = eph("solve", *FIGURE_1, "--alpha", 0.6)["solutions"][1]["length"]
        wait_for(lambda: table_row(editor, "ATPH +−")[0] == f"{length:.5g}", "the ATPH row")

        editor.click("Family", "button")
        editor.fill("Values of the family", "3 4,5")
        assert table_row(editor, "ω = 4.5")[4] == "0"
        editor.click("α of ATPH")
        editor.click_at(editor.find("Length against α", "img").point(0.85))
        wait_for(lambda: editor.value("α") > 0.8, "the plot to set α")


def test_learn():
    with Editor() as editor:
        editor.click("Learn", "tab")
        [curve] = eph("solve", *FIGURE_1, "--omega", 3.5, "--at", "0.35,0.6")["solutions"][1:2]
        now, later = curve["samples"]
        at = editor.canvas("The curve")
        editor.drag(at(*now["point"]), at(*later["point"]))
        editor.expect("Parameter t", 0.6, 0.01)
        spot = editor.canvas("The hodograph")(*later["derivative"])
        wait_for(lambda: editor.shows(spot, ACCENT, 3), "t to move in the hodograph")

        at = editor.canvas("The preimage")
        editor.drag(at(*curve["preimage"][1]), at(0.5, -1))
        editor.click("Speed", "button")
        editor.click_at(editor.find("Curvature", "img").point(0.3))
        editor.expect("Parameter t", 0.25, 0.05)
        for topic, figure in [("Length", "Offset and"), ("Bases", "Basis of the curve"),
                              ("Polygon", "A free"), ("Evaluation", "Romani"),
                              ("Stability", "Error against")]:
            editor.click(topic, "button")
            editor.find(figure, "img")

        editor.key("ctrl+s")
        editor.choose_file("Save As", editor.home / "lesson.eph")
        wait_for(lambda: editor.title().startswith("lesson.eph"), "the lesson to be saved")
        view = json.loads((editor.home / "lesson.eph").read_text())["view"]
        assert (view["page"], view["learn_topic"]) == ("learn", "stability")
        w1 = eph("info", editor.home / "lesson.eph")["paths"][0]["segments"][0]["preimage"][1]
        assert abs(abs(w1[0]) - 0.5) < 0.03 and abs(abs(w1[1]) - 1) < 0.03


def test_every_example_opens_on_its_page():
    landmarks = {"design": "Layers", "compare": "Other Curves", "learn": "t slider",
                 "space": "Front"}
    with Editor() as editor:
        editor.click("Examples")
        editor.find("Figure 2, bottom left")
        editor.key("Escape")
        for file in sorted(EXAMPLES.glob("*.eph")):
            title = editor.title()
            editor.activate("win.example", file.stem)
            wait_for(lambda: editor.title() != title, file.stem)
            editor.find(landmarks[json.loads(file.read_text())["view"]["page"]])


def test_presentation():
    with Editor() as editor:
        width = editor.find("Bars show").box[2]
        editor.move((700, 400))  # at the top edge, it would bring the header bar back
        editor.key("F11")
        wait_for(lambda: editor.window().box[2] > 1380, "full screen")
        assert editor.find("Bars show").box[2] > 1.15 * width
        [curve] = eph("solve", *FIGURE_1, "--omega", 3.5, "--at", "0.5")["solutions"][1:2]
        x, y = map(round, editor.canvas()(*curve["samples"][0]["point"]))
        across = editor.grab().crop((x, y - 8, x + 1, y + 9)).getdata()
        assert sum(pixel[:3] == ORANGE for pixel in across) >= 4

        def canvas_top():
            return editor.find("Drawing", "img").box[1]

        bare = canvas_top()
        editor.move((700, 1))
        wait_for(lambda: canvas_top() > bare + 30, "the header bar")
        editor.click("Examples")
        editor.move((200, 300))
        assert canvas_top() > bare + 30
        editor.key("Escape")
        editor.move((700, 400))
        wait_for(lambda: canvas_top() == bare, "the header bar to go")
        editor.key("Escape")
        wait_for(lambda: editor.window().box[2] < 1380, "a window")
        assert editor.find("Examples").box[1] + 20 < canvas_top() - 40


def test_presentation_passes_to_a_new_window():
    with Editor() as editor:
        editor.key("f", "F11")
        wait_for(lambda: editor.title().startswith("•"), "a change")
        editor.activate("win.example", "leaf")
        wait_for(lambda: editor.title().startswith("Leaf"), "the example")
        wait_for(lambda: editor.window().box[2] > 1380, "full screen")


def test_close_up():
    def scale(name):
        at = editor.canvas(name)
        return at(1, 0)[0] - at(0, 0)[0]

    with Editor() as editor:
        editor.key("alt+2")
        whole = scale("Solution ++")
        editor.click("Close-Up")
        wait_for(lambda: scale("Solution ++") > 1.8 * whole, "larger curves")
        assert abs(scale("Solution −−") / scale("Solution ++") - 1) < 0.01
        editor.click("Close-Up")
        wait_for(lambda: abs(scale("Solution ++") / whole - 1) < 0.01, "the handles")


def test_save_as_shown():
    with Editor() as editor:
        editor.activate("win.example", "figure-2-eph-left")
        editor.find("Comparison")
        for name in ("page.pdf", "page.svg", "page.png"):
            save_page(editor, name)
        editor.activate("win.example", "figure-4-left")
        editor.find("Front")
        colours = Image.open(save_page(editor, "space.png")).convert("RGB").getdata()
        assert sum(red > 150 and green < 60 for red, green, _ in colours) > 3000
        assert "ω=100" in text_of(editor.home / "page.pdf")
        assert "<image" not in (editor.home / "page.svg").read_text()
        assert (editor.home / "page.png").read_bytes().startswith(b"\x89PNG")


def save_page(editor, name):
    """By the menu, whose closing leaves the pointer on a panel that is then due a redraw."""
    editor.key("F10")
    editor.click("Save Page as Figure…", "menu-item")
    editor.choose_file("Save as SVG, PDF or PNG", editor.home / name)
    wait_for((editor.home / name).exists, name)
    return editor.home / name


def text_of(pdf):
    """Without spaces, which pdftotext has to guess at."""
    return "".join(subprocess.check_output(["pdftotext", pdf, "-"], text=True).split())


def assert_drawn(png):
    """Both halves must have coloured lines, which titles and frames alone would not give."""
    image = Image.open(png).convert("RGB").convert("HSV").getchannel("S")
    width, height = image.size
    for left in (0, width // 2):
        assert sum(image.crop((left, 0, left + width // 2, height)).histogram()[128:]) > 1000, png


def test_saved_pages_show_their_panels():
    with Editor() as editor:
        editor.click("Compare", "tab")
        png = save_page(editor, "compare.png")
        assert_drawn(png)
        top = Image.open(png).convert("RGB")
        assert ORANGE not in top.crop((0, 0, top.width, 4)).getdata(), "the selection's frame"
        text = text_of(save_page(editor, "compare.pdf"))
        assert all(words in text for words in ("ω=3.5", "Crossings", "Energyagainstω")), text

        editor.click("Learn", "tab")
        for topic in "Preimage Speed Length Bases Polygon Evaluation Stability".split():
            editor.click(topic, "button")
            assert_drawn(save_page(editor, f"{topic}.png"))
        text = text_of(save_page(editor, "learn.pdf"))
        assert all(words in text for words in ("ω=3.5", "Whateachmethod", "Taylor")), text
        assert save_page(editor, "learn.svg").read_text().count("<path") > 100


with private_session():
    tap.main(globals())
