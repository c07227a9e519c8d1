"""An L-shaped bracket and the bolts of its legs."""
