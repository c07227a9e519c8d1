"""The carriage, from the back plate's screws to the slides."""

import math

from ...catalog import bolt_grade
from ...checks import fitted
from ...checks.constants import GRAVITY
from ...checks.elements import slides
from ...checks.record import Check, Method
from ...checks.strength import fatigue
from ...checks.structures import cross_rods, plates
from ...parts.joints.pinning import lug_checks
from ...parts.strength.plate_checks import HOLE_NOTCH, PRYING
from ...parts.strength.pulsing import Pulsing, screw_checks, stress_checks
from ...sizing.trial import Trial, stage
from . import carriage as parts
from .loads import carried, subject
from .sizes import CARRIAGE_PLATE, CARRIAGE_SCREW, ROD, SLIDE
from .stations import block_pitch, carriage

ROD_GRADE = "8.8"
SLIDE_FACTOR = 2.0  # on the static factor, since shaken balls that do not roll dent their tracks (assumed)

_ROD_FATIGUE = Method(
    f"{fatigue.GOODMAN.formula}; M = P·(a − t)/2, since the nuts hold both ends square; Se of a rolled thread",
    fatigue.GOODMAN.source,
)


@stage
def rod_force(trial: Trial) -> Pulsing:
    """Of one cheek on the front rod. Both rods share the torque, which lifts one cheek and sinks the other."""
    on, at = carried(trial), carriage(trial)
    rolling, moment = (on.torque + on.across * at.drop) / (2 * at.cheek), on.bending(at.rods[0])

    def resultant(thrust: float, pitching: float, down: float) -> float:
        return cross_rods.rod_load(thrust, at.drop, at.rod_pitch, pitching, down).resultant

    down = on.across + rolling
    return Pulsing(
        resultant(on.thrust.mean, moment.mean, down.mean), resultant(on.thrust.swing, moment.swing, down.swing)
    )


@stage
def rod_checks(trial: Trial) -> list[Check]:
    at, size, grade, force = carriage(trial), ROD(trial), bolt_grade(ROD_GRADE), rod_force(trial)
    part, lever = subject(trial, "cross-rod"), at.side - at.cheek
    stress = force * cross_rods.rod_stress(1, lever, size.minor_diameter)
    limit, held = grade.endurance_strength, stress * ((1 - CARRIAGE_PLATE(trial) / lever) / 2)
    demand = limit / fatigue.goodman(held.swing, held.mean, limit, grade.ultimate_strength)
    given = (("P", force.peak, "N"), ("a", lever, "mm"), ("d", size.minor_diameter, "mm"))
    couple = (("thrust above the rods", at.drop, "mm"), ("rod pitch", at.rod_pitch, "mm"))
    title = "bending under the pitching couple"
    return [
        part.static("yield", title, stress.peak, grade.yield_strength, cross_rods.ROD_BENDING, *given, *couple),
        part.fatigue("fatigue", "fatigue", demand, limit, _ROD_FATIGUE, *given, ("σa", held.swing, "MPa")),
    ]


@stage
def screw_joint_checks(trial: Trial) -> list[Check]:
    """Each of these screws goes into the edge of a plate, so its thread is checked for stripping there."""
    on, at, plate = carried(trial), carriage(trial), CARRIAGE_PLATE(trial)
    height, width = at.top_screws + at.drop, 2 * at.cheek
    upper = at.drop / height / 2  # the share of a force on the axis that each upper screw takes
    pull = on.thrust * upper + on.bending(0) * (math.hypot(1 / height, 1 / width) / 2)
    shear = on.across * upper + on.torque / (2 * math.hypot(height, width))
    first, *_, last = parts.sole_screw_stations(trial)
    roll = on.torque + on.across * at.sole
    # The rods hold the side plates upright, so each takes half of a sideways push's moment on its edge.
    leaning = on.across * ((at.sole + at.drop) / 4 / 3 / (0.4 * plate))
    lift = (on.bending(last) / (first - last) + roll / (2 * at.side)) / 2 + leaning
    sliding = on.across / 6 + on.bending((first + last) / 2) / (4 * at.side + 2 * (first - last))
    return [
        *screw_checks(subject(trial, "cheek"), parts.cheek_screws(trial), pull, shear),
        *screw_checks(subject(trial, "side-plate"), parts.sole_screws(trial), lift, sliding),
        *screw_checks(subject(trial, "side-plate"), parts.yoke_screws(trial), on.thrust * (PRYING / 4), Pulsing(0)),
    ]


