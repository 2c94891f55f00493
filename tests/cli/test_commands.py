"""The eph command, as a script would use it."""

import json
import math
import os
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path

import tap
from desktop import EPH, HODOGRAPH, eph, italian_locale

DATA = Path(os.environ["G_TEST_SRCDIR"]) / "data"
FIGURE_1 = "--p0 0.1,-0.5 --d0 -3.5,10 --p1 0.4,0.15 --d1 6.5,2.3".split()
CURVE_KEYS = {"omega", "control_points", "preimage", "length", "energy", "turning", "crossings",
              "regular", "loop_free"}


def run(*arguments, **options):
    options.setdefault("stdout", subprocess.PIPE)
    return subprocess.run([EPH, *map(str, arguments)], stderr=subprocess.PIPE, text=True, **options)


def listed(numbers):
    return ",".join(map(repr, numbers))


def data_of(case):
    return [word for key in ("p0", "d0", "p1", "d1") for word in (f"--{key}", listed(case[key]))]


def assert_matches(curve, expected, accuracy):
    tolerance = accuracy * expected["length"]
    assert abs(curve["length"] - expected["length"]) <= tolerance
    for ours, theirs in zip(curve["control_points"], expected["control_points"], strict=True):
        assert math.dist(ours, theirs) <= tolerance
    for ours, theirs in zip(curve.get("samples", []), expected.get("samples", []), strict=True):
        assert set(ours) == {"t", "point", "derivative", "arc_length", "curvature"}
        assert math.dist(ours["point"], theirs["point"]) <= tolerance


def test_solve_planar_reference():
    for case in json.loads((DATA / "planar.json").read_text()):
        tension = "omega" if "omega" in case else "alpha"
        at = listed(sample["t"] for sample in case["solutions"][0]["samples"])
        result = eph("solve", *data_of(case), f"--{tension}", case[tension], "--at", at)
        for curve, expected in zip(result["solutions"], case["solutions"], strict=True):
            assert curve["signs"] == expected["signs"] and CURVE_KEYS <= set(curve)
            assert expected.get("crossings") in (None, curve["crossings"])
            assert_matches(curve, expected, 1e-14)


def test_holes_are_cut_first():
    with tempfile.TemporaryDirectory() as folder:
        drawing, program = Path(folder, "plate.svg"), Path(folder, "plate.nc")
        drawing.write_text('<svg xmlns="http://www.w3.org/2000/svg">'
                           '<rect id="plate" width="90" height="60"/>'
                           '<circle id="hole" cx="30" cy="30" r="28"/>'
                           '<circle id="island" cx="30" cy="30" r="5"/></svg>')
        for options, order in [([], ["plate", "hole", "island"]),
                               (["--small-first"], ["island", "hole", "plate"])]:
            assert run("convert", drawing, program, *options).returncode == 0
            assert sorted(order, key=program.read_text().index) == order

        assert run("convert", drawing, Path(folder, "plate.eph")).returncode == 0
        saved = json.loads(Path(folder, "plate.eph").read_text())
        saved["paths"][0]["offset"] = 1
        Path(folder, "plate.eph").write_text(json.dumps(saved))
        assert "2 paths have no offset" in run("convert", Path(folder, "plate.eph"), program).stderr


def test_solve_spatial_reference():
    for case in json.loads((DATA / "spatial.json").read_text()):
        at = listed(sample["t"] for sample in case["samples"])
        [curve] = eph("solve", *data_of(case), "--omega", case["omega"], "--at", at,
                      "--eta", listed(case["eta"]))["solutions"]
        [fairest] = eph("solve", *data_of(case), "--omega", case["omega"])["solutions"]
        assert curve["eta"] == case["eta"] and CURVE_KEYS <= set(curve)
        assert_matches(curve, case, 1e-13)
        assert fairest["energy"] * fairest["length"] <= curve["energy"] * curve["length"]


