"""Load cases for finite-element analysis, from the loads that the checks use. They are in the machine's coordinates."""

from ...checks.constants import GRAVITY
from ...parts.loading import (
    Bolts,
    Bore,
    HandCheck,
    Load,
    LoadCase,
    Patch,
    Restraint,
    Seat,
    ball,
    bearing,
    clamp,
    drive,
    prop,
)
from ...parts.space import X, Y, Z, reverse
from ...sizing.trial import Trial
from . import cradle, deck, drive_shaft
from .duty import Duty
from .frame_model import LIFT, LOOSE_BEAM, bearing_weights, rig_mass
from .rotor import CONTACT_SHARE, ROLLER, peak_torque, roller_duty
from .sizes import DECK_PLATE, RETARDER, SECTION
from .stations import across, along, arm_length, mount_screws, trunnion_block
from .torque_arm import CALIBRATION_ARM

DOWN = reverse(Z)


def cradle_case(trial: Trial) -> LoadCase:
    """The stator's torque goes out through the rear trunnion, which also has the load cell's pull."""
    x, axis, block, torque = along(trial), across(trial).axis, trunnion_block(trial), peak_torque(trial)
    front, rear = (Seat("journal", (at, 0, axis), 2 * block.ring_offset) for at in x.beams[2:])
    stator, arm = Bolts(mount_screws(trial).name), Seat("seat")
    loads = (
        Load(stator, (0, 0, -RETARDER(trial).mass * GRAVITY), (torque, 0, 0), (x.retarder, 0, axis)),
        Load(stator, (0, drive_shaft.side_load(trial), 0), at=(x.shaft_tip, 0, axis)),
        Load(arm, (0, 0, -cradle.reactions(trial).cell - cradle.ARM_ALLOWANCE * GRAVITY)),
    )
    hand = (
        HandCheck("yield.rear-*", "rear-trunnion"),
        HandCheck("yield.front-*", "front-trunnion"),
        HandCheck("end-plate.yield", "end-plate"),
        HandCheck("side-plate.yield", "side-plate"),
    )
    return LoadCase("peak torque", (bearing(front, X), ball(rear), drive(arm, X)), loads, hand, DOWN)


def torque_arm_cases(trial: Trial) -> list[LoadCase]:
    return [
        LoadCase(
            name,
            (clamp(Bore("bore")),),
            (Load(Bore(pin), (0, 0, -peak_torque(trial) / arm)),),
            (HandCheck("cheek.*", "cheek"),),
        )
        for name, pin, arm in (
            ("peak torque", "link pin", arm_length(trial)),
            ("calibration at peak torque", "calibration pin", CALIBRATION_ARM),
        )
    ]


def deck_cases(trial: Trial) -> list[LoadCase]:
    """The +Y deck tips about the inner corner of its rail, and its screws hold it."""
    duty: Duty = trial.spec.duty
    y, plan = across(trial), deck.deck_plan(trial)
    pivot, middle = y.rail_inside + SECTION(trial).corner_radius, len(plan.ribs) // 2
    corners = (Patch("rail", (x, pivot, y.frame_top), DOWN, (6 * DECK_PLATE(trial), 10), X) for x in plan.ribs[1:-1])
    held = (clamp(Bolts(deck.deck_screws(trial).name)), *(prop(each, Z) for each in corners))
    size = (min(CONTACT_SHARE * duty.tyre_width, plan.ribs[1] - plan.ribs[0]), roller_duty(trial).contact[1])

    def wheel(name: str, x: float, *members: str) -> LoadCase:
        tyre = Patch("tyre", (x, max(plan.wheel_y, plan.edge + size[1] / 2), y.deck), Z, size, X)
        load = Load(tyre, (0, -deck.wheel_push(trial), -duty.rolling_wheel))
        return LoadCase(name, held, (load,), tuple(HandCheck(f"{each}.yield", each) for each in members))

    return [
        wheel("wheel between two ribs", sum(plan.ribs[middle - 1 : middle + 1]) / 2, "top-plate"),
        wheel("wheel over a rib", plan.ribs[middle], "rib", "base-strip"),
    ]


def frame_cases(trial: Trial) -> list[LoadCase]:
    """The feet are taken as rigid. The checks have them as springs, which share the load more evenly."""
    duty: Duty = trial.spec.duty
    x, y, swung, reaction = along(trial), across(trial), cradle.reactions(trial), ROLLER.reaction(trial)
    feet = [Bolts("foot", (at, side * y.foot, 0)) for at in x.beams if at != x.beams[LOOSE_BEAM] for side in (-1, 1)]
    standing = tuple(map(ball, feet))
    pads = [Patch("pad", (at, 0, y.frame_top), Z, (20, 20)) for at in x.beams]

    def weights(loads: tuple[float, ...], factor: float = 1.0) -> list[Load]:
        return [Load(pad, (0, 0, -factor * load)) for pad, load in zip(pads, loads, strict=True)]

    def on_rail(at: float, side: int) -> Patch:
        return Patch("rail", (at, side * y.rail, y.frame_top), Z, (20, 20))

    resting, wheel = bearing_weights(trial), (duty.track_min - duty.tyre_width) / 2
    screws, each_deck = deck.deck_plan(trial).screws, deck.deck(trial).mass * GRAVITY
    decks = [Load(on_rail(at, side), (0, 0, -each_deck / len(screws))) for at in screws for side in (-1, 1)]
    running = [
        *weights((reaction.vertical, reaction.vertical, swung.front, swung.rear)),
        *(
            Load(
                pads[end], (end * roller_duty(trial).axial, -abs(reaction.horizontal), 0), at=(x.beams[end], 0, y.axis)
            )
            for end in (0, 1)
        ),
        Load(Bore("link pin"), (0, 0, swung.cell)),
    ]
    push = (0, -deck.wheel_push(trial), -duty.rolling_wheel)
    wheels = [Load(on_rail(at, 1), push, at=(at, deck.deck_plan(trial).wheel_y, y.deck)) for at in (-wheel, wheel)]
    eyes = [Bolts("lifting eye", (x.beams[beam], side * y.foot, 0)) for beam in (0, 3) for side in (-1, 1)]
    squeeze = LIFT * rig_mass(trial) * GRAVITY / 4
    slings = [Load(eye, (side * squeeze, 0, 0)) for eye, side in zip(eyes, (1, 1, -1, -1), strict=True)]
    hooks = tuple(Restraint(*each) for each in zip(eyes, ((X, Y, Z), (Z,), (Y, Z), (Z,)), strict=True))
    jerked = [Load(each.on, (0, 0, LIFT * each.force[2])) for each in decks]
    return [
        LoadCase("running", standing, (*running, *decks), (HandCheck("yield.running"),), DOWN),
        LoadCase("driving on", standing, (*weights(resting), *wheels, *decks), (HandCheck("yield.driving-on"),), DOWN),
        LoadCase(
            "lifting", hooks, (*weights(resting, LIFT), *slings, *jerked), (HandCheck("yield.lifting"),), (0, 0, -LIFT)
        ),
    ]
