"""Puts the brake on its motor. The shaft runs along X from the flange's face, and the bench top is Z = 0."""

import math
from dataclasses import replace

from ...catalog import key_for
from ...catalog.quantities import mm
from ...components.motor import foot_holes, foot_margin, key_start, motor_envelope
from ...components.shoe_gear.placing import pivot_loads, place_shoe_gear
from ...parts.families.envelope import Envelope, Prism, rod
from ...parts.families.turned import sleeve
from ...parts.geometry.outline import rectangle
from ...parts.layout import Layout, Placed
from ...parts.loading import Bolts, Bore, HandCheck, Load, LoadCase, Patch, Seat, Spin, ball, clamp
from ...parts.part import PAINTED, Part, made
from ...parts.space import ORIGIN, Placement, X, Y, Z, reverse
from ...sizing.trial import Trial
from . import brake, mounting
from .duty import Duty
from .sizes import DRUM, GEAR, SEAT

_BENCH_GAP = 10.0


def axis_height(trial: Trial) -> float:
    """The least that keeps the plate off the bench."""
    return float(
        math.ceil(max(_BENCH_GAP - mounting.plate(trial).bounds.low[1], trial.spec.duty.frame.axis_height + 10))
    )


def shaft_length(duty: Duty) -> float:
    """The frame's own, unless that would leave the coupling less than one diameter of it."""
    return max(duty.frame.shaft_length, duty.axial_space + duty.shaft_diameter)


def gear_axes(trial: Trial) -> Placement:
    return Placement((GEAR.plate(trial), 0.0, axis_height(trial)), Y, X)


def _place_existing(trial: Trial, layout: Layout) -> Placed:
    duty, height = trial.spec.duty, axis_height(trial)
    frame, shaft, key, length = duty.frame, duty.shaft_diameter, key_for(duty.shaft_diameter), shaft_length(duty)
    start = key_start(frame) if DRUM(trial) else duty.axial_space
    body = motor_envelope(frame, (shaft, length), start, flange=True)
    text = f"Your motor, drawn as {frame.name} with feet and a B5 flange; compare its flange with the plate's drawing"
    motor = Part("motor", "Motor", "existing", "component", body, text, frame.mass, typical=True)
    (near, _), *_, (far, half) = foot_holes(frame)
    margin, rise = foot_margin(frame), height - frame.axis_height
    block = Envelope((Prism(rectangle(far - margin, -half - margin, near + margin, half + margin), rise),))
    text = f"Whatever holds the motor down, at least {mm(rise)} high unless the brake overhangs the bench"
    layout.place(Part("motor-base", "Motor base", "existing", "structure", block, text))
    hub = length - duty.axial_space
    keyway = Prism(rectangle(-key.width / 2, 0, key.width / 2, shaft / 2 + key.hub_depth), hub, Placement(x=Y, z=X))
    ring = Envelope((rod(duty.coupling, hub, ORIGIN, X),), (rod(shaft, hub, ORIGIN, X), keyway))
    coupling = Part("coupling", "Coupling hub", "existing", "component", ring, f"Your coupling, Ø{mm(duty.coupling)}")
    layout.place(coupling, Placement((duty.axial_space, 0, height)))
    return layout.place(motor, Placement((0, 0, height)))


def _place_plate(trial: Trial, layout: Layout, motor: Placed) -> Placed:
    at, shape, screws = gear_axes(trial), mounting.plate(trial), mounting.flange_screws(trial)
    note = "Both faces flat within 0.2. The two lowest holes are the pivots: hold them within 0.1 from the bore."
    part = made(
        "flange-plate",
        "Flange plate",
        "structure",
        shape,
        PAINTED.also(", but not the bore or the flange's seat"),
        note,
    )
    plate = layout.place(part, at.carrying(Placement((0, 0, -shape.thickness))))
    heads = [at.point((*point, -shape.thickness - screws.layers[0])) for point in mounting.flange_points(trial)]
    layout.bolt(screws, heads, X, [motor], plate)
    held, (post, height) = (clamp(Bolts(screws.name)),), mounting.stop(trial)
    cases = [
        LoadCase(f"{GEAR.case}, {way}", held, loads, (HandCheck("pivot-seat.yield"),))
        for way, loads in zip(("anticlockwise", "clockwise"), pivot_loads(GEAR, trial), strict=True)
    ]
    if force := mounting.stop_force(trial):
        stop = mounting.stop_screw(trial)
        pressed = Load(Bolts(stop.name), (0, -force, 0), at=(post, height, mounting.stop_lever(trial)))
        cases.append(LoadCase("on the stop", held, (pressed,), (HandCheck("stop-seat.yield"),)))
    layout.load(plate, *cases, axes=at)
    return plate


