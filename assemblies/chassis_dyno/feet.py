"""The feet and their anchors, sliding and tipping, and the lifting eyes."""

import numpy as np

from ...catalog import Anchor, thread
from ...checks.constants import GRAVITY
from ...checks.elements import bolts
from ...checks.record import Check, Method, OutOfRange
from ...checks.sources import ROARK
from ...checks.strength.sections import RoundSection
from ...checks.structures import stability
from ...checks.subject import Subject
from ...parts.bought.mounts import foot_base_thickness
from ...parts.strength.shafting import RATING
from ...sizing.trial import Trial, stage
from .duty import Duty
from .frame_checks import subject
from .frame_model import LIFT, rig_mass, solved
from .rotor import ROLLER
from .sizes import EYE, FOOT
from .stations import LEVELLING, across

FLOOR_FRICTION = 0.3  # steel on concrete (assumed)

_STUD = Method("σ = N/A + H·L/Z on the root of the thread, with the foot wound right down", ROARK)


def foot_anchor(trial: Trial) -> Anchor:
    foot = FOOT(trial)
    anchor = next((each for each in trial.spec.catalog.anchors if each.thread == foot.anchor), None)
    if anchor is None:
        raise OutOfRange(f"no anchor in the catalogue fits the {foot.name}")
    return anchor


@stage
def foot_checks(trial: Trial) -> list[Check]:
    duty: Duty = trial.spec.duty
    foot, anchor, y, part, factor = (
        FOOT(trial),
        foot_anchor(trial),
        across(trial),
        subject(trial, "foot"),
        trial.spec.safety.stability,
    )
    reactions = solved(trial).standing.reactions[:, solved(trial).feet].reshape(-1, 6)
    pushes, shears = reactions[:, 2], np.hypot(reactions[:, 0], reactions[:, 1])
    size = thread(foot.thread)
    root, length = (
        RoundSection(size.minor_diameter),
        y.block_bottom - size.thin_nut_height - foot_base_thickness(foot) + LEVELLING,
    )
    stress, push, shear = max(
        (abs(push) / root.area + shear * length / root.section_modulus, push, shear)
        for push, shear in zip(pushes, shears, strict=True)
    )
    # The anchor stands beside the stud, so a lifting foot levers on it.
    tension, lever = anchor.tension_rating, 1 + foot.lug_offset / (1.2 * foot.lug_hole)
    used, lift, slide = max(
        (bolts.anchor_utilisation(lift, slide, tension, anchor.shear_rating), lift, slide)
        for lift, slide in zip(lever * np.maximum(-pushes, 0), shears, strict=True)
    )
    weight, crown = rig_mass(trial) * GRAVITY + duty.axle_load, y.axis + ROLLER.diameter(trial) / 2
    rig = subject(trial)
    held = stability.sliding_resistance(weight, FLOOR_FRICTION, 4, anchor.shear_rating)
    righting = stability.tipping_resistance([(weight, y.foot)], [2 * y.foot] * 3, tension / lever)
    return [
        part.check("load", "rated load", pushes.max(), foot.rating, "kN", RATING, required=part.safety.static),
        part.static(
            "stud",
            "stud in thrust and bending",
            stress,
            foot.stud_yield,
            _STUD,
            ("N", push, "N"),
            ("H", shear, "N"),
            ("L", length, "mm"),
        ),
        part.check(
            "anchor",
            "floor anchor",
            used,
            1.0,
            "",
            bolts.ANCHOR,
            ("N", lift, "N"),
            ("V", slide, "N"),
            ("Nr", tension, "N"),
            ("Vr", anchor.shear_rating, "N"),
            required=factor,
        ),
        rig.check(
            "sliding",
            "sliding, on the four anchors beside the roller",
            duty.grip,
            held,
            "kN",
            stability.SLIDING,
            ("W", weight, "N"),
            ("μ", FLOOR_FRICTION, ""),
            ("Vr", anchor.shear_rating, "N"),
            required=factor,
        ),
        rig.check(
            "tipping",
            "tipping under the push of the tyres",
            duty.grip * crown,
            righting,
            "N·m",
            stability.TIPPING,
            ("W", weight, "N"),
            ("a", y.foot, "mm"),
            ("h", crown, "mm"),
            required=factor,
        ),
    ]


@stage
def eye_checks(trial: Trial) -> list[Check]:
    """Four slings on a stiff frame may hang on two, so one eye takes all of the heavier end."""
    lifts = solved(trial).lifted.reactions[0, solved(trial).eyes, 2] / LIFT
    pull = max(lifts[:2].sum(), lifts[2:].sum()) * 2**0.5
    part = Subject("eye-bolt", trial.spec.safety, "lifting", "ease the duty, so that the machine is lighter")
    return [
        part.check(
            "load", "working load at 45°", pull, EYE(trial).rating_45, "kN", RATING, ("mass", rig_mass(trial), "kg")
        )
    ]
