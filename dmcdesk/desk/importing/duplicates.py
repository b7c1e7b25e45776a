"""Keeps an import from drafting a calibration twice, or from a certificate that has been replaced."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations

from dmcdesk import analysis
from dmcdesk.adcl.names import serial_key
from dmcdesk.certificate import Certificate
from dmcdesk.certificate.reissues import Relation, at_odds, comparable, is_same_calibration
from dmcdesk.desk.importing.files import Cause, FolderFile, Omission
from dmcdesk.desk.importing.proposals import Proposal, is_same_result
from dmcdesk.records import Record
from dmcdesk.records.ledger import Reader

# The fields that tell the calibrations of one file apart, each with what makes its spellings equal.
_SPELLINGS: dict[str, Callable[[str], str]] = {
    "CS": analysis.beam_key,
    "SN": serial_key,
    "ME": str,
    "UD": str,
    "CT": str,
}


def record_of(proposal: Proposal, records_of_file: Sequence[Record], reader: Reader) -> int | None:
    """The id of a record that holds this calibration already. One that was rejected counts too."""
    for record in records_of_file:
        if _is_for(proposal, record):
            return record.id
    if calibration := proposal.calibration:
        rows = reader.related(calibration)
        return min((row.id for row in rows if is_same_result(calibration, row.calibration)), default=None)
    return None


def _is_for(proposal: Proposal, record: Record) -> bool:
    """True if the record was made from this place of the same file, perhaps with fields given by hand."""
    ours, theirs = proposal.offer.fields, record.calibration.fields
    if not ({"CS", "ME"} <= ours.keys() or ours.get("CF") == theirs["CF"]):
        return False
    return all(
        spell(ours[key]) == spell(theirs.get(key, "")) for key, spell in _SPELLINGS.items() if key in ours
    )


def mark_copies_and_reissues(
    files: Sequence[FolderFile], new_files: Sequence[FolderFile], read: Callable[[FolderFile], Certificate]
) -> None:
    """Excludes the copies and the replaced among `files`, and links those that are at odds.

    Only pairs with one of `new_files` are compared.
    """
    best_first = sorted((file for file in files if file.sha256), key=_rank)
    originals: dict[str, FolderFile] = {}
    for file in best_first:
        if (original := originals.setdefault(file.sha256, file)) is not file:
            file.excluded = _copy_of(original)
    new = set(new_files)
    for better, worse in _related_pairs(list(originals.values())):
        if better in new or worse in new:
            _compare(better, worse, read)


def _rank(file: FolderFile) -> tuple[int, bool, int]:
    """Of two copies, the one that is read more fully is kept, and then the PDF rather than the scan."""
    stated = sum(len(each.offer.fields) for each in file.proposals if not each.doubt)
    return -stated, file.is_scan, len(file.name)


def _related_pairs(files: list[FolderFile]) -> Iterator[tuple[FolderFile, FolderFile]]:
    """The pairs that share a number, or a detector and a day, or of which one names the other's number."""
    groups: defaultdict[object, set[int]] = defaultdict(set)
    for position, file in enumerate(files):
        stated = [each.offer.fields for each in file.proposals]
        visits = {(serial_key(each["SN"]), each["CD"]) for each in stated if "SN" in each and "CD" in each}
        for key in (*file.numbers, *visits):
            groups[key].add(position)
    numbers = {number for file in files for number in file.numbers}
    for position, file in enumerate(files):
        if notes := comparable(" ".join(file.sentences_about_changes)):
            for number in filter(notes.__contains__, numbers):
                groups[number].add(position)
    pairs = {pair for group in groups.values() for pair in combinations(sorted(group), 2)}
    return ((files[one], files[other]) for one, other in sorted(pairs))


def _compare(better: FolderFile, worse: FolderFile, read: Callable[[FolderFile], Certificate]) -> None:
    ours, theirs = read(better), read(worse)
    if issue := at_odds(ours, theirs):
        better.at_odds_with.append(worse)
        worse.at_odds_with.append(better)
        if issue.relation is not Relation.DISAGREES:
            newer, older = (worse, better) if issue.relation is Relation.NEWER else (better, worse)
            older.excluded = older.excluded or Omission(
                Cause.REPLACED, f"It is replaced or withdrawn by “{newer.name}”."
            )
    elif is_same_calibration(ours, theirs) and _purposes(worse) <= _purposes(better) and not better.excluded:
        worse.excluded = worse.excluded or _copy_of(better)


def _purposes(file: FolderFile) -> set[str]:
    return {each.description for each in file.proposals if not each.doubt}


def _copy_of(original: FolderFile) -> Omission:
    return Omission(Cause.COPY, f"It is a copy of “{original.name}”.")
