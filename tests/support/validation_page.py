"""Makes docs/validation.md from the tests in tests/validation/. Run this file to write it."""

import ast
import re
import textwrap

from folders import ROOT

PAGE = ROOT / "docs" / "validation.md"
HEAD = """# Validation

Each line is a test in `tests/validation/`, whose expected values come from outside rigforge. The tests hold the
inputs, the values and the tolerances. `python tests/support/validation_page.py` makes this page from them.
"""


def _wrapped(text, **indents):
    return textwrap.fill(" ".join(text.split()), 120, break_on_hyphens=False, **indents)


def _case(test):
    words = re.sub(
        r"\b[a-z]\d+[a-z]?\b", lambda row: row[0].capitalize(), test.name.removeprefix("test_").replace("_", " ")
    )
    words = re.sub(r"example (\d+) (\d+)", r"example \1-\2", words.replace(" s ", "'s ").replace("shigley", "Shigley"))
    about = (ast.get_docstring(test) or "").partition("\n\n")[0]
    return _wrapped(f"- {words[0].upper()}{words[1:]}. {about}", subsequent_indent="  ")


def _section(path):
    module = ast.parse(path.read_bytes())
    title = path.stem.removeprefix("test_").replace("_", " ").capitalize()
    title = title.replace("Fea", "FEA:").replace("Iso286", "ISO 286").replace("prony", "Prony")
    about = [_wrapped(paragraph) for paragraph in ast.get_docstring(module).split("\n\n")]
    tests = (node for node in module.body if isinstance(node, ast.FunctionDef) and node.name.startswith("test_"))
    return "\n\n".join((f"## [{title}](../tests/validation/{path.name})", *about, "\n".join(map(_case, tests))))


def text():
    return "\n".join(
        (HEAD, *(_section(path) + "\n" for path in sorted((ROOT / "tests" / "validation").glob("test_*.py"))))
    )


if __name__ == "__main__":
    PAGE.write_text(text(), encoding="utf-8")
