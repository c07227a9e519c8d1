"""Connects the parts of the head, and the guard round its propeller."""

import math
from collections.abc import Callable
from typing import Any

from ...catalog import Thread
from ...components.cases import RUNNING
from ...components.cell_link import LoadCellLink
from ...components.guard.ring import RingGuard
from ...components.isolators import IsolatedPlate
from ...components.pivot import FlangedPivot
from .carriage import Carriage
from .duty import EASE
from .engine_mount import EngineMount
from .head import TorqueHead
from .head_plates import BackPlate, EnginePlate
from .stations import TABLE_FRONT
from .stop_fork import StopFork
from .vibration import HeadVibration, Oscillator


def torque_head(
    link: LoadCellLink, pivot: FlangedPivot, carriage: Carriage, along: Callable[[], Oscillator]
) -> TorqueHead:
    """Its stiffness sets the loads on every part, so each is told them by a function."""
    rubber = IsolatedPlate(
        "isolator",
        case=RUNNING,
        advice=EASE,
        wanted=lambda: mount.wants_rubber,
        least_mass=lambda: mount.inertia_block,
        steel=lambda: pivot.steel,
        base=lambda: front.thickness,
        base_hub=lambda: pivot.radii.flange,
        footprint=lambda: mount.footprint,
        tapping=lambda: mount.screw.diameter,
        loads=lambda: vibration.on_rubber,
        batches=lambda: vibration.on_each_rubber,
        carried=lambda: vibration.on_engine_screws,
        passed=lambda: vibration.passed,
        heat=lambda: vibration.heat,
    )
    vibration = HeadVibration(
        "vibration",
        rubber=rubber,
        about=lambda: head.about,
        across=lambda: head.across,
        in_plan=lambda: head.in_plan,
        tilt_radius=lambda: head.tilt_radius,
        along=along,
    )
    mount = EngineMount("engine", loads=vibration.on_engine_screws, pivot=pivot, rubber=rubber)
    on_head: dict[str, Any] = {"stations": lambda: head.stations, "loads": lambda: head.loads, "pivot": pivot}
    fork = StopFork("stop-fork", **on_head)
    on_front: dict[str, Any] = {"on_face": vibration.on_head, "wing_moment": lambda: vibration.wing_moment}
    front = EnginePlate("engine-plate", link=link, fork=fork, mount=mount, **on_front, **on_head)
    back = BackPlate("back-plate", link=link, fork=fork, carriage=carriage, **on_head)
    head = TorqueHead("head", front=front, back=back, link=link, pivot=pivot, fork=fork, vibration=vibration)
    return head


def ring_guard(
    head: TorqueHead,
    carriage: Carriage,
    screw: Callable[[], Thread],
    track: Callable[[], float],
    shaken: Callable[[], float],
) -> RingGuard:
    """It shares the bed's size of `screw`, and keeps clear of those on that `track`."""
    rubber = head.vibration.rubber
    return RingGuard(
        "guard",
        advice=EASE,
        steel=head.materials["table"],
        diameter=head.duty.propeller_diameter,
        plane=lambda: head.engine_face + head.duty.reach,
        wander=lambda: rubber.wander(head.duty.reach, head.duty.propeller_diameter / 2),
        still=lambda: head.stations.face if rubber.fitted else math.inf,
        shaken=shaken,
        sweep=head.duty.sweep,
        clearance=head.duty.propeller_clearance,
        straddles=lambda: head.half_width,
        bed_front=TABLE_FRONT,
        bed_top=carriage.stations.bed,
        bed_thickness=carriage.slides.bed,
        bed_screws=track,
        screw=screw,
    )
