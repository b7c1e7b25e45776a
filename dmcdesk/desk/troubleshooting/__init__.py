"""Finding out what is wrong: the installation's self-check, the error log, missing libraries."""