def test_infinity_is_null():
    curve = eph("solve", *FIGURE_1, "--d0", "0,0", "--at", "0")["solutions"][0]
    assert curve["omega"] == 0 and curve["energy"] is None
    assert curve["samples"][0]["curvature"] is None


def test_bands():
    result = eph("bands", *FIGURE_1)
    rounded = {signs: [[round(edge, 2) for edge in band] for band in bands]
               for signs, bands in result["bands"].items()}
    assert rounded == {"++": [[6.92, 1000]], "+-": [[2.75, 4.56]], "-+": [], "--": []}
    assert result["fairest"]["signs"] == "++" and 22 < result["fairest"]["omega"] < 23
    assert "never" in run("bands", *FIGURE_1).stdout


def test_length():
    solutions = eph("solve", *FIGURE_1, "--length", 3)["solutions"]
    assert [curve["signs"] for curve in solutions] == ["+-", "-+"]
    assert all(abs(curve["length"] - 3) < 1e-13 for curve in solutions)
    none = run("solve", *FIGURE_1, "--length", 9, "--json")
    assert none.returncode == 0 and json.loads(none.stdout)["solutions"] == []
    assert "0.7158" in none.stderr and "4.26766" in none.stderr


def test_order_1():
    arch = "--p0 0,0 --d0 1,1 --p1 1,0 --d1 5,-5".split()
    solutions = eph("solve", *arch, "--order", 1, "--omega", 2, "--at", "0,1")["solutions"]
    assert solutions
    for curve in solutions:
        start, end = (sample["derivative"] for sample in curve["samples"])
        assert len(curve["control_points"]) == 4 and len(curve["preimage"]) == 2
        assert math.isclose(start[0], start[1]) and math.isclose(end[0], -end[1])


def test_eval_methods():
    cases = [case for case in json.loads((DATA / "bases.json").read_text()) if case["omega"] == 3]
    polygon = [(0, 0, 1), (1, 3, 0), (2, -1, 4), (4, 2, 1), (5, 7, -2), (7, 1, 3)]
    for case in cases:
        points = [point[:case["order"] + 1] for point in polygon[:len(case["phi"])]]
        truth = [sum(phi * x for phi, x in zip(case["phi"], axis)) for axis in zip(*points)]
        common = ["eval", "--points", " ".join(map(listed, points)), "--omega", 3]
        for method in ("auto", "direct", "de-casteljau", "wozny-chudy", "romani-viscardi"):
            if case["t"] >= 0.3:
                [point] = eph(*common, "--at", case["t"], "--method", method)["points"]
                assert math.dist(point, truth) < 1e-10, method
        if case["t"] == 0.3:
            stepped = eph(*common, "--method", "yang-hong", "--samples", 11)["points"]
            assert len(stepped) == 11 and math.dist(stepped[3], truth) < 1e-8


def test_info_and_convert():
    paths = eph("info", DATA / "version-1.eph")["paths"]
    assert [(path["name"], path["closed"], len(path["segments"])) for path in paths] == [
        ('Arch "é" <1>', False, 2), ("Loop", True, 2), ("Rise", False, 1)]
    for path in paths:
        assert math.isclose(path["length"], sum(curve["length"] for curve in path["segments"]))
    with tempfile.TemporaryDirectory() as folder:
        assert run("convert", DATA / "version-1.eph", f"{folder}/copy.EPH").returncode == 0
        assert eph("info", f"{folder}/copy.EPH")["paths"] == paths


def test_convert_to_tubes():
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "rod.csv").write_text("0,0,0\n3,4,12\n")
        for name in ("rod.stl", "rod.obj"):
            assert run("convert", "rod.csv", name, "--radius", 2, cwd=folder).returncode == 0
        report = subprocess.check_output(["admesh", f"{folder}/rod.stl"]).decode(errors="replace")
        volume = float(report.split("Volume")[1].split()[1])
        assert math.isclose(volume, math.pi * 4 * (13 + 8 / 3), rel_tol=0.02)
        assert report.split("Total disconnected facets")[1].split()[1] == "0"
        assert "\nf " in Path(folder, "rod.obj").read_text()


