"""A stepper and a lead screw that spread two levers through a spring. Start at `actuator`."""
