"""Input past each limit must be refused by name, under a cap of 1 GiB of address space.

The fault comes as late in each file as it can. With --time this is the benchmark, and prints the
processor time of each refusal in place of TAP.
"""

import argparse
import functools
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

MAX_NODES = 200_000
CAP = 1 << 30
TARGET_SECONDS = 3
SEGMENT = '{"omega": 2, "signs": "++"}'


@functools.cache
def nodes(count):
    slope = "[10.000000000000002, 0.33333333333333331]"
    return "".join(f'{{"point": [{10 * i}.1234567891, {i % 7 / 7}], "in": {slope}, '
                   f'"out": {slope}, "kind": "symmetric"}},\n' for i in range(count))


def drawing(count=MAX_NODES, x=None, omega=2):
    x = 10 * count if x is None else x
    return ('{"format": "eph", "version": 1, "paths": [{"nodes": [\n' + nodes(count - 1)
            + f'{{"point": [{x}, 0], "in": [10, 0]}}], "segments": [\n'
            + f"{SEGMENT},\n" * (count - 2) + f'{{"omega": {omega}, "signs": "++"}}]}}]}}\n')


def many_paths():
    """The largest tree of JSON that a drawing can need."""
    path = ('{"name":"","closed":true,"knots":"chord","offset":1,"offset_both_sides":true,'
            '"nodes":[{"point":[0,0,0],"in":[1,0,0],"out":[1,0,0],"kind":"smooth"}],'
            '"segments":[{"omega":%d,"eta":[0,0,0],"target_length":1}]}')
    return ('{"format":"eph","version":1,"paths":[' + (path % 1 + ",") * (MAX_NODES - 1)
            + path % -1 + "]}")


def points(count, last=""):
    return "x,y\n" + "".join(f"{i},{i % 7}\n" for i in range(count)) + last


def svg(body, prolog=""):
    return f'{prolog}<svg xmlns="http://www.w3.org/2000/svg">{body}</svg>'


def polyline(count, last=""):
    return svg('<path d="M0 0' + "".join(f"L{i} {i % 7}" for i in range(1, count)) + last + '"/>')


def nested_uses():
    levels = "".join(f'<g id="g{i + 1}">' + f'<use href="#g{i}"/>' * 10 + "</g>" for i in range(12))
    return svg(f'<defs><g id="g0"/>{levels}</defs><use href="#g12"/>')


def nested_entities():
    levels = "".join(f'<!ENTITY e{i + 1} "' + f"&e{i};" * 10 + '">' for i in range(12))
    return svg('<path d="M0 0&e12;"/>', f'<!DOCTYPE svg [<!ENTITY e0 "l1 1">{levels}]>')


def repeated_entity():
    return svg('<g id="&e;"/>' * 50_000, '<!DOCTYPE svg [<!ENTITY e "' + "x" * 50_000 + '">]>')


def numbered(pattern, count):
    return "".join(pattern.format(i) for i in range(count))


