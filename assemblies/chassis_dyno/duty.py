"""What the dynamometer must do, and the loads that follow from that alone."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from ...catalog import shown
from ...checks import GRAVITY, Case
from ...checks.duty import vehicles
from ...components.ramp.ramp import BUMP, STEEPEST
from ..core import MaterialRole, Quantity, Safety, SpecError, quantity, spec_table
from ..core.cautions import Assumption
from ..core.inputs import declare

STRAP_PRETENSION = 0.1  # of the running load, in each strap
SPLAY = math.radians(15)  # of the rear straps
LEAST_WEIGHT_SHARE = 0.05  # of the running load; with less, the straps all but lock the car down by themselves
_HEAVIEST = 2500 * GRAVITY  # running load
_LEAST_STANDING_SHARE = 0.25  # of axle_load, when no weight is given
MISREAD_FACTOR = 1.5  # that ramps and decks keep, if a lone axle_load was meant as a standing weight
_FACE_MARGIN = 50.0  # of roller beyond the widest track, on each side
_CONTACT_PRESSURE = 0.4  # MPa: about twice a tyre's inflation, since a roller shortens the patch (assumed)
_CONTACT_SHARE = 0.8  # of the tyre's width


class TyrePatch(NamedTuple):
    width: float
    arc: float


class Nose(NamedTuple):
    """The car's overhang."""

    length: float
    height: float  # of its tip


class Hooks(NamedTuple):
    """Where the rear straps hold the car, from its driven hubs."""

    behind: float
    above: float


class DrivenOn(NamedTuple):
    """The weights for which the way onto the roller is made."""

    driven_axle: float
    other_axle: float

    @property
    def wheel(self) -> float:
        """The heaviest, as it rolls."""
        return BUMP * max(self.driven_axle, self.other_axle) / 2


