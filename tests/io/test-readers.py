"""Runs `eph convert`, and measures what other programs make of its files."""

import csv
import functools
import json
import os
import pathlib
import re
import subprocess
import sys
import tempfile
import traceback
import xml.etree.ElementTree as ET

import numpy as np

import readers

EPH = pathlib.Path(sys.argv[1]).resolve()
SCRATCH = tempfile.TemporaryDirectory()
FOLDER = pathlib.Path(SCRATCH.name)

# Each reader, and how finely it reports a point, in millimetres. LinuxCNC prints four decimals of
# the ends and of the centre. TeX holds a millimetre to 1 part in 186,467, and these drawings reach
# 150 mm.
READERS = {
    "svg": (readers.read_svg, 1e-5),
    "pdf": (readers.read_pdf, 3e-5),
    "dxf": (readers.read_dxf, 1e-5),
    "nc": (readers.read_gcode, 2e-4),
    "tex": (readers.read_tikz, 1e-3),
}
HEAVY = {"nc": "LinuxCNC", "tex": "TeX Live"}
PAGES = ("svg", "pdf", "tex")

HOSTILE_NAMES = [
    '"/><script>&amp;]]></title>\x01\uffff', "x)\nG0 Z-99 (MSG,hello", "MSG,a!~?%;é" + "w" * 300,
    "}\n\\end{tikzpicture}^^M\\undefined", "=1+1", '-2,"3";@SUM(A1)', "\t+x\r\n0\r\nEOF", "",
]


class Skip(Exception):
    pass


def segment(p0, d0, p1, d1, omega=0, signs="++"):
    return {"name": "Curve", "nodes": [{"point": p0, "out": d0}, {"point": p1, "in": d1}],
            "segments": [{"omega": omega, "signs": signs}]}


def loop(nodes, omega=0):
    return {"name": "Loop", "closed": True,
            "nodes": [{"point": p, "in": a, "out": b} for p, a, b in nodes],
            "segments": [{"omega": omega, "signs": "++"}] * len(nodes)}


ARCH = segment([0, 0], [60, 120], [100, 0], [60, -120], 3.5)
OVAL = [([40, 0], [0, 40], [0, 40]), ([0, 25], [-60, 0], [-60, 0]),
        ([-40, 0], [0, -40], [0, -40]), ([0, -25], [60, 0], [60, 0])]
SQUARE = loop([([0, 0], [0, -30], [30, 0]), ([30, 0], [30, 0], [0, 30]),
               ([30, 30], [0, 30], [-30, 0]), ([0, 30], [-30, 0], [0, -30])])
SPATIAL = {"name": "Rise", "segments": [{"omega": 2, "eta": [0, 0, 0]}],
           "nodes": [{"point": [0, 0, 0], "out": [0, 0, 80]},
                     {"point": [50, 20, 30], "in": [-40, 60, 10]}]}
CASES = {
    "arch": ARCH,
    "loop": segment([10, -50], [-350, 1000], [40, 15], [650, 230], 1, "--"),
    "handle on its node": segment([0, 0], [0, 0], [80, 10], [0, 150], 2),
    "both handles on their nodes": segment([0, 0], [0, 0], [80, 10], [0, 0]),
    "collinear, backtracking": segment([0, 0], [300, 0], [50, 0], [-200, 0]),
    "collinear, stopping": segment([0, 0], [400, 0], [50, 0], [400, 0], 0, "+-"),
    "all points equal": segment([5, 7], [0, 0], [5, 7], [0, 0]),
    "nearly straight": segment([0, 0], [100, 1e-8], [100, 0], [100, 1e-8]),
    "opposite headings": segment([0, 0], [100, 0], [0, 40], [-100, 0], 5),
    "seam": loop(OVAL),
    "corners": SQUARE,
    "omega 1e6": segment([0, 0], [-350, 1000], [30, 65], [650, 230], 1e6),
    "omega 1e6, closed": loop(OVAL, 1e6),
    "omega 300": loop(OVAL, 300),
    "spatial": SPATIAL,
}


def document(paths, unit="mm"):
    file = FOLDER / "in.eph"
    file.write_text(json.dumps({"format": "eph", "version": 1, "unit": unit, "paths": paths}))
    return file


