"""One segment in the real window: dragging, the slider, the cards and the loop-free aids."""

import tap
from desktop import WHEEL_UP, Editor, eph, number
from session import private_session, wait_for

FIELDS = {"p0": "Start p0", "d0": "Derivative d0", "p1": "End p1", "d1": "Derivative d1"}
LABELS = ["++", "+−", "−+", "−−"]
COLOURS = [(0, 114, 178), (213, 94, 0), (0, 158, 115), (170, 68, 153)]
D0_HANDLE, D1_HANDLE = (-0.6, 1.5), (1.7, 0.61)


def library_curves(editor, **changes):
    """What the library makes of the numbers in the window."""
    pairs = {key: f"{editor.value(name + ' x')},{editor.value(name + ' y')}"
             for key, name in FIELDS.items()} | changes
    data = [word for key, pair in pairs.items() for word in (f"--{key}", pair)]
    return eph("solve", *data, "--omega", editor.value("Tension"), "--at", "0.5")["solutions"]


def active(editor):
    return [editor.find(f"Solution {label}").on for label in LABELS].index(True)


def card_facts(editor, index):
    _, verdict, length, energy = editor.find(f"Solution {LABELS[index]}").labels()
    return verdict, number(length.split()[1]), number(energy.split()[1])


def assert_window_matches_library(editor):
    curves = library_curves(editor)
    for index, curve in enumerate(curves):
        verdict, length, energy = card_facts(editor, index)
        assert abs(length / curve["length"] - 1) < 1e-4 and abs(energy / curve["energy"] - 1) < 1e-2
        assert verdict.startswith("✓" if curve["loop_free"] else str(curve["crossings"]))
    index = active(editor)
    middle = editor.canvas()(*curves[index]["samples"][0]["point"])
    wait_for(lambda: editor.shows(middle, COLOURS[index]), "the active curve's pixels")


def is_in_view(editor, point):
    left, top, width, height = editor.find("Drawing", "img").box
    x, y = editor.canvas()(*point)
    return left < x < left + width and top < y < top + height


def test_typed_values_stay_in_view():
    with Editor() as editor:
        start = editor.canvas()(1, 1)
        editor.fill("End p1 x", "0.5")
        editor.expect("End p1 x", 0.5)
        assert editor.canvas()(1, 1) == start
        editor.fill("End p1 x", "50")
        wait_for(lambda: is_in_view(editor, (50, 0.15)), "the typed point")
        editor.key("ctrl+z")
        wait_for(lambda: not is_in_view(editor, (10, 0)), "the view to close in")

        # Someone who has zoomed in on a detail keeps it.
        editor.key(*["plus"] * 6)
        close = editor.canvas()(1, 1)
        editor.fill("End p1 x", "50")
        editor.expect("End p1 x", 50)
        assert editor.canvas()(1, 1) == close


def test_tab_from_a_bad_number_to_its_toast():
    with Editor() as editor:
        editor.fill("Target length", "long")
        editor.find("“long” is not a number")
        editor.type("er")
        editor.key("Tab")
        editor.find("“longer” is not a number")


def test_leaving_the_spline_is_announced():
    with Editor() as editor:
        editor.activate("win.example", "leaf")
        editor.key("ctrl+a", "shift+a", "Escape", "Next", "2")
        editor.find("To hold this")


def test_change_of_unit():
    def choose(key, answer):
        editor.click("Unit", "combo-box")
        editor.key(key, "Return")
        editor.click(answer, "button")
        wait_for(lambda: "Hodograph" in editor.title(), "the question to close")

    with Editor() as editor:
        editor.click("Path")
        choose("Down", "Cancel")
        editor.find("Length 2.875782 mm")
        choose("Down", "Keep Numbers")
        editor.find("Length 2.875782 in")
        choose("Up", "Keep Size")
        editor.find("Length 73.0448")
        assert is_in_view(editor, (25.4 * 1.7, 25.4 * 0.61))


def test_drag_slide_and_undo():
    with Editor() as editor:
        at = editor.canvas()
        assert_window_matches_library(editor)
        editor.drag(at(*D0_HANDLE), at(-1, 1))
        editor.expect("Derivative d0 x", -5.5, 0.06)
        editor.expect("Derivative d0 y", 7.5, 0.06)
        assert_window_matches_library(editor)

        slider = editor.find("Tension slider")
        editor.drag(slider.point(0.27), slider.point(0.5))
        editor.expect("Tension", 22.3, 3)
        assert_window_matches_library(editor)

        editor.key("ctrl+z")
        editor.expect("Tension", 3.5)
        assert editor.value("Derivative d0 x") != -3.5
        editor.click("Undo")
        editor.expect("Derivative d0 x", -3.5)
        editor.expect("Derivative d0 y", 10)
        assert card_facts(editor, 1) == ("✓ loop-free", 2.8758, 29.27)
        wait_for(lambda: editor.title().startswith("Untitled"), "the modified mark to go")
        editor.key("ctrl+shift+z")
        editor.expect("Derivative d0 x", -5.5, 0.06)


