"""The thrust stand: its laws, its main checks by hand, its refusals, and its load paths from the solids."""

import itertools
import math
import re

import numpy as np
import pytest
from folders import EXAMPLES
from kind_laws import (
    assert_clean_build,
    assert_goes_together,
    assert_loads_never_help,
    assert_passes,
    assert_pins_hold,
    assert_same_in_other_units,
    assert_sound,
    checks_of,
    item,
    pins_of,
    sized,
)

import rigforge
from rigforge.catalog import limits
from rigforge.parts.space import Bounds, Placement

STAND = "thrust-stand"
LIGHT = EXAMPLES / "glow-engine-stand.toml"
RIGID = {"pin.isolator.model": "none", "duty.shaking_force": "100 N"}
OVERLAP = 0.5  # mm³
THRUST, TORQUE = 938.57, 44.506  # N and N·m, from 211 lbf and from 35 hp at 5600 rpm


@pytest.fixture(scope="module")
def design():
    return sized(STAND)


@pytest.fixture(scope="module")
def light():
    return sized(LIGHT)


@pytest.fixture(scope="module")
def rigid():
    return sized(STAND, RIGID)


def terms(check):
    return {term.symbol: term.value for term in check.terms}


def facts(design):
    return {name: value for topic in design.topics for name, value in topic.facts}


def failing(design, overrides):
    return {check.id for check in sized(STAND, {**pins_of(design), **overrides}).failures}


def test_pins_hold():
    assert_pins_hold(STAND)


def test_more_thrust_never_helps():
    """Not so much more that the anchor is given a longer foot."""
    assert_loads_never_help(STAND, {"duty.thrust": "1000 N"})


def test_units_do_not_matter():
    assert_same_in_other_units(STAND, {"duty.thrust": "938.5747 N", "duty.propeller_diameter": "0.9906 m"})


def test_the_solids_are_sound(light):
    assert_sound(light)
    assert_goes_together(light)


def test_a_tall_small_machine_stays_on_its_sheets(light, tmp_path):
    assert_clean_build(light, tmp_path / "out")


def test_the_cells_by_hand(rigid):
    checks = checks_of(rigid)
    assert checks["thrust-cell.range"].demand * 1000 == pytest.approx(1.5 * THRUST, rel=1e-4)
    ratio = 5600 / 60 / terms(checks["torque-cell.resonance.turning"])["ωn"]
    assert ratio < 1 / 1.2
    gain = math.sqrt((1 + 0.1**2) / ((1 - ratio**2) ** 2 + 0.1**2))  # with a loss factor of twice the damping
    arm = item(rigid, "torque-cell").placements[0].origin[1]
    assert checks["torque-cell.range"].demand == pytest.approx(TORQUE * (1 + 5 * max(gain, 1)) / arm, rel=1e-3)


def test_the_engines_nodding_amplifies_its_shaking(rigid):
    """With the sizes pinned, only the gain changes between two speeds of the same torque."""

    def swing(speed):
        given = {"duty.speed": f"{speed} rpm", "duty.power": f"{35 * speed / 5600} hp", "duty.thrust": "5 N"}
        checks = checks_of(
            sized(STAND, {**pins_of(rigid), **given, "duty.engine": "electric", "duty.shaking_force": "9 kN"})
        )
        return terms(checks["pivot.neck.fatigue"])["σa"]

    # The softer plane governs.
    natural = 60 * min(terms(checks_of(rigid)[f"{id}.resonance.turning"])["ωn"] for id in ("pivot", "engine-plate"))
    # At three quarters of the natural frequency an undamped spring takes 1/(1 − 0.75²) of the force.
    assert swing(0.75 * natural) / swing(0.1 * natural) == pytest.approx((1 - 0.1**2) / (1 - 0.75**2), rel=0.03)


