"""Candidates for the serial number, the model, the maker and the certificate's number."""
