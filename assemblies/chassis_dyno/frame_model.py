"""The frame as beams, solved while running, while a car drives on, and while it is lifted."""

import math
from dataclasses import dataclass

from ...checks.constants import GRAVITY
from ...checks.structures import frames
from ...checks.structures.frames import LoadSet, NodalLoad, NodeSupport
from ...parts.space import Vec3
from ...parts.strength import members
from ...sizing.trial import Trial, stage
from . import cradle
from .deck import deck, deck_plan, wheel_push
from .duty import Duty
from .frame import blocks, deck_lug, frame
from .rotor import ROLLER, roller_duty
from .sizes import COUPLING, FOOT, SECTION
from .stations import across, along, arm_length
from .supports import SUNDRIES, foot_stiffness

LIFT = 1.5  # on the weight, for the jerk of a hoist
LOOSE_BEAM = 2  # its feet are so near the next that a loaded rail can lift them, so they are not anchored
_PER_BEAM = 7  # nodes: foot, beam end, rail, middle, rail, beam end, foot


@dataclass(frozen=True)
class Solved:
    standing: frames.SolvedFrame  # running, then driving on
    lifted: frames.SolvedFrame
    bars: list[int]  # the members that are box section
    joints: list[tuple[int, int]]  # a member, and 0 or 6 for its welded start or end
    feet: list[int]
    eyes: list[int]


@stage
def rig_mass(trial: Trial) -> float:
    """All that stands on the feet."""
    carried = ROLLER.roller(trial).weldment.mass + cradle.reactions(trial).weight / GRAVITY + COUPLING(trial).mass
    bought = sum(block.mass for block in blocks(trial)) + 8 * FOOT(trial).mass
    return frame(trial).mass + 2 * deck(trial).mass + carried + bought + SUNDRIES


def bearing_weights(trial: Trial) -> tuple[float, ...]:
    """On the pad of each cross beam, with no car."""
    roller, swung = ROLLER.roller(trial).weldment.mass * GRAVITY, cradle.reactions(trial).weight
    return roller / 2, roller / 2, swung / 2, swung / 2


def _model(trial: Trial) -> tuple[list[Vec3], list[frames.Element], list[int], list[tuple[int, int]]]:
    duty: Duty = trial.spec.duty
    steel, section, x, y = trial.spec.materials["frame"], SECTION(trial), along(trial), across(trial)
    z, wheel = y.frame_top - section.depth / 2, (duty.track_min - duty.tyre_width) / 2
    across_beam = ((-y.foot, 0.0), (-y.foot, z), (-y.rail, z), (0.0, z), (y.rail, z), (y.foot, z), (y.foot, 0.0))
    nodes: list[Vec3] = [(at, *point) for at in x.beams for point in across_beam] + [
        (-wheel, y.rail, z),
        (wheel, y.rail, z),
    ]
    first, second = len(nodes) - 2, len(nodes) - 1
    decked = (deck(trial).mass + len(deck_plan(trial).screws) * deck_lug(trial).mass) / (x.beams[1] - x.beams[0])
    beams, bars, joints = [], [], []
    for start in range(0, 4 * _PER_BEAM, _PER_BEAM):
        bars += range(len(beams) + 1, len(beams) + 5)
        joints += [(len(beams) + 1, 0), (len(beams) + 4, 6)]
        beams += [members.beam(node, node + 1, section, steel) for node in range(start, start + 6)]
    rails = [(2, 9, decked), (4, first, decked), (first, second, decked), (second, 11, decked)]
    rails += [(node, node + _PER_BEAM, 0.0) for node in (9, 11, 16, 18)]
    for start, end, extra in rails:
        bars.append(len(beams))
        joints += [(len(beams), at) for node, at in ((start, 0), (end, 6)) if node < first]
        beams.append(members.beam(start, end, section, steel, extra))
    return nodes, beams, bars, joints


@stage
def solved(trial: Trial) -> Solved:
    duty: Duty = trial.spec.duty
    x, y, swung, bearing = along(trial), across(trial), cradle.reactions(trial), ROLLER.reaction(trial)
    nodes, beams, bars, joints = _model(trial)
    starts = range(0, 4 * _PER_BEAM, _PER_BEAM)
    middles, feet = [start + 3 for start in starts], [start + end for start in starts for end in (0, 6)]
    eyes = [starts[beam] + end for beam in (0, 3) for end in (1, 5)]
    height, resting = y.axis - nodes[3][2], bearing_weights(trial)
    modelled = sum(beam.mass_per_length * math.dist(nodes[beam.start], nodes[beam.end]) for beam in beams)
    rest = max(rig_mass(trial) * GRAVITY - sum(resting) - modelled * GRAVITY, 0.0) / 4

    def weights(loads: tuple[float, ...], factor: float = 1.0) -> list[NodalLoad]:
        return [NodalLoad(node, (0, 0, -factor * (load + rest))) for node, load in zip(middles, loads, strict=True)]

    push, axial = abs(bearing.horizontal), roller_duty(trial).axial
    running = [
        *weights((bearing.vertical, bearing.vertical, swung.front, swung.rear)),
        *(NodalLoad(node, (0, -push, 0), (push * height, 0, 0)) for node in middles[:2]),
        NodalLoad(middles[1], (axial, 0, 0), (0, axial * height, 0)),
        NodalLoad(
            middles[3] + 1,
            (0, 0, swung.cell),
            (swung.cell * (arm_length(trial) - y.rail), -swung.cell * (x.link - x.beams[3]), 0),
        ),
    ]
    wheel, braking = duty.rolling_wheel, wheel_push(trial)
    tipping = wheel * (y.rail - deck_plan(trial).wheel_y) + braking * (y.deck - nodes[3][2])
    driving = [
        *weights(resting),
        *(NodalLoad(node, (0, -braking, -wheel), (tipping, 0, 0)) for node in (len(nodes) - 2, len(nodes) - 1)),
    ]
    upright, sideways = foot_stiffness(trial)
    springs = [
        NodeSupport(node, (sideways, sideways, upright, 0, 0, 0)) for node in feet if node // _PER_BEAM != LOOSE_BEAM
    ]
    standing = frames.solve(nodes, beams, springs, [LoadSet(running, self_weight=1), LoadSet(driving, self_weight=1)])

    # Slings at 45° squeeze the frame with as much as they lift.
    squeeze = LIFT * rig_mass(trial) * GRAVITY / 4
    lifting = [
        *weights(resting, LIFT),
        *(NodalLoad(node, (side * squeeze, 0, 0)) for node, side in zip(eyes, (1, 1, -1, -1), strict=True)),
    ]
    held = ((math.inf,) * 3, (0, 0, math.inf), (0, math.inf, math.inf), (0, 0, math.inf))
    hooks = [NodeSupport(node, (*three, 0, 0, 0)) for node, three in zip(eyes, held, strict=True)]
    return Solved(
        standing, frames.solve(nodes, beams, hooks, [LoadSet(lifting, self_weight=LIFT)]), bars, joints, feet, eyes
    )
