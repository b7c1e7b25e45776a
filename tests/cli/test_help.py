import re

from dmcdesk.cli.commands import COMMANDS


def test_a_script_can_read_the_commands_from_the_help(command):
    listed = command("--help").out.partition("commands:")[2]
    assert re.findall(r"^  ([a-z-]+) ", listed, re.MULTILINE) == list(COMMANDS)
