"""The `quizgen` command."""

import sys

import typer

from quizgen.engine.errors import EngineError
from quizgen.errors import InputError

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


@app.callback()
def _quizgen() -> None:
    """Randomized GATE heat-transfer questions: practise, set individual papers, grade them."""


def main() -> None:
    try:
        app()
    except (InputError, EngineError) as error:
        print(f"quizgen: {error}", file=sys.stderr)
        sys.exit(2)
