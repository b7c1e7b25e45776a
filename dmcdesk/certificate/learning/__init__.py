"""What a review teaches about a laboratory's form, so that its next certificate needs no reviewer."""