def test_cancel_constrain_and_nudge():
    with Editor() as editor:
        at = editor.canvas()
        editor.press(at(*D1_HANDLE))
        editor.glide(at(*D1_HANDLE), at(1, 1))
        editor.expect("Derivative d1 x", 3, 0.06)
        editor.key("Escape")
        editor.release()
        editor.expect("Derivative d1 x", 6.5)
        assert editor.title().startswith("Untitled")

        editor.drag(at(*D1_HANDLE), at(1.4, 0.2), holding="ctrl")
        editor.expect("Derivative d1 y", 0)
        editor.click_at(at(0.1, -0.5))
        editor.key("shift+Right")
        editor.expect("Start p0 x", 0.2, 0.11)
        assert editor.value("Start p0 x") > 0.1


def test_typing():
    with Editor() as editor:
        editor.fill("End p1 x", "0,75")
        editor.expect("End p1 x", 0.75)
        editor.fill("Tension", "2e6")
        editor.find("The number must be from 0 to 1000000")
        editor.fill("Tension", "<b>pen")
        editor.find("“<b>pen” is not a number")
        editor.fill("Tension", "12.5")
        editor.expect("Tension", 12.5)
        assert_window_matches_library(editor)
        editor.key("ctrl+z", "ctrl+z")
        editor.expect("End p1 x", 0.4)


def test_choose_hide_pan_and_zoom():
    with Editor() as editor:
        middle = library_curves(editor)[2]["samples"][0]["point"]
        spot = editor.canvas()(*middle)
        editor.click_at(spot)
        wait_for(lambda: active(editor) == 2, "the clicked curve to be chosen")
        editor.click("Show or Hide −+")
        wait_for(lambda: not editor.shows(spot, COLOURS[2], 6), "the curve to be hidden")
        editor.click("Solution −+")
        wait_for(lambda: editor.shows(spot, COLOURS[2]), "the curve to be back")

        editor.click_at(spot, button=WHEEL_UP, times=20)
        wait_for(lambda: editor.canvas()(0, 0)[0] > 5000, "the view to zoom")
        at = editor.canvas()
        editor.drag(spot, (spot[0] + 60, spot[1]), button=2)
        assert abs(editor.canvas()(*middle)[0] - at(*middle)[0] - 60) < 2
        editor.click("Fit")
        wait_for(lambda: abs(editor.canvas()(*middle)[0] - spot[0]) < 2, "the view to fit")


def test_play_is_one_undo_step():
    with Editor() as editor:
        editor.click("Sweep the Tension")
        wait_for(lambda: editor.value("Tension") > 4.5, "ω to rise")
        editor.click("Sweep the Tension")
        editor.key("ctrl+z")
        editor.expect("Tension", 3.5)


def test_bands_and_fairest():
    with Editor() as editor:
        editor.click_at(editor.find("Loop-free bands").point(0.8, 0.09))
        wait_for(lambda: active(editor) == 0 and editor.value("Tension") > 100, "the band's choice")
        editor.click("Fairest")
        editor.expect("Tension", 22.62, 0.01)


def test_keep_loop_free_and_target_length():
    with Editor() as editor:
        at = editor.canvas()
        editor.click("Keep loop-free", "switch")
        editor.press(at(*D0_HANDLE))
        editor.glide(at(*D0_HANDLE), at(0.6, 1.2))
        wait_for(lambda: editor.value("Tension") != 3.5, "ω to move")
        assert card_facts(editor, active(editor))[0] == "✓ loop-free"
        editor.glide(at(0.6, 1.2), at(*D0_HANDLE))
        editor.release()
        editor.expect("Tension", 3.5)
        assert active(editor) == 1

        editor.fill("Target length", "3")
        editor.drag(at(*D1_HANDLE), at(1.9, 0.5))
        editor.expect("Derivative d1 x", 7.5, 0.06)
        assert card_facts(editor, active(editor))[1] == 3
        editor.fill("Target length", "30")
        editor.find("No tension gives that length")


def test_layers():
    layers = {"show-region": "true", "show-polygon": "true", "show-comb": "true"}
    with Editor(settings=layers) as editor:
        at = editor.canvas()
        corner = at(*library_curves(editor)[1]["control_points"][1])
        wait_for(lambda: editor.shows(corner, COLOURS[1]), "the control polygon")
        editor.click_at(at(*D0_HANDLE))
        verdicts = []
        for x, y in [(-1.2, 1.55), (1.6, -0.3), (-1.2, -0.2), (-0.1, 1.2)]:
            handle = f"{5 * (x - 0.1)},{5 * (y + 0.5)}"
            loop_free = library_curves(editor, d0=handle)[1]["loop_free"]
            wait_for(lambda: editor.shows(at(x, y), (220, 240, 231), 2, 4) == loop_free, "shading")
            verdicts.append(loop_free)
        assert verdicts == [True, True, False, False]


def test_about_and_shortcuts():
    with Editor() as editor:
        editor.canvas()
        editor.key("ctrl+question")
        editor.find("Zoom out")
        editor.key("Escape")
        wait_for(lambda: editor.title().startswith("Untitled"), "the main window")
        editor.activate("app.about")
        editor.find("0.1.0")


with private_session():
    tap.main(globals())
