"""Solves a solid model on ngsolve.

The stiffness is factorised once, with the part pinned at six freedoms. The reactions of each case's own restraints are
then found as Lagrange multipliers, along with the rigid motion that frees those six again.
"""

# pyright: reportAttributeAccessIssue=false, reportCallIssue=false, reportOperatorIssue=false, reportArgumentType=false
# ngsolve's stubs leave out much of what it has.

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ..errors import ModelError
from ..loaded import Array, Indices, ModelCase, Solution, imbalance, rigid_modes
from .solid_model import SolidModel
from .tets import EDGES

Operator = Callable[[Array], Array]  # on [node, 3]
_BUBBLE = -1 / 8  # the value of ngsolve's quadratic edge function in the middle of its edge


def solve(model: SolidModel) -> Iterator[tuple[ModelCase, Solution]]:
    from scipy.linalg import qr

    nodes = model.mesh.nodes
    modes = rigid_modes(nodes - nodes.mean(axis=0)).reshape(6, -1)
    modes /= np.abs(modes).max(axis=1, keepdims=True)
    stiffness, flexibility = _operators(model, qr(modes[:, : 3 * model.mesh.corners], mode="r", pivoting=True)[-1][:6])
    rows = [(each.nodes, each.holding(hold)) for hold in model.holds for each in [model.couplings[hold.place]]]

    def held(moves: Array) -> Array:
        return np.array([np.vdot(weights, moves[at]) for at, weights in rows])

    def reacting(sizes: Array) -> Array:
        forces = np.zeros_like(nodes)
        for size, (at, weights) in zip(sizes, rows, strict=True):
            forces[at] += size * weights
        return forces

    compliance = np.array([held(flexibility(reacting(unit))) for unit in np.eye(len(rows))])
    rigid = np.array([held(mode.reshape(-1, 3)) for mode in modes])
    for case in model.cases:
        loads = model.surface_forces(case) + model.body_forces(case)
        used = model.holds_in(case)
        system = np.block([[compliance[np.ix_(used, used)], rigid[:, used].T], [rigid[:, used], np.zeros((6, 6))]])
        try:
            found = np.linalg.solve(system, -np.concatenate([held(flexibility(loads))[used], modes @ loads.ravel()]))
        except np.linalg.LinAlgError:
            raise ModelError(f"under {case.name!r} two of its restraints hold the same thing") from None
        multipliers, rigid_motion = np.split(found, [len(used)])
        sizes = np.zeros(len(rows))
        sizes[used] = multipliers
        moves = flexibility(loads + reacting(sizes)) + (rigid_motion @ modes).reshape(-1, 3)
        # What the strained mesh really asks of its supports, and not the multipliers, which balance by construction.
        supports = np.unique(np.concatenate([rows[index][0] for index in used]))
        reactions = np.zeros_like(nodes)
        reactions[supports] = (stiffness(moves) - loads)[supports]
        unbalanced = float(np.max([imbalance(nodes, loads, reactions), _against_statics(model, case, multipliers)]))
        yield case, Solution(moves, multipliers, unbalanced)


def _against_statics(model: SolidModel, case: ModelCase, sizes: Array) -> float:
    """The reactions as they are reported, against the loads as they were given, before either was spread over nodes."""
    at = [model.couplings[push.place].centre if push.at is None else push.at for push in case.pushes]
    points = np.vstack([*at, *(model.couplings[hold.place].centre for hold in case.holds), model.mesh.nodes])
    loads, reactions = np.zeros((2, len(points), 6))
    for row, push in zip(loads, case.pushes, strict=False):
        row[:] = (*push.force, *push.moment)
    for row, hold, size in zip(reactions[len(at) :], case.holds, sizes, strict=False):
        freedoms = slice(3, 6) if hold.turning else slice(0, 3)
        row[freedoms] = size * np.array(hold.direction)
    loads[-len(model.mesh.nodes) :, :3] = model.body_forces(case)
    return imbalance(points, loads, reactions)


def _operators(model: SolidModel, pinned: Indices) -> tuple[Operator, Operator]:
    """The stiffness matrix, and its inverse with some freedoms fixed."""
    import ngsolve
    from netgen.meshing import Mesh
    from scipy import sparse

    nodes = model.mesh.nodes
    tets = model.mesh.tets
    corners = model.mesh.corners
    straight = Mesh(dim=3)
    straight.AddPoints(nodes[:corners])
    for index in range(len(model.bodies)):
        region = straight.AddRegion(str(index), dim=3)
        straight.AddElements(dim=3, index=region, data=tets[model.owners == index, :4].astype(np.int32), base=0)
    mesh = ngsolve.Mesh(straight)
    space = ngsolve.VectorH1(mesh, order=2)

    # ngsolve numbers the corners as we do, and then the edges in an order of its own.
    ends = np.sort([[vertex.nr for vertex in edge.vertices] for edge in mesh.edges], axis=1)
    keys, first = np.unique(np.sort(tets[:, EDGES], axis=2) @ (corners, 1), return_index=True)
    order = np.concatenate([np.arange(corners), tets[:, 4:].ravel()[first[np.searchsorted(keys, ends @ (corners, 1))]]])
    # Its unknown on an edge is the size of a bubble, added to the mean of the two ends.
    count = len(nodes)
    edges = np.arange(corners, len(nodes))
    means = sparse.csr_array((np.full(ends.size, 0.5), (edges.repeat(2), ends.ravel())), (count, count))
    bubbles = np.where(np.arange(count) < corners, 1.0, _BUBBLE)
    ours = sparse.csr_array((np.ones(count), (order, np.arange(count))))
    to_nodes = ours @ (sparse.diags_array(bubbles) + means)
    from_nodes = sparse.diags_array(1 / bubbles) @ (sparse.eye_array(count) - means) @ ours.T

    curving = ngsolve.GridFunction(space)
    sags = from_nodes @ nodes
    sags[:corners] = 0
    curving.vec.FV().NumPy()[:] = sags.T.ravel()
    mesh.SetDeformation(curving)
    materials = [body.material for body in model.bodies]
    shear = ngsolve.CF([each.shear_modulus for each in materials])
    lame = ngsolve.CF([2 * each.shear_modulus * each.poisson / (1 - 2 * each.poisson) for each in materials])
    trial, test = (ngsolve.Sym(ngsolve.Grad(each)) for each in space.TnT())
    energy = 2 * shear * ngsolve.InnerProduct(trial, test) + lame * ngsolve.Trace(trial) * ngsolve.Trace(test)
    free = ngsolve.BitArray(space.FreeDofs())
    for node, axis in zip(*divmod(pinned, 3), strict=True):
        free[int(axis * count + node)] = False
    matrix = ngsolve.BilinearForm(energy.Compile() * ngsolve.dx, symmetric=True).Assemble().mat
    given = matrix.CreateColVector()
    result = matrix.CreateColVector()

    def applying(operator: Any, change: Any) -> Operator:
        def apply(values: Array) -> Array:
            given.FV().NumPy()[:] = (change @ values).T.ravel()
            result.data = operator * given
            return change.T @ result.FV().NumPy().reshape(3, -1).T

        return apply

    return applying(matrix, from_nodes), applying(matrix.Inverse(free, inverse="sparsecholesky"), to_nodes.T)
