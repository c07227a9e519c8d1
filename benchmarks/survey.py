"""Sizes seeded random duties of a kind, and builds some: how many get a design, and why the rest do not.

    python benchmarks/survey.py chassis-dyno --size 200 --build 10

The duties are those in `tests/support/duties_<kind>.py`. A crash, an unsound solid or a flawed sheet exits 1.
"""

import argparse
import sys
import tempfile
import traceback
from collections import Counter
from importlib import import_module
from pathlib import Path

import rigforge

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests" / "support"))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("kind")
    parser.add_argument("--size", type=int, default=200, help="how many duties to size")
    parser.add_argument("--build", type=int, default=0, help="how many of the designs to build")
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    options = parser.parse_args()
    duties, laws = import_module(f"duties_{options.kind.replace('-', '_')}"), import_module("kind_laws")
    tally: Counter[str] = Counter()
    for seed in range(options.first, options.first + options.size):
        try:
            design = rigforge.size(rigforge.load(duties.duty(seed)))
            tally["designs" if design.ok else "refusals"] += 1
            if not design.ok:
                reasons = (
                    f"{each.id} {each.factor:.2f}" if each.factor else each.title for each in design.failures[:4]
                )
                print(f"seed {seed}: {'; '.join(reasons)}", flush=True)
            elif tally["builds"] < options.build:
                tally["builds"] += 1
                laws.assert_sound(design)
                with tempfile.TemporaryDirectory() as folder:
                    findings = rigforge.build(design, Path(folder) / "out").findings
                assert not findings, findings
        except Exception:
            tally["faults"] += 1
            print(f"seed {seed}: {traceback.format_exc(limit=-3)}", flush=True)
    print(", ".join(f"{tally[what]} {what}" for what in ("designs", "refusals", "builds", "faults")))
    return 1 if tally["faults"] else 0


if __name__ == "__main__":
    sys.exit(main())
