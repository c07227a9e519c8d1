"""Spreads a force and a moment over some nodes, as a pressure that varies linearly and adds no stiffness."""

from typing import Any, NamedTuple

import numpy as np

from ...parts import ORIGIN, Vec3
from ..errors import ModelError
from ..loaded import Array, Cylinder, Hold, Indices, Place, Push
from .tets import TetMesh

_FEWEST_POINTS = 6


def shares(points: Array, weights: Array, force: Array, moment: Array, at: Array, gyration: float = 0.0) -> Array:
    """[point, 6]: forces and moments that add up to the given ones, as in a group of bolts.

    A point takes a moment of its own only if it stands for a patch with that radius of gyration.
    """
    weights = weights / weights.sum()
    middle = weights @ points
    arms = points - middle
    inertia = (weights @ (arms**2).sum(axis=1) + gyration**2) * np.eye(3) - arms.T * weights @ arms
    turn = np.linalg.solve(inertia, moment + np.cross(at - middle, force))
    return weights[:, None] * np.hstack([force + np.cross(turn, arms), np.tile(gyration**2 * turn, (len(arms), 1))])


class SurfaceCoupling(NamedTuple):
    """A place on one mesh. Forces are found at its integration points, and returned on its nodes."""

    place: Place
    nodes: Indices
    points: Array
    areas: Array
    normals: Array
    to_nodes: Any  # a sparse matrix

    @property
    def centre(self) -> Array:
        if self.place.has_whole_face:
            return self.areas @ self.points / self.areas.sum()
        return np.array(self.place.centre)

    def _spread(self, force: Vec3 | Array, moment: Vec3 | Array, at: Array) -> Array:
        return shares(self.points, self.areas, np.array(force, float), np.array(moment, float), at)[:, :3]

    def holding(self, hold: Hold) -> Array:
        """The forces of a unit reaction. By reciprocity they are also the weights of the mean movement that is held."""
        force, moment = (ORIGIN, hold.direction) if hold.turning else (hold.direction, ORIGIN)
        return self.to_nodes @ self._spread(force, moment, self.centre)

    def pushing(self, push: Push) -> Array:
        at = self.centre if push.at is None else np.array(push.at)
        pressed = self._pin_pressure(np.array(push.force, float))
        moment = push.moment - np.cross(self.points - at, pressed).sum(axis=0)
        return self.to_nodes @ (pressed + self._spread(push.force - pressed.sum(axis=0), moment, at))

    def _pin_pressure(self, force: Array) -> Array:
        """The part of a force that is across a bore, as a cosine pressure on one half of it."""
        bore = self.place.zones[0]
        if not (self.place.pressed and isinstance(bore, Cylinder)):
            return np.zeros_like(self.points)
        across = force - np.dot(force, bore.axis) * np.array(bore.axis)
        pressure = -self.normals * (self.areas * np.maximum(-self.normals @ across, 0))[:, None]
        carried = pressure.sum(axis=0) @ across
        return pressure * (across @ across / carried if carried > 1e-12 else 0.0)


def couple(mesh: TetMesh, place: Place) -> SurfaceCoupling:
    from scipy.sparse import csr_array

    skin = mesh.skin
    points = skin.points.reshape(-1, 3)
    normals = skin.normals.reshape(-1, 3)
    covered = np.flatnonzero(np.any([zone.covers(points, normals) for zone in place.zones], axis=0))
    if len(covered) < _FEWEST_POINTS:
        raise ModelError(f"it has no surface at {place.name!r}, near {np.round(place.centre, 1).tolist()}")
    sides, samples = np.divmod(covered, len(skin.shapes))
    nodes, rows = np.unique(mesh.sides[sides], return_inverse=True)
    to_nodes = csr_array((skin.shapes[samples].ravel(), (rows.ravel(), np.arange(len(covered)).repeat(6))))
    return SurfaceCoupling(place, nodes, points[covered], skin.areas.ravel()[covered], normals[covered], to_nodes)
