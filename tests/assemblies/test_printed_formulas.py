"""A reader can redo every check from the report: each symbol in its formula has a value."""

import pytest
from folders import EXAMPLES
from kind_laws import sized
from symbols import unexplained

import rigforge


@pytest.mark.parametrize("source", [*rigforge.kinds(), *sorted(path.name for path in EXAMPLES.glob("*.toml"))])
def test_every_symbol_has_its_value(source):
    design = sized(EXAMPLES / source if source.endswith(".toml") else source)
    assert design.checks
    assert {check.id: unexplained(check) for check in design.checks if unexplained(check)} == {}
