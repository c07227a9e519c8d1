"""A meshed part with its loads and restraints on nodes. The deck and the embedded solver both read it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...checks import GRAVITY, NEWTON
from ..loaded import Array, Body, Cylinder, Hold, Indices, Mask, ModelCase, Place, owners, places_in
from .coupling import SurfaceCoupling, couple
from .mesher import SHARP_MARGIN
from .tets import TetMesh

_FEWEST_IN_A_MEAN = 8  # Gauss points; a ball grows to hold them where the elements are large


@dataclass(frozen=True, eq=False)
class SolidModel:
    mesh: TetMesh
    bodies: tuple[Body, ...]
    cases: tuple[ModelCase, ...]
    corners: Array  # points along the sharp inside corners, each with its margin

    @cached_property
    def owners(self) -> Indices:
        """The body of each element."""
        return owners(self.bodies, self.mesh.centres)

    @cached_property
    def couplings(self) -> dict[Place, SurfaceCoupling]:
        return {place: couple(self.mesh, place) for place in places_in(self.cases)}

    @cached_property
    def holds(self) -> list[Hold]:
        """Those of every case, each once."""
        return list(dict.fromkeys(hold._replace(steadying=False) for case in self.cases for hold in case.holds))

    def holds_in(self, case: ModelCase) -> list[int]:
        return [self.holds.index(hold._replace(steadying=False)) for hold in case.holds]

    def of_elements(self, name: str) -> Array:
        """A property of each element's material."""
        return np.array([getattr(body.material, name) for body in self.bodies])[self.owners]

    def surface_forces(self, case: ModelCase) -> Array:
        forces = np.zeros_like(self.mesh.nodes)
        for push in case.pushes:
            coupling = self.couplings[push.place]
            forces[coupling.nodes] += coupling.pushing(push)
        return forces

    def body_forces(self, case: ModelCase) -> Array:
        points = self.mesh.gauss_points
        per_mass = np.zeros_like(points) + GRAVITY * np.array(case.down or (0, 0, 0))
        if case.spin:
            arms = points - case.spin.at
            axis = np.array(case.spin.axis)
            per_mass += case.spin.speed**2 / NEWTON * (arms - (arms @ axis)[..., None] * axis)
        return self.mesh.nodal_forces(self.of_elements("density")[:, None, None] * per_mass)

    def stresses(self, moves: Array, case: ModelCase) -> Array:
        """[node, 6], in the order xx, yy, zz, xy, yz, zx.

        A free surface is in plane stress, so its own strain gives its stress, and more truly than the metal below does.
        """
        mesh = self.mesh
        shear, poisson = (self.of_elements(name)[:, None, None, None] for name in ("shear_modulus", "poisson"))
        stress = mesh.at_nodes(_hooke(mesh.strains(moves), np.eye(3), shear, poisson / (1 - 2 * poisson)))
        shear = shear[mesh.outside // 4]
        poisson = poisson[mesh.outside // 4]
        total = np.zeros_like(stress)
        count = np.bincount(mesh.sides.ravel(), minlength=len(stress))
        np.add.at(total, mesh.sides, _hooke(*mesh.surface_strains(moves), shear, poisson / (1 - poisson)))
        for place in case.places:
            count[self.couplings[place].nodes] = 0
        stress[count > 0] = total[count > 0] / count[count > 0, None]
        return stress

    @cached_property
    def _corner_bands(self) -> Array:
        from scipy.spatial import KDTree

        bands = np.full(len(self.mesh.nodes), np.inf)
        for margin in np.unique(self.corners[:, 3])[::-1]:
            tree = KDTree(self.corners[self.corners[:, 3] == margin, :3])
            bands[np.isfinite(tree.query(self.mesh.nodes, distance_upper_bound=margin)[0])] = margin
        return bands

    def _bands(self, case: ModelCase) -> Array:
        """For each node, the width of the narrowest singular place that it is in. It is infinite outside them all."""
        bands = self._corner_bands.copy()
        for zone in (zone for place in case.places for zone in place.zones if isinstance(zone, Cylinder)):
            hidden = zone.hides(self.mesh.nodes)
            bands[hidden] = np.minimum(bands[hidden], zone.band)
        return bands

    def judged(self, case: ModelCase) -> Mask:
        """The nodes whose own stress counts: those clear of sharp inside corners, and of loaded bolts and pins."""
        return np.isinf(self._bands(case))

    def local_means(self, stress: Array, case: ModelCase) -> Array:
        """At a spread of the nodes that are not judged, the mean von Mises stress in a small ball; elsewhere 0.

        A singular peak has no volume and drops out of the mean. A neck or a ligament that is overloaded does not.
        """
        from scipy.spatial import KDTree

        mesh = self.mesh
        bands = self._bands(case)
        means = np.zeros(len(stress))
        # The mean is highest at a surface, and changes little from one node to the next.
        centres = np.intersect1d(np.flatnonzero(np.isfinite(bands)), mesh.sides)
        if not len(centres):
            return means
        gauges = np.array([body.gauge for body in self.bodies])[self.node_owners]
        radii = np.minimum(bands, SHARP_MARGIN * gauges)
        centres = centres[np.argsort(-von_mises(stress[centres]))]
        cells = np.column_stack([np.floor(2 * mesh.nodes[centres] / radii[centres, None]), radii[centres]])
        centres = centres[np.unique(cells, axis=0, return_index=True)[1]]
        inside = von_mises(mesh.at_gauss_points(stress).reshape(-1, 6))
        volumes = mesh.volumes.ravel()
        tree = KDTree(mesh.gauss_points.reshape(-1, 3))
        points = mesh.nodes[centres]
        least = np.asarray(tree.query(points, _FEWEST_IN_A_MEAN)[0])[:, -1] * (1 + 1e-9)
        for centre, ball in zip(centres, tree.query_ball_point(points, np.maximum(radii[centres], least)), strict=True):
            means[centre] = inside[ball] @ volumes[ball] / volumes[ball].sum()
        return means

    @cached_property
    def node_owners(self) -> Indices:
        return owners(self.bodies, self.mesh.nodes)


def _hooke(strain: Array, space: Array, shear: Array, swelling: Array) -> Array:
    stress = 2 * shear * (strain + swelling * np.trace(strain, axis1=2, axis2=3)[..., None, None] * space)
    return stress[..., [0, 1, 2, 0, 1, 2], [0, 1, 2, 1, 2, 0]]


def von_mises(stress: Array) -> Array:
    normal = stress[:, :3]
    return np.sqrt(((normal - np.roll(normal, 1, axis=1)) ** 2).sum(axis=1) / 2 + 3 * (stress[:, 3:] ** 2).sum(axis=1))
