"""What every kind shares: its inputs, its spec, and the design that it gives."""

from .design import Chart, Series, Span, Topic
from .inputs import Choice, MaterialRole, Quantity, Safety, SpecError, declare
from .machine import Machine, Manual
