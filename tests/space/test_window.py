"""The Space page in the real window, with desktop GL, with GLES and with no GL."""

import contextlib
import json
import math
import tempfile
from pathlib import Path

import tap
from desktop import Editor, eph
from session import PATIENCE, private_session, wait_for

P0, D0, P1, D1 = (0, 0, 0), (-0.8, 0.3, 1.2), (1, 1, 1), (0.5, -1.3, -1)
ETA = (0.4, -1.5, 1.5)
CAMERA = (20, 30)
BRIGHTEST = (252, 232, 35)  # of the heat map

# GTK 4.8 prefers desktop GL and reads GDK_DEBUG. GTK 4.18 prefers GLES and reads GDK_DISABLE.
DESKTOP_GL = {"GDK_DISABLE": "gles-api"}
GLES = {"GDK_DEBUG": "gl-gles", "GDK_DISABLE": "gl-api"}
NO_GL = {"GDK_DEBUG": "gl-disable", "GDK_DISABLE": "gl"}


def dot(a, b):
    return sum(x * y for x, y in zip(a, b))


def axes(azimuth, elevation):
    """The directions that point right and up on the screen."""
    a, e = math.radians(azimuth), math.radians(elevation)
    return ((math.cos(a), math.sin(a), 0),
            (-math.sin(a) * math.sin(e), math.cos(a) * math.sin(e), math.cos(e)))


def projector(editor, camera=CAMERA):
    to_screen = editor.canvas("Space view")
    return lambda point: to_screen(*(dot(axis, point) for axis in axes(*camera)))


def curve_points(p1=P1):
    values = {"p0": P0, "d0": D0, "p1": p1, "d1": D1, "eta": ETA, "omega": [3],
              "at": [0.3, 0.4, 0.5, 0.6]}
    options = [f"--{name}={','.join(map(str, value))}" for name, value in values.items()]
    return [sample["point"] for sample in eph("solve", *options)["solutions"][0]["samples"]]


@contextlib.contextmanager
def opened(page="space", flat=False, **env):
    size = 2 if flat else 3
    path = {"nodes": [{"point": P0[:size], "out": D0[:size]},
                      {"point": P1[:size], "in": D1[:size]}],
            "segments": [{"omega": 3} if flat else {"omega": 3, "eta": ETA}]}
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "curve.eph")
        file.write_text(json.dumps({"format": "eph", "version": 1, "paths": [path],
                                    "view": {"page": page, "space_camera": CAMERA}}))
        env.update(G_MESSAGES_DEBUG="all", GSK_RENDERER="cairo")
        with Editor(file, settings={"window-size": "(1280, 800)"}, env=env) as editor:
            editor.file = file
            yield editor


def is_curve(pixel):
    red, green, blue = pixel[:3]
    return blue > green + 30 and green > red + 30


def expect_curve(editor, camera=CAMERA):
    points = curve_points()

    def drawn():
        screen, image = projector(editor, camera), editor.grab()
        (x0, y0), (x1, y1) = screen(points[0]), screen(points[-1])
        aside = [14 * part / math.hypot(x1 - x0, y1 - y0) for part in (y0 - y1, x1 - x0)]
        return all(is_curve(image.getpixel((int(x + side * aside[0]), int(y + side * aside[1]))))
                   == (side == 0) for x, y in map(screen, points) for side in (-1, 0, 1))

    wait_for(drawn, "the curve where the camera puts it, and not beside")


def expect_point(editor, name, point, tolerance=0.0):
    for axis, value in zip("xyz", point):
        editor.expect(f"{name} {axis}", value, tolerance)


def check_picture_and_drag(editor):
    expect_curve(editor)
    screen = projector(editor)
    target = [p + 0.2 * right - 0.1 * up for p, right, up in zip(P1, *axes(*CAMERA))]
    editor.drag(screen(P1), screen(target))
    expect_point(editor, "End p1", target, 0.01)
    editor.key("ctrl+z")
    expect_point(editor, "End p1", P1)
    editor.key("Escape")
    expect_curve(editor)


def saved(editor):
    before = editor.file.read_text()
    editor.key("ctrl+s")
    wait_for(lambda: editor.file.read_text() != before, "the file to be saved")
    return json.loads(editor.file.read_text())


def test_desktop_gl():
    with opened(page="design", **DESKTOP_GL) as editor:
        editor.canvas()
        assert "Started" not in editor.output()
        editor.click("Space", "tab")
        check_picture_and_drag(editor)
        assert "Started" in editor.output() and "Started OpenGL ES" not in editor.output()

        uploads = editor.output().count("Uploaded")
        x, y = editor.find("Space view", "img").point(0.05, 0.5)
        editor.drag((x, y), (x + 40, y - 30), holding="ctrl")
        expect_curve(editor, (0, 15))
        assert editor.output().count("Uploaded") == uploads > 0
        assert saved(editor)["view"]["space_camera"] == [0, 15]

        editor.key("ctrl+w")
        editor.process.wait(PATIENCE)
        assert "Freed the GL objects" in editor.output()


def test_gles():
    with opened(**GLES) as editor:
        check_picture_and_drag(editor)
        assert "Started OpenGL ES" in editor.output()


def test_no_gl():
    with opened(**NO_GL) as editor:
        check_picture_and_drag(editor)
        editor.find("Wireframe", "label")
        editor.click("Side", "button")
        expect_curve(editor, (90, 0))


def test_angles():
    with opened() as editor:
        canvas = editor.find("Map of the angles", "img")
        left, top, width, height = canvas.box

        def spot(mean, difference):
            return (left + 40 + (width - 47) * (mean + 180) / 360,
                    top + 7 + (height - 49) * (180 - difference) / 360)

        editor.drag(spot(0, 0), spot(90, -120))
        editor.expect("Mean angle in", 90, 3)
        editor.expect("Angle difference in", -120, 3)
        editor.key("ctrl+z")
        editor.expect("Mean angle in", math.degrees(ETA[0] + ETA[2]) / 2, 1e-3)

        editor.click("Fairest", "button")
        wait_for(lambda: editor.value("Mean angle in") < 0, "the fairest angles")
        x, y = spot(editor.value("Mean angle in"), editor.value("Angle difference in"))
        wait_for(lambda: editor.shows((x, y + 10), BRIGHTEST, 1), "the least energy at the mark")

        editor.fill("Middle angle in", "90")
        editor.expect("Middle angle in", 90)
        assert saved(editor)["paths"][0]["segments"][0]["eta"][1] == math.pi / 2


def test_lifting():
    with opened(flat=True) as editor:
        length = editor.find("Length", "label").name
        editor.click("Lift into Space", "button")
        editor.expect("End p1 z", 0)
        assert editor.find("Length", "label").name == length
        editor.click("Flatten Path", "button")
        editor.find("This Path Is Flat", "label")

        screen = projector(editor)
        (x, y), (_, above) = screen((1, 1, 0)), screen((1, 1, 0.2))
        editor.click_at((x, y))
        editor.press((x, y - 45))
        editor.glide((x, y - 45), (x + 20, above - 45), 2)
        editor.expect("End p1 z", 0.2, 0.01)
        expect_point(editor, "End p1", (1, 1))
        editor.key("Escape")
        editor.release()
        editor.find("This Path Is Flat", "label")


with private_session():
    tap.main(globals())
