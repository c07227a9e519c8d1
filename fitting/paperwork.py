"""The rules that need no solids: tolerance stacks, and small parts that are called for but not listed."""

import re
from collections.abc import Iterator

from ..assemblies.core.design import Design
from ..parts import Part, Stack
from ..parts.families import Weldment
from .finding import AssemblyFinding

_NOISE = 1e-6
# What a step or a note says, and what the parts list would then call it.
_CALLED_FOR = {
    "shim": (r"\bshim(s|med|ming)?\b", r"\bshims?\b"),
    "dowel": (r"\bdowel(s|l?ed|l?ing)?\b", r"\bdowels?\b"),
    "split pin": (r"\b(split|cotter)[ -]pins?\b", r"\b(split|cotter) pins?\b"),
    "pin": (r"\bpin(s|ned|ning)?\b", r"\b(pins?|dowels?|shoulder screws?)\b"),
}
_NO_PLACE = "shim pack set kit steel stainless brass peelable slotted stock the for and"  # words in a shim's name
_QUOTED = 70  # characters of a sentence


def stack_findings(stack: Stack) -> Iterator[AssemblyFinding]:
    parts = tuple(dict.fromkeys(link.part for link in stack.links))
    widest = max(stack.links, key=lambda link: link.most - link.least)
    cause = f"its widest tolerance is the {widest.what} of {widest.part}, {widest.text}"
    adjusted = ", however it is adjusted" if any(stack.adjustment) else ""
    if stack.tightest < stack.least - _NOISE:
        words = f"can be {round(stack.tightest, 2):g} mm{adjusted}, and must be at least {stack.least:g}"
        yield AssemblyFinding(parts, "stack", f"{stack.name} {words}; {cause}")
    if stack.loosest > stack.most + _NOISE:
        words = f"can be {round(stack.loosest, 2):g} mm{adjusted}, and must be at most {stack.most:g}"
        yield AssemblyFinding(parts, "stack", f"{stack.name} {words}; {cause}")


def _words(text: str) -> set[str]:
    return {word.removesuffix("s") for word in re.findall(r"[a-z]{3,}", text.lower().replace("feet", "foot"))}


def _serves(part: Part, thing: str, text: str) -> bool:
    """Shims that are named for one place, such as "Motor shims", serve only a text that speaks of it."""
    _, listed = _CALLED_FOR[thing]
    if not re.search(listed, f"{part.name} {part.description}", re.IGNORECASE):
        return False
    place = _words(part.name) - _words(_NO_PLACE)
    return thing != "shim" or not place or bool(place & _words(text))


def _instructions(design: Design) -> Iterator[tuple[str, tuple[str, ...], str, list[str]]]:
    """Where each is given, the part whose sheet that is, its text, and what it may call for."""
    for number, step in enumerate(design.assembly_steps, start=1):
        yield f"assembly step {number}", (), step, list(_CALLED_FOR)
    for part in (item.part for item in design.items):
        after = part.shape.after_welding if isinstance(part.shape, Weldment) else ()
        for note in (*part.notes, *after):
            # A sheet speaks of pins that are members of its own part, or the user's.
            yield f"the sheet of {part.id}", (part.id,), note, ["shim", "dowel"]


def unlisted(design: Design) -> Iterator[AssemblyFinding]:
    for number, step in enumerate(design.assembly_plan.steps, start=1):
        for name in step.unlisted:
            yield AssemblyFinding(
                (), "unlisted", f"declared step {number} fits {name!r}, which is not in the parts list"
            )
    for where, parts, text, things in _instructions(design):
        for thing in things:
            called, _ = _CALLED_FOR[thing]
            found = re.search(called, text, re.IGNORECASE)
            if found and not any(_serves(item.part, thing, text) for item in design.items):
                quote = text[max(found.start() - _QUOTED // 2, 0) :][:_QUOTED].strip()
                message = f'{where} calls for a {thing} ("…{quote}…"), but the parts list has none for it'
                yield AssemblyFinding(parts, "unlisted", message)
                break
