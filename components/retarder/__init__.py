"""A cradled eddy-current retarder. Its torque passes through `drive_shaft`, `retarder`, `cradle` and `torque_arm`.

All four lie along X, with Z = 0 on the axis, and are driven from -X.
"""
