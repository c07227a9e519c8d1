"""The ramps that the car climbs, the stops behind it, and the straps that hold it on the roller."""

import math
from typing import NamedTuple

from ...catalog import shown
from ...checks import FIT, GRAVITY, STATICS, Caution, Cautions, Checks, Method
from ...checks.structures import stability
from ...components.cases import RUNNING
from ...components.ramp.geometry import EAR
from ...components.ramp.ramp import Ramp
from ...components.ramp.wheel_stop import CREEP, OVERRUN, WheelStop, climb, speed_after
from ...components.tie_down import TieDown
from ...parts import Layout, Placement
from ...sizing import Component, Input, checks, derived, wiring
from .deck import Deck
from .duty import EASE_LOAD, EASE_TRACK, LEAST_WEIGHT_SHARE, SPLAY, STRAP_PRETENSION, Duty
from .stations import EndView

_TYRE_MARGIN = 20.0  # of ramp beside a tyre
_OVER_SCREWS = 3.0  # from the deck's screws to a ramp
_TOE_GAP = 2.0  # between the two toe bars
_HEAD_GAP = 5.0  # from a ramp to the deck, and from its lugs to a wheel stop
_TYRE_GAP = 50.0  # from a running tyre to its stop, for the stretch of the straps
_TAIL_GAP = 5.0  # over a stop
_STOP_SHARE = 1 / 3  # of the tyre's radius: a steady push of the axle's own weight does not climb that

_FEEDBACK = Method("the share of the running load that comes from the straps and the torque ≤ 95 %", STATICS)


class TiePoint(NamedTuple):
    """The middle of a tie-down on the +X side. The other of its pair is its mirror image."""

    x: float
    y: float
    heading: float  # of its strap, from +Y towards -X


