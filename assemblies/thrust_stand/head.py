"""The torque head: two L-plates with the torque cell between their tabs, and the pivot that joins them.

Its origin is on the propeller's axis, in the back plate's rear face. X points to the propeller and Z up. The link
hangs down on the +Y side, and the stop fork straddles the engine plate's tail on the other.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from ...catalog import THREADS, Material, Thread, bolt_grade
from ...checks.record import OutOfRange
from ...checks.structures import plates
from ...components.bearing_mount import inner_ring, outer_ring
from ...components.cell_link import PIN_GRADE
from ...parts.families.bent import BentPlate, bend_radius
from ...parts.families.plate import Plate, plate_for
from ...parts.families.turned import Step, Turned, bar_for
from ...parts.geometry.outline import circle, polygon
from ...parts.joints.bolting import Bolting, Tapped
from ...parts.joints.pinning import ShoulderPinning
from ...parts.strength.shafting import SEAT_ROUGHNESS
from ...sizing.trial import Trial, stage
from .sizes import (
    BACK_PLATE,
    BEARING,
    CALIBRATION_PIN,
    ENGINE_PLATE,
    ENGINE_SCREW,
    FORK_SCREW,
    PIVOT_SCREW,
    TORQUE_LINK,
)

SHORT = 0.5  # by which a screw's tip stays inside its plate, and the journal inside its bearing
FORK_GAP = 6.0  # between a prong and the engine plate, for the stop screw to span


def flush_screws(name: str, size: Thread, least: float, steel: Material, thickness: float, *, socket: bool) -> Bolting:
    """Through a flange that is made to suit them, and all but through a plate.

    A plate that is thinner than the screw fails its own check, so the screw is judged in one that is thick enough.
    """
    thickness = max(thickness, size.diameter)
    reach, washer = thickness - SHORT, 0.0 if socket else size.washer_thickness
    flange = next((length for length in size.lengths if length >= least + washer + reach), 0.0) - washer - reach
    if flange < least:
        raise OutOfRange(f"no stock {size.name} screw is long enough for the {name}")
    return Bolting(name, size, bolt_grade("8.8"), (flange,), Tapped(steel, thickness, reach + 0.01), socket, not socket)


@stage
def engine_screws(trial: Trial) -> Bolting:
    size, steel = ENGINE_SCREW(trial), trial.spec.materials["head"]
    return flush_screws("engine screws", size, size.diameter, steel, ENGINE_PLATE(trial), socket=False)


@stage
def flange_screws(trial: Trial) -> Bolting:
    size, steel = PIVOT_SCREW(trial), trial.spec.materials["head"]
    least = max(1.2 * size.diameter, 0.4 * BEARING(trial).bore)
    return flush_screws("flange screws", size, least, steel, ENGINE_PLATE(trial), socket=True)


@stage
def housing_screws(trial: Trial) -> Bolting:
    size, steel = PIVOT_SCREW(trial), trial.spec.materials["head"]
    return flush_screws("housing screws", size, 1.5 * size.diameter, steel, BACK_PLATE(trial), socket=True)


@stage
def end_screw(trial: Trial) -> Bolting:
    """It clamps both inner rings and their spacer, and takes a tractor's thrust."""
    bore = BEARING(trial).bore
    fitting = [size for size in THREADS if size.diameter <= min(bore / 2, 12)]
    if not fitting:
        raise OutOfRange(f"a Ø{bore:g} pivot is too thin for its end screw")
    layers = (plate_for(trial.spec.catalog, 0.7 * fitting[-1].diameter), SHORT)
    tapped = Tapped(trial.spec.materials["pivot"])
    return Bolting("end screw", fitting[-1], bolt_grade("8.8"), layers, tapped, True, False, 0.5)


@stage
def fork_screws(trial: Trial) -> Bolting:
    tapped = Tapped(trial.spec.materials["head"])
    return Bolting("fork screws", FORK_SCREW(trial), bolt_grade("8.8"), (BACK_PLATE(trial),), tapped)


def calibration_pin(trial: Trial) -> ShoulderPinning:
    tapped = Tapped(trial.spec.materials["head"], ENGINE_PLATE(trial))
    return ShoulderPinning("calibration pin", CALIBRATION_PIN(trial), 9.0, tapped, gap=0.0)