def _place_drum(trial: Trial, layout: Layout) -> None:
    notes = (
        "Turn the rim and the bore at one setting.",
        "Finish the length to the space between the motor's shoulder and the coupling, as you measure it.",
    )
    part = made("drum", "Drum", "rotating", brake.drum(trial), "Bare: keep the rim free of oil", *notes)
    at = Placement((0, 0, axis_height(trial)))
    spin = Spin(trial.spec.duty.speed, X, ORIGIN)
    case = LoadCase("dragging", (clamp(Bore("bore")),), (), (HandCheck("burst"),), spin=spin)
    layout.load(layout.place(part, at), case, axes=at)


def _place_limiter(trial: Trial, layout: Layout) -> float:
    """Returns the length that it takes on the rod."""
    gear, seat, spring = GEAR.gear(trial), brake.spring_seat(trial), brake.LIMITER.shape(trial)
    length = round(spring.free_length - brake.squeeze(trial), 2)
    cap, taken = made("spring-seat", "Limiter seat", "structure", seat, "Oil"), length + 2 * SEAT(trial)
    coil = replace(brake.LIMITER.part(trial), shape=replace(spring, length=length))
    placed = {}
    for part, back, way in ((cap, 0.0, reverse(X)), (coil, taken - SEAT(trial), X), (cap, taken, X)):
        on_rod = Placement((-gear.head - back, gear.rod_height, GEAR.standoff(trial) + gear.width / 2), way)
        placed[part.id] = layout.place(part, gear_axes(trial).carrying(on_rod))
    side = 0.9 * gear.rod.washer_outer  # of a square with the washer's area
    washer = Patch("washer", ORIGIN, reverse(X), (side, side))
    pressed = Load(Seat("outside"), (-brake.overwound(trial), 0, 0))
    cases = {
        "spring-seat": LoadCase("overwound", (ball(washer),), (pressed,), (HandCheck("yield"),)),
        "limiter": brake.LIMITER.load_case(trial),
    }
    for id, case in cases.items():
        layout.load(placed[id], case, axes=placed[id].placement)
    return taken


def _place_posts(trial: Trial, layout: Layout, plate: Placed) -> None:
    """The lever's stop, and the guard on its two pillars."""
    at, gear, catalog = gear_axes(trial), GEAR.gear(trial), trial.spec.catalog

    def post(id: str, name: str, x: float, y: float, outer: float, bore: float, length: float) -> None:
        part = made(id, name, "structure", sleeve(catalog, gear.material, outer, bore, length), "Oil")
        layout.place(part, at.carrying(Placement((x, y, 0), Z, reverse(X))))

    screw, centre = mounting.stop_screw(trial), mounting.stop(trial)
    post("lever-stop", "Lever stop", *centre, 2 * mounting.STOP_RADIUS, screw.thread.clearance_hole, screw.layers[0])
    layout.bolt(screw, [at.point((*centre, screw.layers[0]))], reverse(X), [None, plate])
    screws, (height, radius) = mounting.guard_screws(trial), gear.pillar
    part = made(
        "guard", "Guard", "guard", mounting.guard(trial), PAINTED.also(", safety yellow"), "Mark it: hot surface."
    )
    guard = layout.place(part, at.carrying(Placement((0, 0, screws.layers[1]))))
    for y in (height, -height):
        post("guard-pillar", "Guard pillar", 0, y, 2 * radius, screws.thread.clearance_hole, screws.layers[1])
        layout.bolt(screws, [at.point((0, y, sum(screws.layers)))], reverse(X), [guard, None], plate)


def assemble(trial: Trial) -> Layout:
    layout = Layout()
    plate = _place_plate(trial, layout, _place_existing(trial, layout))
    if DRUM(trial):
        _place_drum(trial, layout)
    place_shoe_gear(layout, GEAR, trial, gear_axes(trial), plate, _place_limiter(trial, layout))
    _place_posts(trial, layout, plate)
    return layout