def test_exit_status_and_cause():
    polygon = ["--points", "0,0 1,1 2,1 3,0"]
    for status, cause, *arguments in [
        (2, "Commands"),
        (2, "no command", "fly"),
        (2, "--d1 is missing", "solve", *FIGURE_1[:6]),
        (2, "--omega needs a value", "solve", *FIGURE_1, "--omega"),
        (2, "not a number", "solve", *FIGURE_1, "--omega", "1,5"),
        (2, "no option", "solve", *FIGURE_1, "--omga", "1"),
        (2, "2 numbers", "solve", *FIGURE_1, "--p1", "1,2,3"),
        (2, "not both", "solve", *FIGURE_1, "--omega", "1", "--length", "2"),
        (2, "spatial", "solve", *FIGURE_1, "--eta", "0,0,0"),
        (2, "IN OUT", "convert", "a.eph"),
        (2, "4 or 6", "eval", "--points", "0,0 1,1", "--at", "0"),
        (2, "not one of", "eval", *polygon, "--at", "0", "--method", "guess"),
        (1, "1e6", "solve", *FIGURE_1, "--omega", "2e6"),
        (1, "finite", "solve", *FIGURE_1, "--omega", "nan"),
        (1, "1e12", "bands", *FIGURE_1, "--p0", "2e12,0"),
        (1, "0 to 1", "solve", *FIGURE_1, "--at", "0,1.5"),
        (1, "alpha", "solve", *FIGURE_1, "--alpha", "7"),
        (1, "direct", "eval", *polygon, "--omega", "1e4", "--at", "0.5", "--method", "direct"),
        (1, "No such file", "info", "missing.eph"),
        (1, "No such file", "convert", DATA / "version-1.eph", "/missing/out.eph"),
    ]:
        result = run(*arguments)
        assert (result.returncode, result.stdout) == (status, ""), arguments
        assert cause in result.stderr, (arguments, result.stderr)
    with open("/dev/full", "w") as full:
        assert run("solve", *FIGURE_1, stdout=full).returncode == 1


def test_examples_in_the_help_run():
    with tempfile.TemporaryDirectory() as folder:
        for name in ("leaf.eph", "outline.eph"):
            shutil.copy(DATA.parents[1] / "data/examples/cam.eph", Path(folder, name))
        for command in ("solve", "bands", "eval", "info", "convert"):
            examples = run(command, "--help").stdout.split("Example")[1].splitlines()[1:]
            assert examples
            for example in examples:
                assert run(*shlex.split(example)[1:], cwd=folder).returncode == 0, example


def test_locale_changes_nothing():
    with italian_locale() as locale:
        for form in ([], ["--json"]):
            arguments = ["solve", *FIGURE_1, "--omega", "3.5", "--at", "0.5", *form]
            assert run(*arguments, env={**os.environ, **locale}).stdout == run(*arguments).stdout


def test_editor_without_a_display():
    with tempfile.TemporaryDirectory() as home:
        env = {"HOME": home, "XDG_RUNTIME_DIR": home, "LANG": "C.UTF-8",
               "DBUS_SESSION_BUS_ADDRESS": "disabled:", "GSETTINGS_BACKEND": "memory",
               "ASAN_OPTIONS": "detect_leaks=0"}

        def editor(*arguments):
            return subprocess.run([HODOGRAPH, *arguments], env=env, capture_output=True, text=True)

        for arguments in ([], [DATA / "version-1.eph"]):
            result = editor(*arguments)
            assert (result.returncode, result.stdout) == (1, "")
            [line] = result.stderr.splitlines()
            assert "no display" in line and "eph --help" in line
        for option, start in (("--version", "hodograph 0."), ("--help", "Usage:")):
            result = editor(option)
            assert (result.returncode, result.stderr) == (0, "") and result.stdout.startswith(start)


tap.main(globals())
