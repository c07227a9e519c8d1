"""The publications that more than one method comes from, as the report names them."""

SHIGLEY = "Budynas and Nisbett, Shigley's Mechanical Engineering Design, 10th ed."
ROARK = "Young and Budynas, Roark's Formulas for Stress and Strain"
TIMOSHENKO = "Timoshenko, Strength of Materials"
AISC = "AISC, Specification for Structural Steel Buildings, allowable stress design"
VDI_2230 = "VDI 2230 Part 1, Systematic calculation of highly stressed bolted joints"
STATICS = "Rigid-body statics"