@spec_table
class Duty:
    axle_weight: float | None = quantity(
        "load",
        "20 kg",
        "2500 kg",
        "of the driven axle at rest, with the driver",
        "145 kg",
        derived="the most that axle_load allows; give one of the two",
    )
    axle_load: float | None = declare(
        Quantity(
            "load",
            "50 kg",
            "2500 kg",
            "on the roller while running, which the straps and the torque make two to four times axle_weight",
            derived="what axle_weight gives at the limit of grip",
            instead_of="axle_weight",
        )
    )
    track_min: float = quantity("length", "800 mm", "2400 mm", "narrowest, over the outside of the tyres", "1600 mm")
    track_max: float = quantity("length", "800 mm", "2400 mm", "widest, over the outside of the tyres", "1900 mm")
    wheelbase: float = quantity(
        "length", "800 mm", "3600 mm", "longest, which is the worst at the ramps' crest", "1600 mm"
    )
    ground_clearance: float = quantity("length", "10 mm", "400 mm", "lowest, between the axles", "50.8 mm")
    tyre_diameter: float = quantity("length", "200 mm", "900 mm", "of the driven tyres", "520 mm")
    tyre_width: float = quantity("length", "60 mm", "450 mm", "of the driven tyres", "165 mm")
    tyre_friction: float = quantity("number", "0.3", "2", "highest grip of tyre on roller", default="1.0", guess=True)
    power: float = quantity("power", "2 kW", "500 kW", "at the wheels", "128 hp")
    top_speed: float = quantity("velocity", "40 km/h", "320 km/h", "at the tread", "213 km/h")
    full_power_speed: float | None = quantity(
        "velocity",
        "10 km/h",
        "320 km/h",
        "lowest speed at which full power must be absorbed",
        derived="60 % of top_speed, or the lowest speed at which the tyres can pass full power if that is higher",
    )
    run_time: float = quantity("time", "2 s", "3600 s", "at full power, from cold", default="30 s")
    stop_time: float = quantity(
        "time", "3 s", "60 s", "from top speed, by the brake that needs no current", default="15 s"
    )
    driven_share: float = quantity(
        "number", "0.3", "0.8", "share of the vehicle's weight on the driven axle", default="0.55"
    )
    overhang: float | None = quantity(
        "length", "50 mm", "2000 mm", "of the nose or tail beyond its axle", derived="40 % of wheelbase"
    )
    overhang_clearance: float | None = quantity(
        "length", "10 mm", "800 mm", "height of the tip of that overhang", derived="2.5 times ground_clearance"
    )
    strap_angle: float = quantity(
        "angle", "10 deg", "45 deg", "steepest slope of the straps to the floor", default="20 deg"
    )
    hook_overhang: float | None = quantity(
        "length", "0 mm", "2000 mm", "of the rear straps' hooks behind the driven axle", derived="0 mm, at the hubs"
    )
    hook_height: float | None = quantity(
        "length", "20 mm", "1500 mm", "of those hooks, with the car on level ground", derived="that of the hubs"
    )
    bearing_life: float = quantity("time", "50 h", "100000 h", "L10 life at full power", default="1000 h")

    def __post_init__(self) -> None:
        touching = "the tyres would touch; correct one"
        for key, limit, bound, unit, fix in (
            ("track_min", "duty.track_max", self.track_max, "mm", "swap them or correct one"),
            ("tyre_width", "half of duty.track_min", self.track_min / 2, "mm", touching),
            ("tyre_diameter", "duty.wheelbase", self.wheelbase, "mm", touching),
            ("full_power_speed", "duty.top_speed", self.top_speed, "km/h", "lower it or leave it out"),
        ):
            value = getattr(self, key)
            if value and value > bound * (1 + 1e-9):
                raise SpecError(f"duty.{key}: {shown(value, unit, 5)} is above {limit}, {shown(bound, unit, 5)}; {fix}")
        if self.axle_load is None:
            self._refuse_endless_load()

    def _refuse_endless_load(self) -> None:
        if self.axle_weight is None:
            raise SpecError(
                'duty.axle_weight: is missing; weigh the driven axle with the driver, and write it as "145 kg"'
            )
        if self.axle.feedback(self.tyre_friction) > 1 - LEAST_WEIGHT_SHARE:
            raise SpecError(
                f"duty.strap_angle: straps at {shown(self.strap_angle, '°')} with a grip of {self.tyre_friction:g} "
                f"pull the tyres down harder the more they push, so the load has no useful limit; "
                f"{self.ease_straps}"
            )
        if self.running_load > _HEAVIEST:
            raise SpecError(
                f"duty.axle_weight: it puts {shown(self.running_load, 'kgf')} on the roller at the limit of grip, and "
                f"the most is {shown(_HEAVIEST, 'kgf')}; lower it, or {self.ease_straps}"
            )

    def assumptions(self) -> Iterator[Assumption]:
        advice = "Warm slicks can reach 1.5; give the figure for your tyres."
        yield Assumption("tyre_friction", self.tyre_friction, "", advice)
        if self.hook_overhang is None:
            advice = "Hook the rear straps at the hubs, or give where they do hook, with duty.hook_height."
            yield Assumption("hook_overhang", 0.0, "mm", advice, likely=self.nose.length)
        else:
            advice = "Measure the height of the rear straps' hooks, with the car on level ground."
            yield Assumption("hook_height", self.tyre_diameter / 2, "mm", advice, worse=1.5)

    @property
    def hooks(self) -> Hooks:
        radius = self.tyre_diameter / 2
        return Hooks(self.hook_overhang or 0.0, (self.hook_height or radius) - radius)

    @property
    def ease_straps(self) -> str:
        advice = "lower duty.strap_angle or duty.tyre_friction"
        if max(self.hooks) > 0:
            return f"{advice}, or hook the straps nearer the hubs (duty.hook_overhang, duty.hook_height)"
        return advice

    def _leverage(self, pitch: float) -> float:
        return vehicles.hook_leverage(
            behind=self.hooks.behind,
            above=self.hooks.above,
            wheelbase=self.wheelbase,
            slope=self.strap_angle,
            splay=SPLAY,
            pitch=pitch,
        )

    @cached_property
    def axle(self) -> vehicles.StrappedAxle:
        """The other axle is taken to stand on the steepest ramp, so that the load depends on no size."""
        return vehicles.StrappedAxle(
            slope=self.strap_angle,
            splay=SPLAY,
            pretension=STRAP_PRETENSION,
            pitch=STEEPEST,
            other_share=self.other_share,
            transfer=self.tyre_diameter / 2 / self.wheelbase,
            leverage=max(self._leverage(0.0), self._leverage(STEEPEST), 1.0),
        )

    @cached_property
    def running_load(self) -> float:
        """On the roller, at the limit of grip."""
        return self.axle_load or float(self.axle.at_grip(self.axle_weight or 0.0, self.tyre_friction))

    @property
    def allowed_weight(self) -> float:
        """Of the driven axle at rest, if it may ever reach the limit of grip."""
        return self.axle.weight_allowed(self.running_load, self.grip)

    @property
    def rated_weight(self) -> float:
        """The most that the driven axle may weigh at rest, as the machine is marked."""
        return self.axle_weight or self.allowed_weight

    @cached_property
    def standing_weight(self) -> float:
        """Of the driven axle. If it is not given, it is the heaviest that could be run in top gear."""
        in_top_gear = self.axle.weight_allowed(self.running_load, self.effort(self.rated_speed))
        return self.axle_weight or max(in_top_gear, _LEAST_STANDING_SHARE * self.running_load)

    @property
    def face(self) -> float:
        return float(round(self.track_max + 2 * _FACE_MARGIN))

    @property
    def wheels(self) -> tuple[float, float]:
        """X of the middle of each tyre, for the narrowest car."""
        x = (self.track_min - self.tyre_width) / 2
        return -x, x

    @property
    def contact(self) -> TyrePatch:
        width = _CONTACT_SHARE * self.tyre_width
        return TyrePatch(width, self.running_load / 2 / (_CONTACT_PRESSURE * width))

    @property
    def grip(self) -> float:
        """The most that the tyres can push the roller with."""
        return self.tyre_friction * self.running_load

    @property
    def grip_speed(self) -> float:
        """The lowest speed at which the tyres can pass full power, or top speed if they never can."""
        return min(self.power / self.grip, self.top_speed)

    @property
    def rated_speed(self) -> float:
        return self.full_power_speed or max(0.6 * self.top_speed, self.grip_speed)

    @property
    def rated_speeds(self) -> tuple[float, ...]:
        """Where the retarder and the bearings can be worked hardest."""
        return tuple(sorted({self.rated_speed, max(self.rated_speed, self.grip_speed), self.top_speed}))

    def effort(self, speed: float) -> float:
        """The tractive effort at full power, or at the limit of grip."""
        return min(self.power / speed, self.grip)

    @property
    def other_share(self) -> float:
        """The other axle's weight, over the driven one's."""
        return (1 - self.driven_share) / self.driven_share

    @property
    def other_axle(self) -> float:
        return self.standing_weight * self.other_share

    def driven_on(self, safety: Safety) -> DrivenOn:
        """An axle_load alone is easily taken for a standing weight, and that car must not break what it climbs."""
        misread = self.running_load * min(MISREAD_FACTOR / safety.static, 1.0)
        weight = self.axle_weight or max(self.standing_weight, misread)
        return DrivenOn(weight, weight * self.other_share)

    @property
    def nose(self) -> Nose:
        return Nose(self.overhang or 0.4 * self.wheelbase, self.overhang_clearance or 2.5 * self.ground_clearance)