class Radii(NamedTuple):
    """Of the pivot and its housing."""

    flange_screws: float
    flange: float
    barrel: float
    housing_screws: float
    housing: float


@stage
def radii(trial: Trial) -> Radii:
    bearing, half = BEARING(trial), PIVOT_SCREW(trial).socket_head_diameter / 2
    flange = float(math.ceil(inner_ring(bearing) / 2 + half + 3))
    barrel = float(math.ceil(0.6 * bearing.outer_diameter + 2))
    housing = float(math.ceil(barrel + half + 2))
    return Radii(flange, math.ceil(flange + half + 1), barrel, housing, math.ceil(housing + half + 1))


@dataclass(frozen=True)
class Head:
    """Stations in X, then distances in Y and Z."""

    link: float
    gap_end: float  # the engine plate's rear face
    face: float  # the engine's mounting face
    nose: float  # the housing's front face
    span: float  # between the middles of the bearings
    arm: float  # to the link, and to the torque stops on the other side
    offset: float  # from the link to each tab
    calibration_arm: float
    half_height: float  # of the engine plate
    prong: float  # the depth of each prong of the fork
    fork: float  # its thickness

    @property
    def fork_screws(self) -> float:
        return self.half_height + FORK_GAP + self.prong / 2


@stage
def head(trial: Trial) -> Head:
    duty, bearing, round_parts = trial.spec.duty, BEARING(trial), radii(trial)
    front, back, screw, pin = ENGINE_PLATE(trial), BACK_PLATE(trial), ENGINE_SCREW(trial), TORQUE_LINK.pin
    seat, (width, height) = pin.washer_outer / 2 + 2, duty.pattern
    link_x = back + math.ceil(bend_radius(back) + max(seat, TORQUE_LINK.cell.width / 2))
    neck = flange_screws(trial).layers[0] + flange_screws(trial).head_height + 4
    housed = back + housing_screws(trial).grip + housing_screws(trial).head_height + 2
    gap_end = math.ceil(max(link_x + bend_radius(front) + seat, housed + neck))
    nose = gap_end - neck
    offset = math.ceil(
        max(TORQUE_LINK.cell.thickness / 2 + 4, TORQUE_LINK.rod_end.ball_width / 2 + pin.head_height + 3)
    )
    flat = max(width / 2 + 1.5 * screw.diameter + 1, round_parts.flange + 1) + bend_radius(front)
    inside = max(flat, round_parts.housing + 2.5 * pin.diameter + 5)  # the link's nut lies inside the tab
    arm, stop = 5.0 * math.ceil(max(inside + front + offset, duty.least_arm) / 5), FORK_SCREW(trial).diameter
    fork = plate_for(trial.spec.catalog, 2 * stop)
    return Head(
        link=link_x,
        gap_end=gap_end,
        face=gap_end + front,
        nose=nose,
        span=math.ceil(max(3 * bearing.bore, nose + 3 - bearing.width)),
        arm=arm,
        offset=offset,
        calibration_arm=5.0 * math.ceil((arm + fork / 2 + 25) / 5),
        half_height=math.ceil(max(height / 2 + 1.5 * screw.diameter + 1, round_parts.flange + 1, 3 * pin.diameter)),
        prong=2.5 * stop + 2,
        fork=fork,
    )


def tab_edge(trial: Trial) -> float:
    """From a link screw to the edges of its tab."""
    return 2 * TORQUE_LINK.pin.diameter


def link_screws(trial: Trial, thickness: float) -> Bolting:
    """Through a ball, a spacer and a tab, so that friction carries the load with no backlash."""
    layers = (TORQUE_LINK.rod_end.ball_width, head(trial).offset - TORQUE_LINK.rod_end.ball_width / 2, thickness)
    return Bolting(
        "link screws",
        TORQUE_LINK.pin,
        trial.spec.catalog.standards.grade(PIN_GRADE),
        layers,
        washer=False,
        preload_share=0.6,
    )


def l_plate(trial: Trial, path: tuple[tuple[float, float], ...], width: float, thickness: float) -> BentPlate:
    steel = trial.spec.materials["head"]
    return BentPlate(
        material=steel,
        path=path,
        width=width,
        thickness=thickness,
        inner_radius=bend_radius(thickness),
        drilled_after_bending=True,
    )


