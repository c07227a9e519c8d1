"""A balanced bar that takes the coupling's place, so that weights load the cell through the clamped brake."""

import math

from ...catalog import key_for
from ...checks.elements import welds
from ...checks.record import Check
from ...checks.structures import plates
from ...checks.subject import Subject
from ...parts.families.plate import Plate
from ...parts.families.turned import Step, Turned, bar_for
from ...parts.families.weldment import Member, Weldment
from ...parts.geometry.features import Hole, Keyway, Weld
from ...parts.geometry.outline import polygon
from ...parts.joints import welding
from ...parts.space import Placement, X, Y, Z, reverse
from ...parts.strength.shafting import SEAT_ROUGHNESS
from ...sizing.trial import Trial, stage
from .duty import EASE_TORQUE, RATED
from .frame import base_plate
from .sizes import BAR, COUPLING
from .stations import coupling_seat, up

_HANGER = 8.0
_EYE = 12.0
_BEYOND_BASE = 80.0  # for the weights to hang clear


def reach(trial: Trial) -> float:
    """From the axis to each hanger's hole."""
    (_, left, _), (_, right, _) = base_plate(trial).bounds
    return up(max(-left, right) + _BEYOND_BASE, 50)


def _boss(trial: Trial) -> float:
    return up(1.5 * coupling_seat(trial) + 6, 2)


def _leg(trial: Trial) -> float:
    return welds.minimum_leg(BAR(trial), (_boss(trial) - coupling_seat(trial)) / 2)


def _depth(trial: Trial) -> float:
    return up(_boss(trial) + 2 * (_leg(trial) + 8), 2)


def bar(trial: Trial) -> Weldment:
    steel, t, seat, boss = trial.spec.materials["support"], BAR(trial), coupling_seat(trial), _boss(trial)
    length, end, crown = COUPLING(trial).hub_length, reach(trial), _depth(trial) / 2
    hub = Turned(
        material=steel,
        steps=(Step("boss", length, boss, fit="h9"),),
        bores=(Step("bore", length, seat, fit="F7", chamfer=1.0, roughness=SEAT_ROUGHNESS),),
        stock_diameter=bar_for(trial.spec.catalog, boss),
        keyway=Keyway("keyway", key_for(seat)),
    )
    top = [(-end - _EYE, _EYE), (-boss / 2, crown), (boss / 2, crown), (end + _EYE, _EYE)]
    holes = (
        Hole("boss", (0, 0, t), reverse(Z), boss, t, fit="H8"),
        *(Hole("hanger", (x, 0, t), reverse(Z), _HANGER, t, fit="H9") for x in (-end, end)),
    )
    beam = Plate(material=steel, outline=polygon([(x, -y) for x, y in top] + top[::-1]), thickness=t, holes=holes)
    members = (
        Member("boss", hub, Placement((-length / 2, 0, 0))),
        Member("beam", beam, Placement((-t / 2, 0, 0), Y, X)),
    )
    weld = Weld(
        "boss weld",
        ("beam", "boss"),
        (t / 2, 0, boss / 2),
        leg=_leg(trial),
        length=math.tau * boss,
        all_round=True,
        both_sides=True,
    )
    return Weldment(
        material=steel,
        members=members,
        welds=(weld,),
        after_welding=("Leave 1 mm a side in the bore. After welding, finish it, the keyway and the hangers' holes.",),
        after_welding_hours=0.5,
        drilled_last=("hanger",),
    )


@stage
def bar_checks(trial: Trial) -> list[Check]:
    part, steel = Subject("calibration-bar", trial.spec.safety, RATED, EASE_TORQUE), trial.spec.materials["support"]
    t, torque, end, boss, depth = BAR(trial), trial.spec.duty.torque, reach(trial), _boss(trial), _depth(trial)
    # A tapered bar is not always worst at its root.
    shares = (step / 8 for step in range(1, 9))
    cuts = ((2 * _EYE + share * (depth - 2 * _EYE), torque * share * (1 - boss / 2 / end)) for share in shares)
    stress, width, moment = max((plates.bar_stress(b, t, edgewise=m).von_mises, b, m) for b, m in cuts)
    force, wall = welding.ring_force(boss, 0.0, torque, torque / end) / 2, (boss - coupling_seat(trial)) / 2
    mean = depth / 2 + _EYE
    tipping = plates.sideways_buckling(mean, t, end, steel.elastic_modulus, steel.shear_modulus)
    return [
        part.check(
            "buckling",
            "sideways buckling",
            torque / end,
            tipping,
            "N",
            plates.SIDEWAYS,
            ("mean depth", mean, "mm"),
            ("L", end, "mm"),
            required=part.safety.static,
        ),
        part.static(
            "yield", "bending", stress, steel.yield_at(t), plates.BAR, ("b", width, "mm"), ("M1", moment, "N·m")
        ),
        *welding.fillet_checks(part.feature("weld"), force, _leg(trial), steel, (t, wall), repeated=False),
    ]
