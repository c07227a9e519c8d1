"""Fixtures that several folders of tests share."""

import sys

import pytest

from rigforge.cli import main
from rigforge.specs import kinds


@pytest.fixture
def run(monkeypatch, capsys):
    """Runs a command, with the sample kind known to it, and gives its status, output and errors."""
    monkeypatch.setitem(kinds.MODULES, "hanger", "sample_kind")
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)  # typer replaces it
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.delenv("FORCE_COLOR", raising=False)

    def status_and_output(*arguments):
        monkeypatch.setattr(sys, "argv", ["rigforge", *map(str, arguments)])
        with pytest.raises(SystemExit) as leaving:
            main()
        return leaving.value.code, *capsys.readouterr()

    return status_and_output
