"""The command line. It shows and forwards; the rules are in `dmcdesk.desk`.

Each command is a module with `configure(parser)` and `run(arguments)`, loaded only when it is called.
"""
