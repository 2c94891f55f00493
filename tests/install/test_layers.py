"""The programs use only what libeph installs, and includes point one way."""

import re
import shlex

import tap
from installed import BUILD, SOURCE, new_folder, option, prefix, run

MAY_INCLUDE = {
    "vector": {"eph"},
    "eph": {"vector"},
    "model": {"eph", "vector"},
    "render": {"eph", "vector", "model"},
    "io": {"eph", "vector", "model"},
    "cli": {"eph", "vector", "model", "render", "io"},
    "app": {"eph", "vector", "model", "render", "io"},
}


def includes(layer):
    """Pairs of a file and a header of ours that it includes, both relative to src."""
    return [(str(file.relative_to(SOURCE / "src")), header)
            for file in (SOURCE / "src" / layer).rglob("*.[ch]")
            for header in re.findall(r'^#\s*include [<"](.*)[>"]', file.read_text(), re.M)
            if (SOURCE / "src" / header).exists()]


def test_includes_point_one_way():
    assert {folder.name for folder in (SOURCE / "src").iterdir()} == set(MAY_INCLUDE)
    for layer, allowed in MAY_INCLUDE.items():
        assert [pair for pair in includes(layer)
                if pair[1].split("/")[0] not in allowed | {layer}] == []


def test_only_installed_headers_are_used():
    used = {pair for layer in MAY_INCLUDE if layer != "eph"
            for pair in includes(layer) if pair[1].startswith("eph/")}
    assert used
    assert [pair for pair in used if not (prefix() / "include" / pair[1]).exists()] == []


def test_the_core_needs_no_method():
    def objects(wanted):
        return [file for file in BUILD.glob("src/eph/*.p/*.o")
                if file.name.startswith("methods_") == wanted]

    offered = set(re.findall(r" T (eph_\w+)", run("nm", *objects(True))))
    needed = set(re.findall(r" U (eph_\w+)", run("nm", *objects(False))))
    assert offered and needed and not offered & needed


def test_programs_link_against_the_shared_library():
    libdir = prefix() / option("libdir")
    for target in "src/cli/eph", "src/app/hodograph":
        program = new_folder() / "program"
        command = shlex.split(run("ninja", "-t", "commands", target, cwd=BUILD).splitlines()[-1])
        swaps = {target: program, "src/eph/libeph.a": libdir / "libeph.so"}
        assert set(swaps) <= set(command)
        run(*[swaps.get(word, word) for word in command], cwd=BUILD)
        assert "libeph.so.0" in run("readelf", "--dynamic", program)
        env = {"LD_LIBRARY_PATH": str(libdir), "GSETTINGS_SCHEMA_DIR": str(BUILD / "data")}
        assert run(program, "--version", env=env) == run(BUILD / target, "--version")


tap.main(globals())
