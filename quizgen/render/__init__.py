"""Question markup (text with LaTeX) as HTML, Typst or terminal text."""
