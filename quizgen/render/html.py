"""Markup and LaTeX as HTML with MathML. Bad markup or maths raises InputError."""

import re
from functools import lru_cache
from html import escape

from markupsafe import Markup

from quizgen.render.markup import QUANTITY, Block, Maths, Run, Table, read_blocks, read_run
from quizgen.render.mathml import mathml

__all__ = ["inline_html", "markup_html", "math_html"]

# An inline formula with more symbols than this may not fit a phone's line.
_FITS_A_LINE = 22
_FITS_BESIDE_A_VALUE = 8
_COMMAND = re.compile(r"\\[A-Za-z]+")
_NO_WIDTH = re.compile(r"\\(?:mathrm|text|left|right|d?frac|operatorname)|[{}^_ ]")
_QUANTITY = re.compile(QUANTITY)
_VALUE = re.compile(rf" = {QUANTITY}[,.;:)]*")
_PUNCTUATION = re.compile(r"[,.;:)?]*")


@lru_cache(maxsize=4096)
def markup_html(text: str) -> Markup:
    """Paragraphs, displayed formulas and tables."""
    return Markup("".join(map(_block, read_blocks(text))))


@lru_cache(maxsize=4096)
def inline_html(text: str) -> Markup:
    """One line of markup, with no paragraph around it."""
    return Markup(_run(read_run(text)))


def math_html(latex: str, display: bool = False) -> Markup:
    """One formula. If it may be wider than a phone, it comes in a box that scrolls."""
    return Markup(_maths(latex, display)[0])


@lru_cache(maxsize=4096)
def _maths(latex: str, display: bool) -> tuple[str, int]:
    """The HTML, and about how many symbols wide it is."""
    body = mathml(latex)
    width = len(_COMMAND.sub("x", _NO_WIDTH.sub("", latex)))
    if display:
        box, style = "formula", ' display="block"'
    elif width > _FITS_A_LINE:
        box, style = "long-maths", ""
    else:
        return f"<math>{body}</math>", width
    return f'<span class="{box}" tabindex="0"><math{style}>{body}</math></span>', width


def _unbroken(quantity: re.Match[str]) -> str:
    return f'<span class="nowrap">{quantity[0]}</span>' if " " in quantity[0] else quantity[0]


def _run(run: Run) -> str:
    parts = []
    maths, width = "", 0
    for piece in run:
        if isinstance(piece, Maths):
            maths, width = _maths(*piece)
            continue
        text = escape(piece, quote=False)
        if maths and width <= _FITS_A_LINE:
            # Browsers break after any formula, which would strand its value or a comma.
            value = _VALUE.match(text) if width <= _FITS_BESIDE_A_VALUE else None
            tail = value or _PUNCTUATION.match(text)
            if tail and tail[0]:
                maths, text = f'<span class="nowrap">{maths}{tail[0]}</span>', text[tail.end() :]
        parts += maths, _QUANTITY.sub(_unbroken, text)
    return "".join(parts)


def _block(block: Block) -> str:
    if isinstance(block, Maths):
        return _maths(*block)[0]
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
