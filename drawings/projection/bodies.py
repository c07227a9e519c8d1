"""Solids, their meshes and their hidden-line views, each worked out once."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import cadquery as cq
import numpy as np

from ...assemblies.core.design import Design
from ...parts import Vec3, dot
from ...parts.families import Envelope, Shape, Weldment
from ...parts.geometry import Vec2
from ..paper import Arc, Box, Camera, Layer, Path, View
from .hidden import Scene
from .mesh import ViewMesh, joined, mesh_of
from .tracing import trace

_SAMPLES = 120  # on each body, when looking for a place to point at
_MOST_SPOTS = 30
_MARGINS = (0.12, 0.3, 0.7, 1.5)  # on paper, round such a place


class Bodies:
    """The solids of a design, and those of its weldments' members, which are built when first wanted."""

    def __init__(self, design: Design, solids: Mapping[str, cq.Shape]) -> None:
        parts = [item.part for item in design.items if item.part.shape and item.part.id in solids]
        self._solids = {id(part.shape): solids[part.id] for part in parts}
        self._meshes: dict[int, ViewMesh] = {}
        self._alive: list[Shape | Envelope] = []  # so that no id is used again

    def solid(self, shape: Shape | Envelope) -> cq.Shape:
        if id(shape) not in self._solids:
            self._solids[id(shape)] = shape.solid()
            self._alive.append(shape)
        return self._solids[id(shape)]

    def mesh(self, shape: Shape | Envelope) -> ViewMesh:
        """That of a weldment is made of its members, so that its joints show; their owners are their item numbers."""
        if id(shape) not in self._meshes and isinstance(shape, Weldment):
            members = (
                self.mesh(member.shape).placed(member.placement, item.number)
                for item in shape.cut_list
                for member in item.members
            )
            self._meshes[id(shape)] = joined(members)
        elif id(shape) not in self._meshes:
            self._meshes[id(shape)] = mesh_of(self.solid(shape))
        return self._meshes[id(shape)]


class Spot(NamedTuple):
    """A place where a body is in sight, on the paper of a view, and how much clear paper it has round it."""

    margin: float
    at: Vec2


class Sights:
    """Views of one mesh."""

    def __init__(self, mesh: ViewMesh, window: Box | None = None) -> None:
        self.mesh = mesh
        self.window = window
        self._scenes: dict[Camera, Scene] = {}
        self._traced: dict[tuple[object, ...], list[Path | Arc]] = {}

    def scene(self, camera: Camera) -> Scene:
        if camera not in self._scenes:
            self._scenes[camera] = Scene(self.mesh, camera, self.window)
        return self._scenes[camera]

    def view(
        self, camera: Camera, scale: float, *, hidden: bool = False, layer: Layer = Layer.VISIBLE, decimals: int = 2
    ) -> View:
        seen, behind = self.scene(camera).stretches
        if (style := (camera, scale, hidden, layer)) not in self._traced:
            self._traced[style] = trace(seen, behind if hidden else None, scale, layer)
        view = View(camera, scale, decimals=decimals)
        view.add(*self._traced[style])
        if self.window:
            view.add(Path(tuple((x * scale, y * scale) for x, y in self.window.corners), Layer.THIN, closed=True))
        view.finish_body()
        return view

    def cover(self, camera: Camera, point: Vec3) -> float:
        """How far a point lies behind what is seen there: 0 if it is in sight, on a surface or in a corner."""
        around = np.array(camera.flat(point)) + np.array([(0.5, 0.5), (0.5, -0.5), (-0.5, 0.5), (-0.5, -0.5)])
        return max(float(self.scene(camera).in_sight(around)[1].min()) - dot(point, camera.toward) - 2, 0.0)

    def spots(self, camera: Camera, scale: float, wanted: Sequence[int]) -> dict[int, list[Spot]]:
        """For each wanted owner that is in sight, the places that have most room round them."""
        scene = self.scene(camera)
        steps = np.arange(_SAMPLES) + 0.5
        u, v = np.outer((0.7548776662, 0.5698402910), steps) % 1  # an even scatter that is the same every time
        u, v = np.where(u + v > 1, (1 - u, 1 - v), (u, v))
        points = [np.empty((0, 2))]
        owners = [np.empty(0, int)]
        for each in np.intersect1d(wanted, scene.owners).tolist():
            facets = np.flatnonzero(scene.owners == each)
            areas = np.cumsum(scene.areas[facets])
            a, b, c = scene.corners[:2, :, facets[np.searchsorted(areas, steps / _SAMPLES * areas[-1])]].swapaxes(0, 1)
            points.append((a + u * (b - a) + v * (c - a)).T)
            owners.append(np.full(_SAMPLES, each))
        at = np.concatenate(points)
        owner = np.concatenate(owners)
        is_seen = scene.in_sight(at)[0] == owner
        if self.window:
            inner = self.window.grown(-2 / scale)
            is_seen &= ((at > inner[:2]) & (at < inner[2:])).all(axis=1)
        groups = (np.flatnonzero(is_seen & (owner == each)) for each in wanted)
        kept = np.concatenate([np.empty(0, int), *(group[:: len(group) // _MOST_SPOTS + 1] for group in groups)])
        at = at[kept]
        owner = owner[kept]
        offsets = np.multiply.outer(_MARGINS, [(1, 0), (-1, 0), (0, 1), (0, -1)]) / scale
        around = scene.in_sight((offsets[:, :, None] + at).reshape(-1, 2))[0].reshape(len(_MARGINS), 4, len(at))
        found: dict[int, list[Spot]] = {}
        for margin, clear in zip(_MARGINS, np.logical_and.accumulate((around == owner).all(axis=1)), strict=True):
            for each in np.unique(owner[clear]).tolist():
                found[each] = [Spot(margin, (x, y)) for x, y in (at[clear & (owner == each)] * scale).tolist()]
        return found
