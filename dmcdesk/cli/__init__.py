"""The command line. It shows and forwards; the rules are in `dmcdesk.desk`.

Each command is a module, loaded only when it is called. Its `add_arguments(parser)` declares the command's
arguments, and its `run(arguments)` does the work and returns the exit status.
"""
