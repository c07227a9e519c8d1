"""The engine's own screws, and its stand-in. It is screwed to the engine plate, or to a plate on rubber mounts."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from ...catalog import Thread, shown
from ...checks import FIT, Caution, Cautions, Check, Checks
from ...checks.constants import NEWTON
from ...checks.duty import propellers
from ...components.cases import RUNNING
from ...components.isolators import IsolatedPlate, MountLoads
from ...components.pivot import FlangedPivot
from ...parts import ORIGIN, Layout, Part, Placed, Placement, X, Y, at_x, reverse
from ...parts.families import Envelope, Prism, rod
from ...parts.geometry import centred
from ...parts.joints import Bolting, flush_screws
from ...parts.strength.plate_checks import spacing_check
from ...parts.strength.pulsing import screw_checks
from ...sizing import Input, Walks, checks, derived, stock, walk
from .loads import StandPart
from .stations import edge_of

ENGINE_SCREWS = "engine screws"
DANGER_ANGLE = 15  # degrees behind the propeller's plane, that a lost blade may fly (assumed)
_SIZES = stock.thread("the engine's screws", 3, 16, key="engine-plate.screw")
_MOST_RIGID_SHAKING = 50.0  # N. Beyond it, rubber costs less than the steel that a rigid mount needs
_HEAD_SIZES = {"engine-plate.thickness", "back-plate.thickness", "torque-cell.model", "pivot-bearing.model"}
_ORBITS = {"anchored": 0.6, "ballasted": 0.35}  # the amplitude to which the engine is held
_TRANSONIC = 0.9
_WASHER_GAP = 1.0  # between two of the engine's
_ROUND_CRANKCASE = 3.0  # on its diameter, inside a socket on each screw
_LEAST_CRANKCASE = 6.0
_WEB = 2.0  # between two holes
_STRONGER = ("10.9", "12.9")
_SOCKET_ONLY = "12.9"  # hexagon screws are seldom stocked in it
_EASE_SCREWS = "give duty.cylinders, duty.stroke and duty.reciprocating_mass, or use a wider pattern on an adapter"


class EngineMount(StandPart):
    loads: Input[MountLoads]  # through the engine's screws
    pivot: FlangedPivot
    rubber: IsolatedPlate

    @_SIZES.among
    def screw(self) -> Sequence[Thread]:
        given = self.duty.mount_bolt
        return [self.standards.thread(given)] if given else _SIZES.options(self)

    def walks(self) -> Walks:
        return (walk(self.screw, self.screw_checks),)

    @property
    def _built(self) -> bool:
        """A head that is pinned throughout, with no word of rubber, may have been built with plain screws and none."""
        return self.pinned.keys() >= _HEAD_SIZES and "isolator.model" not in self.pinned

    @property
    def wants_rubber(self) -> bool:
        return self.duty.shaking > _MOST_RIGID_SHAKING and not self._built

    @property
    def likely_screw(self) -> Thread:
        """The largest that the engine's holes take, or are likely to."""
        sizes = _SIZES.options(self)
        return next((each for each in reversed(sizes) if each.diameter <= self.duty.largest_bolt), sizes[0])

    @property
    def inertia_block(self) -> float:
        """The mass that the mount plate should add. On a loose table, each kilogram of it saves dozens of ballast."""
        duty = self.duty
        unbalance = sum(NEWTON * force / (order * duty.speed) ** 2 for order, force in duty.unbalance)
        return unbalance / _ORBITS[duty.fixing] - duty.engine_mass

    @property
    def footprint(self) -> float:
        """Half the side of a square round the engine's lugs."""
        return max(self.duty.pattern) / 2 + edge_of(self.screw)

    @property
    def pattern(self) -> tuple[float, float]:
        """The width and the height of the four screws that load the engine plate."""
        return (self.rubber.pitch, self.rubber.pitch) if self.rubber.fitted else self.duty.pattern

    @property
    def seat(self) -> tuple[float, ...]:
        """Half the width and half the height of the engine plate that it needs."""
        if self.rubber.fitted:
            return self.rubber.seat
        return tuple(side / 2 + edge_of(self.screw) for side in self.duty.pattern)

    @derived
    def screws(self) -> Bolting:
        """A screw that fills the engine's holes cannot grow, so it is given the lowest class that holds."""
        size = self.screw
        plate = self.rubber.plate if self.rubber.fitted else self.pivot.front
        plain = flush_screws(self.standards, ENGINE_SCREWS, size, size.diameter, self.pivot.steel, plate, socket=False)
        if self._built or size.diameter < self.likely_screw.diameter:
            return plain
        grades = map(self.standards.grade, _STRONGER)
        joints = [plain, *(replace(plain, grade=grade, socket=grade.name == _SOCKET_ONLY) for grade in grades)]
        return next((joint for joint in joints if all(each.ok for each in self._checks_of(joint))), joints[-1])

    def _checks_of(self, joint: Bolting) -> list[Check]:
        loads = self.loads
        width, height = self.duty.pattern
        pull = loads.thrust / 4 + loads.moment * (math.hypot(1 / width, 1 / height) / 2)
        shear = loads.across / 4 + loads.torque / (2 * math.hypot(width, height))
        return screw_checks(self.subject(RUNNING, id="engine-plate", advice=_EASE_SCREWS), joint, pull, shear)

    @checks
    def screw_checks(self) -> list[Check]:
        return self._checks_of(self.screws)

    @checks
    def pattern_checks(self) -> Checks:
        """On a rigid mount, the flange's screws lie on the axes and the engine's on the diagonals, in the one plate."""
        y, z = (side / 2 for side in self.duty.pattern)
        holes = self.subject(FIT, id="engine-plate", advice="use a wider pattern, on an adapter plate if need be")
        washers = self.screw.washer_outer + _WASHER_GAP
        yield spacing_check(holes, "pattern", "room for the engine's washers", washers, 2 * min(y, z))
        if bolt := self.duty.mount_bolt:
            lugs = self.subject(FIT, id="engine-plate", advice="remove pin.engine-plate.screw, or duty.mount_bolt")
            yield lugs.fit("lugs", "the engine's holes take its screws", self.screw.diameter, bolt)
        if self.rubber.fitted:
            return
        radius = self.pivot.radii.flange_screws
        needed = self.screw.diameter / 2 + _WEB
        room = min(math.hypot(y - radius, z), math.hypot(y, z - radius))
        title = "the engine's holes clear the"
        yield holes.fit("flange-holes", f"{title} flange's", needed + self.pivot.screw.diameter / 2, room)
        yield holes.fit("spigot", f"{title} spigot", needed + self.pivot.spigot / 2, math.hypot(y, z))

    @checks
    def tip_checks(self) -> Checks:
        advice = "lower duty.speed or duty.propeller_diameter; with a reduction drive, give the propeller's own speed"
        yield self.subject(FIT, advice=advice).check("tip-speed", "blade tips are subsonic", self.duty.tip_mach, 1, "")

    def cautions(self) -> Cautions:
        duty = self.duty
        blade = propellers.lost_blade(duty.speed, duty.propeller_diameter)
        yield Caution(
            "propeller.lost-blade",
            f"A lost blade would carry about {shown(blade.energy, 'kJ', 2)}, which the guard cannot hold. Run it from "
            f"behind a wall, with nobody ahead of the propeller or within {DANGER_ANGLE}° behind its plane.",
        )
        if not duty.mount_square:
            width, height = duty.pattern
            yield Caution(
                "engine.pattern",
                f"The engine's bolt pattern is a guess, {width:g} × {height:g} mm. Measure it, and give "
                "duty.mount_square and duty.mount_bolt before you cut the plates.",
            )
        if not duty.mount_bolt and self.screw.diameter > self.likely_screw.diameter:
            yield Caution(
                "engine.screws",
                f"The engine needs {self.screw.name} screws, but holes on its pattern are unlikely to take over "
                f"{self.likely_screw.name}. Measure them and give duty.mount_bolt; if that fails, {_EASE_SCREWS}.",
            )
        if duty.engine != "electric" and not duty.counts_pistons:
            _, second = duty.piston_forces
            if second > duty.shaking:
                yield Caution(
                    "shaking.second-order",
                    f"duty.shaking_force leaves out about {shown(second, 'N', 2)} at twice a turn. "
                    "Unless the pistons are opposed, give duty.stroke and duty.reciprocating_mass too.",
                )
        if duty.tip_mach > _TRANSONIC:
            yield Caution(
                "propeller.transonic",
                f"The blade tips reach Mach {duty.tip_mach:.2f}, which few propellers are rated for. Check duty.speed "
                "and duty.propeller_diameter against the maker's limit.",
            )

    def place(self, layout: Layout, plate: Placed) -> None:
        """From the engine plate's face. The stand-in's propeller is level."""
        duty = self.duty
        if self.rubber.fitted:
            plate = self.rubber.place(layout, plate, ENGINE_SCREWS)
        width, height = duty.pattern
        (lug,) = self.screws.layers
        edge = 2.5 * self.screw.diameter
        behind = duty.reach - duty.sweep / 2
        crankcase = max(math.hypot(width, height) - 2 * self.screw.head_width - _ROUND_CRANKCASE, _LEAST_CRANKCASE)
        blades = centred(duty.propeller_diameter, 0.07 * duty.propeller_diameter, 0.034 * duty.propeller_diameter)
        bodies = (
            Prism(centred(width + edge, height + edge, edge / 4), lug, Placement(x=Y, z=X)),
            rod(crankcase, 0.7 * behind, ORIGIN, X),
            rod(crankcase / 4, duty.reach, ORIGIN, X),
            Prism(blades, duty.sweep, Placement((behind, 0, 0), Y, X)),
        )
        order = f"Four {self.screw.name} screws on {width:g} × {height:g}; the outline is a stand-in"
        part = Part(
            self.id, "Your engine and propeller", "existing", "rotating", Envelope(bodies), order, duty.engine_mass
        )
        engine = layout.place(part, at_x(self.rubber.standoff))
        heads = product([lug], (-width / 2, width / 2), (-height / 2, height / 2))
        layout.on(engine).bolt(self.screws, heads, reverse(X), [engine], plate)
