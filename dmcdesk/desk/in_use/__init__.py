"""Which calibration the clinic measures with, in every instrument and worksheet, and how we know."""