def test_the_end_washer_holds_a_tractors_thrust(design):
    check, washer = checks_of(design)["end-washer.yield"], item(design, "end-washer").part.shape
    outer, (hole,) = washer.bounds.size[0] / 2, (each.diameter / 2 for each in washer.holes)
    couple = 1.5 * THRUST * (outer - hole) / (2 * math.pi)  # on a cut through the ring
    assert check.demand == pytest.approx(6 * couple / (washer.thickness**2 * hole * math.log(outer / hole)), rel=1e-3)


def test_the_rods_carry_more_than_the_pitching_couple_alone(design):
    check = checks_of(design)["cross-rod.yield"]
    given, (front, rear) = terms(check), (each.origin for each in item(design, "cross-rod").placements)
    height = item(design, "pivot").placements[0].origin[2] - front[2]
    assert (given["thrust above the rods"], given["rod pitch"]) == pytest.approx((height, front[0] - rear[0]))
    assert given["P"] > 1.5 * THRUST / 2 * height / given["rod pitch"]
    assert check.demand == pytest.approx(32 * given["P"] * given["a"] / (math.pi * given["d"] ** 3))


@pytest.mark.parametrize(
    ("engine", "cylinders", "factor", "order"),
    [("two-stroke", 2, 3, 2), ("four-stroke", 1, 8, 0.5), ("four-stroke", 6, 1.33, 3)],
)
def test_pulses_follow_the_cylinders(design, engine, cylinders, factor, order):
    checks = checks_of(sized(STAND, {**pins_of(design), "duty.engine": engine, "duty.cylinders": cylinders}))
    assert terms(checks["torque-cell.range"])["k"] == factor
    assert terms(checks["table.resonance.firing"])["ω"] == pytest.approx(order * 5600 / 60)


@pytest.mark.parametrize("part", ["torque-cell", "thrust-cell", "pivot", "guard", "table"])
def test_a_rated_speed_on_a_resonance_fails(design, part):
    natural = terms(checks_of(design)[f"{part}.resonance.turning"])["ωn"]
    on_it = {"duty.speed": f"{60 * natural} rpm", "duty.power": f"{35 * 60 * natural / 5600} hp"}
    assert f"{part}.resonance.turning" in failing(design, on_it)


def test_lower_resonances_are_reported_with_their_speeds(design):
    speed = 60 * terms(checks_of(design)["thrust-cell.resonance.turning"])["ωn"]
    assert f"met at {round(speed, -1):.0f} rpm" in facts(design)["Carriage sliding on the thrust cell"]


def test_a_missing_thrust_is_estimated_and_said_to_be(design, light):
    # 1 hp through a disc of 0.0507 m² at a figure of merit of 0.8
    assert facts(light)["Thrust, either way"] == "35.4 N, estimated"
    assert "No thrust was given" in " ".join(light.topics[0].text)
    assert "estimated" not in facts(design)["Thrust, either way"]


def test_the_mount_plate_has_the_users_pattern(light):
    holes = [hole for hole in item(light, "mount-plate").part.shape.holes if hole.name == "engine screws"]
    assert {hole.thread.name for hole in holes} == {"M4"}
    assert (len(holes), *np.ptp([hole.at for hole in holes], axis=0)) == pytest.approx((4, 30, 36, 0))


def test_it_is_anchored_unless_ballast_is_asked_for(design):
    heavy = sized(STAND, {"duty.fixing": "ballasted"})
    assert_passes(heavy)
    assert (len(design.anchorages), len(heavy.anchorages)) == (4, 0)
    assert item(heavy, "ballast").part.mass <= 26
    # The weight that the check counts on is in the parts list, and friction on it holds the thrust.
    weight = (heavy.mass + 10) * 9.80665
    assert terms(checks_of(heavy)["table.sliding"])["W"] == pytest.approx(weight, rel=0.03)
    assert 0.3 * weight > 1.5 * THRUST


