"""What every kind shares: its inputs, its spec, and the design that it gives."""

from .design import Chart, Series, Span, Topic, topic
from .diagrams import Axis, beam_charts, moment_chart, plot
from .inputs import Choice, MaterialRole, Quantity, Safety, SpecError, declare, quantity
from .machine import DutyWiredMachine, Machine, Manual, Order