@stage
def engine_plate(trial: Trial) -> BentPlate:
    """Its tab is bent back, and lies inboard of the link."""
    at, thickness = head(trial), ENGINE_PLATE(trial)
    x, y = at.face - thickness / 2, at.arm - at.offset - thickness / 2
    path = ((x, -at.calibration_arm - 20), (x, y), (at.link - tab_edge(trial), y))
    return l_plate(trial, path, 2 * at.half_height, thickness)


def arm_compliance(trial: Trial, thickness: float, width: float, reach: float) -> float:
    """Of one L-plate at the link, mm/N: its arm twists under the tab's reach, and the tab under the link's offset."""
    at, steel = head(trial), trial.spec.materials["head"]
    twisting = reach**2 * (at.arm - radii(trial).flange) + (at.offset + thickness / 2) ** 2 * reach
    bending = 4 * (at.arm**3 + reach**3) / (steel.elastic_modulus * thickness * width**3)
    return twisting / (steel.shear_modulus * plates.torsion_constant(width, thickness)) + bending


def spigot(trial: Trial) -> float:
    return float(max(8, round(BEARING(trial).bore / 2)))


@stage
def pivot(trial: Trial) -> Turned:
    """From its rear end."""
    at, bearing, flange = head(trial), BEARING(trial), flange_screws(trial).layers[0]
    journal, diameter = at.span + bearing.width - SHORT, 2 * radii(trial).flange
    steps = (
        Step(
            "journal",
            journal,
            bearing.bore,
            fit="h6",
            fillet=bearing.corner_radius,
            chamfer=0.5,
            roughness=SEAT_ROUGHNESS,
            datum="A",
        ),
        Step("neck", at.gap_end - flange - at.nose, inner_ring(bearing), fillet=2.0),
        Step("flange", flange, diameter),
        Step("spigot", ENGINE_PLATE(trial) - 1, spigot(trial), fit="h7", chamfer=0.5, runout=0.05),
    )
    steel = trial.spec.materials["pivot"]
    return Turned(material=steel, steps=steps, stock_diameter=bar_for(trial.spec.catalog, diameter))


@stage
def housing(trial: Trial) -> Turned:
    """From its rear end. Each outer ring bears on the land between them, one for a tractor and one for a pusher."""
    at, bearing, round_parts = head(trial), BEARING(trial), radii(trial)
    front, flange, barrel = at.nose - BACK_PLATE(trial), housing_screws(trial).grip, 2 * round_parts.barrel
    steps = (
        Step("register", at.span + bearing.width - front, barrel, fit="h7", chamfer=1.0),
        Step("flange", flange, 2 * round_parts.housing),
        Step("nose", front - flange, barrel, fillet=1.0),
    )
    rear, fore = (
        Step(f"{end} seat", bearing.width, bearing.outer_diameter, fit="H7", roughness=SEAT_ROUGHNESS)
        for end in ("rear", "front")
    )
    return Turned(
        material=trial.spec.materials["head"],
        steps=steps,
        bores=(rear, Step("land", at.span - bearing.width, outer_ring(bearing) + 1), fore),
        stock_diameter=bar_for(trial.spec.catalog, 2 * round_parts.housing),
    )


def end_washer(trial: Trial) -> Plate:
    outline = circle(inner_ring(BEARING(trial)))
    return Plate(material=trial.spec.materials["head"], outline=outline, thickness=end_screw(trial).layers[0])


@stage
def fork(trial: Trial) -> Plate:
    """Drawn in the head's X and Z."""
    at, size, back = head(trial), FORK_SCREW(trial), BACK_PLATE(trial)
    tip, inner = at.face - ENGINE_PLATE(trial) / 2 + 1.5 * size.diameter, at.half_height + FORK_GAP
    half = [(back, inner + at.prong), (tip, inner + at.prong), (tip, inner), (back + min(at.prong, tip / 2), inner)]
    outline = polygon([(x, -z) for x, z in half] + half[::-1], [0, 0, 0, 5, 5, 0, 0, 0])
    return Plate(material=trial.spec.materials["head"], outline=outline, thickness=at.fork, milled_edges=((-1, 0),))
