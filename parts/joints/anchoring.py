"""What every part that is anchored to the floor shares."""

from ...catalog import Anchor
from ...checks import Check, Subject
from ...checks.elements import bolts


def anchor_check(subject: Subject, title: str, anchor: Anchor, tension: float, shear: float, required: float) -> Check:
    """Of the worst anchor. A `tension` that is a `Result` is printed with its own formula."""
    used = bolts.anchor_utilisation(tension, shear, anchor.tension_rating, anchor.shear_rating)
    return subject.check("anchors", title, used.based_on(tension), 1.0, "", required=required)


def setting_step(anchor: Anchor, through: str) -> str:
    """For the assembly steps."""
    return (
        f"Drill through the {through} and set the anchors, in a slab at least {anchor.min_slab:g} mm thick and at "
        f"least {anchor.min_edge:g} mm from any edge."
    )
