"""Dimensions, callouts, symbols and tables, and the words in them."""

from .callouts import Label, Target, balloon, call_out, note, tag
from .dimensions import EXTENSION_GAP, EXTENSION_OVERRUN, Distance, Ordinate, Side, aligned, dimension, distinct, locate
from .faces import FaceAnnotations, joined, outermost, pitch_template, rows_of
from .flags import FlaggedCylinder, datums_of, flag_diameters
from .naming import (
    OUTLINE,
    PART,
    Holes,
    KeyedHole,
    across,
    axis_name,
    corners,
    holes_after_welding,
    is_plain,
    is_square_to,
    item_key,
    keyed,
    keyed_holes,
    keys_of,
    member_key,
)
from .sections import cutting_plane, detail_rings
from .symbols import fillet_weld, projection
from .tables import numbered, table
from .wording import (
    fit,
    hole_callout,
    letter,
    like_holes,
    mass,
    plain,
    radius_words,
    ratio,
    saying,
    side_name,
    stating,
    stating_diameter,
    times,
)
