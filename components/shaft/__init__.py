"""The strength and stiffness of any shaft, whatever its steps and however it is held."""
