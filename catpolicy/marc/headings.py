"""The parts of a heading or a reference."""

import re

from catpolicy.marc.record import DELIMITER

SUBDIVISIONS = "vxyz"
CONTROL_SUBFIELDS = frozenset("0123456789wi")
"""They control or link a heading, and are no part of it."""
_NOT_SHOWN = CONTROL_SUBFIELDS | {""}
_find_codes = re.compile(f"{DELIMITER}([^{DELIMITER}])").findall
_find_parentheses = re.compile("[()]").findall


def subfield_codes(content: str) -> str:
    return "".join(_find_codes(content))


def shown_subfields(content: str) -> list[tuple[str, str]]:
    """The code and text of each subfield that is part of the heading, and does not control or link it."""
    return [(part[0], part[1:]) for part in content.split(DELIMITER)[1:] if part[:1] not in _NOT_SHOWN]


def display(content: str) -> str:
    """A field as a catalog shows it."""
    parts = content.split(DELIMITER)
    if len(parts) == 2 and parts[1][:1] == "a":  # as in most fields
        return parts[1][1:].strip()
    text = ""
    for part in parts[1:]:
        if part[:1] in _NOT_SHOWN:
            continue
        if text:
            text += "--" if part[0] in SUBDIVISIONS else " "
        text += part[1:].strip()
    return text


def split_qualifier(text: str) -> tuple[str, list[str]]:
    """A heading without the qualifier that ends it, and the parts of that qualifier."""
    bare = text.rstrip(" .")
    start = _opening_parenthesis(bare) if bare.endswith(")") else None
    if start is None:
        return text, []
    parts = [part.strip() for part in bare[start + 1 : -1].split(":")]
    return bare[:start].rstrip(), [part for part in parts if part]


def unpaired_parentheses(text: str) -> str:
    """Which of the two kinds occur with no partner: '', ')', '(' or ')('."""
    depth, closed_too_often = 0, False
    for parenthesis in _find_parentheses(text):
        if parenthesis == "(":
            depth += 1
        elif depth:
            depth -= 1
        else:
            closed_too_often = True
    return (")" if closed_too_often else "") + ("(" if depth else "")


def _opening_parenthesis(text: str) -> int | None:
    """The place of the partner of the parenthesis that ends the text."""
    depth = 0
    for at in reversed(range(len(text))):
        if text[at] == ")":
            depth += 1
        elif text[at] == "(":
            depth -= 1
            if not depth:
                return at
    return None
