"""Explains the values that a report gives beside its result: single runs, a rounded repeat and the like.

Each of them could be the result itself, were it alone. So it gives way only to a plainer statement for
the same beam, quantity and detector.
"""

from collections.abc import Callable, Mapping, Sequence
from decimal import ROUND_HALF_UP
from decimal import Context as Precision

from dmcdesk.adcl.conversion import convert, convertible
from dmcdesk.certificate.notation.passage import Span
from dmcdesk.certificate.statements.candidate import Coefficient, Explanation, Role, other
from dmcdesk.certificate.statements.context import Context, Document, nearest
from dmcdesk.certificate.vocabulary import Cue

Contexts = Mapping[Coefficient, Context]


def explain_variants(document: Document, alike: Sequence[Coefficient], contexts: Contexts) -> None:
    """`alike` are contenders for one beam, quantity and detector."""
    steps: tuple[Callable[[Document, Sequence[Coefficient], Contexts], None], ...] = (
        _explain_runs,
        _explain_as_found,
        _explain_with_electrometer,
        _explain_rounded,
    )
    for step in steps:
        step(document, [each for each in alike if each.is_contender], contexts)


def _word(context: Context, *cues: Cue) -> Span | None:
    """The nearest of `cues` in the value's own labels or clause, or in its table's caption."""
    return nearest([*context.labels, context.tail, *context.block_headings], *cues)


def _explain_runs(document: Document, alike: Sequence[Coefficient], contexts: Contexts) -> None:
    means = [each for each in alike if nearest([*contexts[each].labels, contexts[each].tail], Cue.MEAN)]
    runs = {
        each: word
        for each in alike
        if each not in means
        and (word := _run_word(document, contexts[each]) or _mean_after(each, means, contexts))
    }
    if len(runs) > 1 and any(each.role is Role.OWN and each not in runs for each in alike):
        for each, word in runs.items():
            each.explanation = other("a single run", word)


def _run_word(document: Document, context: Context) -> Span | None:
    """ "Run" in the value's own words, or at the head of the column that numbers its row."""
    cell = context.place.cell
    numbering = document.column_heading(cell.row.cells[0]) if cell.left and not cell.is_prose else None
    words = [*context.labels, context.place.lead, *filter(None, [numbering])]
    return nearest(words, Cue.SINGLE_RUN)


def _mean_after(value: Coefficient, means: Sequence[Coefficient], contexts: Contexts) -> Span | None:
    """The label of a mean that ends the value's sentence, column or row."""
    cell = value.span.cell
    for mean in means:
        word = nearest(contexts[mean].labels, Cue.MEAN)
        if word and word.text.lower().startswith(("m", "av")) and mean.span.position > value.span.position:
            in_line = (*cell.towards("down"), *cell.towards("right")) if not cell.is_prose else ()
            shares_label = any(label.overlaps(word) for label in contexts[value].labels)
            if not shares_label and (mean.span.cell in in_line or mean.span.overlaps(value.span.sentence)):
                return word
    return None


def _explain_as_found(_: Document, alike: Sequence[Coefficient], contexts: Contexts) -> None:
    words = {each: _word(contexts[each], Cue.AS_FOUND, Cue.AS_LEFT) for each in alike}
    if any(word and word.has(Cue.AS_LEFT) for word in words.values()):
        for each, word in words.items():
            if word and word.has(Cue.AS_FOUND):
                each.explanation = other("the value as found, before adjustment", word)


def _explain_with_electrometer(_: Document, alike: Sequence[Coefficient], contexts: Contexts) -> None:
    """A laboratory may put either on its sticker, so this one is no rival, but nor is it ruled out."""
    words = {each: _word(contexts[each], Cue.WITH_ELECTROMETER, Cue.DETECTOR_ALONE) for each in alike}
    combined = {each: word for each, word in words.items() if word and word.has(Cue.WITH_ELECTROMETER)}
    if any(each.role is Role.OWN and each not in combined for each in alike):
        for each, word in combined.items():
            each.explanation = Explanation(Role.UNRELATED, "the value with an electrometer", (word,))


def _explain_rounded(_: Document, alike: Sequence[Coefficient], __: Contexts) -> None:
    for coarse in (each for each in alike if each.span.cell.is_prose):
        for fine in (each for each in alike if each.role is Role.OWN):
            if _rounds_to(fine, coarse):
                coarse.explanation = Explanation(Role.UNRELATED, "the result, rounded", (fine.span,))


def _rounds_to(fine: Coefficient, coarse: Coefficient) -> bool:
    exact, rounded = fine.value, coarse.value
    if not (
        exact
        and exact.unit
        and rounded
        and rounded.unit
        and convertible(exact.unit.symbol, rounded.unit.symbol)
    ):
        return False
    value = convert(exact.values[0], exact.unit.symbol, rounded.unit.symbol)
    digits = len(rounded.written.as_tuple().digits)
    is_coarser = digits < len(exact.written.as_tuple().digits) and value != rounded.values[0]
    return is_coarser and Precision(prec=digits, rounding=ROUND_HALF_UP).plus(value) == rounded.values[0]
