"""Runs CalculiX on a deck and reads its results back."""

import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np

_LONGEST = 900  # s; an equation over thousands of nodes can keep it busy for hours


def run(deck):
    """For each step, the nodal results of the .frd file by name: DISP and STRESS, each [node, component]."""
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(deck, Path(folder, "part.inp"))
        said = subprocess.run(["ccx", "part"], cwd=folder, capture_output=True, text=True, timeout=_LONGEST)
        if said.returncode or "*ERROR" in said.stdout:
            raise RuntimeError(f"CalculiX failed on {deck}:\n{said.stdout[-1500:]}")
        lines = Path(folder, "part.frd").read_text().splitlines()
    steps, rows = [], []
    for line in lines:
        if line.startswith(" -4"):
            name, rows = line.split()[1], []
            steps += [{}] * (name == "DISP")
            steps[-1][name] = rows
        elif line.startswith(" -1") and steps:
            rows.append([float(line[at : at + 12]) for at in range(13, len(line) - 11, 12)])
    return [{name: np.array(rows) for name, rows in step.items()} for step in steps]


def largest_displacements(deck):
    return [float(np.linalg.norm(step["DISP"], axis=1).max()) for step in run(deck)]
