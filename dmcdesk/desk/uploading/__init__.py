"""The technician's job: saved electrometers, and uploads of approved calibrations to them."""
