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
        if _was_drafted_from(proposal, record):
            return record.id
    if calibration := proposal.calibration:
        rows = reader.related(calibration)
        return min((row.id for row in rows if is_same_result(calibration, row.calibration)), default=None)
    return None


def _was_drafted_from(proposal: Proposal, record: Record) -> bool:
    """True if a record of the same file is for this proposal, perhaps with fields given by hand."""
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
    best_first = sorted((file for file in files if file.sha256), key=_preference_among_copies)
    originals: dict[str, FolderFile] = {}
    for file in best_first:
        if (original := originals.setdefault(file.sha256, file)) is not file:
            file.excluded = _omitted_as_copy_of(original)
    new = set(new_files)
    for better, worse in _related_pairs(list(originals.values())):
        if better in new or worse in new:
            _mark_pair(better, worse, read)


def _preference_among_copies(file: FolderFile) -> tuple[int, bool, int]:
    """A sort key that puts first the copy to keep: the one read most fully, then a PDF before a scan."""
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


def _mark_pair(better: FolderFile, worse: FolderFile, read: Callable[[FolderFile], Certificate]) -> None:
    """Link two related files if they are at odds, and exclude one that is replaced or is a copy."""
    ours, theirs = read(better), read(worse)
    if issue := at_odds(ours, theirs):
        better.at_odds_with.append(worse)
        worse.at_odds_with.append(better)
        if issue.relation is not Relation.DISAGREES:
            newer, older = (worse, better) if issue.relation is Relation.NEWER else (better, worse)
            older.excluded = older.excluded or Omission(
                Cause.REPLACED, f"It is replaced or withdrawn by “{newer.name}”."
            )
    elif (
        is_same_calibration(ours, theirs)
        and _beams_and_quantities(worse) <= _beams_and_quantities(better)
        and not better.excluded
    ):
        worse.excluded = worse.excluded or _omitted_as_copy_of(better)


def _beams_and_quantities(file: FolderFile) -> set[str]:
    """The beam and quantity of each of the file's proposals that is not in doubt."""
    return {each.description for each in file.proposals if not each.doubt}


def _omitted_as_copy_of(original: FolderFile) -> Omission:
    return Omission(Cause.COPY, f"It is a copy of “{original.name}”.")