def convert(paths, extension, *options, unit="mm"):
    file = FOLDER / f"out.{extension}"
    done = readers.run(EPH, "convert", document(paths, unit), file, *options)
    assert not re.search(r"\b(nan|inf)\b", file.read_text(), re.IGNORECASE)
    return file, done


def need(extension):
    if extension in HEAVY and not os.environ.get("HG_TEST_FULL"):
        raise Skip(f"reading with {HEAVY[extension]}, which needs build-aux/test --full")
    return READERS[extension]


def sample(file, offset=0, count=2500):
    """The true curve, from parameters that resolve the bends of any omega."""
    ends = np.geomspace(1e-9, 0.05, 600)
    at = ",".join(f"{t:.12g}" for t in np.unique([*np.linspace(0, 1, count), *ends, *(1 - ends)]))
    path = json.loads(readers.run(EPH, "info", file, "--json", "--at", at).stdout)["paths"][0]
    samples = [each for curve in path["segments"] for each in curve["samples"]]
    points = np.array([complex(*each["point"][:2]) for each in samples])
    if offset:
        headings = np.array([complex(*each["derivative"]) for each in samples])
        points += -1j * offset * headings / abs(headings)
    return points


@functools.cache
def truth(case, offset=0):
    return sample(document([CASES[case]]), offset)


def report(done):
    count, error = re.match(r"(\d+) pieces?, error at most (\S+)", done.stdout).groups()
    return int(count), float(error)


def check_distance(extension, stroke, exact, error, resolution):
    if extension in PAGES:
        exact = exact - exact[0]
    found = readers.distance(stroke.points, exact, 2 * error + resolution)
    assert found <= error + resolution, f"{found} > {error}"


def test_within_tolerance(extension, case, tolerance=0.01, offset=0):
    reader, resolution = need(extension)
    file, done = convert([CASES[case]], extension, "--tolerance", tolerance, "--offset", offset)
    count, error = report(done)
    [stroke] = reader(file)
    assert error <= tolerance
    check_distance(extension, stroke, truth(case, offset), error, resolution)
    if case != "all points equal":
        assert stroke.closed == CASES[case].get("closed", False)
    assert stroke.n_pieces == count


def test_svg_of_a_closed_polygon():
    file, done = convert([SQUARE], "svg")
    data = ET.parse(file).find("{*}path").get("d")
    assert data.split() == "M 0 0 L 30 0 L 30 -30 L 0 -30 L 0 0 Z".split()


def test_facets_become_a_curve():
    corners = [20 * np.exp(2j * np.pi * k / 300) for k in range(300)]
    sides = [b - a for a, b in zip(corners, corners[1:] + corners)]
    nodes = [[[z.real, z.imag] for z in (corners[k], sides[k - 1], sides[k])] for k in range(300)]
    file, done = convert([loop(nodes)], "dxf")
    count, error = report(done)
    assert count <= 30
    check_distance("dxf", readers.read_dxf(file)[0], np.array(corners + corners[:1]), error, 1e-5)


def test_degenerate_offsets(case):
    """Each must come out finite, and keep its distance from the path."""
    exact = truth(case)
    for offset in (3, -3):
        file, done = convert([CASES[case]], "dxf", "--offset", offset)
        strokes = readers.read_dxf(file)
        assert strokes or "no room" in done.stderr
        for stroke in strokes:
            for point in readers.probes(stroke.points, 25):
                assert abs(readers.farthest(np.array([point]), exact, 4) - 3) <= 0.01


def test_inches(extension):
    reader, resolution = need(extension)
    small = segment([0, 0], [2.4, 4.8], [4, 0], [2.4, -4.8], 3.5)
    file, done = convert([small], extension, "--tolerance", 0.001, unit="in")
    resolution *= 25.4 if extension in ("nc", "svg") else 1
    check_distance(extension, reader(file)[0], truth("arch") * 25.4 / 25, 25.4 * report(done)[1],
                   resolution)


