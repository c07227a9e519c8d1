"""Solves the parts whose checks use a fitted factor, in shapes towards the ends of its range.

    python benchmarks/fitted.py [--shapes] [PART ...]

Each line gives the FEA stress over the hand stress, the check that has that hand stress, and the shape's ratios.
Above 1, the hand check is the less safe. Ranges are not enforced here, and a ratio outside its range is marked with !.
"""

import argparse
import tempfile
from collections import defaultdict
from fnmatch import fnmatchcase
from typing import NamedTuple
from unittest.mock import patch

import rigforge
from rigforge.checks import fitted
from rigforge.sizing.trial import CURRENT_TRIAL

BENCH = "clutch-brake-bench"
ROOMY = {"duty.axial_space": "40 mm"}  # for a thicker plate behind the shoes
SLOW = {"duty.max_speed": "4000 rpm"}  # for a larger disc or bearing
LIGHT = {"safety.static": "1.2", "safety.fatigue": "1.1"}  # lets a thin part pass, so that it can be solved
NARROW_BRACKET = {
    "duty.form": "welded",
    "duty.width": "20 mm",
    "duty.fixed_columns": "1",
    "duty.load_columns": "1",
    "duty.force_x": "-200 N",
    "duty.force_y": "0 N",
    "duty.force_z": "0 N",
    "duty.cycle": "steady",
    "duty.deflection_limit": "0.05 mm",
}
L_PLATES = [{"duty.width": "300 mm"}, NARROW_BRACKET, NARROW_BRACKET | {"pin.l-plate.thickness": "30 mm"}]


class Study(NamedTuple):
    kind: str
    part: str
    checks: str  # only the load cases with such a check are shown; * stands for anything
    factors: list[fitted.Fitted]
    variants: list[dict[str, str]]  # of the kind's example, which is solved first


def pins(component: str, **sizes: float | str) -> dict[str, str]:
    """A number is in mm."""
    return {f"pin.{component}.{name}": size if isinstance(size, str) else f"{size} mm" for name, size in sizes.items()}


BRACKETS = [pins("fork", journal=25.4, plate=12.7), pins("fork", plate=20), pins("fork", plate=6)]
BRACKETS += [pins("fork", journal=40, plate=6)]
POSTS = [
    pins("pedestal", section="SHS 50x50x4"),
    pins("pedestal", section="SHS 25x25x3") | {"duty.disc_mass": "5 kg"} | LIGHT,
    pins("pedestal", section="SHS 40x40x5", foot=25),
    pins("pedestal", foot=25),
]
SEATS = [ROOMY | pins("flange-plate", back_plate=thickness) for thickness in (10, 12.7, 16)]
DISCS = [SLOW | pins("disc", bolt="M10"), SLOW | pins("shaft", bearing="6009"), SLOW | pins("disc", diameter=300)]
DISCS += [SLOW | pins("disc", diameter=300, bolt_gap=25)]
CARRIAGES = [pins("carriage", plate=40), {"duty.power": "3 kW", "duty.thrust": "150 N", "duty.engine": "electric"}]
STUDIES = [
    Study(BENCH, "fork-bracket", "upright", [fitted.BRACKET_WELD, fitted.BRACKET_FOOT], BRACKETS),
    Study(BENCH, "motor-pedestal", "post", [fitted.POST_WELD, fitted.POST_WALL], POSTS),
    Study(BENCH, "driven-pedestal", "post", [fitted.POST_WELD, fitted.POST_WALL], POSTS),
    Study(BENCH, "brake-hanger", "stem", [fitted.STEM_WELD], []),
    Study(BENCH, "clutch-hanger", "stem", [fitted.STEM_WELD], []),
    Study("shoe-brake", "flange-plate", "*-seat.yield", [fitted.PIVOT_RADIUS, fitted.BOSS_CROWDING], SEATS),
    Study("shoe-brake", "shoe", "head.yield", [fitted.CROWDING], [pins("shoe", depth=40)]),
    Study("chassis-dyno", "tie-down", "lug.root", [fitted.CROWDING], []),
    Study("prony-brake", "disc", "yield", [fitted.DISC_HOLE], DISCS),
    Study("prony-brake", "thrust-plate", "yield", [fitted.BRIDGE_HOLES], [pins("thrust-bearing", model="51104")]),
    Study("thrust-stand", "cheek", "yield", [fitted.CHEEK_WIDTH], CARRIAGES),
    Study("thrust-stand", "side-plate", "yield", [fitted.BAY_WIDTH], CARRIAGES),
    Study("l-plate", "l-plate", "*", [fitted.UNEVEN_BENDING, fitted.CLAMPED_WIDTH], L_PLATES),
    Study("caliper-support", "caliper-support", "*", [fitted.CLAMPED_WIDTH], [pins("caliper-support", thickness=30)]),
]


