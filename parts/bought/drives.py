"""Couplings and retarders."""

from dataclasses import replace

from ...catalog import Coupling, KeySize, Retarder
from ..families import Envelope, Prism, across_x, keyed_bore, rod
from ..geometry import centred
from ..part import Part
from ..space import ORIGIN, X
from .listing import bought

PILOT_DEPTH = 2.5  # of the recess in a retarder's flange


def coupling(id: str, item: Coupling, bore: float, key: KeySize) -> Part:
    """Along X from 0, with a keyway on +Z in each hub."""
    middle = item.length - 2 * item.hub_length
    rim = min(0.35 * item.hub_length, 20.0)
    bodies = (
        rod(item.hub_diameter, item.length, ORIGIN, X),
        rod(item.outer_diameter, middle + 2 * rim, (item.hub_length - rim, 0, 0), X),
    )
    voids = keyed_bore(bore, key, item.length)
    order = (
        f"{item.description}; both hubs bored Ø{bore:g} H7 with a {key.width:g} JS9 keyway and a set screw; balanced"
    )
    return bought(id, "Flexible coupling", replace(item, description=order), shape=Envelope(bodies, voids))


def retarder(id: str, item: Retarder) -> Part:
    """Centred on the origin, its axis along X and its drive flange towards -X."""
    end = item.length / 2
    stator = item.stator_length / 2
    gap = 1.0
    rotor = end - stator - gap - 4
    corner = 0.5 * min(item.width, item.height - item.mount_pitch_vertical - 3 * item.mount_bolt)
    bodies = (
        Prism(centred(item.width, item.height, corner), item.stator_length, across_x(-stator)),
        rod(item.flange_diameter, item.length, (-end, 0, 0), X),
        rod(item.rotor_diameter, rotor, (-stator - gap - rotor, 0, 0), X),
        rod(item.rotor_diameter, rotor, (stator + gap, 0, 0), X),
    )
    recess = rod(item.flange_pilot, PILOT_DEPTH, (-end, 0, 0), X)
    return bought(id, "Eddy-current retarder", item, shape=Envelope(bodies, (recess,)))
