"""A flexible coupling between two keyed shafts."""

from dataclasses import replace

from ..catalog import Coupling
from ..catalog.motors import motor_frames
from ..checks import FIT, Check, Method, Result
from ..checks.elements import keys
from ..checks.ranges import within
from ..parts import Layout, Placed, X, at_x
from ..parts.bought import drives
from ..parts.families import Envelope, keyed_bore, rod
from ..parts.strength import RATING
from ..sizing import Component, stock
from .shaft import KeyedHub
from .shaft.shaft import HUB_YIELD

# The side load of an elastomer coupling aligned within 0.1 mm, as a share of the tangential force at its rim (assumed).
_SIDE_LOAD = 0.1
_TEMPERATURE_FACTORS = {30: 1.0, 40: 1.2, 60: 1.4, 80: 1.8}  # up to each temperature in °C
_DERATED = Method("T = Tk/St, for a polyurethane spider at θ", "The maker's rating; typical factors after DIN 740-2")
_CHAMFER = 1.0  # at the mouth of a hub, to clear the fillet of a shoulder


class FlexibleCoupling(Component):
    """Its owner gathers these checks into its own `@checks`, since a bore may answer to a shaft's size."""

    model = stock.item("coupling", "couplings", "published_couplings")
    ambient: float = 30.0  # °C round it, at the hottest

    def derated(self, torque: float) -> Result:
        """What is left of one of its ratings, since a warm spider is softer and weaker."""
        within("temperature at the coupling in °C", self.ambient, -30, max(_TEMPERATURE_FACTORS))
        factor = next(each for hottest, each in _TEMPERATURE_FACTORS.items() if self.ambient <= hottest)
        return Result.of(
            torque / factor, _DERATED, ("Tk", torque, "N·m"), ("St", factor, ""), ("θ", self.ambient, "°C")
        )

    @property
    def hub(self) -> KeyedHub:
        return KeyedHub(self.model.hub_length)

    def side_load(self, torque: float) -> float:
        return _SIDE_LOAD * 2 * torque / self.model.outer_diameter

    def rating_checks(self, case: str, torque: float, speed: float, bore: float) -> list[Check]:
        subject = self.subject(case)
        model = self.model
        rating = self.derated(model.rated_torque)
        return [
            subject.check("torque", "rated torque", torque, rating, "N·m", required=self.safety.coupling),
            subject.check("speed", "speed limit", speed, model.max_speed, "rpm", RATING),
            subject.fit("bore", "largest bore", bore, model.max_bore),
        ]

    def least_bore_check(self, bore: float, advice: str) -> Check:
        return self.subject(FIT, advice=advice).fit("least-bore", "smallest bore", self.model.min_bore, bore)

    def peak_check(self, case: str, torque: float) -> Check:
        return self.subject(case).check("peak", "peak torque", torque, self.derated(self.model.peak_torque), "N·m")

    def motor_key_check(self, case: str, torque: float, bore: float, standoff: float, advice: str) -> Check:
        """Of the hub on a motor's own key. The shaft is as long as the nearest IEC one.

        The hub is flush with its tip, or overhangs it so as to stay `standoff` from its shoulder.
        """
        key = self.standards.key(bore)
        frame = min(motor_frames(), key=lambda each: abs(each.shaft_diameter - bore))
        idle = frame.key_setback + key.width / 2  # at each end of the shaft
        straight = min(self.model.hub_length, frame.shaft_length - max(idle, standoff)) - idle
        crushing = keys.crushing_stress(torque, bore, key.hub_flank, straight)
        return self.subject(case, advice=advice).static("key", "crushing by the motor's key", crushing, HUB_YIELD)

    def place(self, layout: Layout, x: float, bore: float, first_bore: float | None = None) -> Placed:
        """Along X from that station. The hub that lies there is bored like the other, unless `first_bore` is given."""
        model = self.model
        key = self.standards.key(bore)
        part = drives.coupling(self.id, model, bore, key)
        if first_bore is not None:
            assert isinstance(part.shape, Envelope)
            voids = (
                *keyed_bore(first_bore, self.standards.key(first_bore), model.hub_length),
                *keyed_bore(bore, key, model.hub_length, x=model.length - model.hub_length),
                rod(bore + 2 * _CHAMFER, _CHAMFER, (model.length - _CHAMFER, 0, 0), X),
            )
            hubs = f"hubs bored Ø{first_bore:g} and Ø{bore:g} H7, each with a JS9 keyway and a set screw"
            order = f"{model.description}; {hubs}; balanced"
            part = replace(part, shape=replace(part.shape, voids=voids), description=order)
        return layout.place(part, at_x(x))


class FastCoupling(FlexibleCoupling):
    """One that may also be of the catalogue's high-speed types."""

    @stock.item("coupling", "couplings", "fast_couplings").among
    def model(self) -> list[Coupling]:
        listed = (*self.catalog.couplings, *self.catalog.fast_couplings)
        return sorted(listed, key=lambda each: (each.rated_torque, each.max_speed))
