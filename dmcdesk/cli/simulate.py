"""`dmcdesk simulate`: run a simulated electrometer on a port."""

import argparse
import json
import time
from contextlib import suppress

from dmcdesk.cli.console import options
from dmcdesk.cli.console.output import Exit, note, say
from dmcdesk.electrometers import SIMULATED_MODELS, Fault, simulate


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "driver", choices=list(SIMULATED_MODELS), metavar="DRIVER", help=", ".join(SIMULATED_MODELS)
    )
    models = "; ".join(f"{driver}: {', '.join(names)}" for driver, names in SIMULATED_MODELS.items())
    parser.add_argument("--model", help=models)
    parser.add_argument("--transport", choices=["pty", "socket"], help="default: pty, and on Windows socket")
    parser.add_argument("--fault", choices=[fault.value for fault in Fault], help="misbehave once")
    parser.add_argument("--at", type=int, default=0, metavar="N", help="after so many commands (default: 0)")
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """Start a simulated electrometer, print its port, and serve until Ctrl-C."""
    with simulate(arguments.driver, model=arguments.model, transport=arguments.transport) as simulator:
        if arguments.fault:
            simulator.misbehave(Fault(arguments.fault), arguments.at)
        # One line, because the caller reads it while this keeps running.
        if arguments.json:
            say(json.dumps({"driver": arguments.driver, "port": simulator.port}))
        else:
            say(simulator.port)
        note(f"Simulating {arguments.driver} on that port. Ctrl-C stops it.")
        with suppress(KeyboardInterrupt):
            while True:
                time.sleep(1)
    return Exit.GOOD
