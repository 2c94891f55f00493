"""Whole frames under real pointer events, as a share of an empty window's. Takes the probe and the
empty window, and optionally words that choose among the cases."""

import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from desktop import EPH, HODOGRAPH, Editor
from session import private_session, wait_for

PROBE, EMPTY = map(os.path.abspath, sys.argv[1:3])
SECONDS = 2.5
TOPICS = ["Preimage", "Speed", "Length", "Bases", "Polygon", "Evaluation", "Stability"]


class Frames:
    def __init__(self, folder):
        self.folder = Path(folder)
        self.log = self.folder / "frames"
        self.env = {"LD_PRELOAD": PROBE, "HG_FRAME_LOG": str(self.log), "GSK_RENDERER": "cairo",
                    "GSETTINGS_BACKEND": "memory"}

    def since(self, start):
        times = [int(line) / 1e6 for line in self.log.read_text().split()]
        return [moment for moment in times if moment >= start]

    def rate(self, activity):
        start = time.monotonic()
        activity()
        return len(self.since(start)) / (time.monotonic() - start)

    def launch(self, program):
        """Returns the process, and the time to its first frame."""
        self.log.write_text("")
        start = time.monotonic()
        process = subprocess.Popen([program], env={**os.environ, **self.env})
        return process, wait_for(lambda: self.since(start), "a frame")[0] - start

    def first_frame(self, program):
        process, delay = self.launch(program)
        process.kill()
        process.wait()
        return delay

    def empty_rate(self):
        process, _ = self.launch(EMPTY)
        rate = self.rate(lambda: time.sleep(SECONDS))
        process.kill()
        process.wait()
        return rate

    def drag_rate(self, editor, start, reach):
        """Circles near the start, with 200 pointer events a second."""
        moves = []
        for step in range(round(200 * SECONDS)):
            x, y = reach[0] * math.sin(step / 12), reach[1] * (1 - math.cos(step / 12))
            moves += ["mousemove", round(start[0] + x), round(start[1] + y), "sleep", 0.005]
        editor.press(start)
        rate = self.rate(lambda: subprocess.run(["xdotool", *map(str, moves)], check=True))
        editor.key("Escape")
        editor.release()
        return rate


def slide(frames, editor):
    return frames.drag_rate(editor, editor.find("Tension slider").point(0.3), (90, 0))


def page_cases(frames):
    with Editor(env=frames.env) as editor:
        def drag(canvas):
            return frames.drag_rate(editor, editor.canvas(canvas)(1.7, 0.61), (25, 25))

        yield "Design, a handle", lambda: drag("Drawing")
        yield "Design, ω", lambda: slide(frames, editor)
        editor.activate("win.page", "compare")
        yield "Compare, a handle", lambda: drag("Solution ++")
        yield "Compare, ω", lambda: slide(frames, editor)
        editor.activate("win.page", "learn")
        yield "Learn, a handle", lambda: drag("The curve")
        for topic in TOPICS:
            editor.click(topic, "button")
            yield f"Learn ({topic}), ω", lambda: slide(frames, editor)
        editor.activate("win.example", "figure-4-left")
        time.sleep(2)
        yield "Space, orbit", lambda: frames.drag_rate(editor, (250, 250), (40, 40))
        yield "Space, ω", lambda: slide(frames, editor)


def large_cases(frames):
    points = [(round(2 * (i % 100 if i // 100 % 2 == 0 else 99 - i % 100), 3),
               round(1.5 * (i // 100) + 0.4 * math.sin(i), 3)) for i in range(10001)]
    (frames.folder / "large.csv").write_text("".join(f"{x},{y}\n" for x, y in points))
    subprocess.run([EPH, "convert", "large.csv", "large.eph"], cwd=frames.folder, check=True)
    with Editor(frames.folder / "large.eph", env=frames.env) as editor:
        editor.find("Segment 1 of 10000")
        time.sleep(2)
        yield "Design, a node of 10,000", lambda: frames.drag_rate(
            editor, editor.canvas()(*points[5050]), (25, 25))


def idle_share(frames):
    with Editor(env=frames.env) as editor:
        def ticks():
            fields = Path(f"/proc/{editor.process.pid}/stat").read_text().split()
            return int(fields[13]) + int(fields[14])

        editor.canvas()
        time.sleep(2)
        before = ticks()
        time.sleep(3)
        return (ticks() - before) / os.sysconf("SC_CLK_TCK") / 3


def wanted(name):
    return len(sys.argv) == 3 or any(word in name for word in sys.argv[3:])


with private_session(), tempfile.TemporaryDirectory() as scratch:
    frames = Frames(scratch)
    yardstick = frames.empty_rate()
    print(f"{'An empty window':28} {yardstick:5.1f} frames a second")
    for cases in (page_cases, large_cases):
        for name, measure in cases(frames):
            if wanted(name):
                print(f"{name:28} {measure() / yardstick:5.0%}", flush=True)
    if wanted("start"):
        ratios = [frames.first_frame(HODOGRAPH) / frames.first_frame(EMPTY) for _ in range(7)]
        print(f"{'Time to the first frame':28} {statistics.median(ratios):5.2f} times")
        print(f"{'Processor use when idle':28} {idle_share(frames):5.1%}")
