"""The files that the program saves: labels, reports and exports of the records."""