# A name, the input's extension and text, the output with its options, and words of the message.
CASES = [
    ("file size", "eph", lambda: " " * ((64 << 20) + 1), "a.eph", "64 MiB"),
    ("nodes", "eph", lambda: drawing(MAX_NODES + 1), "a.eph", "limit is 200,000"),
    ("JSON values", "eph", lambda: "[" + "[]," * 20_000_000, "a.eph", "limit of 200,000"),
    ("JSON memory", "eph", lambda: "{" + numbered('"{}":0,', 5_000_000), "a.eph",
     "limit of 200,000"),
    ("omega, with the most paths", "eph", many_paths, "a.eph", "Path 200000, segment 1"),
    ("JSON depth", "eph", lambda: "[" * 1_000_000, "a.eph", "maximum parsing depth"),
    ("coordinate", "eph", lambda: drawing(x="2e12"), "a.eph", "limit of 1e12"),
    ("omega", "eph", lambda: drawing(omega=1000001), "a.eph", "0 to 1e6"),
    ("negative omega", "eph", lambda: drawing(omega=-1), "a.eph", "0 to 1e6"),
    ("broken syntax", "eph", lambda: drawing(omega="2 2"), "a.eph", "Line 400000, column 13"),
    ("wrong type", "eph", lambda: drawing(omega="null"), "a.eph", "must be a number"),
    ("NaN", "eph", lambda: drawing(x="NaN"), "a.eph", "“NaN” is NaN or infinite"),
    ("infinity", "eph", lambda: drawing(omega="-Infinity"), "a.eph", "must be finite"),
    ("overflow", "eph", lambda: drawing(x="1e999"), "a.eph", "limit of 1e12"),
    ("points", "csv", lambda: points(MAX_NODES + 1), "a.eph", "200,000"),
    ("rows", "csv", lambda: "1,2\n" * 16_000_000, "a.eph", "200,000"),
    ("listed coordinate", "csv", lambda: points(MAX_NODES - 1, "2e12,0\n"), "a.eph", "1e12"),
    ("listed NaN", "csv", lambda: points(MAX_NODES - 1, "nan,0\n"), "a.eph", "finite"),
    ("SVG nodes", "svg", lambda: polyline(MAX_NODES + 2), "a.eph", "200,000"),
    ("SVG coordinate", "svg", lambda: polyline(MAX_NODES - 1, "L1e14 0"), "a.eph", "1e12"),
    ("SVG elements", "svg", lambda: svg("<g/>" * 16_000_000), "a.eph", "million elements"),
    ("SVG depth", "svg", lambda: svg("<g>" * 1000 + "</g>" * 1000), "a.eph", "256"),
    ("SVG attributes", "svg", lambda: svg("<g" + numbered(' a{}=""', 500_000) + "/>"), "a.eph",
     "256 attributes"),
    ("SVG use", "svg", nested_uses, "a.eph", "32 MiB"),
    ("SVG use of itself", "svg", lambda: svg('<g id="a"><use href="#a"/></g>'), "a.eph", "256"),
    ("nested entities", "svg", nested_entities, "a.eph", "entit"),
    ("repeated entity", "svg", repeated_entity, "a.eph", "16 MiB"),
    ("XML names", "svg", lambda: svg(numbered("<a{}/>", 900_000)), "a.eph", "20,000"),
    ("XML declarations", "svg",
     lambda: svg("", "<!DOCTYPE svg [" + numbered('<!ENTITY e{} "">', 500_000) + "]>"), "a.eph",
     "2,000"),
    ("import tolerance", "svg", lambda: svg('<circle r="100"/>'), "a.eph --tolerance 1e-14",
     "too small"),
    ("fitted nodes", "svg", lambda: svg(numbered('<circle cx="{}" r="100"/>', 20_000)),
     "a.eph --tolerance 1e-6", "200,000"),
    ("step", "eph", lambda: drawing(2000), "a.csv --step 1e-6", "10 million"),
    ("tolerance", "eph", lambda: drawing(2000), "a.svg --tolerance 1e-14", "1e-12"),
    ("offset tolerance", "eph", lambda: drawing(2000), "a.dxf --offset 3 --tolerance 1e-7",
     "1e-10"),
    ("offset points", "eph", lambda: drawing(20_000), "a.dxf --offset 9000 --tolerance 1e-5",
     "20 million"),
    ("G-code tolerance", "eph", lambda: drawing(2000), "a.nc --tolerance 1e-7", "1e-6"),
    ("G-code coordinate", "eph", lambda: drawing(2, x=2e6), "a.nc", "1e6"),
    ("step, with the most nodes", "eph", drawing, "a.csv --step 1e-6", "10 million"),
    ("tolerance, with the most nodes", "eph", drawing, "a.svg --tolerance 1e-14", "1e-12"),
    ("pieces, with the most nodes", "eph", drawing, "a.dxf --tolerance 2.1e-6", "10 million"),
]


def child_seconds():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def set_cap():
    resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP))


def refuse(options, extension, make, output, words):
    """Returns what went wrong, if anything, and the seconds taken."""
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, f"in.{extension}")
        source.write_text(make(), encoding="utf-8")
        start = child_seconds()
        done = subprocess.run([options.eph.resolve(), "convert", source, *output.split()],
                              cwd=folder, capture_output=True, encoding="utf-8",
                              env={"LC_ALL": "C.UTF-8"},
                              preexec_fn=None if options.no_cap else set_cap)
        seconds = child_seconds() - start
        wrote = len(list(Path(folder).iterdir())) > 1
        if done.returncode == 1 and words in done.stderr and not wrote:
            return None, seconds
        return f"status {done.returncode}: {done.stderr!r}", seconds


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("eph", type=Path)
    parser.add_argument("--no-cap", action="store_true")
    parser.add_argument("--time", action="store_true")
    options = parser.parse_args()
    failed = False
    print(f"Seconds to refuse, at most {TARGET_SECONDS}" if options.time else f"1..{len(CASES)}")
    for index, (name, *case) in enumerate(CASES, 1):
        fault, seconds = refuse(options, *case)
        if fault:
            failed = True
            print(f"# {fault}")
        if options.time:
            print(f"  {name:28} {seconds:5.2f}{'  MISSED' * (seconds > TARGET_SECONDS)}",
                  flush=True)
        else:
            print(f"{'not ok' if fault else 'ok'} {index} {name}", flush=True)
    sys.exit(failed)


main()