@spec_table
class DynoSafety(Safety):
    whirl: float = quantity("number", "1.25", "5", "least critical speed over top speed", default="2.0")
    resonance: float = quantity(
        "number", "1.2", "5", "least natural frequency of the cradle over top speed", default="1.5"
    )
    coupling: float = quantity("number", "1", "5", "service factor on the coupling's rated torque", default="1.25")
    stability: float = quantity(
        "number",
        "1",
        "10",
        "against sliding and tipping, and on the working loads of anchors and shackles",
        default="1.5",
    )


MATERIALS = (
    MaterialRole("roller", "S355", "tube, end discs and stubs", welded=True),
    MaterialRole("shaft", "AISI 4140", "the retarder's drive shaft", steel=True),
    MaterialRole("cradle", "S355", "cradle and torque arm", welded=True),
    MaterialRole("frame", "S235", "frame, decks, guards and tie-down plates", welded=True),
    MaterialRole("ramp", "S235", "ramps", welded=True),
)

LIFTING = Case("lifting")
RESONANCE = Case("resonance")

EASE_LOAD = "lower duty.axle_weight (or duty.axle_load) or duty.tyre_friction"
EASE_TRACK = f"{EASE_LOAD}, or narrow the range of track"
EASE_POWER = "lower duty.power, or raise duty.full_power_speed"
EASE_ROLLER = "lower duty.top_speed, duty.axle_weight (or duty.axle_load), duty.power or duty.track_max"
