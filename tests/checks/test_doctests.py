"""Every example in the formulas' docstrings runs and prints what it shows."""

import doctest
import importlib
import pkgutil

import pytest
import textbook

import rigforge.checks

MODULES = [importlib.import_module(m.name) for m in pkgutil.walk_packages(rigforge.checks.__path__, "rigforge.checks.")]
EXAMPLES = [test for module in (*MODULES, textbook) for test in doctest.DocTestFinder().find(module) if test.examples]


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.name)
def test_docstring_example(example):
    assert doctest.DocTestRunner().run(example).failed == 0