@pytest.mark.parametrize(
    ("overrides", "check"),
    [
        ({"duty.table_height": "420 mm"}, "engine.floor"),
        ({"duty.engine_length": "40 mm", "duty.engine_overhang": "30 mm"}, "engine.head"),
        ({"duty.propeller_diameter": "44 in"}, "guard.tip"),
        ({"duty.table_length": "600 mm"}, "table.length"),
        ({"duty.mount_square": "20 mm"}, "engine-plate.pattern"),
    ],
)
def test_misfits_fail(rigid, overrides, check):
    assert check in failing(rigid, overrides)


@pytest.mark.parametrize(("key", "value"), [("mount_bolt", "7 mm"), ("engine_length", "40 mm"), ("engine", "diesel")])
def test_bad_input_names_its_key(key, value):
    with pytest.raises(rigforge.SpecError, match=f"duty.{key}"):
        rigforge.load(STAND, {f"duty.{key}": value})


class Pieces:
    """Every placed solid but the two cells, the bearings and the rails, sorted into bodies by what touches what."""

    JOINTS = ("torque-cell", "thrust-cell", "pivot-bearing", "slide-rail")

    def __init__(self, design):
        from OCP.BRepExtrema import BRepExtrema_DistShapeShape

        modelled = [each for each in design.items if each.placements and each.part.id != "ballast"]
        self.shapes = {each.part.id: (each.part.shape.solid(), each.part.shape.bounds.corners()) for each in modelled}
        self.all = [(each.part.id, placement) for each in modelled for placement in each.placements]
        # A weldment's box holds most of the machine, so its members' boxes stand for it.
        self.members = {
            each.part.id: np.array(
                [Bounds.around(map(each.placements[0].point, member.extremes())) for member in members]
            )
            for each in modelled
            if (members := getattr(each.part.shape, "members", ()))
        }
        self.body = np.arange(len(self.all))
        self.joined = {id: [] for id in self.JOINTS}
        faces = {id: len(solid.Faces()) for id, (solid, _) in self.shapes.items()}
        near = self.near(self.all, -0.01)
        for i, j in sorted(near, key=lambda pair: math.prod(faces[self.all[each][0]] for each in pair)):
            ids = self.all[i][0], self.all[j][0]
            if self.body[i] == self.body[j]:
                continue
            if BRepExtrema_DistShapeShape(*(self.solid(*self.all[each]).wrapped for each in (i, j))).Value() < 0.01:
                for id, other in zip(ids, (j, i), strict=True):
                    self.joined.get(id, []).append(other)
                if not set(ids) & set(self.JOINTS):
                    self.body[self.body == self.body[j]] = self.body[i]

    def solid(self, id, placement):
        from rigforge.parts.geometry.kernel import location

        return self.shapes[id][0].moved(location(placement))

    def near(self, pieces, depth):
        corners = np.array([[placement.point(each) for each in self.shapes[id][1]] for id, placement in pieces])
        low, high = corners.min(axis=1), corners.max(axis=1)
        overlap = (np.minimum(high[:, None], high) - np.maximum(low[:, None], low)).min(axis=2)
        for i, boxes in ((i, self.members[id]) for i, (id, _) in enumerate(pieces) if id in self.members):
            shared = np.minimum(boxes[:, None, 1], high) - np.maximum(boxes[:, None, 0], low)
            overlap[i] = overlap[:, i] = shared.min(axis=2).max(axis=0)
        return [(i, j) for i, j in itertools.combinations(range(len(pieces)), 2) if overlap[i, j] > depth]

    def of(self, id):
        return next(body for (each, _), body in zip(self.all, self.body, strict=True) if each == id)

    def clashes(self, bodies, move):
        """The parts that stand still, and that those bodies run into."""
        moving = np.isin(self.body, bodies)
        posed = [(id, move.carrying(at) if moves else at) for (id, at), moves in zip(self.all, moving, strict=True)]
        links = ("cell", "rod-end")  # which give
        return {
            posed[j if moving[i] else i][0]
            for i, j in self.near(posed, 1e-3)
            if moving[i] != moving[j]
            and not all(posed[each][0].endswith(links) or posed[each][0].startswith("lock-nut") for each in (i, j))
            and self.solid(*posed[i]).intersect(self.solid(*posed[j])).Volume() > OVERLAP
        }


