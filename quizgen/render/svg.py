"""A figure as an image of its own, for formats that cannot hold inline SVG."""

import re

_VIEW_BOX = re.compile(r"""viewBox=["'][-\d.]+[ ,]+[-\d.]+[ ,]+([\d.]+)[ ,]+([\d.]+)["']""")
_TITLE = re.compile(r"<title>([^<]*)</title>")


def standalone_svg(svg: str) -> str:
    """A page supplies the namespace that an SVG file must state."""
    if "xmlns=" in svg.partition(">")[0]:
        return svg
    return svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"', 1)


def view_size(svg: str) -> tuple[float, float]:
    box = _VIEW_BOX.search(svg)
    return (float(box[1]), float(box[2])) if box else (360, 200)


def escaped_title(svg: str) -> str:
    """The figure's description, escaped for an HTML attribute."""
    title = _TITLE.search(svg)
    return title[1].replace('"', "&quot;") if title else "Figure"
