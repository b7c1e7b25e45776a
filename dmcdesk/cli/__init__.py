"""The command line. It shows and forwards; the rules are in `dmcdesk.desk`."""