def test_hostile_names(extension):
    reader, _ = need(extension)
    paths = [dict(ARCH, name=name) for name in HOSTILE_NAMES]
    file, _ = convert(paths, extension)
    strokes = reader(file)
    assert len(strokes) == len(paths)
    assert all(np.allclose(stroke.points, strokes[0].points) for stroke in strokes)
    if extension == "nc":
        assert not re.search(r"[^ -}\n]|[!?%;]|.{80}", file.read_text())
        assert "MESSAGE" not in dict(readers.interpret(file))
    if extension == "svg":
        assert [each.text for each in ET.parse(file).findall(".//{*}title")][4] == "=1+1"


def test_hostile_names_in_csv():
    file, _ = convert([dict(ARCH, name=name) for name in HOSTILE_NAMES * 2], "csv")
    lines = file.read_text().splitlines()
    rows = list(csv.reader(lines))[1:]
    assert {len(row) for row in rows} == {7}
    assert len({row[6] for row in rows}) == 2 * len(HOSTILE_NAMES)
    cells = [row[6] for row in rows] + [cell for line in lines for cell in line.split(";")[1:]]
    assert not any(cell.strip().startswith(tuple("=+-@")) for cell in cells)


def test_arcs_are_tangent(case):
    """From the file's own digits, and by GRBL's rule for the radii."""
    file, _ = convert([CASES[case]], "gcode", "--offset", 0.5)
    here = heading = None
    for line in file.read_text().splitlines():
        words = {word[0]: float(word[1:]) for word in line.split() if line.startswith("G")}
        if "X" not in words:
            continue
        end = complex(words["X"], words["Y"])
        if words["G"] >= 2:
            centre, side = here + complex(words["I"], words["J"]), 2 * words["G"] - 5
            leaving, arriving = 1j * side * (here - centre), 1j * side * (end - centre)
            assert abs(abs(leaving) - abs(arriving)) < 3e-5
        else:
            leaving = arriving = end - here if words["G"] == 1 else None
        if heading and leaving:
            assert abs(np.angle(leaving / heading)) < 1e-3, line
        here, heading = end, arriving


def test_lift():
    need("nc")
    file, _ = convert([ARCH, SQUARE], "nc", "--tool", "lift", "--safe-z", 7, "--cut-z", -2.5,
                      "--feed", 450, "--plunge-feed", 90)
    place, feed, plunges = [0, 0, 0], None, 0
    for name, rest in readers.interpret(file):
        values = readers.numbers_in(rest)
        if name == "SET_FEED_RATE":
            feed = values[0]
        elif name == "STRAIGHT_TRAVERSE":
            assert values[2] == 7 and (place[2] == 7 or values[:2] == place[:2])
            place = values[:3]
        elif name in ("STRAIGHT_FEED", "ARC_FEED"):
            assert values[5 if name == "ARC_FEED" else 2] == -2.5
            assert feed == (90 if place[2] == 7 else 450)
            plunges += place[2] == 7
            place = values[:2] + [-2.5]
    assert plunges == 2 and place[2] == 7


def test_laser_is_off_between_cuts():
    need("nc")
    file, _ = convert([ARCH, SQUARE], "nc")
    burning = False
    for name, _ in readers.interpret(file):
        if name.startswith(("START_SPINDLE", "STOP_SPINDLE")):
            burning = name.startswith("START")
        elif name in ("STRAIGHT_TRAVERSE", "STRAIGHT_FEED", "ARC_FEED", "PROGRAM_END"):
            assert burning == name.endswith("FEED")


def test_saved_offset():
    paths = [dict(SQUARE, offset=2, offset_both_sides=True)]
    for options, counts in (((), [4, 8, 4]), (("--content", "path"), [4]),
                            (("--content", "offset"), [8, 4]), (("--offset", -1), [4])):
        strokes = readers.read_dxf(convert(paths, "dxf", *options)[0])
        assert [stroke.n_pieces for stroke in strokes] == counts
    assert "(Path" not in convert(paths, "nc")[0].read_text()
    assert json.loads(convert(paths, "eph")[0].read_text())["paths"][0]["offset"] == 2


def test_offset_as_a_path(case):
    file, done = convert([CASES[case]], "eph", "--offset", 4)
    [path] = json.loads(file.read_text())["paths"]
    count, error = report(done)
    assert "offset" not in path and path["closed"] == CASES[case].get("closed", False)
    assert count == len(path["segments"]) and error <= 0.01
    check_distance("eph", readers.Stroke(sample(file, count=1000), False, 0), truth(case, 4), error,
                   1e-5)


