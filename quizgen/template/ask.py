"""The `ask` table: what is asked for, and how closely."""

import re
from dataclasses import dataclass

from quizgen.engine.formula import NUMERAL, Formula, parse_formula
from quizgen.errors import InputError
from quizgen.template.steps import read_ends
from quizgen.toml_fields import Fields


@dataclass(frozen=True)
class Tolerance:
    """The half-width that a range starts from."""

    amount: float
    is_relative: bool

    @classmethod
    def parse(cls, text: str) -> "Tolerance":
        """ "2%" is relative. "0.5" is absolute, in the answer's unit."""
        match = re.fullmatch(rf"\s*({NUMERAL.pattern})\s*(%?)\s*", text)
        if not match or float(match[1]) > (50 if match[2] else 1e30):
            raise InputError(
                f'\'{text}\' is not a tolerance; write one like "2%" (up to 50%) or "0.5"'
            )
        return cls(float(match[1]) / (100 if match[2] else 1), bool(match[2]))


def read_tolerance(fields: Fields) -> Tolerance | None:
    if "tolerance" not in fields:
        return None
    text = fields.expression("tolerance")
    try:
        return Tolerance.parse(text)
    except InputError as error:
        raise fields.error("tolerance", str(error)) from None


@dataclass(frozen=True)
class Ask:
    step: str
    decimals: int
    exact: bool  # a count or an exponent
    tolerance: Tolerance | None
    driving: Formula | None  # what a temperature's tolerance is a percentage of
    within: tuple[Formula, Formula] | None  # where a made-up option is believable

    @property
    def formulas(self) -> list[Formula]:
        return [*(self.within or ()), *([self.driving] if self.driving else [])]


def read_ask(fields: Fields) -> Ask:
    fields.allow(("step", "unit", "decimals", "exact", "tolerance", "driving", "within"))
    with fields.blame():
        return Ask(
            fields.need("step", str),
            fields.whole("decimals", 0, 8, default=2),
            fields.get("exact", bool, False),
            read_tolerance(fields),
            parse_formula(fields.need("driving", str)) if "driving" in fields else None,
            read_ends(fields, "within") if "within" in fields else None,
        )
