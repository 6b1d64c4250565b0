"""Keys, typed answers, marking and class statistics. Imports nothing else here."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from grader.errors import GraderError

if TYPE_CHECKING:
    from grader.grading import grade
    from grader.marking import Marked, mark_answer
    from grader.problems import Problem
    from grader.results import QuestionResult, Results, StudentResult

__all__ = [
    "GraderError",
    "Marked",
    "Problem",
    "QuestionResult",
    "Results",
    "StudentResult",
    "grade",
    "mark_answer",
]
_HOMES = {"grade": "grading", "mark_answer": "marking", "Marked": "marking", "Problem": "problems"}


def __getattr__(name: str) -> Any:
    """Loads a name when it is first used, so that commands which never grade start quickly."""
    if name not in __all__:
        raise AttributeError(f"module 'grader' has no attribute '{name}'")
    return getattr(import_module(f"grader.{_HOMES.get(name, 'results')}"), name)
