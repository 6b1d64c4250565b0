"""Keys, typed answers, marking and class statistics. Imports nothing else here."""

from grader.errors import GraderError
from grader.marking import Marked, mark_answer

__all__ = ["GraderError", "Marked", "mark_answer"]
