"""The thrust stand's head in PyNite, as one model in three dimensions. Gives Hz.

The L-plates, the pivot and the cross rods are beams. The engine, the mount plate and the carriage are rigid bodies.
"""

import math
from itertools import pairwise, product

import numpy as np
from kind_laws import item
from oracle_beams import RIGID, STIFF, BeamModel, Speck, flat, specks_in, tube
from oracle_machines import named, origins, placed_rings

from rigforge.components.isolators import NOMINAL

_SLACK = 1e-3  # N/mm, for a direction in which a spring holds nothing
_OFF_AXIS = 0.7  # of the back plate's centre line, or PyNite would join it to the pivot that passes through it
_NODS = 0.15  # of a mode's kinetic energy
_BALLS = 2500.0  # N/mm for each millimetre of a bearing's bore, as the product assumes


def _l_plate(model, stand, plate, clamped, stops, group):
    """Rigid where it is `clamped`, that far from the axis. Gives its point at a Y, and the eye of the link."""
    head_x = stand.bed.head_x
    shape = plate.shape
    (x, tail), (_, bend), _ = shape.path
    outline = plate.outline()
    z = stand.bed.axis_height + (outline.low + outline.high) / 2
    z -= _OFF_AXIS * (plate is stand.head.back)
    stations = sorted({tail, -clamped, 0, clamped, bend, *stops})
    arm = flat(shape.thickness, shape.width)
    joined = set()
    for near, far in pairwise(stations):
        mass = arm.area * (far - near) * shape.material.density
        profile = RIGID if -clamped <= near < far <= clamped else arm
        pieces = 4 if near == tail and profile is arm else 2  # the tail flaps by itself
        points = model.beam((head_x + x, near, z), (head_x + x, far, z), profile, pieces, 0.0, group)
        shares = np.array([0.5, *[1] * (pieces - 1), 0.5]) / pieces
        # Its mass lies above and below its centre line.
        for (point, share), way in product(zip(points, shares, strict=True), (-1, 1)):
            off = (*point[:2], z + way * shape.width / math.sqrt(12))
            if model.node(off) not in joined:
                joined.add(model.node(off))
                model.member(point, off)
            model.add_mass(off, share * mass / 2, group)
    link = head_x + stand.head.stations.link
    tab = shape.mass - arm.area * (bend - tail) * shape.material.density
    model.beam((head_x + x, bend, z), (link, bend, z), arm, 1, tab, group)
    return (lambda y: (head_x + x, y, z)), (link, bend, z)


def _engine(design, stand):
    duty = design.spec.duty
    centre = np.array((stand.bed.head_x + stand.head.engine_face + duty.engine_overhang, 0, stand.bed.axis_height))
    radius = math.sqrt(1.5 * duty.engine_inertia / duty.engine_mass)
    return [Speck(centre + side * radius * way, duty.engine_mass / 6) for side, way in product((-1, 1), np.eye(3))]


def _mount(model, design, stand):
    """The engine on the engine plate, by its screws or its rubber. Gives that plate as `_l_plate` does."""
    head = stand.head
    rubber = stand.rubber
    engine = _engine(design, stand)
    flange = stand.pivot.radii.flange_screws
    if not rubber.fitted:
        half = max(head.front.mount.pattern) / 2
        front, tab = _l_plate(model, stand, head.front, flange, (-half, half), "plate")
        hub = model.body(engine, "engine")
        for y in (-half, half):
            model.member(hub, front(y))
        return front, tab
    mounts = origins(design, "isolator")
    front, tab = _l_plate(model, stand, head.front, flange, {y for _, y, _ in mounts}, "plate")
    half = rubber.model.mass / 2
    rates = rubber.rates(NOMINAL)
    height = rubber.model.height
    halves = [Speck(np.array((x + height, y, z)), half) for x, y, z in mounts]
    hub = model.body([*engine, *halves, *specks_in(named(design, "mount-plate"))], "engine")
    for x, y, z in mounts:
        middle = (x + height / 2, y, z)
        base = model.spring(middle, np.array((rates.axial, rates.shear, rates.shear)) / 4)
        model.member(hub, middle)
        model.member(base, front(y))
        model.add_mass(base, half, "plate")
    model.member(model.body(specks_in(named(design, "catch-sleeve", "catch-washer")), "plate"), front(0))
    return front, tab


