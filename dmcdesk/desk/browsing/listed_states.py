"""The records' states as every list shows them: blocked also where the catalogue cannot tell."""

from dmcdesk.desk.reissues.question import why_issue_is_in_doubt
from dmcdesk.desk.reviewing.known_differences import KnownDifferences
from dmcdesk.records import Home, Kind, Ledger, Row, State, catalogue
from dmcdesk.records.ledger import Reader


def listed_rows(ledger: Ledger, home: Home, text: str = "", state: State | None = None) -> list[Row]:
    """As `Ledger.search`, but a record that is known to be refused is blocked. It opens no certificate."""
    with ledger.reading() as reader:
        refused = refused_ids(reader, home)
        if not refused:
            return catalogue.search(reader.connection, text, state)
        rows = catalogue.search(reader.connection, text, None if state is State.BLOCKED else state)
    rows = [row._replace(state=State.BLOCKED) if row.id in refused else row for row in rows]
    return [row for row in rows if state in (None, row.state)]


def refused_ids(reader: Reader, home: Home | None) -> set[int]:
    """The approved records that wait for a choice between issues, or differ by a check made in `home`."""
    refused = set(KnownDifferences(home).by_refused_record(reader)) if home else set()
    with_other_issues = {entry.record for entry in reader.entries(Kind.OTHER_ISSUE_FOUND)}
    for record in map(reader.review_of, with_other_issues):
        if why_issue_is_in_doubt([record]):  # only then is the sticker's standing worth loading
            records = reader.standing(record.calibration).records
            if why_issue_is_in_doubt(records):
                refused |= {each.id for each in records if each.is_approved}
    return refused
