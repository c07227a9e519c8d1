"""Tests that need an outside tool skip without it, unless RIGFORGE_NO_SKIPS is set, as it is in CI."""

import os
import shutil
from importlib.util import find_spec

import pytest


def _missing(reason):
    if os.environ.get("RIGFORGE_NO_SKIPS"):
        pytest.fail(reason)
    pytest.skip(reason)


def need_program(name, package):
    if not shutil.which(name):
        _missing(f"{name} is not installed; on Debian it is in the package {package}")


def need_solver():
    if not find_spec("ngsolve"):
        _missing("ngsolve is not installed; it has no wheel for some machines")


def need_calculix():
    need_solver()
    need_program("ccx", "calculix-ccx")
