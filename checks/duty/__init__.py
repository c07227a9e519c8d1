"""What loads a rig: vehicles, propellers, retarders, friction and its heat."""
