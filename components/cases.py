"""The keys of the load cases that several components check under."""

from ..checks import Case

LOADED = Case("loaded")
RUNNING = Case("running")
PEAK_TORQUE = Case("peak torque")
TOP_SPEED = Case("top speed")
FULL_POWER = Case("full power")
WORN = Case("worn")
