"""Score pairs of reports at first sight and after one review: python -m tests.benchmarks.wordy_reports FOLDER

FOLDER holds two reports of each form, NAME-1.pdf and NAME-2.pdf, and cases.json, a list of:

    certificate  the file's name
    sticker      the sticker's text
    wrong        the key whose value is wrong, or null for the report's one genuine sticker
    unstated     the keys that the report does not state
    reads        for the genuine sticker, what a reviewer would type for each key

First every sticker is checked with nothing learned. Then, for each form and with empty records, the first
report is added and approved from the command line, with --reads for its open fields only, and the stickers
of the second report are checked.

Only totals are printed without --details, so that a folder can be scored and remain unread.
Exits 1 if a wrong sticker slips, a genuine one is called different, or a first report cannot be approved.
"""

import argparse
import functools
import json
import os
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import dmcdesk

# A certificate may leave these out and still agree.
OPTIONAL_KEYS = ("MF", "DN")


class CommandFailed(Exception):
    pass


def run_dmcdesk(home, *words):
    """What a command prints as JSON, with the records, the cache and the backups kept under `home`."""
    done = subprocess.run(
        [sys.executable, "-m", "dmcdesk", *map(str, words), "--json"],
        env=os.environ
        | {"DMCDESK_HOME": f"{home}/records", "DMCDESK_LOCAL": f"{home}/local", "PYTHONUTF8": "1"},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    printed = json.loads(done.stdout) if done.stdout.strip() else {"error": done.stderr.strip()}
    if "error" in printed:
        raise CommandFailed(f"dmcdesk {words[0]}: {printed['error']}")
    return printed


def verdicts(check):
    return {key: field["verdict"] for key, field in check["fields"].items()}


def open_keys(check):
    return [
        key
        for key, verdict in verdicts(check).items()
        if verdict == "unclear" or (verdict == "not_stated" and key not in OPTIONAL_KEYS)
    ]


def tally(case, check, remark):
    """What one checked sticker adds to the totals."""
    fields, differs = verdicts(check), check["verdict"] == "differs"
    if key := case["wrong"]:
        # It also slips if the reviewer would be asked only about fields that are right.
        slipped = check["verdict"] == "agrees" or (
            not differs and fields.get(key) == fields["CF"] == "agrees"
        )
        if slipped:
            remark(f"{case['certificate']}: SLIPPED, wrong {key} in {case['sticker']}")
        return Counter(wrong=1, caught=int(differs), slipped=int(slipped))
    stated = [key for key in fields if key not in case["unstated"]]
    not_agreed = {key: fields[key] for key in stated if fields[key] != "agrees"}
    if check["verdict"] != "agrees":
        remark(f"{case['certificate']}: genuine, but {check['verdict']}: {not_agreed}")
    return Counter(
        genuine=1,
        stated=len(stated),
        agreed=len(stated) - len(not_agreed),
        coefficients=int(fields["CF"] == "agrees"),
        unaided=int(check["verdict"] == "agrees"),
        alarms=int(differs),
    )


def at_first_sight(folder, cases, remark):
    certificate = functools.cache(lambda name: dmcdesk.read_certificate(folder / name))
    count = Counter()
    for case in cases:
        check = dmcdesk.cross_check(dmcdesk.parse(case["sticker"]), certificate(case["certificate"]))
        count += tally(case, check.to_dict(), remark)
    return count


def approve(home, folder, case):
    """Add and approve a genuine sticker, and return how many fields had to be typed."""
    certificate = folder / case["certificate"]
    added = run_dmcdesk(home, "add", case["sticker"], "--certificate", certificate, "--by", "Physicist")
    reads = [f"--reads={key}={case['reads'][key]}" for key in open_keys(added)]
    reviewed = run_dmcdesk(home, "approve", added["id"], "--by", "Reviewer", *reads)
    if reviewed["state"] != "approved":
        raise CommandFailed(f"dmcdesk approve left the record {reviewed['state']}")
    return len(reads)


def after_one_review(folder, first, cases, remark):
    """The totals for the second report of a form, after its first has been reviewed."""
    second = first["certificate"].removesuffix("-1.pdf") + "-2.pdf"
    count = Counter(forms=1)
    with tempfile.TemporaryDirectory() as home:
        try:
            count.update(typed=approve(home, folder, first), approved=1)
        except CommandFailed as error:
            remark(f"{first['certificate']}: not approved. {error}")
        for case in cases:
            if case["certificate"] == second:
                count += tally(case, run_dmcdesk(home, "check", case["sticker"], folder / second), remark)
    return count


def print_totals(count):
    print(f"  {count['slipped']} of {count['wrong']} wrong stickers slipped, {count['caught']} differed")
    print(f"  {count['alarms']} of {count['genuine']} genuine stickers were called different")
    print(f"  {count['agreed']} of {count['stated']} fields agreed ({count['agreed'] / count['stated']:.1%})")
    print(f"  {count['coefficients']} of {count['genuine']} coefficients agreed")
    print(f"  {count['unaided']} of {count['genuine']} reports agreed unaided", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--details", action="store_true", help="also list each sticker that went wrong")
    parser.add_argument("--first-sight", action="store_true", help="stop before the reviews, which are slow")
    options = parser.parse_args()
    cases = json.loads((options.folder / "cases.json").read_text(encoding="utf-8"))

    def remark(text):
        if options.details:
            print(f"    {text}")

    print("At first sight, both reports of each form:")
    unseen = at_first_sight(options.folder, cases, remark)
    print_totals(unseen)

    reviewed = Counter()
    if not options.first_sight:
        print("Second reports, after a review of the first:")
        for case in cases:
            if not case["wrong"] and case["certificate"].endswith("-1.pdf"):
                reviewed += after_one_review(options.folder, case, cases, remark)
        print_totals(reviewed)
        print(f"  {reviewed['approved']} of {reviewed['forms']} first reports were approved,", end=" ")
        print(f"with {reviewed['typed']} fields typed")
    both = unseen + reviewed
    return int(bool(both["slipped"] or both["alarms"] or reviewed["approved"] < reviewed["forms"]))


if __name__ == "__main__":
    sys.exit(main())
