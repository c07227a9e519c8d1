"""The shaft that bolts to the retarder's flange and reaches through the hollow trunnion to the coupling."""

from ...catalog.quantities import shown
from ...checks.constants import GRAVITY
from ...checks.dynamics import whirl
from ...checks.record import Check
from ...checks.strength.sections import RoundSection
from ...checks.structures import beams
from ...checks.subject import Subject
from ...components.roller.geometry import HUB_GAP, centred_keyseat, edge_break, seat_step
from ...components.roller.model import BALANCE_GRADE
from ...components.roller.sizing import HUB_YIELD
from ...parts.families.turned import Step, Turned, bar_for
from ...parts.part import Part, made
from ...parts.strength import shafting
from ...sizing.trial import Trial, stage
from .duty import EASE_POWER
from .rotor import ROLLER, peak_torque, running_torque, top_speed
from .sizes import COUPLING, RETARDER, SHAFT
from .stations import PILOT, along, flange_screws

_FILLET = 3.0
_ROOT_SOFTNESS = 1.0  # diameters added to the overhang, for the give of the flange and its joint (assumed)


@stage
def drive_shaft(trial: Trial) -> Turned:
    x, retarder, hub, body, seat = (
        along(trial),
        RETARDER(trial),
        COUPLING(trial).hub_length,
        SHAFT(trial),
        ROLLER.seat(trial),
    )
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
    keyseat = centred_keyseat("keyseat", 0.0, hub, seat, ROLLER.key(trial))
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
    coupling, shaft = COUPLING(trial), drive_shaft(trial)
    own = RoundSection(SHAFT(trial)).area * shaft.length * shaft.material.density
    return shafting.coupling_side_load(coupling, peak_torque(trial)) + (coupling.mass + own) / 2 * GRAVITY


def _moment(trial: Trial, x: float) -> float:
    return side_load(trial) * max(x - COUPLING(trial).hub_length / 2, 0.0)


def _subject(trial: Trial, case: str = "running") -> Subject:
    return Subject("drive-shaft", trial.spec.safety, case, EASE_POWER)


def _sections(trial: Trial, names: tuple[str, ...]) -> list[Check]:
    def loading(x: float) -> shafting.Loading:
        return shafting.Loading(_moment(trial, x), running_torque(trial), peak_torque(trial))

    shaft = drive_shaft(trial)
    chosen = (raiser for raiser in shafting.raisers(shaft, "pilot") if raiser.name in names)
    return [check for raiser in chosen for check in shafting.section_checks(_subject(trial), shaft, raiser, loading)]


@stage
def shaft_seat_checks(trial: Trial) -> list[Check]:
    return _sections(trial, ("seat", "keyseat"))


@stage
def shaft_key_checks(trial: Trial) -> list[Check]:
    shaft, hub = drive_shaft(trial), COUPLING(trial).hub_length
    return shafting.key_checks(
        _subject(trial, "peak torque"), trial.spec.catalog, shaft, shaft.keyseats[0], peak_torque(trial), hub, HUB_YIELD
    )


@stage
def shaft_body_checks(trial: Trial) -> list[Check]:
    shaft, coupling, body, part = drive_shaft(trial), COUPLING(trial), SHAFT(trial), _subject(trial)
    head = flange_screws(trial).thread.head_width
    steel, length = shaft.material, shaft.span("body")[1] + _ROOT_SOFTNESS * body
    bar = beams.round_segment(0, length, RoundSection(body), steel.elastic_modulus, steel.density, steel.poisson)
    critical = whirl.cantilever_speed(
        length, bar.bending_stiffness, coupling.mass / 2, bar.mass_per_length * length, bar.shear_stiffness
    )
    given = (("L", length, "mm"), ("d", body, "mm"), ("m", coupling.mass / 2, "kg"))
    return [
        part.fit("step", "body stands above the seat", ROLLER.seat(trial) + 2, body),
        part.fit(
            "screw-room",
            "flange screws clear the fillet and take a ring spanner",
            body + max(2 * _FILLET + 1.2 * head, 1.6 * head),
            RETARDER(trial).flange_bolt_circle,
        ),
        *_sections(trial, ("body",)),
        part.under("top speed").check(
            "whirl",
            "critical speed of the overhang alone",
            top_speed(trial),
            critical,
            "rpm",
            whirl.CANTILEVER,
            *given,
            required=trial.spec.safety.whirl,
        ),
    ]


@stage
def flange_checks(trial: Trial) -> list[Check]:
    retarder = RETARDER(trial)
    count, radius = retarder.flange_bolt_count, retarder.flange_bolt_circle / 2
    tension = 2 * _moment(trial, drive_shaft(trial).span("flange")[1]) / (count * radius)
    shear = (peak_torque(trial) / radius + side_load(trial)) / count
    return flange_screws(trial).checks(_subject(trial, "peak torque"), tension, shear, reversing=tension)
