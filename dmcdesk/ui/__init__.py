"""The window. It shows and forwards; the rules are in `dmcdesk.desk`."""
