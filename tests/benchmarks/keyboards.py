"""Scans typed with real key events in each X11 layout: xvfb-run -a python -m tests.benchmarks.keyboards

It needs xdotool and setxkbmap. With --save it keeps the scans that were read in tests/data/typed-scans.json.
"""

import json
import subprocess
import sys
import time

from PySide6.QtWidgets import QApplication, QLineEdit

import dmcdesk
from dmcdesk.ui.keyboard_scanner import KeyboardScanner
from tests.stickers import DATA, sticker

LAYOUTS = """us us:intl gb de ch ch:fr fr be es latam it pt br se fi no dk is nl ca cz cz:qwerty sk hu pl
pl:qwertz hr si rs:latin ro ro:std tr tr:f ee lv lt al mt jp"""
SCANS = [
    sticker(),
    "]d1" + sticker(CF="1.052e+10", CN="Y/2023-77_b", MF="PTW-Freiburg (DE)", TN="quiz, wavy jinx"),
]
# X11's key codes, with what each gives on a US keyboard.
ROWS = {10: "1234567890-=", 24: "qwertyuiop[]", 38: "asdfghjkl;'`", 51: "\\zxcvbnm,./", 65: " "}
SHIFTED_ROWS = {10: "!@#$%^&*()_+", 24: "QWERTYUIOP{}", 38: 'ASDFGHJKL:"~', 51: "|ZXCVBNM<>?"}
ENTER, SHIFT, CAPS_LOCK = "36", "50", "66"
KEYS = {
    character: f"{held}{code}"
    for rows, held in ((ROWS, ""), (SHIFTED_ROWS, f"{SHIFT}+"))
    for first, row in rows.items()
    for code, character in enumerate(row, first)
}


def press(application, keys):
    with subprocess.Popen(["xdotool", "key", "--delay", "2", *keys]) as typist:
        while typist.poll() is None:
            application.processEvents()
            time.sleep(0.001)
    settled = time.monotonic() + 0.25
    while time.monotonic() < settled:
        application.processEvents()
        time.sleep(0.005)


def outcome(arrived, sent):
    try:
        return "read" if dmcdesk.parse(arrived, typed=True).text == sent.removeprefix("]d1") else "WRONG"
    except dmcdesk.StickerError as error:
        return "refused, layout named" if "keyboard layout" in str(error) else "refused"


def main():
    application, entry, scans, results = QApplication([]), QLineEdit(), [], []
    scanner = KeyboardScanner()
    scanner.scanned.connect(scans.append)
    scanner.install(application)
    entry.show()
    press(application, [SHIFT])
    subprocess.run(["xdotool", "windowfocus", "--sync", str(entry.winId())], check=True)
    for layout in LAYOUTS.split():
        name, _, variant = layout.partition(":")
        subprocess.run(["setxkbmap", "-layout", name, "-variant", variant], check=True)
        for caps_lock in (False, True):
            for sent in SCANS:
                press(application, [*map(KEYS.get, sent), ENTER])
                results.append(
                    {"layout": layout, "caps_lock": caps_lock, "sent": sent, "arrived": "".join(scans)}
                )
                scans.clear()
            press(application, [f"{SHIFT}+{CAPS_LOCK}" if name == "jp" else CAPS_LOCK])
    failures = [each for each in results if outcome(each["arrived"], each["sent"]) != "read"]
    for each in failures:
        print(outcome(each["arrived"], each["sent"]), each)
    print(f"{len(results) - len(failures)} of {len(results)} scans read in {len(LAYOUTS.split())} layouts")
    print(f"{len(entry.text())} characters reached the text field")
    if "--save" in sys.argv:
        lines = ",\n".join(json.dumps(each, ensure_ascii=False) for each in results if each not in failures)
        (DATA / "typed-scans.json").write_text(f"[\n{lines}\n]\n", encoding="utf-8")


if __name__ == "__main__":
    main()
