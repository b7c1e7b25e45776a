"""Import of a folder of certificates, in the Library."""