class Approach(Component[Duty]):
    across: Input[EndView]
    deck: Deck

    @property
    def inner(self) -> float:
        """X of that edge of a ramp which takes every track without being moved."""
        return float(math.floor(self.duty.track_min / 2 - self.duty.tyre_width - _TYRE_MARGIN))

    @property
    def outer(self) -> float:
        return float(math.ceil(self.duty.track_max / 2 + _TYRE_MARGIN))

    @derived
    def head(self) -> float:
        return self.across.rail_outside + _HEAD_GAP

    @wiring
    def ramp(self) -> Ramp:
        duty = self.duty
        return Ramp(
            self.id,
            advice=EASE_TRACK,
            material=self.materials["ramp"],
            wheel_load=lambda: self.duty.driven_on(self.safety).wheel,
            rise=self.across.deck,
            width=lambda: self.outer - self.inner,
            tyre_width=duty.tyre_width,
            tyre_diameter=duty.tyre_diameter,
            wheelbase=duty.wheelbase,
            ground_clearance=duty.ground_clearance,
            overhang=duty.nose.length,
            overhang_clearance=duty.nose.height,
            landing=self.head,
            crown_rise=lambda: self.across.crown - self.across.deck,
            crown_diameter=lambda: 2 * self.across.radius,
            anchor_factor=self.safety.stability,
        )

    @wiring
    def stop(self) -> WheelStop:
        return WheelStop(
            "wheel-stop",
            advice=EASE_LOAD,
            material=self.materials["ramp"],
            mass=lambda: sum(self.duty.driven_on(self.safety)) / GRAVITY / 2,
            speed=lambda: speed_after(CREEP, self.duty.driven_share, self.across.crown - self.across.deck),
            height=lambda: float(math.floor(self.across.crown + self.stop_height)),
            width=lambda: self.outer - self.inner,
            anchor_factor=self.safety.stability,
        )

    @derived
    def stop_face(self) -> float:
        """Its distance behind the roller's axis."""
        return float(math.ceil(self.across.rail_outside + self.deck.plan.lug_width + _HEAD_GAP + self.stop.toe))

    @derived
    def stop_height(self) -> float:
        """Over the crown: as much as is wanted, or as the running tyre and the tail leave room for."""
        duty = self.duty
        radius = duty.tyre_diameter / 2
        behind = self.across.rail_outside + self.deck.plan.lug_width
        under_tyre = radius - math.sqrt(max(radius**2 - (behind - _TYRE_GAP) ** 2, 0.0))
        length, tip = duty.nose
        level = min(tip, duty.ground_clearance + (tip - duty.ground_clearance) * behind / length)
        pitch = min(self.ramp.shape.slope, self.across.crown / duty.wheelbase)
        wanted = max(_STOP_SHARE * radius, math.ceil(self.safety.stability * climb(CREEP, duty.driven_share)))
        return min(wanted, under_tyre, level + behind * pitch - _TAIL_GAP)

    @checks
    def stop_checks(self) -> Checks:
        advice = "raise duty.overhang_clearance, duty.ground_clearance or duty.driven_share"
        subject = self.subject(OVERRUN, id=self.stop.id, advice=advice)
        lift = climb(CREEP, self.duty.driven_share)
        title = "too tall for a rolling car to climb"
        yield subject.check("height", title, lift, self.stop_height, "mm", required=self.safety.stability)
        radius = self.duty.tyre_diameter / 2
        step = min(self.stop_height + self.across.crown - self.across.deck, radius)
        reach = math.sqrt(step * (2 * radius - step))
        title = "the tyre meets it while still on the deck"
        yield subject.fit("reach", title, self.stop_face - self.across.rail_outside, reach)

    @wiring
    def tie_down(self) -> TieDown:
        return TieDown(
            "tie-down",
            advice=f"{EASE_LOAD}, or duty.strap_angle",
            case=RUNNING,
            material=self.materials["frame"],
            tension=self._at_full_grip.tension,
            slope=self.duty.strap_angle,
            reach=lambda: math.hypot(self.rear_tie.x, self.rear_tie.y) / math.cos(self.duty.strap_angle),
            anchor_factor=self.safety.stability,
        )

    @derived
    def _at_full_grip(self) -> stability.Straps:
        """The two rear straps hold the tyres' push, and the other axle as it tries to roll down the ramps."""
        duty = self.duty
        force = duty.grip + duty.other_axle * math.tan(self.ramp.shape.slope)
        return stability.strap_tension(force, 2, duty.strap_angle, SPLAY, STRAP_PRETENSION * duty.running_load)

    @checks
    def fit_checks(self) -> Checks:
        subject = self.subject(FIT, advice="lower duty.axle_weight or duty.tyre_width, or raise duty.track_min")
        heads = self.across.frame_top + self.deck.base + self.deck.screws.head_height
        underside = self.ramp.shape.underside(self.deck.plan.lug_width)
        yield subject.fit("head-room", "head passes over the deck's screws", heads + _OVER_SCREWS, underside)
        yield subject.fit("spacing", "the two toe bars clear each other", 2 * EAR + _TOE_GAP, 2 * self.inner)

    @checks
    def axle_checks(self) -> Checks:
        duty = self.duty
        straps = self.subject(RUNNING, id="roller", advice=duty.ease_straps)
        feedback = duty.axle.feedback(duty.tyre_friction)
        if feedback > 1 - LEAST_WEIGHT_SHARE:
            title = "the straps and the torque leave some of axle_load for the car's weight"
            yield straps.check("axle-load", title, feedback, 1 - LEAST_WEIGHT_SHARE, "%", _FEEDBACK)
            return
        # Front straps that had to hold the nose down would pull against the rear ones, and add to the load.
        lift = duty.axle.nose_lift(duty.rated_weight, duty.tyre_friction)
        title = "their own load keeps the front wheels down at the limit of grip"
        yield straps.check("nose-lift", title, lift, duty.rated_weight * duty.other_share, "kgf")
        if duty.axle_weight and duty.axle_load:
            load = duty.axle.at_grip(duty.axle_weight, duty.tyre_friction)
            advice = (
                "leave out duty.axle_load, so that it is worked out from duty.axle_weight; or raise it to "
                f"{math.ceil(load / GRAVITY)} kg, or lower duty.axle_weight to {int(duty.allowed_weight / GRAVITY)} kg"
            )
            subject = self.subject(RUNNING, id="roller", advice=advice)
            title = "the car's load at the limit of grip is within axle_load"
            yield subject.check("axle-load", title, load, duty.axle_load, "kgf")

    def cautions(self) -> Cautions:
        duty = self.duty
        if duty.axle_weight is None and duty.allowed_weight > 0:
            yield Caution(
                "axle-weight",
                f"duty.axle_load is the running load, so the driven axle may weigh only "
                f"{shown(duty.allowed_weight, 'kgf')} at rest, with the driver. Give duty.axle_weight in its place.",
            )

    @derived
    def rear_tie(self) -> TiePoint:
        """Behind the car, so far that a strap from its hooks is no steeper than the duty's angle."""
        duty = self.duty
        hooks = duty.hooks
        radius = duty.tyre_diameter / 2
        nose_down = min(self.ramp.shape.slope, math.asin(min(self.across.crown / duty.wheelbase, 1.0)))
        height = self.across.crown + radius + hooks.above + hooks.behind * math.sin(nose_down)
        run = height / math.tan(duty.strap_angle)
        pitch = self.tie_down.pitch
        past_stops = self.stop_face + self.stop.length + 2 * pitch
        behind = max(hooks.behind + radius + run * math.cos(SPLAY), past_stops)
        apart = max(duty.track_min / 4 + run * math.sin(SPLAY), 1.5 * pitch)
        return TiePoint(round(apart, -1), -round(behind, -1), SPLAY)

    @derived
    def front_tie(self) -> TiePoint:
        """Beside the ramps."""
        beside = self.outer + EAR + 2 * self.tie_down.pitch
        ahead = self.duty.wheelbase + beside - self.duty.track_min / 4
        return TiePoint(round(beside, -1), round(ahead, -1), math.radians(135))

    def place(self, layout: Layout) -> None:
        weight = shown(self.duty.rated_weight, "kgf")
        rated = f"Mark it also: driven axle {weight} at most, weighed at rest with the driver."
        for side in (-1, 1):
            x = side * (self.inner + self.outer) / 2
            self.ramp.place(layout, Placement((x, self.head, 0)), [side], rated)
            self.stop.place(layout, Placement((x, -self.stop_face, 0)))
        for x, y, heading in (self.rear_tie, self.front_tie):
            for side in (-1, 1):
                facing = (-side * math.sin(heading), math.cos(heading), 0)
                self.tie_down.place(layout, Placement((side * x, y, 0), facing))
