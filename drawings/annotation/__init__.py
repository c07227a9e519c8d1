"""Dimensions, callouts, symbols and tables, and the words in them."""

from .callouts import Label, Target, balloon, call_out, note, tag
from .dimensions import EXTENSION_GAP, EXTENSION_OVERRUN, Distance, Ordinate, Side, dimension, locate
from .faces import FaceAnnotations, joined, outermost, pitch_template, rows_of
from .flags import FlaggedCylinder, datums_of, flag_diameters
from .naming import OUTLINE, PART, axis_name, holes_after_welding, is_plain, keyed, keyed_holes, member_key
from .sections import cutting_plane, detail_rings
from .symbols import fillet_weld, projection
from .tables import numbered, table
from .wording import letter, mass, plain, radius_words, ratio, saying, stating_diameter
