"""Whose a value is: the detector's, or that of the laboratory's standard, an electrometer or the like."""

import re
from collections.abc import Iterator
from itertools import filterfalse, islice

from dmcdesk.certificate.notation.passage import Mention, Span
from dmcdesk.certificate.statements.surroundings import IDENTITY, OTHERS, SUBJECTS, Surroundings
from dmcdesk.certificate.vocabulary import Brand, Cue, Maker

OWNERS = {
    Cue.STANDARD: "that of the laboratory's standard",
    Cue.ELECTROMETER: "the electrometer's",
    Cue.EQUIPMENT: "that of other equipment",
    Cue.SOURCE: "the source's",
}
_MEANS_REACH = 24  # characters


def owner_of(around: Surroundings, value: Span, label: Span, *, identity: bool = False) -> str:
    """Empty for the detector's own value. `identity` marks a maker, model, serial number or type."""
    owner: Cue | None = None
    for scope in _scopes(around, value, label, identity):
        owner = _after(_deciding_part(scope, value), owner, identity)
    if owner is None and (identity or value.lead.has(Cue.RELATIVE)) and _is_means(value):
        owner = Cue.STANDARD
    if owner is Cue.STANDARD and value.cell in around.letterhead:  # the title names the customer's chamber
        owner = None
    return OWNERS[owner] if owner else ""


def _scopes(around: Surroundings, value: Span, label: Span, identity: bool) -> Iterator[Span]:
    """The farthest first, because nearer words overrule them."""
    section = around.section(value.cell)
    if section and _may_own(around, section):
        yield section
    if not value.cell.is_prose:
        yield from _above(around, label) if identity else ()
        yield from _beside(around, value, label, identity)
    is_inline = label.passage is value.passage
    if not is_inline:
        yield label.sentence
    yield label.lead if is_inline and not identity else value.lead
    for subject in value.trail.find(*OTHERS)[:1] if identity else ():  # "a Keithley 6514 electrometer"
        between = value.trail.before(subject.start).text
        if re.fullmatch(r"(?: [A-Z\d]\S*\w)* ", between) and ":" not in subject.trail.text[:16]:
            yield subject


def _may_own(around: Surroundings, section: Span) -> bool:
    if section.has(Cue.STANDARD):
        # At the top it is the laboratory's name, or the title's word for the customer's chamber.
        return section.cell not in around.letterhead and not section.has(Cue.DOCUMENT)
    return not section.has(Cue.DETECTOR)


def _above(around: Surroundings, label: Span) -> Iterator[Span]:
    """What heads a block of labels such as "Make", "Model" and "S/N"."""
    for above in islice(label.cell.towards("up"), 4):
        text = around.text(above)
        if text.has(*SUBJECTS) and not above.is_prose and not _repeats(text, label):
            yield text
        if text.has(*SUBJECTS) or not text.has(*IDENTITY):
            return


def _beside(around: Surroundings, value: Span, label: Span, identity: bool) -> list[Span]:
    in_table = label.cell.row is not value.cell.row
    if identity or in_table:
        lefts = map(around.text, (value.cell if in_table else label.cell).towards("left"))
        return [text for text in lefts if text.has(*SUBJECTS)][:1]
    row_label = around.row_label(value.cell) if label.passage is value.passage else None
    return [row_label] if row_label else []


def _deciding_part(scope: Span, value: Span) -> Span:
    """Of "source holder", the holder."""
    subjects = scope.find(*SUBJECTS)
    if scope.passage is value.passage or scope.has(Cue.STANDARD) or len(subjects) < 2:
        return scope
    return scope.after(subjects[0 if scope.has(Cue.DETECTOR) else -1].start)


def _after(scope: Span, owner: Cue | None, identity: bool) -> Cue | None:
    """The owner, once the instruments in `scope` have been named."""
    for subject in filterfalse(_names_laboratory, scope.find(*SUBJECTS)):
        before = subject.lead.after(subject.start - 30)
        if other := next((cue for cue in OTHERS if subject.means(cue)), None):
            in_passing = before.has(Cue.OBLIQUE) and not scope.after(subject.end).has(Cue.RELATIVE)
            owner = other if identity or not (in_passing or _names_beam(subject)) else owner
        # The standard is a chamber too, but it is not "the chamber".
        elif (
            owner is not Cue.STANDARD
            or subject.means(Cue.UNDER_TEST)
            or (_is_definite(subject) and not _equated_with_standard(before))
        ):
            owner = None
    return owner


def is_about_the_item(value: Span) -> bool:
    """Whether its sentence speaks of "the chamber" or "your chamber", and of no other instrument."""
    subjects = value.sentence.find(*SUBJECTS)
    return not any(each.means(*OTHERS) and each.start < value.end for each in subjects) and any(
        each.means(Cue.UNDER_TEST) or _is_definite(each) for each in subjects
    )


def _is_definite(subject: Mention) -> bool:
    return subject.lead.after(subject.start - 6).has(Cue.DEFINITE)


def _equated_with_standard(before: Span) -> bool:
    """As in "the standard was the chamber" and "als Normal diente die Kammer"."""
    standards = before.find(Cue.STANDARD)
    return bool(standards and re.fullmatch(r" \w+ \w+ ", before.after(standards[-1].end).text))


def _is_means(value: Span) -> bool:
    """Whether it is about the instrument in "measured with our own PTW 30013, serial number 4408"."""
    text = value.sentence.before(value.end)
    for word in text.find(Cue.MEANS)[-1:]:
        rest = text.after(word.end)
        near = word.trail.before(word.end + _MEANS_REACH)
        names_one = any((near.named(Maker), near.named(Brand), near.has(Cue.DETECTOR)))
        return names_one and not rest.has(Cue.UNDER_TEST, Cue.CALIBRATED)
    return False


def _names_laboratory(subject: Mention) -> bool:
    following = subject.trail.find(Cue.ORGANISATION, Cue.COMPANY)
    return subject.means(Cue.STANDARD) and any(word.start <= subject.end + 2 for word in following)


def _names_beam(subject: Span) -> bool:
    """A lone "Source" heads a column of beams, and owns nothing."""
    return subject.has(Cue.SOURCE) and len(subject.passage.mentions) == 1


def _repeats(above: Span, label: Span) -> bool:
    """After "Holder S/N", a plain "S/N" is no longer the holder's."""
    return any(above.has(cue) and label.has(cue) for cue in IDENTITY)
