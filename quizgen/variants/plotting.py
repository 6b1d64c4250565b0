"""A plot as SVG."""

import math
from html import escape

from quizgen.engine.evaluate import EVALUATION_ERRORS, evaluate, evaluator
from quizgen.engine.numerals import number_text
from quizgen.template.figure import AMBER, BLUE, RED
from quizgen.template.plot import PlotSpec
from quizgen.variants.numbers import Rejected

WIDTH, HEIGHT = 360, 230
LEFT, RIGHT, TOP, BOTTOM = 62, 344, 28, 188
INTERVALS = 32
# Colour and dash, so that curves can be told apart in print too.
_STROKES = ((RED, "none"), (BLUE, "7 4"), (AMBER, "2 3"), ("currentColor", "9 3 2 3"))
# Closer together near the start, where boundary layers and entry regions change fastest.
_SHARES = [(index / INTERVALS) ** 1.4 for index in range(INTERVALS + 1)]


def _ticks(low: float, high: float) -> list[float]:
    """Round values that span the two."""
    if math.isclose(low, high):
        low, high = low - (abs(low) or 1) / 2, high + (abs(high) or 1) / 2
    rough = (high - low) / 5
    decade = 10.0 ** math.floor(math.log10(rough))
    stride = next(m * decade for m in (1, 2, 2.5, 5, 10) if m * decade >= rough * 0.999)
    first, last = math.floor(low / stride + 1e-9), math.ceil(high / stride - 1e-9)
    return [count * stride for count in range(first, last + 1)]


def _sample(plot: PlotSpec, values: dict[str, float]) -> dict[str, list[tuple[float, float]]]:
    start, end = (evaluate(formula, values) for formula in plot.ends)
    values, curves = values.copy(), {}
    for label, formula in plot.curves.items():
        compute, points = evaluator(formula), []
        for share in _SHARES:
            x = values[plot.variable] = start + share * (end - start)
            try:
                y = compute(values)
            except EVALUATION_ERRORS:
                continue  # such as a local coefficient at the leading edge
            if abs(y) < 1e100:
                points.append((plot.x.unit.from_si(x), plot.y.unit.from_si(y)))
        if len(points) < 2:
            raise Rejected(f"the plot's curve '{label}' cannot be worked out", is_fault=True)
        curves[label] = points
    return curves


def plot_svg(plot: PlotSpec, values: dict[str, float]) -> str:
    curves = _sample(plot, values)
    xs, ys = zip(*(point for points in curves.values() for point in points), strict=True)
    x_ticks, y_ticks = _ticks(min(xs), max(xs)), _ticks(min(ys), max(ys))
    x0, per_x = x_ticks[0], (RIGHT - LEFT) / (x_ticks[-1] - x_ticks[0])
    y0, per_y = y_ticks[0], (TOP - BOTTOM) / (y_ticks[-1] - y_ticks[0])
    grid, labels, lines = [], [], []
    for tick in x_ticks:
        x = LEFT + (tick - x0) * per_x
        grid.append(f"M{x:.0f} {TOP}V{BOTTOM}")
        labels.append(f'<text x="{x:.0f}" y="{BOTTOM + 16}">{number_text(tick, 6)}</text>')
    for tick in y_ticks:
        y = BOTTOM + (tick - y0) * per_y
        grid.append(f"M{LEFT} {y:.0f}H{RIGHT}")
        labels.append(
            f'<text x="{LEFT - 5}" y="{y + 4:.0f}" text-anchor="end">{number_text(tick, 6)}</text>'
        )
    legend_x = LEFT if sum(36 + 6.5 * len(label) for label in curves) < WIDTH - LEFT else 4
    for (label, points), (colour, dash) in zip(curves.items(), _STROKES, strict=False):
        path = " ".join(
            [f"{LEFT + (x - x0) * per_x:.1f},{BOTTOM + (y - y0) * per_y:.1f}" for x, y in points]
        )
        style = f'stroke="{colour}" stroke-width="2" stroke-dasharray="{dash}"'
        lines.append(f'<polyline points="{path}" {style}/>')
        if len(curves) > 1:
            lines.append(f'<path d="M{legend_x} 12h20" {style}/>')
            labels.append(
                f'<text x="{legend_x + 24}" y="16" text-anchor="start">{escape(label)}</text>'
            )
            legend_x += 36 + int(6.5 * len(label))
    x_caption, y_caption = escape(plot.x.caption), escape(plot.y.caption)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}"'
        f' height="{HEIGHT}" role="img" fill="none" font-size="12" font-family="sans-serif"'
        f' text-anchor="middle"><title>Plot of {y_caption} against {x_caption}</title>'
        f'<path d="{"".join(grid)}" stroke="currentColor" stroke-opacity="0.15"/>'
        f'<path d="M{LEFT} {TOP}V{BOTTOM}H{RIGHT}" stroke="currentColor"/>{"".join(lines)}'
        f'<g fill="currentColor">{"".join(labels)}'
        f'<text x="{(LEFT + RIGHT) // 2}" y="{HEIGHT - 6}">{x_caption}</text>'
        f'<text transform="translate(12,{(TOP + BOTTOM) // 2}) rotate(-90)">{y_caption}</text>'
        "</g></svg>"
    )
