"""Constants that join the working units: mm, N, MPa, kg, s and rad."""

from ..catalog.quantities import UNITS

GRAVITY = UNITS["kgf"]  # N/kg
NEWTON = 1000.0  # kg·mm/s²: divide a mass times an acceleration by this to get N
RPM = UNITS["rpm"]  # rad/s
INCH = UNITS["in"]  # mm
POUND_FORCE = 4.4482216152605  # N
KSI = 1000 * POUND_FORCE / INCH**2  # MPa
SHEAR_YIELD_RATIO = 0.577  # von Mises
