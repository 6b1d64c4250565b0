"""Choosing three wrong values so that the key's rank among the four gives nothing away."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from quizgen.engine.numerals import number_text, to_decimals, to_figures
from quizgen.variants.fair_range import FairRange
from quizgen.variants.stream import Stream

WRONG_OPTIONS = 3
# Two options differ by at least this share of the scale, so that rounding cannot confuse them.
SMALLEST_GAP = 0.04
_FACTORS = (1.12, 1.2, 1.25, 4 / 3, 1.4, 1.5, 1.6, 1.75, 2, 2.5)
_SHARES = (0.06, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5)


class Choice(NamedTuple):
    value: float  # as printed
    text: str
    mistake: int | None  # the index of the mistake behind it


@dataclass(frozen=True)
class NumericOptions:
    fair: FairRange
    is_temperature: bool
    exact: bool
    within: tuple[float, float]  # where a made-up value is believable
    lowest: float  # not even a mistake is offered below this: absolute zero, for a temperature

    def choice(self, value: float, mistake: int | None = None) -> Choice:
        if self.is_temperature or self.exact:
            rounded = to_decimals(value, self.fair.decimals)
            return Choice(float(rounded), f"{rounded:f}".replace("-", "−"), mistake)
        printed = to_figures(value, 3)
        return Choice(printed, number_text(printed, 3, keep_zeros=True), mistake)

    def differ(self, first: Choice, second: Choice) -> bool:
        if self.exact:
            return first.text != second.text
        size = self.fair.scale if self.is_temperature else max(abs(first.value), abs(second.value))
        return first.text != second.text and abs(first.value - second.value) >= SMALLEST_GAP * size

    def usable(self, choice: Choice, key: Choice) -> bool:
        """Clear of the key, and never the nearest option to an honest answer."""
        value, fair = choice.value, self.fair
        midway = (value + key.value) / 2
        is_clear = self.exact or not float(fair.low) <= midway <= float(fair.high)
        is_absurd = self.is_temperature and abs(value - key.value) > 20 * fair.scale
        return is_clear and not is_absurd and value > self.lowest and self.differ(choice, key)

    def made_up(self, side: int, stream: Stream) -> list[Choice]:
        """Believable values below (-1) or above (+1) the key, in random order."""
        value, fair = self.fair.value, self.fair
        if self.exact:
            stride = 1 if fair.decimals == 0 else 0.2 if round(value * 5, 6) % 1 == 0 else 0.25
            stride = max(stride, round(abs(value) / 12))
            values = [value + side * stride * count for count in (1, 2, 3, 4)]
            values = [v for v in values if fair.decimals or v > 0 or value <= 0]
        elif self.is_temperature:
            values = [value + side * share * fair.scale for share in _SHARES]
        else:
            grows = side * math.copysign(1, value)
            values = [value * factor**grows for factor in _FACTORS]
            if math.isclose(to_figures(value, 2), value):  # a round key must not stand out
                values = [to_figures(v, 2) for v in values]
        low, high = self.within
        values = stream.shuffled([v for v in values if low < v < high])
        limit = high if side > 0 else low
        if math.isfinite(limit) and not self.exact:
            values += [value + share * (limit - value) for share in (0.3, 0.6, 0.9)]
        return [self.choice(v) for v in values]

    def wrong_choices(self, mistaken: dict[int, float], stream: Stream) -> list[Choice] | None:
        key = self.choice(self.fair.value)
        named = stream.shuffled([self.choice(value, index) for index, value in mistaken.items()])
        named = [choice for choice in named if self.usable(choice, key)]
        sides = {
            -1: [choice for choice in named if choice.value < key.value],
            1: [choice for choice in named if choice.value > key.value],
        }
        for below in rank_order(bool(sides[-1]), bool(sides[1]), stream):
            chosen: list[Choice] = []
            for side, count in ((-1, below), (1, WRONG_OPTIONS - below)):
                wanted = len(chosen) + count
                self._take(chosen, sides[side], wanted)
                if len(chosen) < wanted:
                    made_up = [c for c in self.made_up(side, stream) if self.usable(c, key)]
                    self._take(chosen, made_up, wanted)
                if len(chosen) < wanted:
                    break
            else:
                return chosen
        return None

    def _take(self, chosen: list[Choice], candidates: list[Choice], wanted: int) -> None:
        for candidate in candidates:
            if len(chosen) < wanted and all(self.differ(candidate, other) for other in chosen):
                chosen.append(candidate)


def rank_order(any_below: bool, any_above: bool, stream: Stream) -> list[int]:
    """How many options to put below the key, first choice first.

    A rank that would leave no room for a real mistake comes last. The opposite extreme then gets a
    little more than its share, so that over a bank the middle ranks gain little.
    """
    if any_below == any_above:
        return stream.shuffled(range(WRONG_OPTIONS + 1))
    first = stream.choice((1, 1, 1, 2, 2, 2, 3, 3, 3, 3))
    order = [first, *stream.shuffled([below for below in (1, 2, 3) if below != first]), 0]
    return order if any_below else [WRONG_OPTIONS - below for below in order]