def size(kind: str, overrides: dict[str, str]) -> tuple[rigforge.Design, dict[fitted.Fitted, str]]:
    """The design, and the ratios at which it uses each factor. Several parts may use one."""
    uses = []

    def unenforced(factor: fitted.Fitted, **ratios: float) -> float:
        uses.append((CURRENT_TRIAL.get().sizes, factor, ratios))
        return factor.value

    with patch.multiple(fitted.Fitted, at=unenforced, credited=lambda _, thickness, size: thickness):
        chosen = {f"pin.{each.key}": each.value for each in rigforge.size(rigforge.load(kind, overrides)).sizing}
        uses.clear()
        design = rigforge.size(rigforge.load(kind, overrides | chosen))  # all pinned, so its first trial is the design
    shapes = defaultdict(list)
    for sizes, factor, ratios in uses:
        if sizes == uses[0][0]:
            for name, ratio in ratios.items():
                low, high = factor.ranges[name]
                shapes[factor].append(f"{name} {ratio:.3g}{'' if low <= ratio <= high else '!'}")
    return design, {factor: ", ".join(sorted(set(each))) for factor, each in shapes.items()}


def report(study: Study, overrides: dict[str, str], *, solve: bool) -> None:
    print(f"{study.part}: {', '.join(f'{key} = {value}' for key, value in overrides.items()) or 'the example'}")
    design, shapes = size(study.kind, overrides)
    for factor in study.factors:
        print(f"  {factor.purpose}: {shapes.get(factor)}")
    if not design.ok:
        print(f"  cannot be solved, since it fails {', '.join(check.id for check in design.failures)}")
    elif solve:
        with tempfile.TemporaryDirectory() as folder:
            result = rigforge.export_fea(design, folder, parts=[study.part], solve=True)
        for error in result.errors.values():
            print(f"  cannot be solved: {error}")
        for case in (case for part in result.parts for case in part["cases"]):
            own = [hand for hand in case["hand"] if fnmatchcase(hand["check"], f"{study.part}.{study.checks}")]
            if own:
                # The solver gives one peak for a member, so it is set against that member's highest hand stress.
                rivals = (hand for hand in case["hand"] if hand["about"] == own[0]["about"])
                hand = max(rivals, key=lambda hand: hand["hand_stress_mpa"])
                print(
                    f"  {hand['stress_mpa'] / hand['hand_stress_mpa']:.2f} of {hand['check']}: "
                    f"FEA {hand['stress_mpa']:g} MPa at {hand['at_mm']}, {hand['mesh_change']:+.0%} on the finer mesh"
                )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART")
    parser.add_argument("--shapes", action="store_true", help="give the ratios, and solve nothing")
    options = parser.parse_args()
    for study in STUDIES:
        if study.part in options.parts or not options.parts:
            for overrides in ({}, *study.variants):
                report(study, overrides, solve=not options.shapes)


if __name__ == "__main__":
    main()
