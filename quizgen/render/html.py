"""Markup and LaTeX as HTML with MathML. Bad markup or maths raises InputError."""

import re
from functools import lru_cache
from html import escape

from markupsafe import Markup

from quizgen.render.markup import QUANTITY, Block, Maths, Run, Table, read_blocks, read_run
from quizgen.render.mathml import mathml
from quizgen.render.wrapping import LINE, pieces, width

__all__ = ["inline_html", "markup_html", "math_html"]

_FITS_BESIDE_A_VALUE = 8
_QUANTITY = re.compile(QUANTITY)
_VALUE = re.compile(rf" = {QUANTITY}[,.;:)]*")
_PUNCTUATION = re.compile(r"[,.;:)?]+")


@lru_cache(maxsize=4096)
def markup_html(text: str) -> Markup:
    """Paragraphs, displayed formulas and tables."""
    return Markup("".join(map(_block, read_blocks(text))))


@lru_cache(maxsize=4096)
def inline_html(text: str) -> Markup:
    """One line of markup, with no paragraph around it."""
    return Markup(_run(read_run(text)))


def math_html(latex: str, display: bool = False) -> Markup:
    """One formula. If it may be wider than a phone, it wraps or comes in a box that scrolls."""
    return Markup("".join(_maths(latex, display)[0]))


@lru_cache(maxsize=4096)
def _maths(latex: str, display: bool) -> tuple[tuple[str, ...], int]:
    """The HTML in pieces that a line may break between, and the width of the last."""
    whole = mathml(latex, display)
    parts = pieces(latex) if width(latex) > LINE else [latex]
    bodies = [mathml(part, display) for part in parts] if len(parts) > 1 else [whole]
    if display:
        terms = "".join(f'<math displaystyle="true">{body}</math>' for body in bodies)
        return (f'<span class="formula" tabindex="0">{terms}</span>',), LINE + 1
    return tuple(
        f'<span class="long-maths" tabindex="0"><math>{body}</math></span>'
        if width(part) > LINE
        else f"<math>{body}</math>"
        for part, body in zip(parts, bodies, strict=True)
    ), width(parts[-1])


def _unbroken(quantity: re.Match[str]) -> str:
    return f'<span class="nowrap">{quantity[0]}</span>' if " " in quantity[0] else quantity[0]


def _run(run: Run) -> str:
    parts: list[str] = []
    last_width = LINE + 1
    for piece in run:
        if isinstance(piece, Maths):
            terms, last_width = _maths(*piece)
            parts += terms
            continue
        text = escape(piece, quote=False)
        if last_width <= LINE:
            # Browsers break after any formula, which would strand its value or a comma.
            value = _VALUE.match(text) if last_width <= _FITS_BESIDE_A_VALUE else None
            if tail := value or _PUNCTUATION.match(text):
                parts[-1] = f'<span class="nowrap">{parts[-1]}{tail[0]}</span>'
                text = text[tail.end() :]
        parts.append(_QUANTITY.sub(_unbroken, text))
    return "".join(parts)


def _block(block: Block) -> str:
    if isinstance(block, Maths):
        return math_html(*block)
    if isinstance(block, Table):
        head = "".join(
            "<td></td>" if cell == [""] else f'<th scope="col">{_run(cell)}</th>'
            for cell in block.head
        )
        rows = "".join(
            "<tr>" + "".join(f"<td>{_run(cell)}</td>" for cell in row) + "</tr>"
            for row in block.rows
        )
        return (
            '<div class="scroll" tabindex="0">'
            f"<table><thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table></div>"
        )
    return f"<p>{_run(block)}</p>"
