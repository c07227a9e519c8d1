"""Each machine's rotors and structures, built for an outside solver from the parts of its design. Gives Hz.

What the parts cannot tell is taken from the product: the stiffness of bearings, housings, feet, rubber, load cells and
the coupling's spider, and the inertia of the engine and of the retarder's rotors.
"""

import math
from itertools import pairwise, product

import numpy as np
import opentorsion
from kind_laws import check, item, term
from oracle_beams import STIFF, BeamModel, Profile, Speck, centre_of, condensed, flat, specks_in, specks_of, tube
from oracle_solids import SolidRotor, rings_of

from rigforge.checks import GRAVITY
from rigforge.parts.families import Turned

PLANES = {"horizontal": 1, "vertical": 2}  # the axis of each
WELDED_DAMPING = 0.02  # of critical
_MAIN_SHARE = 0.2  # of a mode's kinetic energy, that makes it a mode of that part in that direction


def named(design, *ids):
    return [each for each in design.items if each.part.id in ids]


def placed_rings(design, id):
    found = item(design, id)
    offset = found.placements[0].origin[0]
    rings = rings_of(found.part.shape)
    return [ring._replace(start=ring.start + offset, end=ring.end + offset) for ring in rings]


def stations_of(design, *ids):
    """The X and the mass of each piece."""
    pieces = ((each.part, placement) for each in named(design, *ids) for placement in each.placements)
    return sorted((centre_of(specks_of(part.shape, 1, placement))[0], part.mass) for part, placement in pieces)


def origins(design, *ids):
    return sorted(placement.origin for each in named(design, *ids) for placement in each.placements)


def solid_rotor(design, id, supports, masses, more=()):
    """`supports` gives the stages under each station."""
    rings = placed_rings(design, id)
    stations = [*supports, *(x for x, _ in masses), *more]
    first, last = min(ring.start for ring in rings), max(ring.end for ring in rings)
    rotor = SolidRotor(rings, item(design, id).part.shape.material, np.clip(stations, first, last))
    for x, stages in supports.items():
        rotor.support(x, stages)
    for x, mass in masses:
        rotor.add_mass(rotor.at(x), mass)
    return rotor


def on_bearings(design, id, bearings):
    rates = [term(design, f"{id}.whirl", f"k, {side}") * 1000 for side in ("left", "right")]
    return {x: [(rate, 0)] for x, rate in zip(bearings, rates, strict=True)}


def shaft(design):
    bearings = [x for x, _ in stations_of(design, "shaft-left-bearing", "shaft-right-bearing")]
    others = [each.part.id for each in design.items if each.part.role == "rotating" and each.part.id != "shaft"]
    masses = [*((hub.at, hub.mass) for hub in design.spec.duty.hubs if hub.mass), *stations_of(design, *others)]
    return solid_rotor(design, "shaft", on_bearings(design, "shaft", bearings), masses).first_frequency()


_ON_BENCH_SHAFT = {
    "drive": ("drum", "pressure-plate", "collar", "release-bearing", "drive-pulley"),
    "driven": ("disc-hub", "drive-pin", "inertia-disc", "disc-clamp", "driven-pulley"),
}


def bench_shaft(design, line):
    id = f"{line}-shaft"
    supports = on_bearings(design, id, [x for x, _, _ in origins(design, f"{line}-bearing")])
    return solid_rotor(design, id, supports, stations_of(design, *_ON_BENCH_SHAFT[line])).first_frequency()


def coupling_hubs(design):
    """The X of the middle of each, and its mass."""
    coupling = item(design, "coupling")
    specks = specks_in([coupling])
    middle = centre_of(specks)[0]
    quarter = coupling.part.shape.bounds.size[0] / 4
    return [(middle + side * quarter, coupling.part.mass / 2) for side in (-1, 1)]


