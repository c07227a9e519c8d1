"""Constants that join the working units: mm, N, MPa, kg, s and rad."""

from ..catalog.quantities import UNITS

GRAVITY = UNITS["kgf"]  # N/kg
NEWTON = 1000.0  # kg·mm/s²: divide a mass times an acceleration by this to get N
RPM = UNITS["rpm"]  # rad/s
INCH = UNITS["in"]  # mm
POUND_FORCE = 4.4482216152605  # N
KSI = 1000 * POUND_FORCE / INCH**2  # MPa
SHEAR_YIELD_RATIO = 0.577  # von Mises

# Of plain steel, for estimates and bought parts. A made part takes them from its material.
STEEL_DENSITY = 7.85e-6  # kg/mm³
STEEL_MODULUS = 205e3  # MPa
STEEL_HEAT = 460e3  # N·mm/(kg·K); grey iron's is about the same
