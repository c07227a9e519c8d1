"""Ports: where one part meets another. They place parts, and give joints their points and their grip."""

from dataclasses import dataclass

from .geometry import Vec2
from .space import IN_PLACE, Placement, Vec3


@dataclass(frozen=True)
class Port:
    """A frame on a part, in the part's own axes. Two ports mate when their frames coincide.

    A port that is screwed or pinned has its holes at `points`, and its metal from Z = 0 up to `thickness`. The heads
    of the screws bear on top of that.
    """

    frame: Placement = IN_PLACE
    points: tuple[Vec2, ...] = ((0.0, 0.0),)
    thickness: float = 0.0
    has_holes: bool = False  # the part comes with them, so a joint does not drill it

    def heads(self) -> list[Vec3]:
        return [self.frame.point((x, y, self.thickness)) for x, y in self.points]


def grip(*ports: Port) -> tuple[float, ...]:
    """The layers of a joint through these ports, from the head."""
    return tuple(port.thickness for port in ports)