_SWINGING = (
    *("caliper-support", "caliper-support-pin", "caliper", "caliper-support-bearing", "tail-plate", "lead-nut"),
    *("thrust-plate", "pillar", "plunger", "spring", "lead-screw", "thrust-bearing", "stepper", "standoff"),
    *("bellows-coupling", "home-switch"),
)


def prony_rotor(design):
    """All that swings is one rigid body on its two bearings, so it pitches with the shaft between them."""
    supports = on_bearings(design, "shaft", [x for x, _ in stations_of(design, "shaft-bearing")])
    masses = [coupling_hubs(design)[1], *stations_of(design, "hub", "disc", "spacer", "caliper-support-spacer")]
    near, far = (x for x, _ in stations_of(design, "caliper-support-bearing"))
    rotor = solid_rotor(design, "shaft", supports, masses, (near, far))
    bearings = rotor.at(near), rotor.at(far)
    for (x, _, _), mass in condensed(specks_in(named(design, *_SWINGING))):
        share = (x - near) / (far - near)
        rotor.add_mass(rotor.blend(dict(zip(bearings, (1 - share, share), strict=True))), mass)
    return rotor.first_frequency()


def _stages(design, id):
    terms = {each.symbol: each.value for each in check(design, id).terms}
    count = sum(symbol.startswith("support k") for symbol in terms)
    return [(1000 * terms[f"support k{number}"], terms[f"m{number}"]) for number in range(1, count + 1)]


def _roller_bearings(design):
    return [x for x, _, _ in origins(design, "idle-bearing", "roller-bearing", "roller-idle-bearing")]


def _on_dyno_roller(design):
    return [coupling_hubs(design)[0], *stations_of(design, "brake-disc", "toothed-wheel")]


def solid_roller(design, plane, masses):
    """On the product's own chain of supports."""
    supports = dict.fromkeys(_roller_bearings(design), _stages(design, f"roller.whirl.{plane}"))
    return solid_rotor(design, "roller", supports, masses).first_frequency()


def single_roller(design, plane):
    duty = design.spec.duty
    hub = max(ring.end for ring in placed_rings(design, "roller")) - duty.hub_length / 2
    return solid_roller(design, plane, [(hub, duty.hub_mass)] if duty.is_driven else [])


def dyno_roller(design, plane):
    return solid_roller(design, plane, _on_dyno_roller(design))


def retarder_shaft(design):
    rotor = solid_rotor(design, "drive-shaft", {}, [coupling_hubs(design)[1]])
    *_, flange, _ = placed_rings(design, "drive-shaft")
    rotor.clamp(flange.end)
    return rotor.first_frequency()


def first_torsional(shafts, discs, free=False):
    """Inertias in kg·m² and stiffnesses in N·m/rad."""
    squares, _ = opentorsion.Assembly(shafts, disk_elements=discs).undamped_modal_analysis()
    return math.sqrt(sorted(np.abs(squares))[int(free)]) / math.tau


def _polar(ring, steel):
    return steel.density * tube(ring.outer, ring.inner).torsion * (ring.end - ring.start) / 1e6


def drive_line(design, dyno):
    """The tube twists too, and each step has its own inertia."""
    steel = item(design, "roller").part.shape.material
    coupling = dyno.coupling.model
    (first_hub, half), (second_hub, _) = coupling_hubs(design)
    hub = half * coupling.outer_diameter**2 / 8e6
    shell, *rest = placed_rings(design, "roller")
    near, far = sorted(rest[:2])
    middle = (far.start + far.end) / 2
    stub = [ring for ring in rest[2:] if ring.end > middle]
    shafts = []

    def twisting(rings, start, end):
        for ring in rings:
            length = min(ring.end, end) - max(ring.start, start)
            if length > 0:
                properties = {"idl": 2 * ring.inner, "G": steel.shear_modulus * 1e6, "rho": steel.density * 1e9}
                shafts.append(opentorsion.Shaft(len(shafts), len(shafts) + 1, length, 2 * ring.outer, **properties))
        return len(shafts)

    discs = [opentorsion.Disk(0, _polar(near, steel))]
    for start, end in pairwise(np.linspace(shell.start, shell.end, 5)):
        twisting([shell], start, end)
    discs.append(opentorsion.Disk(len(shafts), _polar(far, steel)))
    brake = item(design, "brake-disc").part
    discs.append(
        opentorsion.Disk(twisting(stub, middle, first_hub), hub + brake.mass * max(brake.shape.bounds.size) ** 2 / 8e6)
    )
    shafts.append(opentorsion.Shaft(len(shafts), len(shafts) + 1, k=coupling.torsional_stiffness / 1000))
    discs.append(opentorsion.Disk(len(shafts), hub))
    flange = twisting(placed_rings(design, "drive-shaft")[:-1], second_hub, math.inf)
    discs.append(opentorsion.Disk(flange, dyno.retarder.model.rotor_inertia / 1e6))
    return first_torsional(shafts, discs, free=True)


