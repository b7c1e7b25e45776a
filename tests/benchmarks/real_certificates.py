"""Cross-check labelled certificates of any trade: python -m tests.benchmarks.real_certificates FOLDER

Real certificates state no licence and name people, so neither they nor their labels are kept here.
FOLDER holds them and labels.json, a list with one object for each:

    {
      "certificate": "flow-meter.pdf",
      "source": "where the file comes from, and which pages",
      "true": {"CN": "24/0117", "CD": "2024-03-18", "SN": "8842", "TN": "FM-20", "MF": null},
      "implied": {"MF": "Acme"},
      "decoys": {"CD": ["2025-03-18"], "SN": ["1190", "E0045"]},
      "sticker": {"CS": "NXB100", "ME": "AK"}
    }

true     The number, calibration date, serial, model and maker of the calibrated item; null if not stated.
implied  Optional. Right values that the page does not state for the item, such as a maker who appears
         only in the letterhead. They need not agree, but must not differ, and are counted apart.
decoys   Wrong values that stand in the same document: other dates, the standards' serials, order numbers.
sticker  Optional. The sticker's other fields, for a certificate of a dosimeter.

Only totals are printed without --details, so that a folder can be scored and remain unread.
Exits 1 if a right value differs, a decoy agrees, or a file is refused.
"""

import argparse
import json
import sys
from collections import Counter, defaultdict
from pathlib import Path

import dmcdesk
from tests.stickers import sticker

KEYS = ("CN", "CD", "SN", "TN", "MF")


def as_on_a_sticker(key, value):
    if value is None:
        return None
    if key == "CD":
        return f"{value}T12:00:00Z"
    if key == "CN":
        return "".join(filter(str.isalnum, value))
    return value


def check_field(certificate, label, key, value):
    """The check of one field, on a sticker that has this value there and is right elsewhere."""
    values = label["true"] | label.get("implied", {}) | {key: value}
    fields = {name: as_on_a_sticker(name, values[name]) for name in KEYS}
    fields["SN"] = fields["SN"] or "UNKNOWN"  # A sticker without a serial is refused.
    calibration = dmcdesk.parse(sticker(**label.get("sticker", {}), **fields))
    return dmcdesk.cross_check(calibration, certificate).to_dict()["fields"][key]


def labelled_values(label):
    """Each value to try, as (kind, key, value)."""
    for kind in ("true", "implied"):
        yield from ((kind, key, value) for key, value in label.get(kind, {}).items() if value is not None)
    for key, decoys in label["decoys"].items():
        yield from (("decoy", key, decoy) for decoy in decoys)


def score(folder, labels, details):
    """The verdicts counted by kind and key. Every value of a refused file has the verdict "refused"."""
    verdicts = defaultdict(Counter)
    for label in labels:
        name = label["certificate"]
        try:
            certificate = dmcdesk.read_certificate(folder / name)
            checks = [check_field(certificate, label, key, value) for _, key, value in labelled_values(label)]
        except dmcdesk.DmcdeskError as error:
            refusal = {"verdict": "refused", "certificate": None, "note": str(error)}
            checks = [refusal for _ in labelled_values(label)]
        for (kind, key, value), check in zip(labelled_values(label), checks, strict=True):
            verdict = check["verdict"]
            verdicts[kind, key][verdict] += 1
            worth_showing = {
                "true": verdict != "agrees",
                "implied": verdict == "differs",
                "decoy": verdict == "agrees",
            }
            if details and worth_showing[kind]:
                print(f"{name}: {kind} {key} {value!r} {verdict}; read {check['certificate']!r}")
                print(f"    {check['note']}")
    return verdicts


def summary(count):
    total, agree, differ = count.total(), count["agrees"], count["differs"]
    share = agree / total if total else 0
    return f"{agree} of {total} agree ({share:.1%}), {differ} differ, {total - agree - differ} are open"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--details", action="store_true", help="also list each value that went wrong")
    options = parser.parse_args()

    labels = json.loads((options.folder / "labels.json").read_text(encoding="utf-8"))
    verdicts = score(options.folder, labels, options.details)
    true, implied, decoys = (
        sum((verdicts[kind, key] for key in KEYS), Counter()) for kind in ("true", "implied", "decoy")
    )
    print(f"{len(labels)} certificates")
    print(f"True values: {summary(true)}")
    for key in KEYS:
        print(f"  {key}: {summary(verdicts['true', key])}")
    print(f"Implied values: {summary(implied)}")
    print(f"True and implied together: {summary(true + implied)}")
    print(f"Decoys: {summary(decoys)}")
    if true["refused"]:
        print(f"{true['refused']} of the open true values are in files that were refused")
    return int(bool(true["differs"] or implied["differs"] or decoys["agrees"] or true["refused"]))


if __name__ == "__main__":
    sys.exit(main())
