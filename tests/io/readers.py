"""Reads each export with a program from elsewhere.

A reader returns a Stroke for each contour, in millimetres with y up. Pages have no origin of their
own, so those are relative to the first point.
"""

import collections
import re
import subprocess
import xml.etree.ElementTree as ET

import ezdxf
import numpy as np

Stroke = collections.namedtuple("Stroke", "points closed n_pieces")

# Pieces become polylines that are this near to them, in millimetres.
FLATNESS = 2e-6
NUMBER = r"-?[\d.]+(?:e[-+]?\d+)?"


def run(*command, **options):
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True,
                          stdin=subprocess.DEVNULL, **options)
    assert done.returncode == 0, f"{command[0]}: {done.stdout[-800:]}{done.stderr}"
    return done


def cubic(a, b, c, d):
    bend = 6 * max(abs(a - 2 * b + c), abs(b - 2 * c + d))
    t = np.linspace(0, 1, int(np.sqrt(bend / 8 / FLATNESS)) + 2)
    return (1 - t)**3 * a + 3 * (1 - t)**2 * t * b + 3 * (1 - t) * t**2 * c + t**3 * d


def arc(start, end, centre, sweep):
    """A spiral if the radii differ, as a machine would cut it."""
    first, last = abs(start - centre), abs(end - centre)
    t = np.linspace(0, 1, int(abs(sweep) * np.sqrt(first / 8 / FLATNESS)) + 2)
    return centre + (start - centre) * (1 + t * (last / first - 1)) * np.exp(1j * sweep * t)


def trace(commands):
    """Takes ("m" | "l" | "c" | "h", points)."""
    strokes, parts, closed = [], [], False
    for word, points in commands + [("m", [0])]:
        if word == "m":
            if len(parts) > 1:
                strokes.append(Stroke(np.concatenate(parts), closed, len(parts) - 1))
            parts, closed = [points], False
        elif word == "h":
            closed = True
            if abs(parts[-1][-1] - parts[0][0]) > 1e-9:
                parts.append(parts[0])
        else:
            parts.append(cubic(parts[-1][-1], *points) if word == "c" else points)
    return [stroke._replace(points=stroke.points - strokes[0].points[0]) for stroke in strokes]


def placed(numbers, matrix, unit):
    a, b, c, d = matrix[:4]
    x, y = np.array(numbers[0::2]), np.array(numbers[1::2])
    return unit * (a * x + c * y + 1j * (b * x + d * y))


def numbers_in(text):
    return [float(number) for number in re.findall(NUMBER, text)]


def read_svg(file):
    """librsvg, magnified so that cairo's grid of 1/256 pixel does not show."""
    zoom = 1000
    commands = []
    drawn = ET.fromstring(run("rsvg-convert", "--format=svg", f"--zoom={zoom}", file).stdout)
    for path in drawn.iter("{http://www.w3.org/2000/svg}path"):
        matrix = numbers_in(path.get("transform"))
        for word, rest in re.findall(r"([MLCZ])([^MLCZ]*)", path.get("d")):
            points = placed(numbers_in(rest), matrix, 25.4 / 96 / zoom).conjugate()
            commands.append((word.lower().replace("z", "h"), points))
    return trace(commands)


def read_pdf(file):
    """poppler, by way of PostScript, which keeps all the digits."""
    done = run("pdftops", "-noshrink", "-nocenter", file, "-")
    assert done.stderr == "", done.stderr
    commands, matrix = [], [1, 0, 0, 1]
    for line in done.stdout.split("%%EndPageSetup", 1)[1].splitlines():
        *rest, word = line.split() or [""]
        if word == "cm":
            matrix = numbers_in(" ".join(rest))
        elif word == "re":
            x, y, width, height = numbers_in(" ".join(rest))
            corners = [x, y, x + width, y, x + width, y + height, x, y + height]
            commands += zip("mlll", placed(corners, matrix, 25.4 / 72)[:, None])
            commands.append(("h", []))
        elif word in ("m", "l", "c", "h"):
            commands.append((word, placed(numbers_in(" ".join(rest)), matrix, 25.4 / 72)))
    return trace(commands)