def _shafting(model, rings, start, end, height, stations, group):
    """Beams along X between those limits, with a node at each station."""
    for ring in rings:
        low, high = max(ring.start, start), min(ring.end, end)
        for near, far in pairwise(sorted({low, high, *(x for x in stations if low < x < high)}) if low < high else ()):
            pieces = math.ceil((far - near) / 300)
            model.beam((near, 0, height), (far, 0, height), tube(ring.outer, ring.inner), pieces, group=group)


def _beam_roller(model, design, dyno, height):
    """Its discs are hinges of the product's stiffness, which the solid roller tests."""
    shell, *rest = placed_rings(design, "roller")
    masses = _on_dyno_roller(design)
    stations = [*_roller_bearings(design), *(x for x, _ in masses)]
    hinge, stiffness = dyno.roller.hinges[1].x, dyno.roller.hinges[1].stiffness
    _shafting(model, [shell], 1 - hinge, hinge - 1, height, (), "roller")
    _shafting(model, rest[2:], hinge, math.inf, height, stations, "roller")
    _shafting(model, rest[2:], -math.inf, -hinge, height, stations, "roller")
    bending = stiffness / model.steel.elastic_modulus
    beyond = (shell.end - hinge) * tube(shell.outer, shell.inner).area * model.steel.density
    disc = item(design, "roller").part.shape.member("disc").shape.mass
    for side in (-1, 1):
        model.member((side * (hinge - 1), 0, height), (side * hinge, 0, height), Profile(1e3, bending, bending, 1e6))
        model.add_mass((side * hinge, 0, height), disc + beyond, "roller")
    for x, mass in masses:
        model.add_mass(
            (min(max(x, min(each.start for each in rest)), max(each.end for each in rest)), 0, height), mass, "roller"
        )
    model.ground((hinge, 0, height), (0, 0, 0), turning="X")


def _beam_cradle(model, design, pitch, height):
    """Its plates are beams, and the retarder is a rigid body on screws of that pitch."""
    cradle = item(design, "cradle")
    shape, (placement,) = cradle.part.shape, cradle.placements

    def centres(name):
        members = [each for each in shape.members if each.name == name]
        return [centre_of(specks_of(each.shape, 1, each.placement, placement)) for each in members]

    front, rear = sorted(x for x, _, _ in centres("end-plate"))
    half = max(y for _, y, _ in centres("side-plate"))
    _, end_height, end = shape.member("end-plate").shape.bounds.size
    _, side_height, side = shape.member("side-plate").shape.bounds.size
    retarder = specks_in(named(design, "retarder", "drive-shaft"))
    x, mass = coupling_hubs(design)[1]
    hub = model.body([*retarder, Speck(np.array((x, 0, height)), mass)], "cradle")
    middle = centre_of(specks_in(named(design, "retarder")))[0]
    for y in (-half, half):
        for x, screws in ((front, middle - pitch / 2), (rear, middle + pitch / 2)):
            model.beam((x, 0, height), (x, y, height), flat(end, end_height), group="cradle")
            model.beam((x, y, height), (screws, y, height), flat(side, side_height), group="cradle")
            model.member((screws, y, height), hub)
        model.add_mass(hub, pitch * side * side_height * model.steel.density, "cradle")
    turned = [each for each in shape.members if isinstance(each.shape, Turned)]
    rings = [
        ring
        for each in turned
        for ring in rings_of(each.shape, lambda at, each=each: placement.point(each.placement.point(at)))
    ]
    bearings = [x for x, _, _ in origins(design, "trunnion-bearing")]
    _shafting(model, rings, -math.inf, front, height, bearings, "cradle")
    _shafting(model, rings, rear, math.inf, height, bearings, "cradle")
    model.add_mass((max(ring.end for ring in rings), 0, height), item(design, "torque-arm").part.mass, "cradle")
    model.ground((rear, 0, height), (0, 0, 0), turning="X")


