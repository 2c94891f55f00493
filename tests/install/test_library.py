"""libeph as other programs use it: through pkg-config, alone, and as a subproject."""

import difflib
import re
import shlex
import shutil
import struct

import tap
from installed import SOURCE, new_folder, option, prefix, run

EXAMPLE = SOURCE / "docs/example.c"
GUIDE = (SOURCE / "docs/library.md").read_text()
OUTPUT = re.search(r"\$ \./example\n(.*?)```", GUIDE, re.S)[1]
STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]


def libdir():
    return prefix() / option("libdir")


def headers():
    return sorted(prefix().glob("include/eph/*.h"))


def declarations():
    return re.sub(r"/\*.*?\*/", "", "".join(file.read_text() for file in headers()), flags=re.S)


def flags(*wanted):
    return shlex.split(run("pkg-config", f"--define-variable=prefix={prefix()}", *wanted, "eph",
                           env={"PKG_CONFIG_PATH": str(libdir() / "pkgconfig")}))


def build_and_run(*command):
    program = new_folder() / "program"
    run(*command, "-o", program)
    return run(program, env={"LD_LIBRARY_PATH": str(libdir())})


def assert_as_recorded(name, lines):
    recorded = (SOURCE / "tests/install" / name).read_text().splitlines()
    changes = "\n".join(difflib.unified_diff(recorded, lines, name, "built", n=0, lineterm=""))
    assert not changes, f"see Compatibility in docs/library.md\n{changes}"


def layout():
    """A line for each public type: its size, and its fields' offsets or its constants' values."""
    text = re.sub(r"  struct \{.*?\} priv;", "", declarations(), flags=re.S)
    text = re.sub(r"\(\*(\w+)\) \(.*?\)", r"\1", text, flags=re.S)  # pointers to functions
    prints = []
    for kind, body, name in re.findall(r"typedef (struct|enum) \{(.*?)\} (\w+);", text, re.S):
        prints.append(f'printf ("{name} %zu", sizeof ({name}));')
        if kind == "enum":
            prints += [f'printf (" {word}=%d", {word});' for word in re.findall(r"EPH_\w+", body)]
        else:
            prints += [f'printf (" {field}@%zu", offsetof ({name}, {field}));'
                       for field in re.findall(r"(\w+)(?:\[\w+\])*[,;]", body)]
        prints.append('puts ("");')
    source = new_folder() / "layout.c"
    source.write_text("#include <eph/eph.h>\n#include <stdio.h>\n"
                      f"int main (void) {{ {' '.join(prints)} }}\n")
    return sorted(build_and_run("cc", source, *flags("--cflags")).splitlines())


def exported():
    lines = run("nm", "--dynamic", "--defined-only", libdir() / "libeph.so").splitlines()
    return sorted(line.split()[-1] for line in lines)


def without_packages():
    """An environment in which pkg-config finds nothing, GLib and GTK included. Naming the compiler
    keeps out ccache, which only slows a build in a new folder."""
    return {"PKG_CONFIG_LIBDIR": str(new_folder()), "PKG_CONFIG_PATH": "", "CC": "cc"}


def test_guide_shows_the_example():
    assert EXAMPLE.read_text() in GUIDE
    assert [file.name for file in headers() if f"`{file.name}`" not in GUIDE] == []


def test_example_links_both_ways():
    command = ["cc", "-std=c11", *STRICT, EXAMPLE]
    assert build_and_run(*command, *flags("--cflags", "--libs")) == OUTPUT
    static = [word.replace("-leph", "-l:libeph.a")
              for word in flags("--cflags", "--libs", "--static")]
    assert build_and_run(*command, *static) == OUTPUT


def test_path_example():
    assert build_and_run("cc", "-std=c11", *STRICT, SOURCE / "docs/example-path.c",
                         *flags("--cflags", "--libs")) == \
        re.search(r"\$ \./example-path\n(.*?)```", GUIDE, re.S)[1]


def test_each_header_stands_alone():
    sources = [new_folder() / "include.c" for _ in headers()]
    for source, header in zip(sources, headers()):
        source.write_text(f"#include <eph/{header.name}>\n")
    run("cc", "-std=c11", *STRICT, "-fsyntax-only", *flags("--cflags"), *sources)


def test_example_is_also_cxx():
    assert build_and_run("c++", "-std=c++11", *STRICT, "-xc++", EXAMPLE,
                         *flags("--cflags", "--libs")) == OUTPUT


def test_only_the_interface_is_exported():
    assert exported() == sorted(re.findall(r"^EPH_API [^(]*?(\w+) \(", declarations(), re.M))
    assert_as_recorded("symbols.txt", exported())


def test_types_keep_their_layout():
    if struct.calcsize("P") == 8:  # the record is of 64-bit machines
        assert_as_recorded("layout.txt", layout())


def test_soname_and_needs():
    facts = run("readelf", "--dynamic", libdir() / "libeph.so", env={"LC_ALL": "C"})
    assert re.findall(r"SONAME.*\[(.*)\]", facts) == ["libeph.so.0"]
    assert set(re.findall(r"NEEDED.*\[(lib\w+)", facts)) <= {"libc", "libm"}


def test_builds_alone():
    build, target = new_folder(), new_folder()
    run("meson", "setup", build, SOURCE, "-Dprograms=false", "--buildtype=plain",
        f"--prefix={target}", "--libdir=lib", env=without_packages())
    run("meson", "install", "-C", build)
    assert {folder.name for folder in target.iterdir()} == {"include", "lib"}
    run("cc", EXAMPLE, f"-I{target}/include", target / "lib/libeph.a", "-lm", "-o", build / "a")
    assert run(build / "a") == OUTPUT


def test_builds_as_a_subproject():
    project = new_folder()
    (project / "subprojects").mkdir()
    (project / "subprojects/hodograph").symlink_to(SOURCE)
    (project / "meson.build").write_text(re.search(r"```meson\n(.*?)```", GUIDE, re.S)[1])
    shutil.copy(EXAMPLE, project)
    run("meson", "setup", "build", "--buildtype=plain", cwd=project, env=without_packages())
    run("meson", "compile", "-C", "build", "./example", cwd=project)
    assert run(project / "build/example") == OUTPUT


tap.main(globals())