@pytest.fixture(scope="module")
def pieces(light):
    return Pieces(light)


def test_thrust_and_torque_each_pass_only_through_their_own_cell(light, pieces):
    head, carriage, table = bodies = [pieces.of(id) for id in ("engine", "back-plate", "table")]
    assert len(set(bodies)) == 3
    assert (pieces.of("slide-block"), pieces.of("guard")) == (carriage, table)
    bridges = {id: set(pieces.body[others]) & set(bodies) for id, others in pieces.joined.items()}
    assert bridges == {
        "torque-cell": {head, carriage},
        "pivot-bearing": {head, carriage},
        "thrust-cell": {carriage, table},
        "slide-rail": {carriage, table},
    }
    # The bearings are free about the propeller's axis and the rails along it; each cell holds just that freedom.
    axis = item(light, "engine").placements[0].origin[1:]
    for id in ("pivot-bearing", "slide-rail"):
        assert {each.x for each in item(light, id).placements} == {(1, 0, 0)}
    assert {each.origin[1:] for id in ("pivot-bearing", "thrust-cell") for each in item(light, id).placements} == {axis}
    assert (item(light, "thrust-cell").placements[0].z, item(light, "torque-cell").placements[0].z) == (
        (1, 0, 0),
        (0, 0, 1),
    )


@pytest.mark.parametrize("way", [1, -1])
def test_the_stops_close_first_and_only_beyond_the_cells_range(light, pieces, way):
    head, carriage = pieces.of("engine"), pieces.of("back-plate")
    gaps = [float(facts(light)[f"Gap at the {name} stops"].split()[0]) for name in ("thrust", "torque")]
    height, arm = item(light, "engine").placements[0].origin[2], item(light, "torque-cell").placements[0].origin[1]

    def slid(share):
        return pieces.clashes([head, carriage], Placement((way * share * gaps[0], 0, 0))) - {"pivot-bearing"}

    def turned(share):
        sin, cos = (each(way * share * gaps[1] / arm) for each in (math.sin, math.cos))
        return pieces.clashes([head], Placement((0, height * sin, height * (1 - cos)), z=(0, -sin, cos)))

    assert min(gaps) > 0.3
    assert not slid(0.9) - {"bearing-spacer"}
    assert slid(1.5) - {"bearing-spacer"} == {"thrust-anchor"}
    assert not turned(0.9)
    assert [id.startswith("hex-screw") for id in turned(1.5)] == [True]


def test_the_propeller_sweeps_clear_of_everything(light, pieces):
    from cadquery import Solid

    x, _, z = item(light, "engine").placements[0].origin
    disc = Solid.makeCylinder(127 + 49.9, 10, (x + 85, 0, z), (1, 0, 0))
    for id in ("guard", "table", "bed", "back-plate", "stop-fork"):
        assert not disc.intersect(pieces.solid(id, item(light, id).placements[0])).Volume()
    low, high = (item(light, "guard").placements[0].point(each) for each in item(light, "guard").part.shape.bounds)
    assert low[0] < x + 90 < high[0] - 50


def test_both_spacers_have_a_sliding_fit_on_what_they_surround(design):
    journal = item(design, "pivot").part.shape.steps[0].diameter
    eye = float(re.search(r"bore (\d+)", item(design, "torque-rod-end").part.description)[1])
    for id, inside in (("bearing-spacer", journal), ("link-spacer", eye)):
        (bore,) = item(design, id).part.shape.bores
        least, most = (bore.diameter + each for each in limits(bore.diameter, bore.fit))
        assert inside < least < most < inside + 0.25


def test_the_guard_s_feet_are_drilled_after_welding(design):
    guard = item(design, "guard").part.shape
    assert sum(len(guard.later_holes(member)) for member in guard.members) == 8
