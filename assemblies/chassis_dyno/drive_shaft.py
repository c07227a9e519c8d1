"""The shaft that bolts to the retarder's flange and reaches through the hollow trunnion to the coupling."""

from ...catalog.quantities import shown
from ...checks.constants import GRAVITY
from ...checks.record import Check
from ...checks.strength.sections import RoundSection
from ...components.roller.model import BALANCE_GRADE
from ...components.shaft.overhung import OverhungShaft
from ...components.shaft.shaft import ShaftCase
from ...components.shaft.steps import HUB_GAP, LEAST_STEP, centred_keyseat, edge_break, seat_step
from ...parts.families.turned import Step, Turned, bar_for
from ...parts.loading import Load, Seat
from ...parts.part import Part, made
from ...parts.strength import shafting
from ...sizing.bridge import from_trial
from ...sizing.trial import Trial, stage
from .duty import EASE_POWER
from .rotor import ROLLER, peak_torque, running_torque, top_speed
from .sizes import COUPLING, DRIVE_COUPLING, RETARDER, SHAFT
from .stations import PILOT, along, flange_screws

_FILLET = 3.0


@stage
def drive_shaft(trial: Trial) -> Turned:
    x = along(trial)
    retarder = RETARDER(trial)
    hub = COUPLING(trial).hub_length
    body = SHAFT(trial)
    seat = ROLLER.seat(trial)
    flange = flange_screws(trial).layers[0]
    steps = (
        seat_step("seat", hub + HUB_GAP, seat, body),
        Step(
            "body",
            x.flange - x.shaft_tip - hub - HUB_GAP - flange,
            body,
            fillet=_FILLET,
            chamfer=edge_break(body, seat),
            roughness=shafting.SEAT_ROUGHNESS,
        ),
        Step("flange", flange, retarder.flange_diameter, chamfer=0.5),
        Step("pilot", PILOT, retarder.flange_pilot, fit="h6", datum="A"),
    )
    keyseat = centred_keyseat(trial.spec.catalog.standards, "keyseat", 0.0, hub, seat, ROLLER.key(trial))
    return Turned(
        material=trial.spec.materials["shaft"],
        steps=steps,
        stock_diameter=bar_for(trial.spec.catalog, retarder.flange_diameter),
        keyseats=(keyseat,),
    )


def part(trial: Trial) -> Part:
    return made(
        "drive-shaft",
        "Retarder drive shaft",
        "rotating",
        drive_shaft(trial),
        "Oil; keep the flange face clean and dry",
        "Check the pilot and bolt circle against the retarder as delivered.",
        "Face the flange in the same setting as the pilot and the seat.",
        f"Balance with the retarder to G{BALANCE_GRADE:g} (ISO 21940-11) at {shown(top_speed(trial), 'rpm')}.",
    )


def side_load(trial: Trial) -> float:
    """On the shaft at the coupling: the misaligned coupling's push, half of its weight, and the shaft's own."""
    coupling = COUPLING(trial)
    shaft = drive_shaft(trial)
    own = RoundSection(SHAFT(trial)).area * shaft.length * shaft.material.density
    return DRIVE_COUPLING.side_load(peak_torque(trial)) + (coupling.mass + own) / 2 * GRAVITY


@stage
def _coupling_load(trial: Trial) -> Load:
    hub = COUPLING(trial).hub_length
    return Load(Seat("seat", (hub / 2, 0, 0), hub), (0, 0, -side_load(trial)), (peak_torque(trial), 0, 0))


DRIVE_SHAFT = OverhungShaft(
    "drive-shaft",
    advice=EASE_POWER,
    shape=from_trial(drive_shaft),
    unloaded="pilot",
    load=from_trial(_coupling_load),
    tip_mass=lambda: DRIVE_COUPLING.model.mass / 2,
)


def _running(trial: Trial) -> ShaftCase:
    return ShaftCase("running", running_torque(trial), peak_torque(trial))


@stage
def shaft_seat_checks(trial: Trial) -> list[Check]:
    return [*DRIVE_SHAFT.section_checks(_running(trial), ("seat", "keyseat"))]


@stage
def shaft_key_checks(trial: Trial) -> list[Check]:
    return [*DRIVE_SHAFT.key_checks(ShaftCase("peak torque", peak_torque=peak_torque(trial)), DRIVE_COUPLING.hub)]


@stage
def shaft_body_checks(trial: Trial) -> list[Check]:
    subject = DRIVE_SHAFT.subject("running")
    body = SHAFT(trial)
    head = flange_screws(trial).thread.head_width
    return [
        subject.fit("step", "body stands above the seat", ROLLER.seat(trial) + LEAST_STEP, body),
        subject.fit(
            "screw-room",
            "flange screws clear the fillet and take a ring spanner",
            body + max(2 * _FILLET + 1.2 * head, 1.6 * head),
            RETARDER(trial).flange_bolt_circle,
        ),
        *DRIVE_SHAFT.section_checks(_running(trial), ("body",)),
        DRIVE_SHAFT.whirl_check("top speed", top_speed(trial), trial.spec.safety.whirl),
    ]


@stage
def flange_checks(trial: Trial) -> list[Check]:
    count = RETARDER(trial).flange_bolt_count
    radius = RETARDER(trial).flange_bolt_circle / 2
    _, face = drive_shaft(trial).span("flange")
    tension = 2 * DRIVE_SHAFT.moment(face) / (count * radius)
    shear = (peak_torque(trial) / radius + side_load(trial)) / count
    return flange_screws(trial).checks(DRIVE_SHAFT.subject("peak torque"), tension, shear, reversing=tension)