def _pivot(model, design, stand, plate, housing):
    height = stand.bed.axis_height
    bearings = [stand.bed.head_x + x for x in (stand.pivot.rear_bearing, stand.pivot.front_bearing)]
    face = stand.bed.head_x + stand.head.stations.gap_end
    for ring in placed_rings(design, "pivot"):
        ends = min(ring.start, face), min(ring.end, face)
        for near, far in pairwise(sorted({*ends, *(x for x in bearings if ring.start < x < ring.end)})):
            model.beam((near, 0, height), (far, 0, height), tube(ring.outer), group="plate")
    model.member((face, 0, height), plate)
    radial = _BALLS * stand.pivot.bearing.bore
    for x, axial in zip(bearings, (_SLACK, STIFF), strict=True):
        model.member(model.spring((x, 0, height), (axial, radial, radial)), housing)


def _carriage(model, design, stand):
    """Gives the body that the cheeks make with the housing."""
    stations = stand.carriage.stations
    cheeks = model.body(specks_in(named(design, "cheek", "housing", "pivot-bearing", "stop-fork")), "carriage")
    sliding = named(design, "sole", "side-plate", "yoke", "slide-block", "cross-rod", "clevis")
    sole = model.body(specks_in(sliding), "carriage")
    # The slides hold it in every way but along X.
    model.ground(sole, (stand.bed.along.stiffness, STIFF, STIFF), turning="XYZ")
    z = stand.bed.axis_height - stations.drop
    for x, side in product((stations.front_rod, stations.rear_rod), (-1, 1)):
        inner, outer = ((stand.bed.head_x + x, side * y, z) for y in (stations.cheek, stations.side))
        model.member(inner, outer, tube(stand.carriage.rod.minor_diameter / 2))
        model.member(inner, cheeks)
        model.member(outer, sole)
    return cheeks


def head_modes(design, stand):
    """By motion: the mode of its steel, and with rubber the first mode of the engine on that."""
    model = BeamModel(item(design, "engine-plate").part.shape.material)
    height = stand.bed.axis_height
    cheeks = _carriage(model, design, stand)
    front, upper = _mount(model, design, stand)
    back, lower = _l_plate(model, stand, stand.head.back, stand.carriage.stations.cheek, (), "carriage")
    model.member(back(0), cheeks)
    _pivot(model, design, stand, front(0), cheeks)
    eye = (upper[0], stand.head.stations.arm, height)
    model.member(upper, eye)
    model.member(model.spring(eye, (_SLACK, _SLACK, stand.torque_link.stiffness)), lower)
    modes = model.modes(14)
    pivot = np.array((stand.bed.head_x + stand.pivot.front_bearing, 0, height))
    motions = {
        "turning": lambda point: np.cross((1, 0, 0), point - pivot),
        "nodding": lambda point: np.cross((0, 1, 0), point - pivot),
        "yawing": lambda point: np.cross((0, 0, 1), point - pivot),
        "sliding": lambda _: np.array((1, 0, 0)),
    }
    fitted = stand.rubber.fitted

    def likest(groups, name):
        return max(modes, key=lambda mode: mode.likeness(groups, motions[name])).frequency

    head = ["plate"] if fitted else ["plate", "engine"]
    found = {"turning": likest(head, "turning")}
    # The plate nods in several modes, with the carriage and against it. The first is the one that counts.
    others = (mode for mode in modes if mode.frequency != found["turning"])
    nods = motions["nodding"], lambda _: np.array((0, 0, 1))  # on soft rods it nods about a point far behind
    found["nodding"] = next(mode.frequency for mode in others if max(mode.likeness(head, way) for way in nods) > _NODS)
    found["yawing"] = next(mode.frequency for mode in modes if mode.likeness(head, motions["yawing"]) > _NODS)
    found |= {f"{name} on rubber": likest(["engine"], name) for name in found if fitted}
    # This is the mode that puts the greatest share of its energy into the thrust cell.
    sliding = max(modes, key=lambda mode: mode.likeness(["carriage"], motions["sliding"]) / mode.frequency**2)
    return found | {"sliding": sliding.frequency}
