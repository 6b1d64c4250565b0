"""The answers that need a human look."""

from collections.abc import Iterator
from dataclasses import dataclass

from grader.key_cell import read_key_cell
from grader.results import INVALID, WRONG, Results, StudentResult

_PERCENT = (
    "This is right as a fraction, but a percentage was asked. A spreadsheet stores 45% as 0.45."
)


@dataclass(frozen=True, slots=True)
class Doubt:
    student: StudentResult
    position: int

    @property
    def question(self) -> str:
        return self.student.labels[self.position]

    @property
    def typed(self) -> str:
        return self.student.answers[self.position]

    @property
    def key(self) -> str:
        return self.student.paper.questions[self.position].rule.key

    @property
    def reason(self) -> str:
        return self.student.marked(self.position).reason or _PERCENT


def _is_lost_percentage(student: StudentResult, position: int) -> bool:
    if student.codes[position] != WRONG or not (value := student.marked(position).value):
        return False
    return read_key_cell("NAT", student.paper.questions[position].rule.key).holds(value * 100)


def doubts(results: Results) -> Iterator[Doubt]:
    """Leaves out those that a correction has settled."""
    percentages = {
        position
        for paper in results.key.papers
        for position, question in enumerate(paper.questions)
        if question.rule.unit == "%"
    }
    for student in results.students:
        positions = list(student.positions(INVALID))
        if percentages:
            positions += (at for at in percentages if _is_lost_percentage(student, at))
        if positions:
            settled = {
                one.position for one in student.corrections if one.action in ("marks", "drop")
            }
            yield from (Doubt(student, at) for at in sorted(positions) if at not in settled)
