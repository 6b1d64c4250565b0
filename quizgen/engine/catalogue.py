"""Every relation, read from `relations/*.toml`: one file a section of the formula sheet."""

from functools import cache
from pathlib import Path

import tomli

from quizgen.engine.errors import EngineError, did_you_mean
from quizgen.engine.relation import Relation


@cache
def relations() -> dict[str, Relation]:
    found: dict[str, Relation] = {}
    for path in sorted((Path(__file__).parent / "relations").glob("*.toml")):
        entries = tomli.loads(path.read_text(encoding="utf-8"))
        area, section = entries.pop("area"), entries.pop("section")
        for relation_id, fields in entries.items():
            if relation_id in found:
                raise EngineError(f"{path.name}: the relation {relation_id} is defined twice")
            found[relation_id] = Relation(relation_id, area, section, **fields)
    return found


def relation(relation_id: str) -> Relation:
    if relation_id not in relations():
        raise EngineError(
            f"there is no correlation '{relation_id}'.{did_you_mean(relation_id, relations())}"
            " `quizgen calc` lists them."
        )
    return relations()[relation_id]


def relation_and_branch(reference: str) -> tuple[Relation, int | None]:
    """Reads `id`, or `id#2` for the second branch of a piecewise relation."""
    relation_id, mark, branch = reference.partition("#")
    if mark and not (branch.isascii() and branch.isdigit() and len(branch) < 3):
        raise EngineError(f"in '{reference}', # should be followed by a branch number")
    return relation(relation_id), int(branch) if mark else None
