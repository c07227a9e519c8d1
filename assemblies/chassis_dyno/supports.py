"""How stiffly the frame holds the roller and the cradle, and the cradle's natural frequency on it."""

from ...catalog import thread
from ...checks.constants import GRAVITY
from ...checks.dynamics import whirl
from ...checks.dynamics.whirl import SupportSpring
from ...checks.record import Check
from ...checks.strength.sections import RoundSection
from ...checks.structures import beams
from ...checks.subject import Subject
from ...components.roller.model import Supports
from ...parts.bought.mounts import foot_base_thickness
from ...sizing.trial import Trial, stage
from . import cradle
from .deck import deck, deck_plan
from .frame import deck_lug, foot_block, pad
from .rotor import top_speed
from .sizes import FOOT, SECTION
from .stations import across, along, trunnion_block

SUNDRIES = 60.0  # kg of hoods, fasteners and instruments, put on the cross beams
_CONCRETE = 30e3  # MPa
_RIGID = 1e16  # N·mm²: the side plates and stator, as a beam


def foot_stiffness(trial: Trial) -> tuple[float, float]:
    """Of one foot on concrete, upright and sideways. The stud's root gives as much as 0.4 of its diameter would."""
    foot, steel = FOOT(trial), trial.spec.materials["frame"]
    size = thread(foot.thread)
    root = RoundSection(size.minor_diameter)
    length = across(trial).block_bottom - size.thin_nut_height - foot_base_thickness(foot) + 0.4 * size.diameter
    # A thin base spreads the load over only part of its width.
    floor = 1 / (_CONCRETE * min(foot.base_diameter, size.head_width + 4 * foot_base_thickness(foot)))
    bending = length**3 / (3 * steel.elastic_modulus * root.second_moment) + length / (
        root.shear_coefficient() * steel.shear_modulus * root.area
    )
    return 1 / (length / (steel.elastic_modulus * root.area) + floor), 1 / (bending + 1.25 * floor)


def _under(trial: Trial, beam: int, rail: float, carried: float) -> Supports:
    """One cross beam on its own two feet, which also carry a length of rail and some more mass."""
    steel, section, y, plate = trial.spec.materials["frame"], SECTION(trial), across(trial), pad(trial, beam)
    span, bending = 2 * y.foot, steel.elastic_modulus * section.inertia_strong
    shearing, per_length = steel.shear_modulus * 2 * section.wall * section.depth, section.area * steel.density
    seated = SupportSpring(
        steel.shear_modulus * plate.outline.area / plate.thickness, plate.mass + per_length * span / 2
    )
    ends = per_length * (span / 2 + rail) + 2 * foot_block(trial).mass + carried + SUNDRIES / 4
    upright, sideways = foot_stiffness(trial)
    sagged = span**3 / (48 * bending) + span / (4 * shearing)
    # A side load at the axis bends the beam into an S, and rocks the beam on its feet.
    above, below = y.axis - y.frame_top + section.depth / 2, y.frame_top - section.depth / 2
    bent = span / (12 * bending) * (above**2 - above * below + below**2) + y.axis**2 / (span * shearing)
    stretched = span / (4 * steel.elastic_modulus * section.area)
    rocked = 2 * (y.axis / span) ** 2 / upright
    return (
        (seated, SupportSpring(1 / sagged, ends), SupportSpring(2 * upright)),
        (seated, SupportSpring(1 / (bent + stretched + rocked), ends), SupportSpring(2 * sideways)),
    )


@stage
def roller_supports(trial: Trial) -> Supports:
    """Each carries half of both long rails and of both decks."""
    x = along(trial).beams
    return _under(trial, 1, x[2] - x[0], deck(trial).mass + len(deck_plan(trial).screws) * deck_lug(trial).mass)


@stage
def resonance_checks(trial: Trial) -> list[Check]:
    x, block, weight = along(trial), trunnion_block(trial), cradle.reactions(trial).weight
    bearing = cradle.TRUNNION_BEARING.stiffness(weight / 2)
    part = Subject("cradle", trial.spec.safety, "top speed", "lower duty.top_speed or duty.power")
    body, mass, checks = [beams.Segment(x.beams[2], x.beams[3], _RIGID)], weight / GRAVITY, []
    for plane, mounted, beneath in zip(
        ("vertical", "horizontal"), bearing, _under(trial, 2, x.beams[3] - x.beams[1], 0.0), strict=True
    ):
        springs = [1 / (1 / each + 1 / mounted) for each in cradle.trunnion_stiffness(trial)]
        supports = [
            whirl.Support(at, (SupportSpring(spring, block.mass), *beneath))
            for at, spring in zip(x.beams[2:], springs, strict=True)
        ]
        frequency = whirl.critical_speed(body, [whirl.PointMass(x.retarder, mass)], supports)
        given = (
            ("m", mass, "kg"),
            ("front trunnion and bearing", springs[0], "kN/mm"),
            ("rear", springs[1], "kN/mm"),
            ("cross beam", beneath[1].stiffness, "kN/mm"),
        )
        checks.append(
            part.check(
                f"resonance.{plane}",
                f"retarder bouncing in its cradle, {plane}",
                top_speed(trial),
                frequency,
                "rpm",
                whirl.CRITICAL_SPEED,
                *given,
                required=trial.spec.safety.resonance,
            )
        )
    return checks