def test_csv(case):
    file, done = convert([CASES[case]], "csv", "--step", 0.7)
    rows = list(csv.DictReader(file.read_text().splitlines()))
    columns = ["s", "t", "x", "y"] + ["z"] * (case == "spatial") + ["heading", "curvature"]
    assert list(rows[0]) == columns + ["path"] and done.stdout.startswith(f"{len(rows)} station")
    assert all(np.isfinite(float(row[column])) for row in rows for column in columns)
    assert np.allclose([float(row["s"]) for row in rows[:-1]], 0.7 * np.arange(len(rows) - 1))
    points = np.array([complex(float(row["x"]), float(row["y"])) for row in rows])
    assert readers.farthest(points, truth(case), 0.01) < 1e-4
    assert points[0] == points[-1] or not CASES[case].get("closed")


def test_large_drawing(extension):
    reader, _ = need(extension)
    file, done = convert([segment([1e6, 1e6], [6e3, 12e3], [1.01e6, 1e6], [6e3, -12e3])], extension)
    assert "1:10." in done.stderr and abs(reader(file)[0].points[-1] - 1000) < 0.02


def test_refusals():
    for path, extension, options, status, cause in (
        (ARCH, "csv", ["--step", "1e-6"], 1, "10 million"),
        (ARCH, "csv", ["--step", "1e-300", "--offset", "1"], 1, "10 million"),
        (ARCH, "csv", ["--step", "0"], 1, "above 0"),
        (ARCH, "svg", ["--tolerance", "1e-14"], 1, "1e-12"),
        (ARCH, "dxf", ["--tolerance", "2e-10", "--offset", "1"], 1, "tolerance is too small"),
        (ARCH, "nc", ["--tolerance", "1e-7"], 1, "1e-6"),
        (ARCH, "nc", ["--offset", "nan"], 1, "finite"),
        (ARCH, "nc", ["--tool", "lift", "--cut-z", "9"], 1, "safe height"),
        (ARCH, "nc", ["--cut-z", "-1"], 2, "--tool lift"),
        (ARCH, "png", [], 1, ".svg"),
        (SPATIAL, "svg", ["--offset", "1"], 1, "planar"),
    ):
        file = FOLDER / f"kept.{extension}"
        file.write_text("old")
        done = subprocess.run([EPH, "convert", document([path]), file, *options],
                              capture_output=True, text=True)
        assert done.returncode == status and cause in done.stderr, (options, done.stderr)
        assert file.read_text() == "old"


def plan():
    for extension in READERS:
        # TeX is slow to start, and is given the same cubics as the other pages.
        cases = ["loop", "corners", "all points equal"] if extension == "tex" else CASES
        yield from ((test_within_tolerance, extension, case) for case in cases)
        yield test_within_tolerance, extension, "seam", 0.01, 4
        if extension != "tex":
            yield test_within_tolerance, extension, "arch", 0.0005, -4
            yield test_within_tolerance, extension, "loop", 0.5
        yield test_inches, extension
        yield test_hostile_names, extension
    yield from ((test_degenerate_offsets, case) for case in CASES if case != "spatial")
    yield from ((test_csv, case) for case in CASES)
    yield from ((test_arcs_are_tangent, case) for case in ("seam", "corners", "omega 300"))
    yield from ((test_offset_as_a_path, case) for case in ("arch", "seam"))
    yield from ((test_large_drawing, extension) for extension in ("pdf", "tex"))
    yield from ((test,) for test in (test_svg_of_a_closed_polygon, test_hostile_names_in_csv,
                                     test_lift, test_laser_is_off_between_cuts, test_saved_offset,
                                     test_facets_become_a_curve, test_refusals))


def main():
    tests = list(plan())
    print(f"1..{len(tests)}")
    for number, (test, *arguments) in enumerate(tests, 1):
        name = " ".join([test.__name__[5:], *map(str, arguments)])
        try:
            test(*arguments)
            print(f"ok {number} {name}")
        except Skip as skip:
            print(f"ok {number} {name} # SKIP {skip}")
        except Exception:
            print(f"not ok {number} {name}")
            print(re.sub(r"(?m)^", "# ", traceback.format_exc().rstrip()))


if __name__ == "__main__":
    main()
