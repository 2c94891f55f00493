"""A seeded monkey drives the window with fatal warnings on. HG_MONKEY_EVENTS and HG_MONKEY_SEED
set a longer or another run."""

import os
import random

import tap
from desktop import WHEEL_DOWN, WHEEL_UP, Editor
from session import hands, private_session, wait_for

N_EVENTS = int(os.environ.get("HG_MONKEY_EVENTS", 2000))
SEED = int(os.environ.get("HG_MONKEY_SEED", 1))
BATCH = 50

# Nothing here opens a file chooser or closes the window.
KEYS = ("ctrl+z ctrl+z ctrl+shift+z ctrl+a ctrl+c ctrl+x ctrl+v ctrl+d Delete Insert Escape Return "
        "Left Right shift+Up Down n n b b j k shift+k d Next Prior shift+a shift+y shift+s shift+c "
        "shift+j shift+b shift+r bracketleft greater less h v 1 2 3 4 f ctrl+space plus minus 0 0 "
        "period percent alt+1 alt+1 alt+1 alt+2 alt+3 alt+4").split()
LAYERS = ["show-grid", "show-polygon", "show-comb", "show-region", "show-crossings"]
NUMBERS = ["0", "1e6", "1e-9", "-3,5", "1e12", "7", "0.25", "nan", "40"]
EXAMPLES = ["figure-1", "figure-3", "figure-4-left", "figure-5", "leaf", "cam"]


class Monkey:
    def __init__(self, editor, rng):
        self.editor, self.rng, self.hands = editor, rng, hands()
        self.box = editor.window().box
        self.main_window = wait_for(self.hands.active_window, "the main window")

    def in_main_window(self):
        return self.hands.active_window() == self.main_window

    def go_back(self):
        """Closing a dialog may leave no window with the focus, and Esc closes no second drawing."""
        self.hands.key("Escape")
        self.hands.activate(self.main_window)
        self.settle()

    def settle(self):
        assert self.editor.settle(), "the program has stopped"

    def move(self):
        """Below the header bar, and mostly on a coarse lattice, so that it meets its own nodes."""
        left, top, width, height = self.box
        pitch = self.rng.choice([1, 40, 40])
        self.hands.move(left + 8 + self.rng.randrange(0, width - 16, pitch),
                        top + 52 + self.rng.randrange(0, height - 60, pitch))

    def press_key(self):
        self.hands.key(self.rng.choice(KEYS))

    def click(self):
        button = self.rng.choice([1, 1, 1, 1, WHEEL_UP, WHEEL_DOWN])
        self.move()
        self.hands.click(button, self.rng.choice([1, 1, 2]))

    def drag(self):
        button, held = self.rng.choice([1, 1, 1, 1, 2]), self.rng.choice(["", "", "shift", "ctrl"])
        self.move()
        with self.editor.holding(held):
            self.hands.press(button)
            self.move()
            self.settle()
        if self.rng.random() < 0.2:
            self.press_key()
        self.move()
        self.hands.release(button)

    def type_number(self):
        self.hands.key("Tab")
        self.hands.type(self.rng.choice(NUMBERS))
        self.hands.key("Return")

    def act(self):
        self.rng.choices([self.press_key, self.type_number, self.click, self.drag],
                         [40, 3, 25, 32])[0]()
        self.settle()
        # A stray click may have opened a file chooser, where keys could reach real files.
        wait_for(lambda: self.in_main_window() or self.go_back(), "the main window")


def play(rng, n_events):
    with Editor(env={"G_DEBUG": "fatal-warnings,gc-friendly"}) as editor:
        editor.canvas()
        editor.activate("win.example", rng.choice(EXAMPLES))
        monkey = Monkey(editor, rng)
        for count in range(1, n_events + 1):
            monkey.act()
            if count % BATCH == 0:
                editor.activate(f"app.{rng.choice(LAYERS)}")
        assert editor.process.poll() is None


def test_monkey():
    rng = random.Random(SEED)
    for start in range(0, N_EVENTS, 500):
        play(rng, min(500, N_EVENTS - start))


with private_session():
    tap.main(globals())
