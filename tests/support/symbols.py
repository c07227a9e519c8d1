"""Finds the symbols of a printed formula that a reader can get no value for.

`python tests/support/symbols.py KIND...` lists them for each kind's example and a few seeded duties.

A word is a symbol if it is short, holds a digit, a Greek letter or a prime, or is an operand of `·`, `/` or a power.
Write a product with `·`: only π, Σ and pairs of capitals such as `EI` may be run together.
"""

import importlib
import re
import sys

import rigforge

SEEDS = 4

_LETTER = "A-Za-zΑ-Ωα-ω"
_WORD = re.compile(rf"[{_LETTER}][{_LETTER}0-9′″]*")
_OPERATORS = "·/^²³⁴⁵√"
# Numbers with a unit, standards, threads and hyphenated or possessive words.
_NOT_ALGEBRA = re.compile(
    r"(?<=\d) (?:MPa|mm|mrad|rad|rpm|Hz|kN|kg|kW|N|K|m|s|h|°C)(?:[·/](?:mm|m|s|K))*\b"
    r"|\b(?:ISO|EN|DIN|AWS|ACI|AISC)\b|\b[A-Za-z]+(?:-[a-z]+)+\b|(?<=[a-z])'s\b"
)
_KNOWN = {"n", "sin", "cos", "tan", "sec", "asin", "atan", "exp", "ln", "log", "min", "max"}  # n is the factor
_SHORT_WORDS = {"an", "as", "at", "be", "by", "if", "in", "is", "it", "no", "of", "on", "or", "so", "to", "up"}
_LONG_SYMBOL = re.compile(r"[A-Z][a-z]{2}|[A-Za-z]{1,2}(?:max|min)|[a-z]*[A-Z]{2}")
_CAPITALISED_WORDS = {"The", "One", "Two", "All", "Its", "For", "Von"}
_DEFINITION = re.compile(rf"(?:^|[;,:] |[a-z] )(?:1/)?({_WORD.pattern})²?(?= = )")
_WHOLE_SIDE = re.compile(rf"(?:^|[;,:] )({_WORD.pattern}) [≤≥<>]|[≤≥<>] ({_WORD.pattern})(?:/n)?(?=$|[;,:])")


def _is_symbol(word, before, after):
    if before.endswith(tuple(_OPERATORS)) or after.startswith(tuple(_OPERATORS)):
        return True
    if word in ("a", "A") and re.match(r" (?!(?:from|to|is|and|of|at|in|the)\b)[\dA-Za-z]", after):
        return False  # the article
    if word in _SHORT_WORDS or word in _CAPITALISED_WORDS:
        return False
    return len(word) <= 2 or not (word.isascii() and word.isalpha()) or bool(_LONG_SYMBOL.fullmatch(word))


def _pieces(word):
    return [piece for piece in re.split("[πΣ]", word) if piece]


def missing(formula, terms):
    """The symbols of `formula` that it does not define, that are not a whole side of a limit, and not in `terms`."""
    text = _NOT_ALGEBRA.sub("word", formula)
    if "∫" in text:
        text = re.sub(r"d[xyzθ]\b", "", text)
    known = _KNOWN | {piece for term in terms for word in _WORD.findall(term) for piece in _pieces(word)}
    known |= set(_DEFINITION.findall(text)) | set(re.findall(rf"= ({_WORD.pattern})(?= = )", text))
    known |= {side for sides in _WHOLE_SIDE.findall(text) for side in sides}
    used = {
        piece
        for word in _WORD.finditer(text)
        if word[0] != "word" and _is_symbol(word[0], text[: word.start()], text[word.end() :])
        for piece in _pieces(word[0])
    }
    return {each for each in used - known if not (each.isalpha() and each.isupper() and set(each) <= known)}


def unexplained(check):
    return missing(check.method.formula, [term.symbol for term in check.terms])


def main(kinds):
    found = {}
    for kind in kinds:
        duties = importlib.import_module(f"duties_{kind.replace('-', '_')}")
        for source in (kind, *map(duties.duty, range(SEEDS))):
            for check in rigforge.size(rigforge.load(source)).checks:
                if symbols := unexplained(check):
                    found[f"{kind} {check.id}"] = f"{' '.join(sorted(symbols))}  in  {check.method.formula}"
    for place, symbols in found.items():
        print(f"{place}: {symbols}")
    return bool(found)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