def _dyno_model(design, dyno):
    """The roller and the cradle on the whole frame and its eight feet."""
    frame = item(design, "frame").part.shape
    model = BeamModel(frame.material)
    (_, _, height), *_ = origins(design, "roller")
    blocks = origins(design, "idle-bearing", "roller-bearing", "trunnion-bearing")
    level = frame.member("rail").placement.origin[2]
    model.weldment(frame, stops=[np.array((x, 0, level)) for x, _, _ in blocks])
    model.scatter(specks_in([each for each in design.items if each.part.role == "guard" or each.part.id == "brake"]))
    upright, sideways = dyno.feet.stiffness
    for x, y, _ in origins(design, "foot"):
        foot = (x, y, dyno.feet.height)
        model.member(foot, model.nearest((x, y, level)))
        model.ground(foot, (sideways, sideways, upright))
    _beam_roller(model, design, dyno, height)
    _beam_cradle(model, design, dyno.retarder.model.mount_pitch_axial, height)
    rolling = [_stages(design, f"roller.whirl.{plane}")[0][0] for plane in PLANES]
    swinging = dyno.cradle.mount.stiffness(dyno.cradle.loads.weight / 2)[::-1]
    for index, point in enumerate(blocks):
        across, up = rolling if index < 2 else swinging
        housing = model.spring(point, (across, across, up))
        model.member(housing, (point[0], 0, level))
        model.add_mass(housing, item(design, "roller-bearing" if index < 2 else "trunnion-bearing").part.mass)
    return model


def whole_dyno(design, dyno):
    """The first mode of the roller and of the cradle, in each plane."""
    modes = _dyno_model(design, dyno).modes(14)
    return {
        (group, plane): next(mode.frequency for mode in modes if mode.share(group, axis) > _MAIN_SHARE)
        for group, (plane, axis) in product(("roller", "cradle"), PLANES.items())
    }


def rail_modes(design, dyno):
    """The frame's own modes, below the roller's first. Each gives its frequency, and the stress in the box sections
    at resonance under 1 N across the roller, at the point and in the direction that drive it most."""
    model = _dyno_model(design, dyno)
    section = item(design, "frame").part.shape.member("rail").shape.section
    found = []
    for mode in model.modes(14):
        if max(mode.share("roller", axis) for axis in PLANES.values()) > _MAIN_SHARE:
            break
        driven = np.linalg.norm(mode.moves[mode.groups == "roller", 1:], axis=1).max()
        amplitude = 1000 * driven / (2 * WELDED_DAMPING * (math.tau * mode.frequency) ** 2)
        found.append((mode.frequency, amplitude * model.stress(mode, section)))
    return found


