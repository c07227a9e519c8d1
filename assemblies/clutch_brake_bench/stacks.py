"""The gaps that the bench's tolerances must leave, for the assembly check."""

from collections.abc import Iterator

from ...components.disc_clutch.fitting import GAP_SETTING, HOLE_LIMITS, UPRIGHT_LIMITS, fork_stacks
from ...components.disc_clutch.plates import CLUTCH_GAP, CLUTCH_LINING
from ...components.hanger import EYE
from ...components.pedestal.motor_pedestal import MOST_SHIM
from ...components.pedestal.pedestal import Pedestal
from ...parts import Stack, StackLink
from .bearings import BearingPair
from .guards import BenchGuards
from .pedestals import BenchPedestals

_PAD_LIMITS = (-0.1, 0.1)  # on its height
_PAD_HOLE_LIMITS = (-0.3, 0.3)
_BACK_PLATE_LIMITS = (-0.2, 0.2)
_BASE_LIMITS = (-0.25, 0.25)  # for its flatness
_LINING_LIMITS = (-0.1, 0.1)  # as it is faced
# Of bought parts (typical).
_MOTOR_HEIGHT_LIMITS = (-0.5, 0.0)
_MOTOR_FOOT_LIMITS = (-1.0, 1.0)
_BLOCK_HEIGHT_LIMITS = (-0.2, 0.2)
_RING_LIMITS = (-0.3, 0.3)
_RUNNING_GAP = 0.5
_FREE = 0.5  # the least side play of a hanger


def _ring(bearings: BearingPair) -> StackLink:
    return StackLink(bearings.mount.id, "inner ring, from the screws", bearings.block.ring_offset, limits=_RING_LIMITS)


def _play(bearings: BearingPair) -> float:
    """Of a block on its screws, each way along the shaft."""
    return (bearings.block.slot_width - bearings.block.bolt) / 2


def _bearing_stack(bearings: BearingPair, pedestal: Pedestal) -> Stack:
    first, last = pedestal.posts
    ring = _ring(bearings)
    shaft = f"{bearings.id}-shaft"
    return Stack(
        f"gap from the {bearings.id} shaft's shoulders to its bearings",
        space=[StackLink(pedestal.id, "distance between the pads' holes", last - first, limits=_PAD_HOLE_LIMITS)],
        filled_by=[StackLink(shaft, "length between the journals", last - first - 2 * ring.nominal), ring, ring],
        most=0.0,
        adjustment=(-2 * _play(bearings), 2 * _play(bearings)),
    )


def _drum_stack(pedestals: BenchPedestals) -> Stack:
    x = pedestals.x
    brake = pedestals.brake
    ring = _ring(pedestals.drive)
    play = _play(pedestals.drive)
    plate = "distance from the back plate's face to the nearer pad's holes"
    return Stack(
        "running gap from the drum to the back plate",
        space=[StackLink("drive-shaft", "belt journal to the drum's seat", -x.drum - brake.rim - ring.nominal), ring],
        filled_by=[
            StackLink(pedestals.under_brake.id, plate, -x.back_plate, limits=_BACK_PLATE_LIMITS),
            StackLink("drum", "depth of the pocket", brake.drum.step("face").length - brake.rim),
        ],
        least=_RUNNING_GAP,
        most=brake.gear.standoff,
        adjustment=(-play, play),
    )


def _clutch_stack(guards: BenchGuards) -> Stack:
    x = guards.x
    plates = guards.clutch.plates
    setback = guards.motor.frame.foot_setback
    holes = "distance along the shafts from the motor pedestal's nearer holes to the middle of the fork brackets' holes"
    pedestal = guards.pedestals.under_motor.id
    return Stack(
        "gap of the open clutch",
        space=[
            StackLink("base", holes, x.fork - x.motor + setback, limits=HOLE_LIMITS),
            StackLink(
                guards.brackets.id, "bore's offset in X from the middle of the foot's holes", 0, limits=UPRIGHT_LIMITS
            ),
        ],
        filled_by=[
            StackLink(pedestal, "offset in X of the pads' holes from the foot's", 0, limits=_PAD_HOLE_LIMITS),
            StackLink(guards.motor.id, "shoulder, from the front feet", setback, limits=_MOTOR_FOOT_LIMITS),
            StackLink("lined-disc", "length", plates.lined_disc.length),
            StackLink("clutch-lining", "thickness", CLUTCH_LINING, limits=_LINING_LIMITS),
            StackLink("pressure-plate", "face to the bearing's shoulder", plates.to_collar - plates.collar / 2),
            StackLink("collar", "face to the screws", plates.collar / 2),
        ],
        least=CLUTCH_GAP,
        most=CLUTCH_GAP,
        adjustment=(-GAP_SETTING, GAP_SETTING),
    )


def _shim_stack(pedestals: BenchPedestals) -> Stack:
    def pads(pedestal: Pedestal) -> StackLink:
        return StackLink(pedestal.id, "height of the pads", pedestal.top, limits=_PAD_LIMITS)

    drive = pedestals.drive
    motor = pedestals.motor
    return Stack(
        "step from the motor's axis to the drive shaft's, with its shims",
        space=[
            pads(pedestals.under_brake),
            StackLink(drive.mount.id, "centre height", drive.block.centre_height, limits=_BLOCK_HEIGHT_LIMITS),
            StackLink("base", "step between the pedestals", 0, limits=_BASE_LIMITS),
        ],
        filled_by=[
            pads(pedestals.under_motor),
            StackLink(motor.id, "axis height", motor.frame.axis_height, limits=_MOTOR_HEIGHT_LIMITS),
        ],
        most=0.0,
        adjustment=(0.0, MOST_SHIM),
    )


def bench_stacks(guards: BenchGuards) -> Iterator[Stack]:
    """The shoe gear and the pins declare their own."""
    pedestals = guards.pedestals
    yield _bearing_stack(pedestals.drive, pedestals.under_brake)
    yield _bearing_stack(pedestals.driven, pedestals.under_discs)
    yield _drum_stack(pedestals)
    yield _shim_stack(pedestals)
    yield _clutch_stack(guards)
    yield from fork_stacks(guards.clutch.fork, guards.brackets.id, "base")
    yield Stack(
        "side play of the brake's hanger",
        space=[StackLink("lever-spacer", "length", guards.brake.gear.lever.between_cheeks)],
        filled_by=[StackLink(guards.brake.hanger.id, "thickness of the eye", EYE, process="machined")],
        least=_FREE,
    )
