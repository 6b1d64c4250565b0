"""Marking many sheets quickly, to the same result as `Rule.mark`."""

import math
import re
from collections.abc import Mapping, Sequence
from fractions import Fraction
from operator import getitem

from grader.key import KeyPaper
from grader.key_cell import read_key_cell
from grader.marking import Rule
from grader.responses import Sheet
from grader.results import CORRECT, STATUSES, WRONG, StudentResult

_is_plain_number = re.compile(r"-?[0-9]{1,30}(?:\.[0-9]{0,30})?(?:[eE][+-]?[0-9][0-9]?)?").fullmatch
_MOST_REMEMBERED = 2000


class _Codes(dict[str, int]):
    """The status of each answer to one question, worked out the first time it is seen."""

    __slots__ = ("_ranges", "_rule")

    def __init__(self, rule: Rule) -> None:
        self._rule = rule
        ranges = read_key_cell(rule.type, rule.key).ranges
        self._ranges = [(float(low), float(high)) for low, high in ranges]

    def __missing__(self, typed: str) -> int:
        code = None
        if self._ranges and _is_plain_number(typed):
            # Rounding to a float keeps order, so only a tie with an end needs the exact test.
            value, code = float(typed), WRONG
            for low, high in self._ranges:
                if low <= value <= high:
                    code = CORRECT if low != value != high else None
                    break
        if code is None:
            code = self[typed] = STATUSES.index(self._rule.mark(typed).status)
        elif len(self) < _MOST_REMEMBERED:
            self[typed] = code
        return code


class Scorer:
    """Marks the sheets of one paper. `overrides` fixes the marks of questions, by position."""

    def __init__(
        self, paper: KeyPaper, labels: tuple[str, ...], overrides: Mapping[int, Fraction]
    ) -> None:
        self._paper, self._labels = paper, labels
        rules = [question.rule for question in paper.questions]
        self._codes = [_Codes(rule) for rule in rules]
        amounts = [*overrides.values(), *(r.marks for r in rules), *(r.penalty for r in rules)]
        self._per_mark = math.lcm(*(amount.denominator for amount in amounts))

        def points(marks: Fraction) -> int:
            return marks.numerator * self._per_mark // marks.denominator

        self._points = [(0, points(rule.marks), -points(rule.penalty), 0) for rule in rules]
        self._out_of = Fraction(sum(one[CORRECT] for one in self._points), self._per_mark)
        for position, marks in overrides.items():
            self._points[position] = (points(marks),) * 4

    def score(self, sheet: Sheet) -> StudentResult:
        codes = bytes(map(getitem, self._codes, sheet.answers))
        points: Sequence[int] = tuple(map(getitem, self._points, codes))
        return StudentResult(
            sheet.student,
            sheet.name,
            Fraction(sum(points), self._per_mark),
            self._out_of,
            self._labels,
            self._paper,
            sheet.answers,
            codes,
            points,
            self._per_mark,
            any(map(str.strip, sheet.answers)),
        )
