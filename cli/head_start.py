"""Sizes a design on one core while another loads the CAD kernel, since each takes seconds."""

import pickle
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from importlib import import_module

from ..assemblies.core.design import Design
from ..assemblies.core.kind import Spec
from ..side_by_side import can_fork, side_by_side


def sized_while_loading(size: Callable[[Spec], Design], spec: Spec) -> Design | None:
    """None if it has to be sized in this process after all."""
    if not can_fork():
        return None
    with side_by_side([partial(_packed_design, size, spec)], fewest=1) as results:
        with suppress(ImportError, OSError):  # told when the kernel is needed, after any failed check
            import_module("..drawings", __package__)
        packed = next(results)
    return Design(spec, **pickle.loads(packed)) if packed else None


def _packed_design(size: Callable[[Spec], Design], spec: Spec) -> bytes | None:
    """Without the spec, which the caller has, and which holds the kind's own code."""
    try:
        design = size(spec)
        fields = dict(vars(design))
        return pickle.dumps(fields) if fields.pop("spec") is spec else None
    except Exception:  # a user's part that cannot be pickled, or a fault that the second try will show whole
        return None
