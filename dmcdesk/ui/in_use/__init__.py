"""The page “In use”, and the dialogs that prove a coefficient, link a worksheet and keep P_elec."""
