"""The strength and stiffness of any shaft, whatever its steps and however it is held."""

from .hub import burst_check, keyed_hub, over_keyway, place_set_screw
from .shaft import DeterminateShaft, KeyedHub, Shaft, ShaftCase
from .steps import KEY_MARGIN, LEAST_STEP, centred_keyseat, longest_keyseat