@stage
def plate_checks(trial: Trial) -> list[Check]:
    on, at, plate, force = carried(trial), carriage(trial), CARRIAGE_PLATE(trial), rod_force(trial)
    metal, hole, bay = trial.spec.materials["carriage"], ROD(trial).clearance_hole, at.rod_pitch / 2
    checks = [
        subject(trial, "cheek").fit(
            "threads", "thick enough to tap its edge", 1.6 * CARRIAGE_SCREW(trial).diameter, plate
        )
    ]

    def bending(id: str, width: float, flatwise: Pulsing, edgewise: Pulsing) -> list[Check]:
        stress = flatwise * plates.bar_stress(width, plate, flatwise=1).normal
        stress += edgewise * plates.bar_stress(width, plate, edgewise=1).normal
        given = (("M1", edgewise.peak, "N·m"), ("M2", flatwise.peak, "N·m"))
        part = subject(trial, id)
        return stress_checks(part, stress, plates.BAR, *given, material=metal, section=(width, plate), notch=HOLE_NOTCH)

    # A rod's nuts put its end moment into each plate, and it spreads both ways from there.
    clamping, depth = force * ((at.side - at.cheek) / 4), at.top_screws + at.drop + at.rod_edge - hole
    depth *= fitted.CHEEK_WIDTH.at(depth_over_thickness=depth / plate)
    spread = fitted.BAY_WIDTH.at(bay_over_thickness=bay / plate) * bay
    checks += bending("cheek", depth, clamping + on.across * (at.rods[0] / 4), on.bending(at.rods[0]) / 2)
    checks += bending("side-plate", spread + at.rod_edge, clamping * 2, Pulsing(0))
    normal = block_force(trial).normal
    checks += bending("sole", SLIDE(trial).block_length, Pulsing(0, normal * (at.side - at.rail)), Pulsing(0))
    for id in ("cheek", "side-plate"):
        checks += lug_checks(subject(trial, id).feature("rod hole"), force.peak, hole, plate, at.rod_edge, metal)
    return checks


@stage
def block_force(trial: Trial) -> slides.BlockLoad:
    """The thrust cell lies on the axis, so the thrust pitches the blocks only by as much as it misses the axis."""
    on, at, own = carried(trial), carriage(trial), GRAVITY * parts.carriage_mass(trial)
    moment, shaking = on.bending(at.middle), on.across.swing
    return slides.block_load(
        block_pitch(trial),
        2 * at.rail,
        down=on.across.peak + own,
        sideways=shaking,
        roll=on.torque.peak - shaking * at.bed,
        pitch=moment.peak,
        yaw=moment.swing,
    )


@stage
def slide_checks(trial: Trial) -> list[Check]:
    item, load, block = SLIDE(trial), block_force(trial), subject(trial, "slide-block")
    given = (("P", load.normal, "N"), ("S", load.sideways, "N"), ("L", block_pitch(trial), "mm"))
    title, factor = "static load, with the pitching couple", SLIDE_FACTOR * block.safety.static
    sharing = max(2, int(item.block_length / item.rail_pitch) + 1)  # screws of the rail near one block
    return [
        block.check(
            "static", title, load.equivalent, item.static_rating, "N", slides.BLOCK_LOAD, *given, required=factor
        ),
        block.fit("length", "two blocks fit on each rail", item.block_length + 5, block_pitch(trial)),
        block.fit(
            "height", "room under the sole for its screws", parts.sole_screws(trial).head_height + 2, item.height
        ),
        *parts.block_screws(trial).checks(block, load.normal / 4, load.sideways / 4),
        *parts.rail_screws(trial).checks(subject(trial, "slide-rail"), load.normal / sharing, load.sideways / sharing),
    ]
