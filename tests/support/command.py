"""The command in a process of its own, without a display."""

import os
import subprocess
import sys

COMMAND = [sys.executable, "-c", "from isophone.cli import console; console()"]
HEADLESS = {name: value for name, value in os.environ.items() if name not in ("DISPLAY", "QT_QPA_PLATFORM")}


def start(*arguments, **environment):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(
        [*COMMAND, *map(str, arguments)], text=True, env={**HEADLESS, **environment}, **pipes
    )


def isophone(*arguments, **environment):
    with start(*arguments, **environment) as process:
        output, errors = process.communicate()
    return subprocess.CompletedProcess(process.args, process.returncode, output, errors)