def _standing(design, id, frame, loads):
    """A welded frame on pinned feet. `loads` gives what stands on each height, as a rigid body on ball joints."""
    found = item(design, id)
    shape, (placement,) = found.part.shape, found.placements
    model = BeamModel(shape.material)
    seats = {z: [np.array(placement.point((x, y, z))) for x, y in frame.shape.points] for z in loads}
    ballast = specks_in([each for each in design.items if "ballast" in each.part.id])
    model.weldment(shape, placement, stops=[seat - (0, 0, frame.shape.pad) for each in seats.values() for seat in each])
    model.scatter(condensed(ballast) if ballast else ())
    for foot in (each for each in shape.members if each.name == "foot"):
        sole = placement.point(foot.placement.origin)
        model.member(sole, model.nearest(sole))
        model.ground(sole)
    for z, specks in loads.items():
        hub = model.body(specks, "load")
        for seat in seats[z]:
            model.member(seat, hub)
            model.member(model.spring(tuple(seat), (STIFF / 100,) * 3), model.nearest(seat))
    return model.modes(3)[0].frequency


def _mesh_mass(design):
    """Over a ring guard. It is listed, but has no solid."""
    return sum(
        each.quantity * each.part.mass for each in design.items if each.part.id in ("guard-mesh", "mesh-clip-bar")
    )


def carrying(design, id, frame):
    """Under every other part of the machine that is off the floor."""
    others = [each for each in design.items if each.part.id != id and each.part.shape and "ballast" not in each.part.id]
    specks = specks_in(others)
    if mesh := _mesh_mass(design):
        guard = item(design, "guard")
        panel = guard.part.shape.member("panel")
        depth, width, _ = panel.shape.bounds.size
        x, y, z = guard.placements[0].point((panel.placement.origin[0] + depth / 2, 0, 0))
        # Four specks on the diagonals have the inertia of a square that is two thirds sheet and one third rim.
        spread = (-0.34 * width, 0.34 * width)
        specks = [*specks, *(Speck(np.array((x, y + i, z + j)), mesh / 4) for i in spread for j in spread)]
    return _standing(design, id, frame, {frame.shape.height: specks})


def loaded_frame(design, frame):
    """Each level's load is a block over its feet."""
    duty = frame.service
    shape = frame.shape
    loads = {}
    for ring in shape.loaded_rings:
        top = ring == shape.rings[-1]
        surface = shape.height if top else ring + shape.side / 2
        height = surface + (duty.load_height if top else 0)
        loads[surface] = [
            Speck(np.array((x, y, height)), duty.load / GRAVITY / len(shape.points)) for x, y in shape.points
        ]
    return _standing(design, "frame", frame, loads)


def ring_guard(design):
    """Its arms are clamped along their feet, and its panels are plates between the hoops. Gives its first mode."""
    guard = item(design, "guard").part.shape
    model = BeamModel(guard.material)
    feet = [each for each in guard.members if each.name == "foot"]
    level = guard.member("arm").placement.origin[2]
    toes = [np.array((x + each.shape.bounds.high[0], y, level)) for each in feet for x, y, _ in [each.placement.origin]]
    model.weldment(guard, stops=toes, without=("foot", "panel"))
    for toe in toes:
        model.ground(model.nearest(toe), turning="XYZ")
    panel = guard.member("panel")
    mesh = _mesh_mass(design)
    start = panel.placement.origin[0]
    depth, width, sheet = panel.shape.bounds.size
    rear, front = (model.nearest((x, width, width)) for x in (start - width, start + depth + width))
    hoop = [
        point for point in model.framed if abs(point[0] - rear[0]) < 0.01 and max(map(abs, point[1:])) > rear[1] - 0.01
    ]
    hoop = sorted({tuple(np.round(point, 2)) for point in hoop}, key=lambda point: math.atan2(point[2], point[1]))
    for near, far in pairwise([*hoop, hoop[0]]):
        # PyNite joins these to the front hoop, on whose members they lie.
        ahead = [(front[0], y * front[1] / rear[1], z * front[1] / rear[1]) for _, y, z in (far, near)]
        model.model.add_quad(f"Q{len(model.model.quads)}", *map(model.node, (near, far, *ahead)), sheet, "steel")
        for corner in (near, far, *ahead):
            model.add_mass(corner, (panel.shape.mass + mesh / 4) * math.dist(near, far) / (8 * rear[1]))
    return model.modes(3)[0].frequency