def read_tikz(file):
    """pdfTeX, and then poppler."""
    page = file.with_name("page.tex")
    page.write_text(r"\documentclass{minimal}\usepackage{tikz}"
                    rf"\begin{{document}}\input{{{file.name}}}\end{{document}}")
    run("pdflatex", "-halt-on-error", "-no-shell-escape", page.name, cwd=file.parent)
    return read_pdf(page.with_suffix(".pdf"))


def read_dxf(file):
    drawing = ezdxf.readfile(file)
    audit = drawing.audit()
    assert not audit.errors and not audit.fixes and drawing.dxfversion == "AC1009"
    unit = {1: 25.4, 4: 1}[drawing.header["$INSUNITS"]]
    strokes = []
    for polyline in drawing.modelspace():
        assert polyline.dxf.layer in drawing.layers
        vertices = list(polyline.vertices)
        ends = vertices[1:] + vertices[:polyline.is_closed]
        parts = []
        for vertex, following in zip(vertices, ends):
            a, b, bulge = vertex.dxf.location.vec2, following.dxf.location.vec2, vertex.dxf.bulge
            start, end = unit * complex(*a), unit * complex(*b)
            if bulge:
                centre = unit * complex(*ezdxf.math.bulge_center(a, b, bulge))
                parts.append(arc(start, end, centre, 4 * np.arctan(bulge)))
            else:
                parts.append([start, end])
        strokes.append(Stroke(np.concatenate(parts), polyline.is_closed, len(parts)))
    return strokes


def interpret(file):
    """The (name, arguments) of each call that LinuxCNC's interpreter makes of a machine."""
    done = run("rs274", "-g", file.name, cwd=file.parent, env={"HOME": str(file.parent)})
    return re.findall(r"N\.{5} (\w+)\((.*)\)", done.stdout)


def sweep_between(start, end, centre, side):
    return side * (side * np.angle((end - centre) / (start - centre)) % (2 * np.pi))


def read_gcode(file):
    """LinuxCNC, which prints four decimals."""
    strokes, unit, here = [], 1, 0j
    for name, rest in interpret(file):
        if name == "USE_LENGTH_UNITS":
            unit = 25.4 if "INCH" in rest else 1
        elif name == "COMMENT" and re.match('"(Path|Offset): ', rest):
            strokes.append([])
        elif name in ("STRAIGHT_TRAVERSE", "STRAIGHT_FEED", "ARC_FEED"):
            values = numbers_in(rest)
            end = unit * complex(*values[:2])
            if name == "ARC_FEED":
                centre = unit * complex(*values[2:4])
                sweep = sweep_between(here, end, centre, values[4])
                strokes[-1].append(arc(here, end, centre, sweep))
            elif name == "STRAIGHT_FEED":
                strokes[-1].append([here, end])
            here = end
    return [Stroke(np.concatenate(parts), parts[0][0] == np.round(parts[-1][-1], 12), len(parts))
            for parts in strokes]


def farthest(points, polyline, reach):
    """The greatest distance from the points to the polyline, or infinity if beyond the reach."""
    a, b = polyline[:-1], polyline[1:]
    boxes = [(np.minimum(part(a), part(b)) - reach, np.maximum(part(a), part(b)) + reach)
             for part in (np.real, np.imag)]
    worst = 0
    for block in np.array_split(points, len(points) // 40 + 1):
        near = np.ones(len(a), bool)
        for part, (low, high) in zip((block.real, block.imag), boxes):
            near &= (low <= part.max()) & (high >= part.min())
        if not near.any():
            return np.inf
        way, gap = (b - a)[near], block[:, None] - a[near]
        share = np.clip((gap * way.conjugate()).real / np.maximum(abs(way)**2, 1e-300), 0, 1)
        worst = max(worst, abs(gap - share * way).min(axis=1).max())
    return worst


def probes(polyline, count=1500):
    """Evenly along its length."""
    lengths = np.concatenate([[0], np.cumsum(abs(np.diff(polyline)))])
    return np.interp(np.linspace(0, lengths[-1], count), lengths, polyline)


def distance(first, second, reach):
    return max(farthest(probes(first), second, reach), farthest(probes(second), first, reach))
